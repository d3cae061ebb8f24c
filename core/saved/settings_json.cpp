#include "core/saved/settings_json.hpp"

#include <climits>

#include "core/algorithms/list.hpp"
#include "core/code/lower/parse.hpp"
#include "core/lesson/lesson_json.hpp"
#include "core/picture/frame.hpp"
#include "core/saved/history_json.hpp"

namespace kmpviz {
namespace {

constexpr int kSettingsFormat = 2;
constexpr int kRecordFormat = 1;

double read_speed(JsonObject& object, double fallback) {
  const JsonValue* speed = object.find("speed");
  if (speed == nullptr) return fallback;
  if (!speed->is_number() || speed->get<double>() < kSpeeds.front() ||
      speed->get<double>() > kSpeeds.back()) {
    throw InputError("json.speed").at(object.place_of("speed"));
  }
  return speed->get<double>();
}

Place place_on(const LessonPage& page) {
  return {page.view_page() != nullptr ? page.view_page()->view : View(), page.caption};
}

std::vector<std::string> course_names() { return {kCourseNames.begin(), kCourseNames.end()}; }

Bookmark read_bookmark(JsonObject object) {
  object.require("course");
  return {object.choice("course", course_names()).value(),
          object.number("chapter", 0, INT_MAX).value_or(0),
          object.number("page", 0, INT_MAX).value_or(0)};
}

}  // namespace

SettingsJson read_settings(const JsonValue& json) {
  JsonObject object(json, "");
  const int format = object.check_format(kSettingsFormat);
  SettingsJson settings;
  Preferences& chosen = settings.preferences;
  chosen.language = object.choice("language", kLanguageNames);
  chosen.theme = object.choice("theme", kThemeNames).value_or(chosen.theme);
  chosen.code = object.choice("listing", kCodeLanguageNames);
  // Format 1 wrote "cpp" for a user who had chosen nothing, too.
  if (format == 1 && chosen.code == CodeLanguage::Cpp) chosen.code.reset();
  chosen.motion = object.flag("motion", chosen.motion);
  chosen.why = object.flag("why", chosen.why);
  chosen.present_listing = object.flag("present_listing", chosen.present_listing);
  chosen.speed = read_speed(object, chosen.speed);
  chosen.zoom = object.number("zoom", 0, kLargestZoom).value_or(chosen.zoom);
  chosen.book = object.choice("book", book_names());
  if (const auto last = object.object("last")) settings.last = place_on(read_page(*last));
  if (const auto lesson = object.object("unsaved_lesson"))
    settings.unsaved_lesson = read_lesson(*lesson);
  if (const auto practice = object.object("practice"))
    settings.practice = read_practice_history(*practice);
  object.finish();
  return settings;
}

JsonValue preferences_as_json(const Preferences& chosen) {
  return {{"format", kSettingsFormat},
          {"language", chosen.language ? JsonValue(kLanguageNames[*chosen.language]) : JsonValue()},
          {"theme", kThemeNames[chosen.theme]},
          {"listing", chosen.code ? JsonValue(kCodeLanguageNames[*chosen.code]) : JsonValue()},
          {"book", chosen.book ? JsonValue(*chosen.book) : JsonValue()},
          {"motion", chosen.motion},
          {"why", chosen.why},
          {"present_listing", chosen.present_listing},
          {"speed", chosen.speed},
          {"zoom", chosen.zoom}};
}

ProgressJson read_progress(const JsonValue& json) {
  JsonObject object(json, "");
  object.check_format(kRecordFormat);
  const std::string migrated = object.text("migrated");
  return {read_practice_history(object), migrated};
}

JsonValue progress_as_json(const ProgressJson& progress) {
  JsonValue json{{"format", kRecordFormat}, {"migrated", progress.migrated}};
  json.update(practice_history_as_json(progress.history));
  return json;
}

void check_record_format(const JsonValue& json) {
  JsonObject(json, "").check_format(kRecordFormat);
}

CourseProgress read_course_progress(const JsonValue& json) {
  JsonObject object(json, "");
  object.check_format(kRecordFormat);
  CourseProgress progress;
  if (const auto bookmark = object.object("bookmark")) progress.bookmark = read_bookmark(*bookmark);
  for (const JsonObject& chapter : object.objects("finished")) {
    const Bookmark start = read_bookmark(chapter);
    progress.finished.emplace(start.course, start.chapter);
  }
  object.finish();
  return progress;
}

JsonValue course_progress_as_json(const CourseProgress& progress) {
  JsonValue json{{"format", kRecordFormat}, {"finished", JsonValue::array()}};
  for (const auto& [course, chapter] : progress.finished)
    json["finished"].push_back({{"course", course}, {"chapter", chapter}});
  if (const auto& mark = progress.bookmark)
    json["bookmark"] = {{"course", mark->course}, {"chapter", mark->chapter}, {"page", mark->page}};
  return json;
}

Programs read_programs(const JsonValue& json) {
  JsonObject object(json, "");
  object.check_format(kRecordFormat);
  Programs programs;
  for (JsonObject& program : object.objects("programs")) {
    programs.push_back(code::checked_source(program.text("code")));
    program.finish();
  }
  object.finish();
  return programs;
}

JsonValue programs_as_json(const Programs& programs) {
  JsonValue json{{"format", kRecordFormat}, {"programs", JsonValue::array()}};
  for (const std::string& source : programs) json["programs"].push_back({{"code", source}});
  return json;
}

Draft read_draft(const JsonValue& json) {
  JsonObject object(json, "");
  object.check_format(kRecordFormat);
  object.require("lesson");
  Draft draft{read_lesson(object.object("lesson").value()), object.text("path")};
  if (const auto on_disk = object.object("on_disk")) draft.on_disk = read_lesson(*on_disk);
  object.finish();
  return draft;
}

JsonValue draft_as_json(const Draft& draft) {
  JsonValue json{
      {"format", kRecordFormat}, {"path", draft.path}, {"lesson", lesson_as_json(draft.lesson)}};
  if (draft.on_disk != Lesson()) json["on_disk"] = lesson_as_json(draft.on_disk);
  return json;
}

Place read_place(const JsonValue& json) {
  JsonObject object(json, "");
  object.check_format(kRecordFormat);
  object.require("view");
  Place place = place_on(read_page(object.object("view").value()));
  place.own_algorithm = object.choice("own_algorithm", algorithm_names()).value_or("");
  place.draft = object.text("draft");
  if (const auto lesson = object.object("lesson")) place.lesson = read_lesson(*lesson);
  place.lesson_path = object.text("lesson_path");
  place.page = object.number("page", -1, INT_MAX).value_or(-1);
  place.has_left_lesson = object.flag("left_lesson", false);
  place.presenting = object.flag("presenting", false);
  place.course = object.choice("course", course_names()).value_or("");
  place.room = object.choice("room", kRoomNames).value_or(Room::View);
  object.finish();
  return place;
}

JsonValue place_as_json(const Place& place) {
  JsonValue json{
      {"format", kRecordFormat}, {"view", page_as_json(page_of(place.view, place.caption))},
      {"draft", place.draft},    {"lesson_path", place.lesson_path},
      {"page", place.page},      {"presenting", place.presenting}};
  if (!place.own_algorithm.empty()) json["own_algorithm"] = place.own_algorithm;
  if (!place.course.empty()) json["course"] = place.course;
  if (place.has_left_lesson) json["left_lesson"] = true;
  if (place.room != Room::View) json["room"] = kRoomNames[place.room];
  if (place.lesson != Lesson()) json["lesson"] = lesson_as_json(place.lesson);
  return json;
}

}  // namespace kmpviz
