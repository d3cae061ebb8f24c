#include "app/gui/widgets/round_button.hpp"

namespace kmpviz {
namespace {

void draw_icon(Pen& pen, Point centre, Icon icon, Ink ink) {
  constexpr double kHalfHeight = 7;
  constexpr double kPlayHalfHeight = 9;
  // These two are in half heights. A triangle looks centred when more of it lies ahead.
  constexpr double kTriangleLength = 1.7;
  constexpr double kTriangleBehind = 0.6;
  constexpr double kPauseBarOffset = 4.5;
  constexpr double kPauseBarWidth = 5;
  constexpr double kEndBarOffset = 6.5;
  constexpr double kEndBarWidth = 2.5;

  if (icon == Icon::Back || icon == Icon::Forward) {
    const double reach = 2 * kHalfHeight * (icon == Icon::Back ? -1 : 1);
    return pen.arrow({centre.x - reach, centre.y}, {centre.x + reach, centre.y}, ink,
                     stroke::kBold);
  }
  const double half = icon == Icon::Play || icon == Icon::Pause ? kPlayHalfHeight : kHalfHeight;
  const auto bar = [&](double offset, double width) {
    pen.box({centre.x + offset - width / 2, centre.y - half, width, 2 * half}, ink);
  };
  if (icon == Icon::Pause) {
    bar(-kPauseBarOffset, kPauseBarWidth);
    bar(kPauseBarOffset, kPauseBarWidth);
    return;
  }
  const double direction = icon == Icon::First || icon == Icon::Previous ? -1 : 1;
  const bool has_end_bar = icon == Icon::First || icon == Icon::Last;
  const double back = centre.x - direction * (has_end_bar ? half : half * kTriangleBehind);
  pen.fill({{back, centre.y - direction * half},
            {back + direction * half * kTriangleLength, centre.y},
            {back, centre.y + direction * half}},
           ink);
  if (has_end_bar) bar(direction * kEndBarOffset, kEndBarWidth);
}

}  // namespace

bool round_button(Ui& ui, const std::string& id, Rect& row, Icon icon, Emphasis emphasis) {
  return icon_button(ui, id,
                     row.take_left(kRoundButtonSize, kRoundButtonGap).middle(kRoundButtonSize),
                     icon, emphasis);
}

bool icon_button(Ui& ui, const std::string& id, const Rect& rect, Icon icon, Emphasis emphasis) {
  const ControlState state = ui.track(id, rect);
  const bool primary = emphasis == Emphasis::Primary;
  const Ink resting = primary ? Ink::I : Ink::Card;
  const Ink hovered = primary ? Ink::Text : Ink::Well;
  ui.pen().box(rect, state.hovered ? hovered : resting, primary ? Ink::None : Ink::Edge,
               std::min(rect.width, rect.height) / 2);
  draw_icon(ui.pen(), rect.centre(), icon, primary ? Ink::OnAccent : Ink::Text);
  return state.clicked;
}

}  // namespace kmpviz
