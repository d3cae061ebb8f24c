#pragma once

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// A lesson that follows the book is written once, for no book. This gives the pages for the readers
// of one book, in its names, its base and its form of KMP. Any other lesson is returned as it is.
Lesson for_reader(Lesson lesson, const Book& book);

// Only leaves out the pages of other books, which is much quicker.
Lesson pages_for(Lesson lesson, const Book& book);

}  // namespace kmpviz
