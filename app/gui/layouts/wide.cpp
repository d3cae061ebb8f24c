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

                                           .key_line_height = 22,
                                           .pages_listed = 6,
                                           .page_row_height = 28},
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
    constexpr double kBackWidth = 230;
    const Model& model = ui.model;
    if (model.exercise && model.exercise->reviewing &&
        ui.button("practice.back", rect.take_right(kBackWidth, kControlGap), Emphasis::Primary))
      ui.send(act::Review{.on = false});
    kmpviz::draw_caption(ui.pen(), rect, title, note);
  }

  void draw_question_line(Pen& pen, const Rect& rect, const std::string& question) const override {
    pen.fit(rect, Align::Left, question, {text_size::kLarge});
  }

  void draw_feedback(Pen& pen, const Rect& card, const Narration& said, Ink ink) const override {
    constexpr double kFirstLineShare = 0.6;
    Rect rest = card.inset(space::kMargin, space::kMedium);
    rest.take_top(pen.paragraph(Rect(rest).take_top(rest.height * kFirstLineShare), said.what,
                                {text_size::kLarge, ink}),
                  space::kTight);
    pen.paragraph(rest, said.why, {text_size::kBody, Ink::Muted});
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

  std::vector<std::pair<Rect, Rect>> score_places(Rect rect, int count) const override {
    const double height = std::min(style.control_height, rect.height / count);
    std::vector<std::pair<Rect, Rect>> places(count);
    for (auto& [words, area] : places) {
      words = rect.take_top(height);
      area = words.inset(-space::kSmall, stroke::kHair);
    }
    return places;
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
