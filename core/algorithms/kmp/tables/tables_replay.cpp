#include "core/algorithms/kmp/tables/tables_replay.hpp"

#include "core/algorithms/kmp/tables/by_hand.hpp"
#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

using Topic = Derivation::Topic;

constexpr double kRowNamesWidth = 156;
constexpr double kWidestColumn = 58;
constexpr double kUnscaledStageHeight = 456;
constexpr double kAllRowsShare = 0.67;  // of the stage's height
constexpr double kGapAboveRule = 5;
constexpr Point kSidePadding{16, 10};

std::optional<TableEntry> clicked_entry(const Derivation& derivation, const View& view) {
  if (!view.selected) return std::nullopt;
  const auto row = kTableRowNames.find(view.selected->row);
  const int index = view.selected->index;
  if (!row || index < 0 || index >= derivation.size(*row)) return std::nullopt;
  return TableEntry{*row, index};
}

TablesStage tables_stage(Pen& pen, Rect rect, const Derivation& derivation, const View& view) {
  const Derivation::Step step = derivation.at(view.step);
  const TableEntry selected =
      clicked_entry(derivation, view).value_or(TableEntry{step.target, step.index});
  rect.take_left(kRowNamesWidth);
  // Shifting right needs a column for the value that falls off the end.
  const Columns columns =
      Columns::fitted(rect, derivation.problem.pattern.size() + 1, kWidestColumn, view.cell_zoom());
  return {pen, derivation, view, step, selected, columns.following(selected.index, view.pan)};
}

}  // namespace

TablesReplay::TablesReplay(const Problem& problem, const Notation& notation)
    : notation_(notation),
      derivation_(problem),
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
  if (direction < 0) return derivation_.first_step(derivation_.at(std::max(step - 1, 0)).topic);
  const Topic topic = derivation_.at(step).topic;
  return std::min(derivation_.first_step(topic) + derivation_.steps_in(topic),
                  derivation_.last_step());
}

bool TablesReplay::moves(int step) const { return derivation_.at(step).topic == Topic::ShiftRight; }

Narration TablesReplay::tell(const View& view, const Words& words) const {
  return derivation_.narrate(view.step, words);
}

std::string TablesReplay::spell_out(const View& view, const Words& words) const {
  const Narration said = narration(view, words);
  return format_grid(conventions_grid(problem(), words), TableFormat::Text) + said.what + "\n" +
         said.why + "\n";
}

void TablesReplay::paint_stage(Pen& pen, const Rect& rect, const View& view) const {
  if (problem().pattern.empty()) {
    pen.fit(rect.inset(space::kMargin, 0), Align::Centre, pen.words("derive.empty"),
            {text_size::kTitle, Ink::Muted});
    return;
  }
  pen.scaled(
      rect, std::min(1.0, rect.height / kUnscaledStageHeight), [&](Pen& inner, const Rect& area) {
        Rect rest = area.inset(space::kMargin, space::kMedium);
        const TablesStage stage = tables_stage(inner, rest, derivation_, view);
        inner.scene.columns = stage.columns;
        if (stage.step.topic == Topic::Links) return draw_links(stage, rest);
        draw_all_rows(stage, rest.take_top(rest.height * kAllRowsShare, kGapAboveRule));
        inner.rule(rest.take_top(stroke::kHair, space::kTight));
        (stage.step.topic == Topic::Overview ? draw_links : draw_derivation_step)(stage, rest);
      });
}

void TablesReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                              const View& view) const {
  if (problem().pattern.empty()) return;
  draw_by_hand(tables_stage(pen, rect, derivation_, view),
               rect.inset(kSidePadding.x, kSidePadding.y), comparisons_by_hand_);
}

}  // namespace kmpviz
