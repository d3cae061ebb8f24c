#include "core/lesson/editing.hpp"

#include <climits>
#include "core/algorithms/list.hpp"
#include "core/lesson/for_reader.hpp"
#include "core/model/algorithm.hpp"
#include "core/modes/compare/race.hpp"
#include "core/questions/quiz.hpp"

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

void end_before(LessonPage& page, const LessonPage& next) {
  ViewPage* open_ended = page.view_page();
  if (open_ended == nullptr || open_ended->last_step || next.view() == nullptr) return;
  const View& later = *next.view();
  if (later.step > open_ended->view.step && can_end_at(*open_ended, later))
    open_ended->last_step = later.step - (next.task_page() == nullptr ? 1 : 0);
}

TaskPage task_about(const View& shown, const TaskSpec& spec) {
  // The step says which mismatch or which border is meant, if it is a step of the right mode.
  const bool is_about_entry = spec.kind == TaskKind::Grow || spec.kind == TaskKind::LookUp;
  const Mode mode = is_about_entry ? Mode::Entry : Mode::Steps;
  TaskPage page{{shown.problem, mode, shown.mode == mode ? shown.step : 0}, spec};
  page.view.problem.options.code = page.view.problem.options.question = "";
  if (spec.kind == TaskKind::Choose)
    std::tie(page.view.pace, page.view.why) = std::tie(shown.pace, shown.why);
  return page;
}

TaskPage question_about(const View& shown, const Replay& replay) {
  const ModeInfo& mode = info_of(shown.mode);
  View view = shown;
  if (!mode.refuses(view.problem.options))
    view.problem.options.algorithm = mode.algorithm_shown(shown.problem.options).name();
  QuestionKind kind = mode.question;
  if (!quiz_of(algorithm_of(view.problem.options)).asks(kind)) kind = QuestionKind::Table;
  if (mode.follows_trace && pose(QuestionKind::Predict, *replay.searched(), view.step))
    kind = QuestionKind::Predict;
  return task_about(view, {.kind = TaskKind::Choose, .question = kind});
}

TaskPage question_of(const ViewPage& practice) {
  View view = practice.view;
  view.mode = Mode::Steps;
  return {view,
          {.kind = TaskKind::Choose,
           .asks_until = practice.last_step.value_or(view.step > 0 ? INT_MAX : 0)}};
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
