// How a lesson's page takes over what is on show.

#pragma once

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// `shown` is what is on show, opening on the step on show. The result keeps the stored page's last
// step if that still fits.
ViewPage updated_page(const ViewPage& stored, const View& shown);
// Whether the step on show is one of the stored page's, from its first step on.
bool can_end_at(const ViewPage& stored, const View& shown);
// A task about what is on show. Throws InputError if that has nothing of the kind to ask.
TaskPage task_about(const View& shown, TaskKind kind);

// The same algorithms and steps, under a book's names and base. A page of tables starts from its
// first step, since each book has rows of its own.
Lesson in_notation_of(Lesson lesson, const Book& book);

}  // namespace kmpviz
