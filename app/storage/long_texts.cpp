#include "app/storage/long_texts.hpp"

#include <fmt/format.h>

#include <set>

#include "app/os/files.hpp"

namespace kmpviz {
namespace {

constexpr std::size_t kLongestInline = 1 << 16;
constexpr std::string_view kTextFilePrefix = "text-";

// Calls visit(value) on the text and the pattern of the last input and of each unsaved problem.
template <class Visit>
void for_each_field(JsonValue& json, Visit visit) {
  const auto visit_problem = [&](JsonValue& problem) {
    for (const char* key : {"text", "pattern"}) {
      if (problem.contains(key)) visit(problem[key]);
    }
  };
  if (json.contains("last")) visit_problem(json["last"]);
  if (!json.contains("unsaved_lesson") || !json["unsaved_lesson"].contains("problems")) return;
  for (JsonValue& problem : json["unsaved_lesson"]["problems"]) visit_problem(problem);
}

// Empty unless `field` names a file. No name leads out of the folder.
std::filesystem::path file_named_by(const JsonValue& field) {
  if (!field.contains("file") || !field["file"].is_string()) return {};
  return to_path(field["file"].get<std::string>()).filename();
}

}  // namespace

void store_long_texts(JsonValue& json, const std::filesystem::path& folder) {
  for_each_field(json, [&](JsonValue& field) {
    const auto* text = field.get_ptr<const std::string*>();
    if (text == nullptr || text->size() <= kLongestInline) return;
    const std::string name = fmt::format("{}{}-{:x}.txt", kTextFilePrefix, text->size(),
                                         std::hash<std::string>()(*text));
    std::error_code absent;
    if (std::filesystem::file_size(folder / name, absent) != text->size())
      write_file(from_path(folder / name), *text);
    field = {{"file", name}};
  });
}

void load_long_texts(JsonValue& json, const std::filesystem::path& folder) {
  for_each_field(json, [&](JsonValue& field) {
    if (const auto name = file_named_by(field); !name.empty())
      field = read_file(from_path(folder / name));
  });
}

void remove_texts_unused_by(JsonValue json, const std::filesystem::path& folder) {
  std::set<std::filesystem::path> used;
  for_each_field(json, [&](const JsonValue& field) { used.insert(file_named_by(field)); });
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const auto name = entry.path().filename();
    if (from_path(name).starts_with(kTextFilePrefix) && !used.contains(name))
      std::filesystem::remove(entry.path(), ignored);
  }
}

}  // namespace kmpviz
