#include "core/lesson/editing.hpp"

namespace kmpviz {
namespace {

// The book and the base only give the same steps other names.
bool has_same_steps(const View& one, const View& other) {
  Options renamed = other.problem.options;
  renamed.book = one.problem.options.book;
  renamed.base = one.problem.options.base;
  return one.mode == other.mode && renamed == one.problem.options &&
         one.problem.has_input_of(other.problem);
}

}  // namespace

ViewPage updated_page(const ViewPage& stored, const View& shown) {
  const bool keeps_end = has_same_steps(stored.view, shown) && stored.last_step >= shown.step;
  return {shown, keeps_end ? stored.last_step : std::nullopt};
}

bool can_end_at(const ViewPage& stored, const View& shown) {
  return !info_of(stored.view.mode).asks_questions && shown.step >= stored.view.step &&
         has_same_steps(stored.view, shown);
}

}  // namespace kmpviz
