#include "app/platform/settings_file.hpp"

#include "app/platform/files.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// It holds a text and a lesson, each of which may be as large as a file.
constexpr std::size_t kMaxSettingsBytes = 4 * kMaxFileBytes;

struct FoundSettings {
  Settings settings;
  std::string guessed_encoding;
};

FoundSettings read_settings(const std::string& path) {
  const std::string bytes = read_file(path, Progress::unwatched(), kMaxSettingsBytes);
  try {
    const Decoded decoded = decode(bytes);
    return {parse_settings(decoded.utf8), decoded.guessed ? decoded.encoding : ""};
  } catch (InputError& error) {
    error.add_place(printable(path));
    throw;
  }
}

void write_settings(const std::filesystem::path& path, Settings settings, const Settings& before) {
  std::error_code ignored;
  // Another window may have left an unsaved lesson there since.
  if (!settings.unsaved_lesson && std::filesystem::exists(path, ignored)) {
    const auto found = read_settings(from_path(path)).settings.unsaved_lesson;
    if (found != before.unsaved_lesson) settings.unsaved_lesson = found;
  }
  const std::string json = format_settings(settings);
  if (json.size() > kMaxSettingsBytes) {
    throw InputError("error.file_too_large", {{"limit", kMaxSettingsBytes >> 20}})
        .at(printable(from_path(path)));
  }
  std::filesystem::create_directories(path.parent_path(), ignored);
  write_file(from_path(path), json);
}

}  // namespace

SettingsFile::SettingsFile(const std::filesystem::path& folder)
    : path_(folder.empty() ? folder : folder / "settings.json") {
  std::error_code ignored;
  if (!std::filesystem::exists(path_, ignored)) {
    is_new_ = !path_.empty();
    return;
  }
  try {
    FoundSettings found = read_settings(from_path(path_));
    settings_ = std::move(found.settings);
    guessed_encoding_ = std::move(found.guessed_encoding);
  } catch (const InputError& error) {
    fault_ = error;
  }
}

bool SettingsFile::start_keeping(const Settings& settings, const std::function<void()>& on_done) {
  if (writing_) return false;
  if (path_.empty() || fault_ || settings == settings_) return true;
  writing_ = std::make_unique<Job<void>>(
      [path = path_, settings, before = std::exchange(settings_, settings)](
          Progress& /*progress*/) { write_settings(path, settings, before); },
      on_done);
  return true;
}

void SettingsFile::keep(const Settings& settings) {
  // How a write in progress ends is not known, so it is made again.
  const bool in_doubt = has_failed_ || writing_;
  writing_.reset();
  if (path_.empty() || fault_ || (settings == settings_ && !in_doubt)) return;
  write_settings(path_, settings, settings_);
  settings_ = settings;
}

std::optional<InputError> SettingsFile::take_failure() {
  if (!writing_ || !writing_->is_done()) return std::nullopt;
  try {
    std::exchange(writing_, nullptr)->take();
  } catch (const InputError& error) {
    if (!std::exchange(has_failed_, true)) return error;
  } catch (const std::bad_alloc&) {
    if (!std::exchange(has_failed_, true)) return InputError("error.out_of_memory");
  }
  return std::nullopt;
}

}  // namespace kmpviz
