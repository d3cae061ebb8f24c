// Lessons and their pages as JSON, for the lesson file and for the settings, which hold both.
#pragma once

#include "core/input/json_object.hpp"
#include "core/lesson/lesson.hpp"

namespace kmpviz {

LessonPage read_page(JsonObject object);
Lesson read_lesson(JsonObject object);
JsonValue page_as_json(const LessonPage& page);
JsonValue lesson_as_json(const Lesson& lesson);

}  // namespace kmpviz
