#include "app/gui/model/lesson_edits.hpp"

#include "core/lesson/editing.hpp"

namespace kmpviz {
namespace {

std::optional<OpenLesson> with_page_moved(OpenLesson lesson, int direction) {
  const int from = lesson.selected;
  lesson.selected += direction;
  if (lesson.selected < 0 || lesson.selected == std::ssize(lesson.content.pages))
    return std::nullopt;
  std::swap(lesson.content.pages[from], lesson.content.pages[lesson.selected]);
  if (lesson.playing == from) {
    lesson.playing = lesson.selected;
  } else if (lesson.playing == lesson.selected) {
    lesson.playing = from;
  }
  return lesson;
}

OpenLesson without_page(OpenLesson lesson) {
  auto& pages = lesson.content.pages;
  const int at = lesson.selected;
  pages.erase(pages.begin() + at);
  lesson.selected = std::min(at, static_cast<int>(pages.size()) - 1);
  if (lesson.playing == at) lesson.playing = -1;
  if (lesson.playing > at) lesson.playing--;
  return lesson;
}

}  // namespace

std::optional<OpenLesson> edited(const Model& model, PageEdit edit) {
  if (model.lesson.selected < 0) return std::nullopt;
  if (edit == PageEdit::Remove) return without_page(model.lesson);
  if (edit == PageEdit::Up || edit == PageEdit::Down)
    return with_page_moved(model.lesson, edit == PageEdit::Up ? -1 : 1);

  OpenLesson lesson = model.lesson;
  ViewPage* stored = lesson.content.pages[lesson.selected].view_page();
  const View shown = model.current_view();
  if (stored == nullptr || !model.page.has_steps() || model.is_on_list()) return std::nullopt;
  if (edit == PageEdit::Update) {
    *stored = updated_page(*stored, shown);
    lesson.playing = lesson.selected;
    return lesson;
  }
  if (!can_end_at(*stored, shown)) return std::nullopt;
  // A page that runs to the end goes on doing so, whatever its input becomes.
  const bool is_last = shown.step == model.replay->last_step();
  stored->last_step = is_last ? std::nullopt : std::optional(shown.step);
  return lesson;
}

bool can_add_page(const Model& model) {
  return !model.is_on_list() && (!model.in_practice() || model.exercise);
}

LessonPage new_page(const Model& model) {
  LessonPage page = model.current_page();
  // The words on show are those of the page before, unless they came with an example.
  if (model.in_lesson()) page.caption = {};
  if (page.view_page() != nullptr && model.replay->has_side()) set_side(page, model.shows_side());
  return page;
}

OpenLesson with_page(const Model& model, const LessonPage& page) {
  OpenLesson lesson = model.lesson;
  auto& pages = lesson.content.pages;
  lesson.selected = lesson.selected < 0 ? static_cast<int>(pages.size()) : lesson.selected + 1;
  if (lesson.selected > 0) end_before(pages[lesson.selected - 1], page);
  pages.insert(pages.begin() + lesson.selected, page);
  // The view stays free for setting up the next page.
  lesson.playing = -1;
  return lesson;
}

}  // namespace kmpviz
