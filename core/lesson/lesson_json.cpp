#include "core/lesson/lesson_json.hpp"

#include "core/text/limits.hpp"
#include "core/view/view_json.hpp"

namespace kmpviz {
namespace {

// Format 2 only adds keys, so one reader takes both. Leaving one out gives what format 1 showed,
// except for `why`.
constexpr int kLessonFormat = 2;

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

}  // namespace

LessonPage read_page(JsonObject object) {
  const Caption caption{read_prose(object, "title"), read_prose(object, "note")};
  if (object.flag("text_only", false)) {
    object.finish("json.text_only");
    return {caption, TextPage()};
  }
  ViewPage page{read_view(object)};
  page.last_step = object.number("last_step", page.view.step, kMaxSteps);
  finish_view(object);
  return {caption, page};
}

Lesson read_lesson(JsonObject object) {
  const int format = object.check_format(kLessonFormat);
  Lesson lesson{.title = read_prose(object, "title")};
  for (const JsonObject& problem : object.objects("problems")) {
    ViewPage* page = lesson.pages.emplace_back(read_page(problem)).view_page();
    // Format 1 had no proofs, and its lessons go on showing what they showed.
    if (format == 1 && page != nullptr) page->view.why = page->view.why.value_or(false);
  }
  object.finish();
  return lesson;
}

JsonValue page_as_json(const LessonPage& page) {
  JsonValue json{{"title", prose_as_json(page.caption.title)},
                 {"note", prose_as_json(page.caption.note)}};
  if (const ViewPage* shown = page.view_page()) {
    json.update(view_as_json(shown->view));
    if (shown->last_step) json["last_step"] = *shown->last_step;
  } else {
    json["text_only"] = true;
  }
  return json;
}

JsonValue lesson_as_json(const Lesson& lesson) {
  JsonValue problems = JsonValue::array();
  for (const LessonPage& page : lesson.pages) problems.push_back(page_as_json(page));
  return {
      {"format", kLessonFormat}, {"title", prose_as_json(lesson.title)}, {"problems", problems}};
}

}  // namespace kmpviz
