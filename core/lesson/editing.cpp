#include "core/lesson/editing.hpp"

namespace kmpviz {
namespace {

// The book and the base only give the same steps other names.
bool has_same_steps(const Slide& one, const Slide& other) {
  Options renamed = other.problem.options;
  renamed.book = one.problem.options.book;
  renamed.base = one.problem.options.base;
  return one.mode == other.mode && renamed == one.problem.options && has_same_input(one, other);
}

}  // namespace

Slide updated_slide(const Slide& stored, const Slide& shown) {
  Slide updated = shown;
  updated.title = stored.title;
  updated.note = stored.note;
  const bool keeps_end = has_same_steps(stored, shown) && stored.last_step >= shown.step;
  updated.last_step = keeps_end ? stored.last_step : std::nullopt;
  return updated;
}

bool can_end_at(const Slide& stored, const Slide& shown) {
  return !info_of(stored.mode).asks_questions && shown.step >= stored.step &&
         has_same_steps(stored, shown);
}

}  // namespace kmpviz
