#pragma once

#include <functional>
#include <map>

#include "app/storage/shelf.hpp"
#include "core/saved/settings_json.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

inline constexpr const char* kPreferencesRecord = "settings.json";
inline constexpr const char* kProgressRecord = "progress.json";
inline constexpr const char* kProgramsRecord = "programs.json";
inline constexpr const char* kCourseRecord = "course.json";
inline constexpr const char* kPlaceRecord = "place.json";
inline std::string draft_record(const std::string& id) { return "draft-" + id + ".json"; }
// Empty if the name is not that of a draft.
std::string draft_id_in(const std::string& name);

// The JSON records on a shelf. One that is damaged, or of a newer format, loses only itself.
class Records {
 public:
  explicit Records(Shelf given) : shelf(std::move(given)) {}

  // Calls `take` with the record, and returns whether it was there and `take` did not throw. A
  // damaged record is put aside under another name. If it is newer, or is the preferences, which
  // people edit by hand, it stays as it is and cannot be written.
  bool read(const std::string& name, const std::function<void(const JsonValue&)>& take);
  std::vector<std::string> names() const;
  void remove(const std::string& name);
  // Throws InputError.
  void write(const std::string& name, const JsonValue& json);
  // As write(), but if that fails, read() gives the record from memory until it is next written.
  bool write_or_hold(const std::string& name, const JsonValue& json);

  const Shelf shelf;
  // A record that could not be read, and the catalogue key of what became of it.
  struct Fault {
    InputError error;
    std::string outcome;
  };
  std::optional<Fault> fault;
  std::string guessed_encoding;  // empty if there was no need to guess

 private:
  void refuse(const std::string& name, InputError error, const std::optional<std::string>& bytes);

  std::map<std::string, InputError> untouchable_;
  std::map<std::string, JsonValue> held_;
};

}  // namespace kmpviz
