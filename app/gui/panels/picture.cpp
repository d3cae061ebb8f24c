#include <cmath>

#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/scrollbar.hpp"

namespace kmpviz {
namespace {

constexpr double kClickSlack = PictureDrag::kClickSlack;
constexpr int kRowsPerNotch = 2;
constexpr double kNotchesPerScreen = 6;

void pan_to(Ui& ui, const Columns& columns, double first) {
  Frame frame = ui.model.frame;
  frame.pan = confine(first, 0.0, columns.count - std::floor(columns.visible()));
  if (columns.scrolls()) ui.send(act::SetFrame{frame});
}

void scroll_to(Ui& ui, const Scene& scene, int first) {
  Frame frame = ui.model.frame;
  frame.scroll = std::clamp(first, 0, scene.list_limit);
  if (scene.list_limit > 0) ui.send(act::SetFrame{frame});
}

void turn_wheel(Ui& ui, const Scene& scene, const Wheel& wheel) {
  const Columns& columns = scene.columns;
  if (wheel.control) {
    if (wheel.steps != 0) ui.send(change_zoom(ui.model, wheel.steps > 0 ? 1 : -1, columns));
    return;
  }
  if (!wheel.sideways && scene.list_limit > 0 && scene.list.contains(ui.mouse()))
    return scroll_to(ui, scene, scene.list_first - kRowsPerNotch * wheel.steps);
  pan_to(ui, columns,
         ui.model.frame.pan.value_or(columns.first) -
             wheel.notches * columns.visible() / kNotchesPerScreen);
}

void click(Ui& ui, const Hotspot& hotspot) {
  const Model& model = ui.model;
  if (hotspot.target == Hotspot::Target::Answer) {
    ui.send(act::TypeAnswer{std::to_string(hotspot.index)});
    ui.send(act::SubmitAnswer{});
  } else if (hotspot.target == Hotspot::Target::TablesCell) {
    Frame frame = model.frame;
    frame.selected = {hotspot.row, hotspot.index};
    // When presenting, a second click puts the working away.
    if (model.presenting && frame.selected == model.frame.selected) frame.selected.reset();
    frame.pan = ui.pen().scene.columns.first;
    frame.scroll.reset();
    ui.send(act::SetFrame{frame});
  } else {
    ui.send(act::GoToStep{model.replay->step_of(hotspot)});
  }
}

bool clicks_advance(const Model& model) { return model.presenting && !model.mode().asks_questions; }

// Clicking a cell answers "where does the pointer land?", but not "what value is written?".
bool is_clickable(const Hotspot& hotspot, const Model& model) {
  // A click that is meant to advance must not leap to another step.
  if (clicks_advance(model))
    return (model.mode().has_table_rows && hotspot.target == Hotspot::Target::TableEntry) ||
           hotspot.target == Hotspot::Target::TablesCell ||
           hotspot.target == Hotspot::Target::Overview;
  if (hotspot.target != Hotspot::Target::Answer) return true;
  return model.exercise && model.shown_frame().asks &&
         model.replay->searched()->trace.state_at(model.exercise->question.deciding_step).kind() ==
             Kind::Jump;
}

// A click between two cells was meant for one of them, and must not advance.
bool is_near_a_target(const Ui& ui, const Scene& scene) {
  return std::ranges::any_of(scene.hotspots, [&](const Hotspot& hotspot) {
    return hotspot.rect.inset(-kClickSlack, -kClickSlack).contains(ui.mouse()) &&
           is_clickable(hotspot, ui.model);
  });
}

// Enter goes in among the cells. There the arrows move from one to the next, and past the last
// they move the picture.
void take_picture_keys(Ui& ui, const Scene& scene) {
  std::vector<const Hotspot*> cells;
  std::vector<Rect> places;
  for (const Hotspot& hotspot : scene.hotspots) {
    if (hotspot.target == Hotspot::Target::Overview || !is_clickable(hotspot, ui.model)) continue;
    cells.push_back(&hotspot);
    places.push_back(hotspot.rect);
  }
  std::optional<Point>& cursor = ui.interaction.focus.cell;
  const bool was_inside = cursor.has_value();
  if (!was_inside && ui.keystroke != Key::Enter) return;
  cursor = cursor.value_or(Point());
  const Key key = ui.keystroke.value_or(Key::Character);

  std::optional<int> next;
  if (!cells.empty()) {
    const int at = nearest(*cursor, places);
    if (key == Key::Enter && was_inside) click(ui, *cells[at]);
    if (is_arrow(key)) next = neighbour(places[at], key, places);
    cursor = places[next.value_or(at)].centre();
    ui.focus_ring(places[next.value_or(at)]);
  }
  if (next || !is_arrow(key)) return;
  const int direction = key == Key::Left || key == Key::Up ? -1 : 1;
  if (key == Key::Up || key == Key::Down) return scroll_to(ui, scene, scene.list_first + direction);
  const Columns& columns = scene.columns;
  pan_to(ui, columns, columns.first + direction * std::ceil(columns.visible() / kNotchesPerScreen));
}

bool answers_keys(const Ui& ui, const Scene& scene) {
  return scene.columns.scrolls() || scene.list_limit > 0 ||
         std::ranges::any_of(scene.hotspots, [&](const Hotspot& hotspot) {
           return is_clickable(hotspot, ui.model);
         });
}

void draw_list_scrollbar(Ui& ui, const Scene& scene) {
  const Rect track{scene.list.right() + space::kHair, scene.list.y, kScrollbarWidth,
                   scene.list.height};
  const double shown = scene.list_rows;
  if (const auto first =
          scrollbar(ui, "list", track, {1.0 * scene.list_first, shown, shown + scene.list_limit}))
    scroll_to(ui, scene, static_cast<int>(std::lround(*first)));
}

}  // namespace

void handle_picture(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Scene& scene = ui.pen().scene;
  const Columns& columns = scene.columns;
  const Point mouse = ui.mouse();
  if (scene.list_limit > 0) draw_list_scrollbar(ui, scene);
  const ControlState state = ui.track(
      "stage",
      clicks_advance(ui.model) ? screen.whole : (screen.stage.empty() ? screen.side : screen.stage),
      answers_keys(ui, scene) ? Control::Kind::Button : Control::Kind::Backdrop);
  if (ui.interaction.focus.is_on("stage")) take_picture_keys(ui, scene);
  if (state.keyed) return;
  if (ui.wheel && ui.model.panel == Panel::None) turn_wheel(ui, scene, *ui.wheel);

  const auto under = std::ranges::find_if(scene.hotspots, [&](const Hotspot& hotspot) {
    return hotspot.rect.contains(mouse) && is_clickable(hotspot, ui.model);
  });
  const bool on_hotspot = under != scene.hotspots.end();
  const bool on_overview = on_hotspot && under->target == Hotspot::Target::Overview;
  if (state.pressed)
    drag = {.start = mouse, .first_column = columns.first, .on_overview = on_overview};
  if (state.held && drag.on_overview) {
    pan_to(ui, columns,
           (mouse.x - columns.left) / columns.width * columns.count - columns.visible() / 2);
  } else if (state.held && (drag.moved || std::abs(mouse.x - drag.start.x) > kClickSlack)) {
    drag.moved = true;
    pan_to(ui, columns, drag.first_column - (mouse.x - drag.start.x) / columns.pitch);
  }
  // A finger wanders, so where there is nothing to drag it is still a click.
  const bool is_click = state.clicked && !(drag.moved && columns.scrolls()) && !drag.on_overview;
  if (is_click && clicks_advance(ui.model) && !is_near_a_target(ui, scene))
    ui.send(step_by(ui.model, 1));
  // The cells of a question look like its field, so a tap on them brings up the keyboard.
  if (is_click && !on_hotspot && ui.model.takes_typing())
    ui.interaction.editor.focus("answer", Editor::Caret::AtEnd);
  if (!on_hotspot || on_overview) return;
  if (is_click) click(ui, *under);
  // No outline while the lecturer uses the keys: on a projector it would look like emphasis.
  if (ui.mouse_in_use && state.hovered && !state.held)
    ui.pen().box(under->rect.inset(-stroke::kHair, -stroke::kHair), Ink::None, Ink::Muted,
                 corner::kControl, stroke::kThin);
}

}  // namespace kmpviz
