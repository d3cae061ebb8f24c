#pragma once

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// The lesson that Learn offers, in a book's names, base and form of KMP.
Lesson guided_lesson(const Book& book);

// The lesson that sets the other algorithms beside KMP.
Lesson rivals_lesson();

}  // namespace kmpviz
