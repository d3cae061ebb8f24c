#include "core/modes/tables/tables_replay.hpp"

#include <algorithm>

#include "core/scene/sizes.hpp"

namespace kmpviz {

TablesReplay::TablesReplay(const Algorithm& algorithm, const Problem& problem)
    : Replay(problem, notation_of(algorithm, problem.options, Phase::Search)),
      tables_(*algorithm.parts.tables),
      run_(record_table(algorithm, problem)) {
  if (problem.pattern.empty()) {
    timeline_.sections.push_back({0, "mode.tables"});
    return;
  }
  walkthrough_ = tables_.walkthrough(run_);
  timeline_.last_step = walkthrough_->last_step;
  for (const auto& [first_step, section] : walkthrough_->topics) {
    if (!section.empty()) timeline_.sections.push_back({first_step, section});
  }
}

int TablesReplay::next_landmark(int step, int direction) const {
  if (!walkthrough_) return 0;
  const auto& topics = walkthrough_->topics;
  const auto next = std::ranges::upper_bound(topics, direction < 0 ? std::max(step - 1, 0) : step,
                                             {}, &Walkthrough::Topic::first_step);
  if (direction < 0) return std::prev(next)->first_step;
  return next == topics.end() ? last_step() : next->first_step;
}

Narration TablesReplay::tell(const Frame& frame, const Words& words) const {
  if (!walkthrough_) return {words("derive.empty"), words("derive.empty.why")};
  return walkthrough_->narrate(frame, words);
}

std::string TablesReplay::spell_out(const Frame& frame, const Words& words) const {
  return format_grid(tables_.grid(run_, words, WhichRows::All), TableFormat::Text) +
         Replay::spell_out(frame, words);
}

void TablesReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  if (walkthrough_) return walkthrough_->draw_stage(pen, rect, frame);
  pen.fit(rect.inset(frame.margin(), 0), Align::Centre, pen.words("derive.empty"),
          {text_size::kTitle, Ink::Muted});
}

void TablesReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                              const Frame& frame) const {
  if (walkthrough_) walkthrough_->draw_side(pen, rect, frame);
}

}  // namespace kmpviz
