#include "core/algorithms/kmp/tables/tables_replay.hpp"

#include "core/algorithms/kmp/tables/by_hand.hpp"
#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

using Topic = Derivation::Topic;

TablesStage tables_stage(Pen& pen, Rect rect, const Derivation& derivation, const View& view) {
  const Derivation::Step step = derivation.at(view.step);
  const TablesCell selected = view.selected.value_or(TablesCell{step.target, step.index});
  rect.take_left(156);
  // Shifting right needs a column for the value that falls off the end.
  const Columns columns =
      Columns::fitted(rect, derivation.problem.pattern.size() + 1, 58, view.cell_zoom());
  return {pen, derivation, view, step, selected, columns.following(selected.index, view.pan)};
}

}  // namespace

TablesReplay::TablesReplay(const Problem& problem)
    : derivation_(problem),
      comparisons_by_hand_(
          comparisons_by_hand(problem.pattern.symbols(), derivation_.tables[Convention::Prefix])) {
  timeline_.last_step = derivation_.last_step();
  timeline_.sections.push_back({0, "tables.to_next"});
  if (problem.pattern.empty()) return;
  timeline_.sections.push_back({derivation_.first_step(Topic::Nextval), "tables.to_nextval"});
  timeline_.sections.push_back({derivation_.first_step(Topic::Slides), "tables.to_links"});
}

int TablesReplay::next_landmark(int step, int direction) const {
  if (problem().pattern.empty()) return 0;
  const Topic topic = derivation_.at(step).topic;
  if (direction < 0 && step > derivation_.first_step(topic)) return derivation_.first_step(topic);
  const int neighbour = static_cast<int>(topic) + direction;
  return derivation_.first_step(
      static_cast<Topic>(std::clamp(neighbour, 0, static_cast<int>(Topic::Links))));
}

bool TablesReplay::moves(int step) const { return derivation_.at(step).topic == Topic::ShiftRight; }

Narration TablesReplay::narration(const View& view, const Words& words) const {
  return derivation_.narrate(view.step, words);
}

std::string TablesReplay::as_text(const View& view, const Words& words) const {
  const Narration said = narration(view, words);
  return format_tables(problem().pattern, tables(), problem().options.base, TableFormat::Text,
                       words) +
         said.what + "\n" + said.why + "\n";
}

void TablesReplay::draw_stage(Pen& pen, const Rect& rect, const View& view) const {
  if (problem().pattern.empty()) {
    pen.fit(rect.inset(20, 0), Align::Centre, pen.words("derive.empty"), {20, Ink::Muted});
    return;
  }
  constexpr double kNaturalHeight = 456;
  pen.scaled(rect, std::min(1.0, rect.height / kNaturalHeight), [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(20, 8);
    const TablesStage stage = tables_stage(inner, rest, derivation_, view);
    inner.scene.columns = stage.columns;
    if (stage.step.topic == Topic::Links) return draw_links(stage, rest);
    draw_all_rows(stage, rest.take_top(rest.height * 0.67, 5));
    inner.rule(rest.take_top(1, 4));
    (stage.step.topic == Topic::Overview ? draw_links : draw_workbench)(stage, rest);
  });
}

void TablesReplay::draw_side(Pen& pen, const Rect& rect, const View& view) const {
  if (problem().pattern.empty()) return;
  draw_by_hand(tables_stage(pen, rect, derivation_, view), rect.inset(16, 10),
               comparisons_by_hand_);
}

}  // namespace kmpviz
