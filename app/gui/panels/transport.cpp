#include <fmt/format.h>

#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

enum class Icon : std::uint8_t { Step, ToEnd, Pause };

// `direction` mirrors the icon.
bool round_button(Ui& ui, const std::string& id, const Rect& rect, Icon icon, double direction,
                  bool primary = false) {
  Pen& pen = ui.pen();
  const MouseState state = ui.track_mouse(id, rect);
  const Ink ink = primary ? Ink::OnAccent : Ink::Text;
  const Ink resting = primary ? Ink::I : Ink::Card;
  const Ink hovered = primary ? Ink::Text : Ink::Well;
  const Point centre = rect.centre();
  pen.disc(centre, rect.width / 2, state.hovered ? hovered : resting,
           primary ? Ink::None : Ink::Edge);
  const double size = primary ? 9 : 7;
  const auto bar = [&](double dx, double width) {
    pen.box({centre.x + dx - width / 2, centre.y - size, width, 2 * size}, ink);
  };
  if (icon == Icon::Pause) {
    bar(-4.5, 5);
    bar(4.5, 5);
    return state.clicked;
  }
  const double back = centre.x - direction * (icon == Icon::ToEnd ? 7 : size * 0.6);
  pen.fill({{back, centre.y - direction * size},
            {back + direction * size * 1.7, centre.y},
            {back, centre.y + direction * size}},
           ink);
  if (icon == Icon::ToEnd) bar(direction * 6.5, 2.5);
  return state.clicked;
}

void draw_speed(Ui& ui, Rect rect) {
  constexpr double kNudgeWidth = 28;
  const double speed = ui.model.preferences.speed;
  ui.pen().box(rect, Ink::Card, Ink::Edge, 7);
  rect = rect.inset(2, 2);
  if (ui.button("speed.slower", rect.take_left(kNudgeWidth), Emphasis::Quiet, "−"))
    ui.send(change_speed(ui.model, -1));
  if (ui.button("speed.faster", rect.take_right(kNudgeWidth), Emphasis::Quiet, "+"))
    ui.send(change_speed(ui.model, 1));
  std::string number = fmt::format("{:g}", speed);
  if (speed >= 1e3)
    number = speed >= 1e6 ? fmt::format("{:g}M", speed / 1e6) : fmt::format("{:g}k", speed / 1e3);
  ui.pen().fit(rect, Align::Centre, ui.words("speed.value", {{"speed", number}}), {15});
}

}  // namespace

void draw_transport(Ui& ui, Rect rect) {
  constexpr double kRound = 42;
  const Model& model = ui.model;
  const int last = model.replay->last_step();
  const auto next_place = [&] {
    return rect.take_left(kRound, 5).inset(0, (rect.height - kRound) / 2);
  };
  if (round_button(ui, "transport.first", next_place(), Icon::ToEnd, -1)) ui.send(act::GoToStep{0});
  if (round_button(ui, "transport.previous", next_place(), Icon::Step, -1))
    ui.send(step_by(model, -1));
  if (round_button(ui, "transport.play", next_place(), model.playing ? Icon::Pause : Icon::Step, 1,
                   true))
    ui.send(act::TogglePlay{});
  if (round_button(ui, "transport.next", next_place(), Icon::Step, 1)) ui.send(step_by(model, 1));
  if (round_button(ui, "transport.last", next_place(), Icon::ToEnd, 1))
    ui.send(act::GoToStep{last});
  rect.take_left(kControlGap);

  const auto from_right = [&](double width) {
    return rect.take_right(width, kControlGap).inset(0, (rect.height - kControlHeight) / 2);
  };
  if (ui.button("transport.help", from_right(kControlHeight), Emphasis::Normal, "?"))
    ui.send(act::ShowPanel{Panel::Help});
  if (ui.button(model.presenting ? "transport.leave" : "transport.present", from_right(76)))
    ui.send(act::Present{!model.presenting});
  draw_speed(ui, from_right(122));
  const double count_width = ui.pen().width(fmt::format("{0} / {0}", last), {15}) + 24;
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
