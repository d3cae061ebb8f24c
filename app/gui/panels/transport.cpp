#include <fmt/format.h>

#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/round_button.hpp"

namespace kmpviz {
namespace {

constexpr double kPaceWidth = 184;
constexpr double kPresentWidth = 76;
constexpr double kSpeedWidth = 122;
constexpr double kCountPadding = 12;

// Takes its place off the right of `row`.
Rect transport_place(Rect& row, double width) {
  return row.take_right(width, kControlGap).middle(kControlHeight);
}

}  // namespace

// The step, which leads to Go to. While the steps play, their speed has its place.
void draw_count_or_speed(Ui& ui, const Rect& rect) {
  if (ui.model.playing) return draw_speed(ui, rect, "speed");
  if (ui.button("go.open", rect, Emphasis::Quiet,
                fmt::format("{} / {}", ui.model.frame.step, ui.model.replay->last_step())))
    ui.send(act::ShowPanel{Panel::GoTo});
}

void choose_pace(Ui& ui, const Rect& rect) {
  const Model& model = ui.model;
  std::vector<MenuCommand> commands;
  std::string face = ui.words(model.shows_why() ? "switch.why_on" : "switch.why_off");
  for (const Pace pace : kPaceNames.values()) {
    if (!model.offers_pace()) break;
    const std::string key = "pace." + kPaceNames[pace];
    const bool is_chosen = pace == model.view.pace;
    if (is_chosen) face = ui.words(key);
    commands.push_back(
        {{.text = ui.words(key), .note = ui.words(key + ".note"), .ticked = is_chosen, .id = key},
         act::SetPace{pace}});
  }
  if (model.offers_why()) {
    commands.push_back({{.text = ui.words("switch.why"),
                         .starts_group = !commands.empty(),
                         .ticked = model.shows_why(),
                         .id = "switch.why"},
                        act::ToggleWhy{}});
  }
  command_menu(ui, "pace", rect, face, commands);
}

void draw_speed(Ui& ui, Rect rect, const std::string& id) {
  const double nudge_width = ui.control_height - 2 * space::kHair;
  const double speed = ui.model.preferences.speed;
  ui.pen().box(rect, Ink::Card, Ink::Edge, corner::kControl);
  rect = rect.inset(space::kHair, space::kHair);
  if (ui.button(id + ".slower", rect.take_left(nudge_width), Emphasis::Quiet, "−"))
    ui.send(change_speed(ui.model, -1));
  if (ui.button(id + ".faster", rect.take_right(nudge_width), Emphasis::Quiet, "+"))
    ui.send(change_speed(ui.model, 1));
  std::string number = fmt::format("{:g}", speed);
  if (speed >= 1e3)
    number = speed >= 1e6 ? fmt::format("{:g}M", speed / 1e6) : fmt::format("{:g}k", speed / 1e3);
  ui.pen().fit(rect, Align::Centre, ui.words("speed.value", {{"speed", number}}), kControlStyle);
}

void draw_side_switch(Ui& ui, const Rect& rect) {
  const Model& model = ui.model;
  const char* key =
      model.mode().follows_trace || model.mode().runs_own_code ? "narrow.code" : "narrow.details";
  if (ui.button("narrow.side", rect, Emphasis::Normal,
                ui.words(model.side_in_front ? "narrow.picture" : key)))
    ui.send(act::ShowSide{!model.side_in_front});
}

void draw_step_controls(Ui& ui, Rect rect) {
  const Model& model = ui.model;
  const int last = model.replay->last_step();

  if (round_button(ui, "transport.previous", rect, Icon::Previous)) ui.send(step_by(model, -1));
  if (round_button(ui, "transport.play", rect, model.playing ? Icon::Pause : Icon::Play,
                   Emphasis::Primary))
    ui.send(act::TogglePlay{});
  if (round_button(ui, "transport.next", rect, Icon::Next)) ui.send(step_by(model, 1));
  rect.take_left(kControlGap);

  if (ui.button(model.presenting ? "transport.leave" : "transport.present",
                transport_place(rect, kPresentWidth)))
    ui.send(toggle_presenting(model));
  if (model.offers_pace() || model.offers_why()) choose_pace(ui, transport_place(rect, kPaceWidth));
  const double count_width =
      ui.pen().width(fmt::format("{0} / {0}", last), kControlStyle) + 2 * kCountPadding;
  draw_count_or_speed(ui, transport_place(rect, std::max(count_width, kSpeedWidth)));
  draw_timeline_slider(ui, rect);
}

void draw_timeline_slider(Ui& ui, const Rect& rect) {
  const Model& model = ui.model;
  const Timeline& timeline = model.replay->timeline();
  draw_timeline(ui.pen(), rect, timeline, model.frame.step);
  const Rect track = timeline_track(rect);
  const ControlState state = ui.track("timeline", rect);
  if (state.keyed) ui.send(act::ShowPanel{Panel::GoTo});
  if (state.held) ui.send(act::GoToStep{timeline.step_at((ui.mouse().x - track.x) / track.width)});
}

}  // namespace kmpviz
