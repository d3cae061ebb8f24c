#include "app/gui/panels/panels.hpp"
#include "core/lesson/playing.hpp"
#include "core/screen/prose.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {
namespace {

void draw_open_panel(Ui& ui, const Screen& screen) {
  switch (ui.model.panel) {
    case Panel::None: return;
    case Panel::Menu: return menu_panel(ui, screen);
    case Panel::Lesson: return lesson_panel(ui, screen);
    case Panel::Open: return open_panel(ui, screen);
    case Panel::Export: return export_panel(ui, screen);
    case Panel::Settings: return settings_panel(ui, screen);
    case Panel::NumberForm: return numbers_panel(ui, screen);
    case Panel::Reading: return reading_panel(ui, screen);

    case Panel::GoTo: return go_to_panel(ui, screen);
    case Panel::Generate: return generate_panel(ui, screen);
    case Panel::Worksheet: return worksheet_panel(ui, screen);
    case Panel::Help: return help_panel(ui, screen);
    case Panel::Discard: return discard_panel(ui, screen);
    case Panel::WhatIf: return what_if_panel(ui, screen);
  }
}

// The one control that sits in the corner of the side card.
void draw_side_control(Ui& ui, const Screen& screen) {
  const Rect corner = screen.side_control();
  switch (ui.model.mode().corner) {
    case ModeInfo::Corner::Nothing: return;
    case ModeInfo::Corner::ListingMenu: return draw_code_menu(ui, corner);
    case ModeInfo::Corner::TestButton: return draw_code_controls(ui, screen);
    case ModeInfo::Corner::GenerateButton:
      if (!ui.model.shows_lesson() && ui.button("generate.open", corner))
        ui.send(act::ShowPanel{Panel::Generate});
  }
}

void draw_progress_line(Ui& ui, Rect whole) {
  constexpr double kThickness = 4;
  Rect line = whole.take_bottom(kThickness);
  ui.pen().box(line, Ink::Well);
  ui.pen().box(
      line.take_left(line.width * ui.model.frame.step / std::max(1, ui.model.replay->last_step())),
      Ink::Muted);
}

// A question has the screen to itself, unless it is a page of a lesson that is being made.
bool is_lone_question(const Model& model) { return model.in_practice() && !model.in_lesson(); }

bool edits_page_words(const Model& model) {
  return model.makes_lesson() && model.lesson.selected >= 0 && !model.is_on_list() &&
         !is_lone_question(model) && !model.spot;
}

// A view among its controls, or presented with no lesson.
void draw_view(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  const bool has_controls = !screen.places.empty();
  if (!screen.caption.empty() && !fields_take_caption(model, screen)) {
    const ScreenParts parts = parts_of(model);
    ui.layout.draw_caption(ui, screen.caption, parts.title, parts.note);
  }
  Screen cards = screen;
  if (model.presenting) {
    cards.caption = std::exchange(cards.narration, Rect());
    draw_sentence(ui.pen(), cards, presented_sentence(model));
  }
  draw_replay(ui.pen(), cards, *model.replay, frame_with_draft(ui));
  if (!has_controls) return draw_progress_line(ui, screen.whole);
  ui.layout.draw_transport(ui, screen);
}

bool shows_page(const Model& model) {
  return model.shows_lesson() || !model.page.has_steps() || model.in_practice();
}

// All that lies under the toolbars.
void draw_body(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Model& model = ui.model;
  if (model.room == Room::Learn) return draw_learn(ui, screen);
  if (model.shows_overview())
    return model.practice.place.page == PracticePage::List ? draw_round(ui, screen)
                                                           : draw_skills(ui, screen);
  if (!screen.strip.empty() && edits_page_words(model)) {
    constexpr double kTitleShare = 0.38;
    Rect note = screen.caption;
    const Rect title = note.take_left(note.width * kTitleShare, kControlGap);
    draw_page_words(ui, title, note);
  }
  if (shows_page(model)) {
    draw_page_controls(ui, screen);
    draw_page(ui, screen, drag);
  } else {
    draw_view(ui, screen);
  }
  const bool has_controls = !screen.places.empty() || !screen.footer.empty();
  if (has_controls && !screen.side.empty()) draw_side_control(ui, screen);
}

// A step that cannot be drawn must leave the bars and the keys working, to get away from it.
void draw_body_or_its_fault(Ui& ui, const Screen& screen, PictureDrag& drag) {
  try {
    draw_body(ui, screen, drag);
  } catch (const std::exception& failure) {
    ui.pen().card(screen.body);
    ui.pen().paragraph(screen.body.inset(space::kMargin, space::kMargin),
                       as_input_error(failure).say(ui.words), {text_size::kTitle, Ink::Unequal},
                       Standing::Middle);
  }
}

}  // namespace

