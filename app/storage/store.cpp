#include "app/storage/store.hpp"

#include "app/storage/migration.hpp"

namespace kmpviz {

Store::Store(const std::filesystem::path& folder) : records_(Shelf(folder)) {
  if (!exists()) return;
  const auto lock = records_.shelf.lock();
  migrate_settings(records_);
  const Found found = look();
  stored_ = found.settings;
  stored_.awaits_book = found.preferences.is_null() && !records_.fault;
  records_.read(kPlaceRecord, [&](const JsonValue& json) { stored_.place = read_place(json); });
}

// Preferences or progress that are missing or cannot be read count as unchanged.
Store::Found Store::look() {
  Found found{stored_};
  records_.read(kPreferencesRecord, [&](const JsonValue& json) {
    found.settings.preferences = read_settings(without_migrated_keys(json)).preferences;
    found.preferences = json;
  });
  records_.read(kProgressRecord,
                [&](const JsonValue& json) { found.progress = read_progress(json); });
  if (found.progress) found.settings.practice = found.progress->history;
  records_.read(kCourseRecord,
                [&](const JsonValue& json) { found.settings.course = read_course_progress(json); });
  records_.read(kProgramsRecord,
                [&](const JsonValue& json) { found.settings.programs = read_programs(json); });
  found.settings.drafts.clear();
  for (const std::string& name : records_.names()) {
    if (const std::string id = draft_id_in(name); !id.empty())
      records_.read(name,
                    [&](const JsonValue& json) { found.settings.drafts[id] = read_draft(json); });
  }
  return found;
}

void Store::write_place(const Place& place) {
  // Only its format matters, since a window never takes up another's place.
  records_.read(kPlaceRecord, [](const JsonValue& json) { check_record_format(json); });
  records_.write(kPlaceRecord, place_as_json(place));
  stored_.place = place;
}

Store::Synced Store::sync(const Settings& mine) {
  if (!exists()) return {.settings = mine, .has_unwritten_draft = !mine.open_draft.empty()};
  const auto lock = records_.shelf.lock();
  Found found = look();
  Synced synced{merged(stored_, mine, found.settings)};
  const Settings& all = synced.settings;
  stored_ = found.settings;
  const auto attempt = [&](const auto& write) {
    try {
      write();
    } catch (const InputError& error) {
      synced.failure = synced.failure.value_or(error);
    }
  };

  for (const auto& entry : all.drafts) {
    const auto is_stored = [&] {
      return stored_.drafts.contains(entry.first) && stored_.drafts.at(entry.first) == entry.second;
    };
    if (is_stored()) continue;
    attempt([&] {
      records_.write(draft_record(entry.first), draft_as_json(entry.second));
      stored_.drafts[entry.first] = entry.second;
    });
    synced.has_unwritten_draft = synced.has_unwritten_draft || !is_stored();
  }
  for (const auto& [id, draft] : found.settings.drafts) {
    if (all.drafts.contains(id)) continue;
    records_.remove(draft_record(id));
    stored_.drafts.erase(id);
  }
  if (all.practice != found.progress.value_or(ProgressJson()).history) {
    attempt([&] {
      records_.write(
          kProgressRecord,
          progress_as_json({all.practice, found.progress.value_or(ProgressJson()).migrated}));
      stored_.practice = all.practice;
    });
  }
  if (all.course != stored_.course) {
    attempt([&] {
      records_.write(kCourseRecord, course_progress_as_json(all.course));
      stored_.course = all.course;
    });
  }
  if (all.programs != stored_.programs) {
    attempt([&] {
      records_.write(kProgramsRecord, programs_as_json(all.programs));
      stored_.programs = all.programs;
    });
  }
  // The record's being there is what says that the question for the book has been asked.
  const bool is_owed = stored_.awaits_book && !mine.awaits_book;
  if (all.preferences != stored_.preferences || is_owed) {
    attempt([&] {
      found.preferences.update(preferences_as_json(all.preferences));
      records_.write(kPreferencesRecord, found.preferences);
      stored_.preferences = all.preferences;
      stored_.awaits_book = false;
    });
  }
  if (mine.place && mine.place != stored_.place) attempt([&] { write_place(*mine.place); });
  return synced;
}

}  // namespace kmpviz
