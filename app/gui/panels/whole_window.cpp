#include "app/gui/panels/panels.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// More than fits in the strip, and little enough to measure on every frame.
constexpr std::size_t kLongestCaption = 2000;

void draw_open_panel(Ui& ui, const Screen& screen) {
  switch (ui.model.panel) {
    case Panel::None: return;
    case Panel::Examples: return examples_panel(ui, screen);
    case Panel::Lesson: return lesson_panel(ui, screen);
    case Panel::Open: return open_panel(ui, screen);
    case Panel::Export: return export_panel(ui, screen);
    case Panel::Settings: return settings_panel(ui, screen);
    case Panel::StartPosition: return start_position_panel(ui, screen);
    case Panel::GoTo: return go_to_panel(ui, screen);
    case Panel::Generate: return generate_panel(ui, screen);
    case Panel::Worksheet: return worksheet_panel(ui, screen);
    case Panel::Help: return help_panel(ui, screen);
    case Panel::Discard: return discard_panel(ui, screen);
  }
}

void draw_caption_strip(Ui& ui, Rect rect) {
  constexpr double kBackWidth = 230;
  const Model& model = ui.model;
  if (model.exercise && model.exercise->reviewing) {
    if (ui.button("practice.back", rect.take_right(kBackWidth, kControlGap), Emphasis::Primary))
      ui.send(act::Review{.on = false});
    const Question& question = model.exercise->question;
    const Run& run = *model.replay->searched();
    return draw_caption(ui.pen(), rect,
                        solution(question, run, ui.words).substr(0, kLongestCaption),
                        question.ask == Ask::Predict ? "" : prompt(question, run, ui.words).what);
  }
  const auto shown = [&](const Prose& prose) {
    return printable(prose.in(ui.words.language()).substr(0, kLongestCaption));
  };
  std::string title = shown(model.slide.title);
  if (model.lesson.playing >= 0) {
    title = ui.words("lesson.place", {{"number", model.lesson.playing + 1},
                                      {"count", model.lesson.content.slides.size()},
                                      {"title", title}});
  }
  draw_caption(ui.pen(), rect, title, shown(model.slide.note));
}

// The one control that sits in the corner of the side card.
void draw_side_control(Ui& ui, const Rect& corner) {
  if (ui.model.slide.mode == Mode::Compare) {
    if (ui.button("generate.open", corner)) ui.send(act::ShowPanel{Panel::Generate});
  } else if (ui.model.slide.mode != Mode::Tables) {
    draw_code_menu(ui, corner);
  }
}

void draw_progress_line(Ui& ui, Rect whole) {
  constexpr double kThickness = 4;
  Rect line = whole.take_bottom(kThickness);
  ui.pen().box(line, Ink::Well);
  ui.pen().box(
      line.take_left(line.width * ui.model.view.step / std::max(1, ui.model.replay->last_step())),
      Ink::Muted);
}

}  // namespace

ScreenParts parts_of(const Model& model) {
  const bool controls =
      !model.presenting || model.slide.mode == Mode::Practice || model.panel != Panel::None;
  const bool reviewing = model.exercise && model.exercise->reviewing;
  const bool has_words = model.slide.title != Prose() || model.slide.note != Prose();
  return {.controls = controls,
          .caption = reviewing || model.lesson.playing >= 0 || has_words,
          .side = controls || model.preferences.present_listing,
          // A diagnosis needs more room than a step's narration.
          .zoom = model.is_asking() ? kLargestZoom : model.preferences.zoom};
}

void draw_window(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Model& model = ui.model;
  ask_for_book(ui);
  ui.draw_on(Ui::Layer::Notice);
  draw_notices(ui, screen);
  ui.draw_on(Ui::Layer::Panel);
  draw_open_panel(ui, screen);

  ui.draw_on(Ui::Layer::Base);
  const bool has_controls = !screen.inputs.empty();
  if (has_controls) {
    draw_inputs_bar(ui, screen.inputs);
    draw_options_bar(ui, screen.options);
  }
  if (!screen.caption.empty()) draw_caption_strip(ui, screen.caption);
  if (model.is_asking()) {
    draw_practice(ui, screen);
  } else {
    draw_replay(ui.pen(), screen, *model.replay, model.shown_view());
    if (has_controls) {
      draw_side_control(ui, screen.side_control());
      draw_transport(ui, screen.transport);
    } else {
      draw_progress_line(ui, screen.whole);
    }
  }
  handle_picture(ui, screen, drag);
  // A menu whose control has gone, as when a lesson opens in another mode, would keep the mouse.
  if (model.menu && std::ranges::count(ui.controls, model.menu->id, &Control::id) == 0)
    ui.send(act::SetMenu{});
}

}  // namespace kmpviz
