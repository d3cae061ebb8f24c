#include "core/lesson/editing.hpp"

#include "core/lesson/for_reader.hpp"
#include "core/model/algorithm.hpp"
#include "core/modes/compare/race.hpp"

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

TaskPage task_about(const View& shown, TaskKind kind) {
  // The step says which mismatch or which border is meant, if it is a step of the right mode.
  const bool is_about_entry = kind == TaskKind::Grow || kind == TaskKind::LookUp;
  const Mode mode = is_about_entry ? Mode::Entry : Mode::Steps;
  TaskPage page{{shown.problem, mode, shown.mode == mode ? shown.step : 0}, {kind}};
  make_task(page.task, page.view);
  return page;
}

Lesson in_notation_of(Lesson lesson, const Book& book) {
  if (lesson.follows_book) return for_reader(std::move(lesson), book);
  for (LessonPage& page : lesson.pages) {
    if (page.view() == nullptr || page.view()->problem.options.book == book.name) continue;
    Options& options = page.view()->problem.options;
    const ModeInfo& mode = info_of(page.view()->mode);
    if (mode.has_lanes && options.lanes.empty()) {
      for (const Algorithm* lane : lanes_for(options)) options.lanes.push_back(lane->name());
    }
    if (ViewPage* shown = page.view_page(); shown != nullptr && mode.has_table_rows) {
      shown->view.step = 0;
      shown->last_step.reset();
    }
    options.book = book.name;
    options.base = book.base;
  }
  return lesson;
}

}  // namespace kmpviz
