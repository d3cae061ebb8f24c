#include "core/screen/timeline.hpp"

#include <cmath>

namespace kmpviz {
namespace {

constexpr double kTrackHeight = 10;
constexpr double kTitleHeight = 18;
constexpr double kKnobRadius = 11;
constexpr Size kMismatchMark{3, 16};

struct Stretch {
  int first;
  int steps;
  double start;
  double length;
};

// Part of the bar is shared out equally, so that a short table phase can be dragged through too.
std::vector<Stretch> stretches_of(const Timeline& timeline) {
  constexpr double kSharedEqually = 0.4;
  const auto& sections = timeline.sections;
  const int total = timeline.last_step + 1;
  std::vector<Stretch> stretches;
  double start = 0;
  for (std::size_t k = 0; k < sections.size(); k++) {
    const int steps = (k + 1 < sections.size() ? sections[k + 1].first : total) - sections[k].first;
    const double length = kSharedEqually / static_cast<double>(sections.size()) +
                          (1 - kSharedEqually) * steps / total;
    stretches.push_back({sections[k].first, steps, start, length});
    start += length;
  }
  return stretches;
}

double place_in(const std::vector<Stretch>& stretches, int step) {
  for (const Stretch& stretch : stretches) {
    if (step >= stretch.first + stretch.steps) continue;
    return stretch.start + stretch.length * (step - stretch.first + 0.5) / stretch.steps;
  }
  return 1;
}

}  // namespace

double Timeline::place_of(int step) const { return place_in(stretches_of(*this), step); }

int Timeline::step_at(double place) const {
  for (const Stretch& stretch : stretches_of(*this)) {
    const double share = std::max(0.0, place - stretch.start) / stretch.length;
    if (share < 1) return stretch.first + static_cast<int>(share * stretch.steps);
  }
  return last_step;
}

Rect timeline_track(const Rect& rect) {
  return {rect.x + space::kSmall, rect.bottom() - 2 * kTrackHeight, rect.width - 2 * space::kSmall,
          kTrackHeight};
}

void draw_timeline(Pen& pen, const Rect& rect, const Timeline& timeline, int step) {
  const Rect track = timeline_track(rect);
  const auto stretches = stretches_of(timeline);
  const auto x_of = [&](int at) { return track.x + track.width * place_in(stretches, at); };
  const double y = track.centre().y;
  for (std::size_t k = 0; k < stretches.size(); k++) {
    const Rect bar{track.x + track.width * stretches[k].start, track.y,
                   track.width * stretches[k].length - stroke::kBold, track.height};
    pen.box(bar, Ink::Well, Ink::Edge, track.height / 2);
    const std::string title = pen.words(timeline.sections[k].title, timeline.sections[k].args);
    const Rect place{bar.x, rect.y, bar.width - space::kSmall, kTitleHeight};
    const TextStyle style{text_size::kSmall, Ink::Muted};
    if (!pen.is_cramped() || pen.width(title, style) <= place.width)
      pen.fit(place, Align::Left, title, style);
  }
  for (const Timeline::Mark& mark : timeline.marks) {
    if (!mark.is_match)
      pen.box(Rect{x_of(mark.step), y}.inset(-kMismatchMark.width / 2, -kMismatchMark.height / 2),
              Ink::Unequal);
  }
  // Many large diamonds would run together and hide the bar.
  constexpr int kMostLarge = 16;
  const bool crowded =
      std::ranges::count(timeline.marks, true, &Timeline::Mark::is_match) > kMostLarge;
  for (const Timeline::Mark& mark : timeline.marks) {
    if (mark.is_match)
      pen.diamond({x_of(mark.step), y}, crowded ? mark_size::kSmall : kTrackHeight, Ink::Equal);
  }
  pen.disc({x_of(step), y}, kKnobRadius, Ink::Text, Ink::Card, stroke::kBold);
}

}  // namespace kmpviz
