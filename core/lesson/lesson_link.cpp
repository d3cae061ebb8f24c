#include "core/lesson/lesson_link.hpp"

#include "core/lesson/lesson_json.hpp"
#include "core/text/lines.hpp"
#include "core/view/link.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

std::string format_lesson_link(const Lesson& lesson) {
  std::string fragment =
      "#" + std::string(kLessonInLink) + percent_encoded(lesson_as_json(lesson).dump());
  if (fragment.size() > kLongestLink)
    throw InputError("link.lesson_too_long", {{"limit", grouped(kLongestLink)}});
  return fragment;
}

std::optional<Lesson> lesson_of_link(std::string_view text) {
  take_until(text, "#");
  if (!text.starts_with(kLessonInLink)) return std::nullopt;
  text.remove_prefix(kLessonInLink.size());
  const std::string json = percent_decoded(trimmed(take_until(text, "&")));
  // What follows the last bracket was added by a chat program, or is the sentence around the link.
  return parse_lesson(json.substr(0, json.rfind('}') + 1));
}

}  // namespace kmpviz
