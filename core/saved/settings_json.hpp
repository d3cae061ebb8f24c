// The records as JSON; docs/formats.md gives the formats. The readers throw InputError, naming the
// key at fault.

#pragma once

#include "core/input/json_object.hpp"
#include "core/saved/settings.hpp"

namespace kmpviz {

// settings.json. Released versions kept more than the preferences in it.
struct SettingsJson {
  Preferences preferences;
  std::optional<Place> last;
  std::optional<Lesson> unsaved_lesson;
  PracticeHistory practice;

  bool operator==(const SettingsJson&) const = default;
};
SettingsJson read_settings(const JsonValue& json);
JsonValue preferences_as_json(const Preferences& chosen);

struct ProgressJson {
  PracticeHistory history;
  std::string
      migrated;  // tells which settings.json's score has been added, so that it is added once
};
ProgressJson read_progress(const JsonValue& json);
JsonValue progress_as_json(const ProgressJson& progress);

// Refuses a record that is newer than this program, and looks no further.
void check_record_format(const JsonValue& json);

CourseProgress read_course_progress(const JsonValue& json);
JsonValue course_progress_as_json(const CourseProgress& progress);

Programs read_programs(const JsonValue& json);
JsonValue programs_as_json(const Programs& programs);

Draft read_draft(const JsonValue& json);
JsonValue draft_as_json(const Draft& draft);

Place read_place(const JsonValue& json);
JsonValue place_as_json(const Place& place);

}  // namespace kmpviz
