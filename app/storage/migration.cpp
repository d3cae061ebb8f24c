#include "app/storage/migration.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// FNV-1a, since the standard hash may differ from one build to the next.
std::string fingerprint(const JsonValue& json) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : json.dump()) hash = (hash ^ byte) * 0x100000001b3;
  return fmt::format("{:016x}", hash);
}

// The released versions named such a file text-SIZE-HASH.txt.
bool is_long_text(std::string_view name) {
  if (!name.starts_with("text-") || !name.ends_with(".txt")) return false;
  name = name.substr(5, name.size() - 9);
  const std::size_t dash = name.find_first_not_of("0123456789");
  constexpr std::size_t kFewestDigits = 5;
  return dash >= kFewestDigits && dash < name.size() - 1 && name[dash] == '-' &&
         name.find_first_not_of("0123456789abcdef", dash + 1) == std::string_view::npos;
}

// A text whose file has gone becomes empty, and the rest is kept.
void fill_in_long_texts(JsonValue& problem, Records& records) {
  for (const char* key : {"text", "pattern"}) {
    if (!problem.contains(key) || !problem[key].contains("file") ||
        !problem[key]["file"].is_string())
      continue;
    const std::string name = problem[key]["file"];
    const auto text = is_long_text(name) ? records.shelf.read(name) : std::nullopt;
    problem[key] = text.value_or("");
    if (text) continue;
    for (const char* about_it : {"from", "record", "selected", "fasta"}) problem.erase(about_it);
    records.fault = {InputError("error.file_missing").at(records.shelf.place_of(printable(name))),
                     "notice.text_lost"};
  }
}

bool move_out(const std::string& key, JsonValue part, const JsonValue& format, Records& records) {
  const std::string mark = fingerprint(part);
  if (key == "last") fill_in_long_texts(part, records);
  if (part.contains("problems") && part["problems"].is_array()) {
    for (JsonValue& problem : part["problems"]) fill_in_long_texts(problem, records);
  }
  const SettingsJson read = read_settings({{"format", format}, {key, part}});
  if (read.last) return records.write_or_hold(kPlaceRecord, place_as_json(*read.last));
  if (read.unsaved_lesson)
    return records.write_or_hold(draft_record(mark), draft_as_json({*read.unsaved_lesson}));
  ProgressJson progress;
  records.read(kProgressRecord, [&](const JsonValue& json) { progress = read_progress(json); });
  if (progress.migrated == mark || part.is_null()) return true;
  const Settings both = merged({}, {.practice = read.practice}, {.practice = progress.history});
  return records.write_or_hold(kProgressRecord, progress_as_json({both.practice, mark}));
}

}  // namespace

void migrate_settings(Records& records) {
  JsonValue settings;
  const auto take = [&](const JsonValue& json) {
    read_settings(without_migrated_keys(json));
    settings = json;
  };
  if (!records.read(kPreferencesRecord, take)) return;
  const JsonValue before = settings;
  for (const char* key : kMigratedKeys) {
    try {
      if (settings.contains(key) && move_out(key, settings[key], settings["format"], records))
        settings.erase(key);
    } catch (InputError& error) {
      error.add_place(records.shelf.place_of(kPreferencesRecord));
      records.fault = {error, "notice.part_left"};
    }
  }
  if (settings != before && !records.write_or_hold(kPreferencesRecord, settings)) return;
  if (settings != without_migrated_keys(settings)) return;
  for (const std::string& name : records.shelf.names()) {
    if (is_long_text(name)) records.shelf.remove(name);
  }
}

JsonValue without_migrated_keys(JsonValue settings) {
  for (const char* key : kMigratedKeys) {
    if (settings.is_object()) settings.erase(key);
  }
  return settings;
}

}  // namespace kmpviz
