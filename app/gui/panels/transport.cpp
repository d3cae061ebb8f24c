#include <fmt/format.h>

#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

constexpr double kRoundButtonSize = 42;
constexpr double kRoundButtonGap = 5;
constexpr double kPresentWidth = 76;
constexpr double kSpeedWidth = 122;
constexpr double kCountPadding = 12;

enum class Icon : std::uint8_t { First, Previous, Play, Pause, Next, Last };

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

// Takes its place off the left of `row`.
bool round_button(Ui& ui, const std::string& id, Rect& row, Icon icon,
                  Emphasis emphasis = Emphasis::Normal) {
  const Rect rect = row.take_left(kRoundButtonSize, kRoundButtonGap).middle(kRoundButtonSize);
  const MouseState state = ui.track_mouse(id, rect);
  const bool primary = emphasis == Emphasis::Primary;
  const Ink resting = primary ? Ink::I : Ink::Card;
  const Ink hovered = primary ? Ink::Text : Ink::Well;
  ui.pen().disc(rect.centre(), rect.width / 2, state.hovered ? hovered : resting,
                primary ? Ink::None : Ink::Edge);
  draw_icon(ui.pen(), rect.centre(), icon, primary ? Ink::OnAccent : Ink::Text);
  return state.clicked;
}

void draw_speed(Ui& ui, Rect rect) {
  constexpr double kNudgeWidth = 28;
  const double speed = ui.model.preferences.speed;
  ui.pen().box(rect, Ink::Card, Ink::Edge, corner::kControl);
  rect = rect.inset(space::kHair, space::kHair);
  if (ui.button("speed.slower", rect.take_left(kNudgeWidth), Emphasis::Quiet, "−"))
    ui.send(change_speed(ui.model, -1));
  if (ui.button("speed.faster", rect.take_right(kNudgeWidth), Emphasis::Quiet, "+"))
    ui.send(change_speed(ui.model, 1));
  std::string number = fmt::format("{:g}", speed);
  if (speed >= 1e3)
    number = speed >= 1e6 ? fmt::format("{:g}M", speed / 1e6) : fmt::format("{:g}k", speed / 1e3);
  ui.pen().fit(rect, Align::Centre, ui.words("speed.value", {{"speed", number}}), kControlStyle);
}

}  // namespace

void draw_transport(Ui& ui, Rect rect) {
  const Model& model = ui.model;
  const int last = model.replay->last_step();

  if (round_button(ui, "transport.first", rect, Icon::First)) ui.send(act::GoToStep{0});
  if (round_button(ui, "transport.previous", rect, Icon::Previous)) ui.send(step_by(model, -1));
  if (round_button(ui, "transport.play", rect, model.playing ? Icon::Pause : Icon::Play,
                   Emphasis::Primary))
    ui.send(act::TogglePlay{});
  if (round_button(ui, "transport.next", rect, Icon::Next)) ui.send(step_by(model, 1));
  if (round_button(ui, "transport.last", rect, Icon::Last)) ui.send(act::GoToStep{last});
  rect.take_left(kControlGap);

  const auto from_right = [&](double width) {
    return control_band(rect.take_right(width, kControlGap));
  };
  if (ui.button("transport.help", from_right(kControlHeight), Emphasis::Normal, "?"))
    ui.send(act::ShowPanel{Panel::Help});
  if (ui.button(model.presenting ? "transport.leave" : "transport.present",
                from_right(kPresentWidth)))
    ui.send(act::Present{!model.presenting});
  draw_speed(ui, from_right(kSpeedWidth));
  const double count_width =
      ui.pen().width(fmt::format("{0} / {0}", last), kControlStyle) + 2 * kCountPadding;
  if (ui.button("go.open", from_right(count_width), Emphasis::Normal,
                fmt::format("{} / {}", model.view.step, last))) {
    ui.send(act::ShowPanel{Panel::GoTo});
  }

  const Timeline& timeline = model.replay->timeline();
  draw_timeline(ui.pen(), rect, timeline, model.view.step);
  const Rect track = timeline_track(rect);
  if (ui.track_mouse("timeline", rect).held)
    ui.send(act::GoToStep{timeline.step_at((ui.mouse().x - track.x) / track.width)});
}

}  // namespace kmpviz
