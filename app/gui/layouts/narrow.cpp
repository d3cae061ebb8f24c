// One bar, large step buttons, and a menu for all the rest.

#include "app/gui/layouts/layouts.hpp"
#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/gui/widgets/round_button.hpp"

namespace kmpviz {
namespace {

void draw_narrow_bar(Ui& ui, Rect rect) {
  constexpr double kButtonWidth = 80;
  const Model& model = ui.model;
  if (ui.button("menu", rect.take_right(kButtonWidth, space::kSmall)))
    ui.send(act::ShowPanel{Panel::Menu});
  if (model.is_on_list() || !model.page.has_steps() || model.in_practice()) {
    const char* place = model.room == Room::Learn ? "mode.learn" : "mode.practice";
    ui.pen().fit(rect, Align::Left, model.is_on_list() ? ui.words(place) : lesson_place(model, ""),
                 {text_size::kTitle});
    return;
  }
  if (model.shows_side()) draw_side_switch(ui, rect.take_right(kButtonWidth, space::kSmall));
  draw_count_or_speed(ui, rect);
}

void draw_narrow_transport(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  Rect rest = screen.transport;
  if (!model.in_lesson()) {
    if (icon_button(ui, "transport.first", rest.take_left(kFingerHeight, space::kSmall),
                    Icon::First))
      ui.send(act::GoToStep{0});
    if (icon_button(ui, "transport.last", rest.take_right(kFingerHeight, space::kSmall),
                    Icon::Last))
      ui.send(act::GoToStep{model.replay->last_step()});
  }
  const double width = (rest.width - kFingerHeight) / 2 - space::kSmall;
  const Rect back = rest.take_left(width, space::kSmall);
  const Rect forward = rest.take_right(width, space::kSmall);
  if (icon_button(ui, "transport.previous", back, Icon::Back)) ui.send(step_by(model, -1));
  if (icon_button(ui, "transport.next", forward, Icon::Forward, Emphasis::Primary))
    ui.send(step_by(model, 1));
  if (icon_button(ui, "transport.play", rest, model.playing ? Icon::Pause : Icon::Play))
    ui.send(act::TogglePlay{});
  if (!screen.timeline.empty()) draw_timeline_slider(ui, screen.timeline);
}

constexpr LayoutStyle kNarrowStyle{.control_height = kFingerHeight,
                                   .least_text_size = text_size::kSmall,
                                   .has_keyboard = false,
                                   .has_bars = false,
                                   .forms = {.padding = {space::kWide, space::kTight},
                                             .label_width = 0,
                                             .check_height = kFingerHeight,
                                             .wraps_rows = true,
                                             .columns = 1,

                                             .key_line_height = kControlHeight},
                                   .menus = {.free_margin = kFingerHeight,
                                             .least_row_height = 40,
                                             .wraps_notes = true,
                                             .answer_height = 56,
                                             .question_lines = 2.5,
                                             .card_padding = space::kMedium}};

class NarrowLayout : public Layout {
 public:
  NarrowLayout() : Layout(kNarrowStyle) {}

  void draw_bars(Ui& ui, const Screen& screen) const override {
    // There is no room for the strip of pages, so the lesson's panel has them.
    if (ui.model.makes_lesson()) {
      ui.send(toggle_strip(ui.model));
      ui.send(act::ShowPanel{Panel::Lesson});
    }
    if (!screen.places.empty()) draw_narrow_bar(ui, screen.places);
    // The menu covers this row, and has the chips under its fields.
    if (ui.model.panel != Panel::Menu && !screen.needs.empty()) draw_chips(ui, screen.needs);
  }
  void draw_transport(Ui& ui, const Screen& screen) const override {
    draw_narrow_transport(ui, screen);
  }
  // The bar and the step buttons stay while presenting, so nothing needs to float.
  void draw_floating_controls(Ui& /*ui*/, const Screen& /*screen*/) const override {}

  void draw_caption(Ui& ui, Rect rect, const std::string& title,
                    const std::string& note) const override {
    draw_narrow_caption(ui.pen(), rect, title, note);
  }

  AnswerPlaces answer_places(Rect bar) const override {
    constexpr double kCheckWidth = 80;
    // Above a keyboard there is one row, for the field and Check.
    const std::vector<Rect> lower = bar.height > kFingerHeight
                                        ? split(bar.take_bottom(kFingerHeight, space::kSmall), 2)
                                        : std::vector<Rect>(2);
    return {.next = lower[1],
            .show = lower[0],
            .choices = bar,
            .check = bar.take_right(kCheckWidth, kControlGap),
            .field = bar};
  }

  std::string label_answer(Ui& ui, Rect& /*field*/) const override {
    return ui.words("practice.answer");
  }

  // There is room for one notice at a time.
  Rect take_notice(Rect& room) const override {
    return room.take_bottom(room.height, space::kTight);
  }

  NoticePlaces notice_places(const Rect& card, bool closes, bool has_button) const override {
    Rect rest = card.inset(space::kMedium, space::kSmall);
    return {closes ? rest.take_right(kFingerHeight, kControlGap).take_top(kFingerHeight) : Rect(),
            has_button ? rest.take_bottom(kFingerHeight) : Rect(), rest};
  }
};

}  // namespace

const Layout& narrow_layout() {
  static const NarrowLayout layout;
  return layout;
}

}  // namespace kmpviz
