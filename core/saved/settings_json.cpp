#include "core/saved/settings_json.hpp"

#include "core/lesson/lesson_json.hpp"
#include "core/picture/frame.hpp"
#include "core/saved/history_json.hpp"

namespace kmpviz {
namespace {

constexpr int kSettingsFormat = 2;

double read_speed(JsonObject& object, double fallback) {
  const JsonValue* speed = object.find("speed");
  if (speed == nullptr) return fallback;
  if (!speed->is_number() || speed->get<double>() < kSpeeds.front() ||
      speed->get<double>() > kSpeeds.back()) {
    throw InputError("json.speed").at(object.place_of("speed"));
  }
  return speed->get<double>();
}

}  // namespace

Settings read_settings(const JsonValue& json) {
  JsonObject object(json, "");
  const int format = object.check_format(kSettingsFormat);
  Settings settings;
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
  if (const auto last = object.object("last")) {
    const LessonPage page = read_page(*last);
    if (const ViewPage* shown = page.view_page()) settings.last = shown->view;
    settings.last_caption = page.caption;
  }
  if (const auto lesson = object.object("unsaved_lesson"))
    settings.unsaved_lesson = read_lesson(*lesson);
  if (const auto practice = object.object("practice"))
    settings.practice = read_practice_history(*practice);
  object.finish();
  return settings;
}

JsonValue settings_as_json(const Settings& settings) {
  const Preferences& chosen = settings.preferences;
  JsonValue json{
      {"format", kSettingsFormat},
      {"language", chosen.language ? JsonValue(kLanguageNames[*chosen.language]) : JsonValue()},
      {"theme", kThemeNames[chosen.theme]},
      {"listing", chosen.code ? JsonValue(kCodeLanguageNames[*chosen.code]) : JsonValue()},
      {"book", chosen.book ? JsonValue(*chosen.book) : JsonValue()},
      {"motion", chosen.motion},
      {"why", chosen.why},
      {"present_listing", chosen.present_listing},
      {"speed", chosen.speed},
      // Zooming out belongs to one long text, so it is not kept.
      {"zoom", std::max(0, chosen.zoom)}};
  if (settings.last) json["last"] = page_as_json(page_of(*settings.last, settings.last_caption));
  if (settings.unsaved_lesson) json["unsaved_lesson"] = lesson_as_json(*settings.unsaved_lesson);
  if (settings.practice != PracticeHistory())
    json["practice"] = practice_history_as_json(settings.practice);
  return json;
}

}  // namespace kmpviz
