#include "app/gui/model/update_lesson.hpp"

#include <utility>

#include "app/gui/model/update_practice.hpp"

namespace kmpviz {
namespace {

void replace_lesson(Model& model, const OpenLesson& replacement) {
  OpenLesson& lesson = model.lesson;
  const OpenLesson before = std::exchange(lesson, replacement);
  lesson.left_at = has_left_page(model) ? std::optional(lesson.left_at.value_or(model.frame.step))
                                        : std::nullopt;
  if (!model.in_lesson() || lesson.left_at || model.spot) return;
  // An edit of the page on show is seen at once.
  const LessonPage& stored = lesson.content.pages.at(lesson.playing);
  const Wanted edited = wanted_page(stored);
  if (edited.view.mode != model.view.mode ||
      (before.playing >= 0 && stored == before.content.pages.at(before.playing)))
    return;
  model.page = edited.page;
  model.view.step = edited.view.step;
}

LessonHistory::Version version_of(const OpenLesson& lesson) {
  return {lesson.content, lesson.playing, lesson.selected};
}

void keep_draft_if_changed(OpenLesson& lesson) {
  if (lesson.content == lesson.on_disk) {
    lesson.draft.clear();
  } else if (lesson.draft.empty()) {
    lesson.draft = fresh_draft_id();
  }
}

void set_draft_aside(Model& model) {
  if (model.lesson.is_unsaved()) model.other_drafts[model.lesson.draft] = model.lesson.as_draft();
}

}  // namespace

bool has_left_page(const Model& model) {
  if (!model.in_lesson()) return false;
  const LessonPage& page = model.lesson.content.pages.at(model.lesson.playing);
  // An author changes the mode and the options in order to update the page. A learner has left it.
  const View* written = model.room == Room::Lesson ? page.view() : nullptr;
  return !model.shows_input_of(page) ||
         (written != nullptr &&
          (written->mode != model.view.mode || written->problem != model.view.problem));
}

void change(Model& model, const act::SetLesson& action) {
  if (action.lesson.content != model.lesson.content) model.forget_lesson_edits();
  replace_lesson(model, action.lesson);
}

void change(Model& model, const act::EditLesson& action) {
  model.lesson_history.note(version_of(model.lesson), action.field);
  model.edited_lesson_last = true;
  replace_lesson(model, action.lesson);
  model.lesson.course.clear();
  model.lesson.is_left = false;
  // An example's words have gone to the page that was made of it.
  if (!model.in_lesson()) model.page.caption = {};
  if (model.room != Room::Making) model.room = Room::View;
  keep_draft_if_changed(model.lesson);
}

void change(Model& model, const act::RestoreLesson& action) {
  OpenLesson& lesson = model.lesson;
  LessonHistory::Version restored = model.lesson_history.move(action.direction, version_of(lesson));
  lesson.content = std::move(restored.content);
  lesson.playing = restored.playing;
  lesson.selected = restored.selected;
  lesson.left_at.reset();
  keep_draft_if_changed(lesson);
}

void change(Model& model, const act::Enter& action) {
  model.room = action.room;
  if (action.room == Room::Making) {
    OpenLesson& lesson = model.lesson;
    if (lesson.selected < 0) lesson.selected = static_cast<int>(lesson.content.pages.size()) - 1;
    model.presenting = false;
    model.panel = Panel::None;
  }
  if (action.room != Room::Learn) return;
  model.playing = false;
  model.panel = Panel::None;
}

void change(Model& model, const act::SetAttempt& action) {
  if (!model.task) return;
  model.attempt = action.attempt;
  mark_drive(model, action.attempt);
  const bool glides = model.task->input() == Task::Input::Drag && !action.attempt.is_held;
  model.frame.motion = glides && model.preferences.motion ? 0 : 1;
}

void change(Model& model, const act::StartCourse& action) {
  set_draft_aside(model);
  model.lesson = action.lesson;
  model.forms.lesson_path = Forms().lesson_path;
  model.forget_lesson_edits();
  model.room = Room::Lesson;
}

void change(Model& model, const act::CloseLesson& action) {
  OpenLesson& lesson = model.lesson;
  lesson.came_from.reset();
  lesson.is_left = true;
  if (action.is_finished && model.in_course()) {
    model.course.note(lesson.course, lesson.content, static_cast<int>(lesson.content.pages.size()),
                      /*has_gone_on=*/true);
  }
  model.presenting = false;
}

void turn_to_page(Model& model, const Prepared& prepared) {
  OpenLesson& lesson = model.lesson;
  const int page =
      prepared.lesson_page < std::ssize(lesson.content.pages) ? prepared.lesson_page : -1;
  const int before = std::exchange(lesson.playing, page);
  if (model.in_lesson()) {
    lesson.selected = page;
    lesson.is_left = false;
  }
  if (!model.in_lesson() && model.room == Room::Lesson) model.room = Room::View;
  if (!model.in_lesson()) lesson.came_from.reset();
  if (model.in_course() && prepared.open_at)
    model.course.note(lesson.course, lesson.content, page, before >= 0 && page == before + 1);
  if (prepared.is_edit && lesson.came_from) lesson.came_from = prepared.view;
  model.task = prepared.task;
  if (!model.task) return;
  model.attempt = model.task->start();
  // Stepping back into a task finds it done, as stepping back into a view finds its end.
  while (prepared.open_at == OpenAt::End && !model.attempt.is_done)
    model.attempt = model.task->shown(model.attempt);
}

void change(Model& model, const act::SwapDraft& action) {
  OpenLesson& lesson = model.lesson;
  set_draft_aside(model);
  const Draft draft = model.other_drafts.extract(action.id).mapped();
  lesson = {
      .content = draft.lesson, .path = draft.path, .on_disk = draft.on_disk, .draft = action.id};
  model.forms.lesson_path = draft.path.empty() ? Forms().lesson_path : draft.path;
  model.forget_lesson_edits();
}

}  // namespace kmpviz
