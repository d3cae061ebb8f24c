#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/names.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

using JsonValue = nlohmann::ordered_json;

// Reads an object of a file that people edit by hand. Each fault is an InputError with its place.
class JsonObject {
 public:
  // Throws with the line and column of bad syntax.
  static JsonValue parse(std::string_view utf8);

  JsonObject(const JsonValue& json, std::string place);

  // Returns the format. Refuses one that is missing, or newer than `newest`.
  int check_format(int newest);
  // Refuses keys that nobody asked for: they are typing slips, and a save would lose them.
  void finish(const char* complaint = "json.unknown") const;

  const JsonValue* find(const std::string& key);
  // The key has been read for another purpose, so a later reader is not to find it.
  void set_aside(const std::string& key) { set_aside_.insert(key); }
  void require(const std::string& key);
  std::string text(const std::string& key);
  bool flag(const std::string& key, bool fallback);
  std::optional<int> number(const std::string& key, int least, int most);
  std::optional<JsonObject> object(const std::string& key);
  std::vector<JsonObject> objects(const std::string& key);

  std::optional<std::string> choice(const std::string& key, const std::vector<std::string>& names);
  // Lists of such numbers and of such names. They are empty if the key is missing.
  std::vector<int> numbers(const std::string& key, int least, int most);
  std::vector<std::string> choices(const std::string& key, const std::vector<std::string>& names);
  template <class Enum, std::size_t Count>
  std::optional<Enum> choice(const std::string& key, const Names<Enum, Count>& names) {
    return names.find(choice(key, names.spellings()).value_or(""));
  }

  std::string place_of(const std::string& key) const;

 private:
  const JsonValue& list(const std::string& key);

  const JsonValue* json_;
  std::string place_;
  std::set<std::string> asked_;
  std::set<std::string> set_aside_;
};

}  // namespace kmpviz
