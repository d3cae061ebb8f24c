// Lessons and slides as JSON, for the lesson file and for the settings, which hold both.
#pragma once

#include "core/input/json_object.hpp"
#include "core/lesson/lesson.hpp"

namespace kmpviz {

Slide read_slide(JsonObject object);
Lesson read_lesson(JsonObject object);
JsonValue slide_as_json(const Slide& slide);
JsonValue lesson_as_json(const Lesson& lesson);

}  // namespace kmpviz