std::string lesson_place(const Model& model, const std::string& title) {
  if (!model.in_lesson()) return as_one_line(title);
  return model.words()("lesson.place", {{"number", model.lesson.playing + 1},
                                        {"count", model.lesson.content.pages.size()},
                                        {"title", as_one_line(title)}});
}

std::pair<std::string, std::string> caption_words(const Model& model) {
  const Words words = model.words();
  if (model.lesson.left_at) return {words("lesson.what_if"), words("lesson.what_if.note")};
  return {model.page.caption.title.in(words.language()),
          model.page.caption.note.in(words.language())};
}

bool fields_take_caption(const Model& model, const Screen& screen) {
  return (model.panel == Panel::WhatIf && screen.places.empty()) ||
         (!screen.strip.empty() && edits_page_words(model));
}

ScreenParts parts_of(const Model& model) {
  if (model.is_on_list())
    return {.controls = true,
            .needs = false,
            .strip = model.makes_lesson(),
            .notices = notice_count(model)};
  const bool what_if = model.panel == Panel::WhatIf;
  const bool fills_screen =
      model.shows_lesson() || is_lone_question(model) || (model.spot && !model.makes_lesson());
  const bool controls =
      !fills_screen && (!model.presenting || (model.panel != Panel::None && !what_if));
  const auto [title, note] = caption_words(model);
  const bool has_words = edits_page_words(model);
  const bool has_caption =
      model.presenting ? !title.empty() : model.in_lesson() || model.page.caption != Caption();
  ScreenParts parts{
      .controls = controls,
      .page = shows_page(model),
      .page_buttons = shows_page(model) && !model.presenting,
      .turns_pages = !is_lone_question(model) || model.is_reviewing(),
      .caption = what_if || has_words || has_caption,
      .strip = model.makes_lesson(),
      .page_words = has_words,
      .presented = model.presenting,
      .side = model.shows_side(),
      .narration = !shows_page(model) || (model.page.has_steps() && !model.shown_frame().bare),
      .asks = model.is_asking(),
      .side_in_front = model.side_in_front && model.shows_side(),
      .chips = has_chips(model),
      .zoom = model.zoom(),
      .notices = notice_count(model),
      .side_width = model.is_asking() ? 0 : model.replay->side_width(model.shown_frame()),
      .title = lesson_place(model, title),
      .note = shows_page(model) ? page_sentence(model) : note};
  // A sentence that changes with the steps must not move the picture.
  if (what_if || has_words || (model.presenting && !shows_page(model))) parts.note.clear();
  return parts;
}

void draw_window(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Model& model = ui.model;
  if (model.blanked) {
    if (ui.backdrop("blank", ui.whole).clicked) ui.send(act::Blank{.on = false});
    return;
  }
  ask_for_book(ui);
  offer_lesson(ui);
  ui.draw_on(Layer::Notice);
  draw_notices(ui, screen);
  ui.draw_on(Layer::Panel);
  draw_open_panel(ui, screen);
  ui.layout.draw_floating_controls(ui, screen);

  ui.draw_on(Layer::Base);
  ui.layout.draw_bars(ui, screen);
  draw_body_or_its_fault(ui, screen, drag);
  if (!model.is_on_list() && !model.task) handle_picture(ui, screen, drag);
  // A menu whose control has gone, as when a lesson opens in another mode, would keep the mouse.
  if (model.menu && std::ranges::count(ui.controls, model.menu->id, &Control::id) == 0)
    ui.send(act::SetMenu{});
}

}  // namespace kmpviz
