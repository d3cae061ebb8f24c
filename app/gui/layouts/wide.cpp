// Two bars above the picture, and the transport under it.

#include "app/gui/layouts/layouts.hpp"
#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

constexpr LayoutStyle kWideStyle{.control_height = kControlHeight,
                                 .least_text_size = 0,
                                 .has_keyboard = true,
                                 .has_bars = true,
                                 .forms = {.padding = {18, 12},
                                           .label_width = 104,
                                           .check_height = row_height::kLine,
                                           .wraps_rows = false,
                                           .columns = 2,

                                           .key_line_height = 22},
                                 .menus = {.free_margin = 0,
                                           .least_row_height = 0,
                                           .wraps_notes = false,
                                           .answer_height = 40,
                                           .question_lines = 2,
                                           .card_padding = space::kMargin}};

class WideLayout : public Layout {
 public:
  WideLayout() : Layout(kWideStyle) {}

  void draw_bars(Ui& ui, const Screen& screen) const override {
    if (!screen.strip.empty()) draw_strip(ui, screen.strip);
    if (screen.places.empty()) return;
    draw_places_row(ui, screen.places);
    if (!screen.needs.empty()) draw_needs_row(ui, screen.needs);
  }

  void draw_transport(Ui& ui, const Screen& screen) const override {
    draw_step_controls(ui, screen.transport);
  }

  void draw_floating_controls(Ui& ui, const Screen& screen) const override {
    draw_presenters_bar(ui, screen);
  }

  void draw_caption(Ui& ui, Rect rect, const std::string& title,
                    const std::string& note) const override {
    kmpviz::draw_caption(ui.pen(), rect, title, note);
  }

  AnswerPlaces answer_places(Rect bar) const override {
    constexpr double kButtonWidth = 140;
    bar = bar.inset(0, space::kTight);
    const auto button = [&] { return bar.take_right(kButtonWidth, kControlGap); };
    return {.next = button(), .show = button(), .choices = bar, .check = button(), .field = bar};
  }

  std::string label_answer(Ui& ui, Rect& field) const override {
    ui.leading_label(field, "practice.answer");
    return ui.words("practice.hint");
  }

  Rect take_notice(Rect& room) const override {
    return room.take_bottom(kNoticeHeight, space::kTight);
  }

  NoticePlaces notice_places(const Rect& card, bool closes, bool has_button) const override {
    constexpr double kButtonWidth = 140;
    Rect rest = card.inset(space::kWide, stroke::kHair);
    const auto take = [&](double width) {
      return rest.take_right(width, kControlGap).middle(style.control_height);
    };
    return {closes ? take(style.control_height) : Rect(), has_button ? take(kButtonWidth) : Rect(),
            rest};
  }
};

}  // namespace

const Layout& wide_layout() {
  static const WideLayout layout;
  return layout;
}

}  // namespace kmpviz
