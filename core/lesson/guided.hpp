#pragma once

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// The lesson that Learn offers, in a book's names, base and form of KMP.
Lesson guided_lesson(const Book& book);

}  // namespace kmpviz
