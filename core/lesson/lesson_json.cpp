#include "core/lesson/lesson_json.hpp"

#include "core/algorithms/list.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {
namespace {

constexpr int kLessonFormat = 1;

Prose read_prose(JsonObject& object, const std::string& key) {
  Prose prose;
  if (const JsonValue* value = object.find(key); value != nullptr && value->is_object()) {
    JsonObject versions(*value, object.place_of(key));
    for (const Language language : kLanguageNames.values()) {
      prose.versions.at(kLanguageNames.index_of(language)) =
          versions.text(kLanguageNames[language]);
    }
    versions.finish();
  } else {
    prose.versions.fill(object.text(key));
  }
  return prose;
}

JsonValue prose_as_json(const Prose& prose) {
  if (prose.versions.front() == prose.versions.back()) return prose.versions.front();
  JsonValue json;
  for (const Language language : kLanguageNames.values()) {
    json[kLanguageNames[language]] = prose.versions.at(kLanguageNames.index_of(language));
  }
  return json;
}

Text read_text(JsonObject& object, Field field) {
  const std::string utf8 = object.text(kFieldNames[field]);
  try {
    return Text(utf8, field);
  } catch (InputError& error) {
    error.add_place(object.place_of(kFieldNames[field]));
    throw;
  }
}

}  // namespace

Slide read_slide(JsonObject object) {
  Slide slide{.title = read_prose(object, "title"), .note = read_prose(object, "note")};
  auto& [text, pattern, options] = slide.problem;
  text = read_text(object, Field::Text);
  pattern = read_text(object, Field::Pattern);
  options.algorithm = object.choice("algorithm", algorithm_names()).value_or(options.algorithm);
  options.base = object.number("base", 0, 1).value_or(0);
  options.all = object.flag("all", false);
  options.from =
      object.number("from", options.base, text.size() + options.base).value_or(options.base) -
      options.base;
  options.stop_early = object.flag("stop_early", false);
  slide.mode = object.choice("mode", kModeNames).value_or(slide.mode);
  slide.step = object.number("step", 0, kMaxSteps).value_or(0);
  slide.last_step = object.number("last_step", slide.step, kMaxSteps);
  slide.passes = object.flag("passes", false);
  object.finish();
  object.require("pattern");
  return slide;
}

Lesson read_lesson(JsonObject object) {
  object.check_format(kLessonFormat);
  Lesson lesson{.title = read_prose(object, "title")};
  for (const JsonObject& slide : object.objects("problems"))
    lesson.slides.push_back(read_slide(slide));
  object.finish();
  return lesson;
}

JsonValue slide_as_json(const Slide& slide) {
  const auto& [text, pattern, options] = slide.problem;
  JsonValue json{{"title", prose_as_json(slide.title)},
                 {"note", prose_as_json(slide.note)},
                 {"text", text.utf8()},
                 {"pattern", pattern.utf8()},
                 {"algorithm", options.algorithm},
                 {"base", options.base},
                 {"all", options.all},
                 {"from", options.from + options.base},
                 {"stop_early", options.stop_early},
                 {"mode", kModeNames[slide.mode]},
                 {"step", slide.step}};
  if (slide.last_step) json["last_step"] = *slide.last_step;
  if (slide.passes) json["passes"] = true;
  return json;
}

JsonValue lesson_as_json(const Lesson& lesson) {
  JsonValue problems = JsonValue::array();
  for (const Slide& slide : lesson.slides) problems.push_back(slide_as_json(slide));
  return {
      {"format", kLessonFormat}, {"title", prose_as_json(lesson.title)}, {"problems", problems}};
}

}  // namespace kmpviz
