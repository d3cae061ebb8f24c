#include "core/tasks/task.hpp"

#include <algorithm>
#include <cmath>

#include "core/algorithms/list.hpp"
#include "core/tasks/kinds.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::unique_ptr<Task> task_of_kind(const TaskSpec& spec, const View& view) {
  switch (spec.kind) {
    case TaskKind::Find:
    case TaskKind::Slide:
    case TaskKind::Search: return make_pattern_task(spec, view);
    case TaskKind::Border:
    case TaskKind::Borders: return make_border_task(spec.kind, view.problem);
    case TaskKind::Lengths:
    case TaskKind::Table: return make_table_task(spec, view.problem);
    case TaskKind::Choose: return make_choice_task(spec, view);
    case TaskKind::Grow:
    case TaskKind::LookUp: break;
  }
  return make_entry_task(spec.kind, view);
}

}  // namespace

const kmp::Form& form_for_task(const Options& options) {
  return *kmp::as_form(info_of(Mode::Borders).algorithm_shown(options));
}

Attempt Task::held_at(Attempt attempt, double column) const {
  column = std::clamp<double>(column, part(attempt).least, part(attempt).most);
  attempt = tried(attempt, static_cast<int>(std::lround(column)), /*is_final=*/false);
  attempt.column = column;
  attempt.is_held = true;
  return attempt;
}

Attempt Task::tried(Attempt attempt, int value, bool is_final) const {
  if (!std::exchange(attempt.is_held, false)) attempt.column = place(attempt);
  value = std::clamp(value, part(attempt).least, part(attempt).most);
  const bool is_unmoved = input_ == Input::Drag && value == part(attempt).least;
  attempt.value = is_unmoved ? std::nullopt : std::optional(value);
  attempt.is_final = is_final;
  attempt.has_tens = false;
  if (!is_right(attempt)) return attempt;
  if (attempt.part + 1 < std::ssize(parts_))
    return {.part = attempt.part + 1, .column = attempt.column};
  attempt.is_done = true;
  return attempt;
}

Attempt Task::taken_back(const Attempt& attempt) const {
  const bool has_try = attempt.value || attempt.is_done;
  return {.part = std::max(0, attempt.part - (has_try ? 0 : 1)), .column = 1.0 * place(attempt)};
}

std::string Task::question(const Words& words, const Attempt& /*attempt*/) const {
  return words.in(notation_)("task." + kTaskKindNames[kind_] + ".ask");
}

void Task::draw(Pen& pen, const Rect& card, const Attempt& attempt, const Frame& frame) const {
  pen.in(notation_, [&] { paint(pen, card, attempt, frame); });
}

std::shared_ptr<const Task> make_task(const TaskSpec& spec, const View& view) {
  const auto& [text, pattern, options] = view.problem;
  View asked = view;
  // A question is drawn as a replay is, which suits any input.
  if (spec.kind != TaskKind::Choose) {
    if (options.has_many_patterns()) throw InputError(kOnePatternOnly);
    if (text.size() > kLongestTaskText || pattern.size() > kLongestTaskPattern)
      throw InputError("task.too_long", {{"n", kLongestTaskText}, {"m", kLongestTaskPattern}});
    if (pattern.size() < 2) throw InputError("task.too_short");
    // A table for all matches has an entry with no symbol above it, and a task ends at the first.
    asked.problem.options.all = false;
  }
  std::shared_ptr<Task> task = task_of_kind(spec, asked);
  if (task->parts_.empty()) throw InputError("task." + kTaskKindNames[spec.kind] + ".needs");
  task->notation_.of_words = pattern.is_words();
  return task;
}

}  // namespace kmpviz
