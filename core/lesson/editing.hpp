// How a lesson's page takes over what is on show.

#pragma once

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// `shown` is what is on show, opening on the step on show. The result keeps the stored page's last
// step if that still fits.
ViewPage updated_page(const ViewPage& stored, const View& shown);
// Whether the step on show is one of the stored page's, from its first step on.
bool can_end_at(const ViewPage& stored, const View& shown);
// If `next` goes on with the same run, a page with no end stops short of it, so that it gives no
// answer away.
void end_before(LessonPage& page, const LessonPage& next);
// A task about what is on show. make_task() tells whether that has anything of the kind to ask.
TaskPage task_about(const View& shown, const TaskSpec& spec);
// The question that suits what is on show best: in Step through, what comes next.
TaskPage question_about(const View& shown, const Replay& replay);
// What a page of Practice asks, with choices. From a step that it names, it asks up to its end.
TaskPage question_of(const ViewPage& practice);

// The same algorithms and steps, under a book's names and base. A page of tables starts from its
// first step, since each book has rows of its own.
Lesson in_notation_of(Lesson lesson, const Book& book);

}  // namespace kmpviz
