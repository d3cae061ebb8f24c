#include "app/storage/settings_file.hpp"

#include "app/os/files.hpp"
#include "app/storage/long_texts.hpp"
#include "core/saved/settings_json.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {
namespace {

// Format 1 holds a text and a lesson, each of which may be as large as a file.
constexpr std::size_t kMaxSettingsBytes = 4 * kMaxFileBytes;
constexpr const char* kLessonKey = "unsaved_lesson";

// Calls use(json, decoded) on the file, and names the file in any InputError.
template <class Use>
void use_settings(const std::filesystem::path& path, Use use) {
  const std::string bytes = read_file(from_path(path), Progress::unwatched(), kMaxSettingsBytes);
  try {
    const Decoded decoded = decode(bytes);
    use(JsonObject::parse(decoded.utf8), decoded);
  } catch (InputError& error) {
    error.add_place(printable(from_path(path)));
    throw;
  }
}

std::string lesson_in(const JsonValue& json) {
  return json.contains(kLessonKey) ? json[kLessonKey].dump() : "";
}

// `own_lesson` is the unsaved lesson as this window last read or wrote it. Returns the new one.
std::string write_settings(const std::filesystem::path& path, const Settings& settings,
                           const std::string& own_lesson) {
  std::error_code ignored;
  std::filesystem::create_directories(path.parent_path(), ignored);
  JsonValue json = settings_as_json(settings);
  store_long_texts(json, path.parent_path());
  std::string written_lesson = lesson_in(json);
  if (!settings.unsaved_lesson && std::filesystem::exists(path, ignored)) {
    use_settings(path, [&](JsonValue found, const Decoded& /*decoded*/) {
      // Another window may have left an unsaved lesson there since.
      if (found.contains(kLessonKey) && lesson_in(found) != own_lesson)
        json[kLessonKey] = found[kLessonKey];
      // A file that has been damaged since, or saved by a newer release, is refused here.
      if (found.is_object()) {
        for (const char* key : {"last", kLessonKey}) found.erase(key);
      }
      read_settings(found);
    });
  }
  const std::string text = json.dump(2) + "\n";
  if (text.size() > kMaxSettingsBytes) {
    throw InputError("error.file_too_large", {{"limit", kMaxSettingsBytes >> 20}})
        .at(printable(from_path(path)));
  }
  write_file(from_path(path), text);
  remove_texts_unused_by(std::move(json), path.parent_path());
  return written_lesson;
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
    use_settings(path_, [&](JsonValue json, const Decoded& decoded) {
      own_lesson_ = lesson_in(json);
      load_long_texts(json, folder);
      settings_ = read_settings(json);
      if (decoded.guessed) guessed_encoding_ = decoded.encoding;
    });
  } catch (const InputError& error) {
    fault_ = error;
  }
}

bool SettingsFile::needs_writing(const Settings& settings) const {
  return !path_.empty() && !fault_ && (has_failed_ || settings != settings_);
}

bool SettingsFile::start_keeping(const Settings& settings, const std::function<void()>& on_done) {
  if (writing_) return false;
  if (!needs_writing(settings)) return true;
  settings_ = settings;
  writing_ = std::make_unique<Job<std::string>>(
      [path = path_, settings, own = own_lesson_](Progress& /*progress*/) {
        return write_settings(path, settings, own);
      },
      on_done);
  return true;
}

void SettingsFile::keep(const Settings& settings) {
  finish_writing();
  if (!needs_writing(settings)) return;
  own_lesson_ = write_settings(path_, settings, own_lesson_);
  settings_ = settings;
  has_failed_ = false;
}

std::optional<InputError> SettingsFile::finish_writing() {
  if (!writing_) return std::nullopt;
  std::optional<InputError> failure;
  try {
    own_lesson_ = std::exchange(writing_, nullptr)->take();
  } catch (const std::exception& error) {
    failure = as_input_error(error);
  }
  return std::exchange(has_failed_, failure.has_value()) ? std::nullopt : failure;
}

std::optional<InputError> SettingsFile::take_failure() {
  return writing_ && writing_->is_done() ? finish_writing() : std::nullopt;
}

}  // namespace kmpviz
