// The requests that start, edit and leave a lesson.

#include "app/gui/controller.hpp"

namespace kmpviz {

void Controller::carry_out(const act::TakeLesson& request) {
  const auto& [lesson, path, guessed_encoding] = request.file;
  if (model_.lesson.is_unsaved() && !model_.lesson.content.pages.empty() && !request.discards) {
    OpenLesson asking = model_.lesson;
    asking.waiting = request.file;
    change(act::SetLesson{asking});
    return change(act::ShowPanel{Panel::Discard});
  }
  const OpenLesson opened = opened_lesson(lesson, absolute_path(path), model_.book_for_lessons());
  Forms forms = model_.forms;
  forms.lesson_path = opened.path.empty() ? Forms().lesson_path : path;
  change(act::SetForms{forms});
  change(act::SetLesson{opened});
  const bool is_empty = opened.content.pages.empty();
  change(act::ShowPanel{Panel::None});
  if (!guessed_encoding.empty())
    change(act::Notify{guess_notice({FileRole::Lesson, path}, guessed_encoding)});
  change(act::Enter{is_empty ? Room::Making : Room::Lesson});
  show_start_of_lesson();
}

void Controller::carry_out(const act::TakeCourse& request) {
  OpenLesson opened = opened_lesson(course_named(request.at.course), "", model_.book_for_lessons());
  opened.course = request.at.course;
  opened.came_from = model_.lesson.came_from.value_or(model_.current_view());
  change(act::StartCourse{opened});
  dispatch(open_lesson_page(model_, request.at.page_in(chapters_of(opened.content))));
}

void Controller::carry_out(const act::LeaveLesson& request) {
  const bool was_course = model_.in_course();
  const bool practises = request.is_finished && model_.leads_into_practice();
  Wanted wanted = wanted_uncaptioned();
  wanted.lesson_page = -1;
  wanted.view.step = model_.frame.step;
  wanted.view.why.reset();
  wanted.view = model_.lesson.came_from.value_or(wanted.view);
  if (practises) {
    const Problem& own = wanted.view.problem;
    const Options in_book =
        Options{.reading = own.options.reading}.in_book(model_.book_for_lessons());
    wanted.view = {{own.text, own.pattern, in_book}, Mode::Practice};
  }
  wanted.practice = wanted.practice.opening({}, PracticePage::Skills);
  change(act::CloseLesson{request.is_finished});
  prepare_and_show(std::move(wanted));
  if (request.goes_to_learn || (was_course && !practises)) change(act::Enter{Room::Learn});
}

void Controller::carry_out(const act::AddPage& request) {
  // A task that the view cannot pose is refused before it is in the lesson.
  if (const TaskPage* asked = request.page.task_page()) make_task(asked->task, asked->view);
  // The course is not the lesson that somebody means to begin from another view.
  if (!model_.in_lesson() && !model_.lesson.course.empty()) change(act::SetLesson{});
  const OpenLesson lesson = with_page(model_, request.page);
  change(act::EndQuestion{});
  change(act::EditLesson{lesson});
  if (model_.panel != Panel::Lesson) change(act::Enter{Room::Making});
  if (request.page.view_page() == nullptr) dispatch(open_lesson_page(model_, lesson.selected));
}

void Controller::carry_out(const act::EditPage& request) {
  if (const auto lesson = edited(model_, request.edit)) change(act::EditLesson{*lesson});
  // Outside a lesson, a page of text or a task would lead nowhere.
  if (!model_.in_lesson() && !model_.page.has_steps()) prepare_and_show(latest_wanted());
}

void Controller::carry_out(const act::PresentLesson& /*request*/) {
  change(act::Present{.on = true});
  show_start_of_lesson();
}

void Controller::carry_out(const act::OpenDraft& request) {
  if (!model_.other_drafts.contains(request.id)) return;
  change(act::SwapDraft{request.id});
  show_start_of_lesson();
}

void Controller::show_start_of_lesson() {
  if (!model_.lesson.content.pages.empty()) return dispatch(open_lesson_page(model_, 0));
  if (!model_.page.has_steps()) prepare_and_show(latest_wanted());
}

}  // namespace kmpviz
