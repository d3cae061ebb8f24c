#include "core/modes/compare/compare_replay.hpp"

#include "core/model/algorithm.hpp"
#include "core/modes/compare/parts.hpp"
#include "core/modes/compare/race_narration.hpp"
#include "core/picture/passes_figure.hpp"
#include "core/picture/text_picture.hpp"

namespace kmpviz {

CompareReplay::CompareReplay(const Problem& problem, Progress& progress, std::string_view lane)
    : Replay(problem, {}), race_(problem, progress, lane) {
  searched_ = &chosen().run;
  notation_ = searched_->notation(Phase::Search);
  // The lanes share one name for their place in the text, which must suit them all.
  notation_.i = book_named(problem.options.book).pointers.in_search.i;
  timeline_.last_step = race_.last_tick();
  timeline_.sections.push_back({0, "race.timeline", {{"number", race_.chosen + 1}}});
  const Trace& trace = chosen().run.trace;
  const int spacing = last_step() / (2 * Timeline::kMarksInSection);
  for (const auto counter : {&Counts::mismatches, &Counts::matches}) {
    for (int seen = 0; seen < chosen().totals().*counter;) {
      const int tick = trace.when(Phase::Search, counter, seen + 1).counts.comparisons;
      timeline_.marks.push_back({tick, counter == &Counts::matches});
      seen = std::max(seen + 1, chosen().at(tick + spacing).counts.*counter);
    }
  }
}

int CompareReplay::next_landmark(int step, int direction) const {
  const Trace& trace = chosen().run.trace;
  // A match is recorded a few steps after the comparison that settles it, within the same tick.
  const int from = direction > 0 ? chosen().at(step + 1).step - 1 : chosen().at(step).step;
  const State found = trace.state_at(next_key_step(trace, from, direction));
  if (found.phase == Phase::Table) return 0;
  if (direction < 0) return std::max(0, std::min(found.counts.comparisons, step - 1));
  return found.counts.comparisons > step ? found.counts.comparisons : last_step();
}

Narration CompareReplay::tell(const Frame& frame, const Words& words) const {
  if (frame.passes) return narrate(Moment(chosen().run, chosen().at(frame.step).step), words);
  return narrate_tick(race_, frame.step, words);
}

std::string CompareReplay::spell_out(const Frame& frame, const Words& words) const {
  std::string text = Replay::spell_out(frame, words);
  for (const Lane& lane : race_.lanes) {
    text += lane_name(lane, words) + "\n" +
            alignment_as_text(Moment(lane.run, lane.at(frame.step).step));
  }
  return text;
}

void CompareReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  if (frame.passes) {
    const int current = chosen().is_over(frame.step) ? 0 : chosen().at(frame.step).counts.passes;
    return draw_passes(pen, rect, chosen().run, current, frame);
  }
  const double natural_lane = frame.narrow ? 134 : 152;
  const int count = static_cast<int>(race_.lanes.size());
  // Few lanes grow into a stage that is tall, as far as it is wide enough for the whole text.
  constexpr double kLargest = 1.4;
  constexpr double kRoomyCell = 44;
  constexpr double kBesideCells = 180;
  const Run& run = chosen().run;
  const double width = kBesideCells + std::max(run.text.size(), run.pattern.size()) *
                                          (kRoomyCell + room_for_word(run.widest()));
  const double largest = frame.large ? std::clamp(rect.width / width, 1.0, kLargest) : 1;
  pen.scaled(rect, std::min(largest, rect.height / (count * natural_lane)),
             [&](Pen& inner, const Rect& area) {
               Rect rest = area.inset(frame.margin(), stroke::kBold);
               const double height = rest.height / count;
               for (int number = 0; number < count; number++) {
                 const Rect slot = rest.take_top(height);
                 if (number > 0) inner.rule(slot);
                 draw_lane(inner, slot, race_, number, frame);
               }
             });
}

void CompareReplay::paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                               const Frame& frame) const {
  draw_tally(pen, rect.inset(2 * space::kMedium, corner.y - rect.y), corner, race_, frame.step);
}

int CompareReplay::step_at_position(int position) const {
  return first_arrival(chosen().run.trace, position).counts.comparisons + 1;
}

int CompareReplay::step_of_match(int number) const {
  return chosen().run.trace.when(Phase::Search, &Counts::matches, number).counts.comparisons;
}

int CompareReplay::step_of(const Hotspot& hotspot) const {
  return chosen().run.trace.when(Phase::Search, &Counts::passes, hotspot.index).counts.comparisons;
}

}  // namespace kmpviz
