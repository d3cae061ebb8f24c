#include "app/gui/widgets/focus.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace kmpviz {
namespace {

// Controls whose middles differ by less than this stand in one row.
constexpr double kRowSlack = 12;

// The controls that keys can reach, in reading order. An open panel shuts out those under it.
std::vector<Control> tab_stops(std::vector<Control> stops, Panel panel) {
  std::erase_if(stops, [&](const Control& control) {
    return control.kind == Control::Kind::Backdrop || control.layer == Layer::Menu ||
           (panel != Panel::None && control.layer == Layer::Base);
  });
  // Scrolling must not change the order, or Tab could circle without reaching the bar above a list.
  const auto top = [](const Control& control) { return control.rect.y + control.scrolled_by; };
  // A notice comes last, whatever a panel has scrolled below it.
  std::ranges::stable_sort(stops, {}, [&](const Control& control) {
    return std::pair(control.layer == Layer::Notice, top(control));
  });
  for (auto row = stops.begin(); row != stops.end();) {
    const auto next = std::find_if(row, stops.end(), [&](const Control& control) {
      return std::abs(top(control) - top(*row)) >= kRowSlack;
    });
    std::ranges::stable_sort(row, next, {}, [](const Control& control) { return control.rect.x; });
    row = next;
  }
  return stops;
}

std::vector<Rect> places_of(const std::vector<Control>& controls) {
  std::vector<Rect> places(controls.size());
  std::ranges::transform(controls, places.begin(), &Control::rect);
  return places;
}

}  // namespace

std::optional<int> neighbour(const Rect& from, Key arrow, std::span<const Rect> places) {
  const bool is_sideways = arrow == Key::Left || arrow == Key::Right;
  const double direction = arrow == Key::Left || arrow == Key::Up ? -1 : 1;
  std::optional<std::tuple<double, double, int>> best;
  for (int k = 0; k < std::ssize(places); k++) {
    const double dx = places[k].centre().x - from.centre().x;
    const double dy = places[k].centre().y - from.centre().y;
    const bool shares_row = std::abs(dy) < kRowSlack;
    const double ahead = direction * (is_sideways ? dx : dy);
    if (shares_row != is_sideways || ahead <= 0) continue;
    const std::tuple rank(std::round(ahead / kRowSlack), std::abs(dx), k);
    best = std::min(best.value_or(rank), rank);
  }
  return best ? std::optional(std::get<int>(*best)) : std::nullopt;
}

int nearest(Point point, std::span<const Rect> places) {
  const auto distance = [&](const Rect& rect) {
    return std::hypot(rect.centre().x - point.x, rect.centre().y - point.y);
  };
  return static_cast<int>(std::ranges::min_element(places, {}, distance) - places.begin());
}

void Focus::hide() {
  shown_ = false;
  cell.reset();
  opener_.reset();
}

void Focus::change_panel(Panel panel, const std::vector<Control>& stops) {
  if (std::exchange(panel_, panel) == Panel::None)
    opener_ = shown_ ? std::optional(at_) : std::nullopt;
  cell.reset();
  if (panel == Panel::None) {
    shown_ = opener_.has_value();
    at_ = opener_.value_or(Control());
    return;
  }
  shown_ = shown_ || !suggested_.empty();
  at_ = {suggested_};
  // The first stop only closes the panel again.
  if (shown_ && suggested_.empty() && !stops.empty()) at_ = stops[stops.size() > 1 ? 1 : 0];
}

std::optional<int> Focus::destination(const KeyPress& press,
                                      const std::vector<Control>& stops) const {
  const int count = static_cast<int>(stops.size());
  if (at_.id.empty()) return press.shift || press.key == Key::Up ? count - 1 : 0;
  const std::vector<Rect> places = places_of(stops);
  const int from = static_cast<int>(std::ranges::find(stops, at_.id, &Control::id) - stops.begin());
  if (from == count) return nearest(at_.rect.centre(), places);
  if (press.key == Key::Tab) return (from + (press.shift ? count - 1 : 1)) % count;
  return neighbour(places[from], press.key, places);
}

std::optional<Key> Focus::settle(const std::vector<Control>& controls, Panel panel,
                                 Editor& editor) {
  const std::vector<Control> stops = tab_stops(controls, panel);
  const std::string before = at_.id;
  if (panel != panel_) change_panel(panel, stops);
  suggested_.clear();
  if (editor.is_open()) at_.id = editor.id();

  std::optional<Key> unused;
  const auto press = std::exchange(move_, std::nullopt);
  if (press && !stops.empty()) {
    if (const auto to = destination(*press, stops)) {
      at_ = stops[*to];
      editor.leave();
      cell.reset();
    } else {
      unused = press->key;
    }
    shown_ = true;
  }

  if (const auto found = std::ranges::find(stops, at_.id, &Control::id); found != stops.end()) {
    at_ = *found;
  } else if (shown_ && panel != Panel::None && !stops.empty()) {
    at_ = stops[nearest(at_.rect.centre(), places_of(stops))];
  } else {
    // Here Enter has a use of its own, which is safer than pressing some other control.
    shown_ = false;
  }
  if (shown_ && at_.kind == Control::Kind::Field && !editor.is_open()) editor.focus(at_.id);
  if (editor.is_open()) shown_ = false;
  if (!shown_) cell.reset();
  has_moved_ = at_.id != before;
  return unused;
}

}  // namespace kmpviz
