#include "app/platform/settings_file.hpp"

#include "app/platform/files.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// It holds a text and a lesson, each of which may be as large as a file.
constexpr std::size_t kMaxSettingsBytes = 4 * kMaxFileBytes;

Settings read_settings(const std::string& path) {
  const std::string bytes = read_file(path, Progress::unwatched(), kMaxSettingsBytes);
  try {
    return parse_settings(decode(bytes).utf8);
  } catch (const InputError& error) {
    throw error.at(printable(path));
  }
}

}  // namespace

SettingsFile::SettingsFile(const std::filesystem::path& folder)
    : path_(folder.empty() ? folder : folder / "settings.json") {
  std::error_code ignored;
  if (!std::filesystem::exists(path_, ignored)) return;
  try {
    settings_ = read_settings(from_path(path_));
  } catch (const InputError& error) {
    fault_ = error;
  }
}

void SettingsFile::keep(const Settings& settings) {
  if (settings == settings_) return;
  settings_ = settings;
  if (path_.empty() || fault_) return;
  const std::string json = format_settings(settings);
  if (json.size() > kMaxSettingsBytes) {
    throw InputError("error.file_too_large", {{"limit", kMaxSettingsBytes >> 20}})
        .at(printable(from_path(path_)));
  }
  std::error_code ignored;
  std::filesystem::create_directories(path_.parent_path(), ignored);
  write_file(from_path(path_), json);
}

}  // namespace kmpviz
