#include "app/gui/model/update_lesson.hpp"

#include <utility>

namespace kmpviz {
namespace {

void replace_lesson(Model& model, const OpenLesson& replacement) {
  OpenLesson& lesson = model.lesson;
  const OpenLesson before = std::exchange(lesson, replacement);
  lesson.left_at = has_left_page(model) ? std::optional(lesson.left_at.value_or(model.frame.step))
                                        : std::nullopt;
  if (!model.in_lesson() || lesson.left_at) return;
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

}  // namespace

bool has_left_page(const Model& model) {
  return model.in_lesson() &&
         !model.shows_input_of(model.lesson.content.pages.at(model.lesson.playing));
}

void change(Model& model, const act::SetLesson& action) {
  if (action.lesson.content != model.lesson.content) model.forget_lesson_edits();
  replace_lesson(model, action.lesson);
}

void change(Model& model, const act::EditLesson& action) {
  model.lesson_history.note(version_of(model.lesson), action.field);
  model.edited_lesson_last = true;
  replace_lesson(model, action.lesson);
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

void change(Model& model, const act::SwapDraft& action) {
  OpenLesson& lesson = model.lesson;
  if (lesson.is_unsaved()) model.other_drafts[lesson.draft] = lesson.as_draft();
  const Draft draft = model.other_drafts.extract(action.id).mapped();
  lesson = {
      .content = draft.lesson, .path = draft.path, .on_disk = draft.on_disk, .draft = action.id};
  model.forms.lesson_path = draft.path.empty() ? Forms().lesson_path : draft.path;
  model.forget_lesson_edits();
}

}  // namespace kmpviz
