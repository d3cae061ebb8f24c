#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "app/os/job.hpp"
#include "core/saved/settings.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

// settings.json in a folder. A file that cannot be read is reported and never written over.
class SettingsFile {
 public:
  // With an empty `folder`, nothing is read or kept.
  explicit SettingsFile(const std::filesystem::path& folder);

  const Settings& settings() const { return settings_; }
  const std::optional<InputError>& fault() const { return fault_; }

  // Whether there was no file, though there is a place for one.
  bool is_new() const { return is_new_; }
  bool is_failing() const { return path_.empty() || fault_ || has_failed_; }
  bool has_failed() const { return has_failed_; }

  // These do nothing if all is kept already. Waiting for the disk would stall an animation, so the
  // first writes on another thread. It returns false, to be called again, while that is busy.
  bool start_keeping(const Settings& settings, const std::function<void()>& on_done);
  // Throws InputError.
  void keep(const Settings& settings);

  // Why writing on the other thread failed. It is told once, until a write has succeeded.
  std::optional<InputError> take_failure();

  // Empty if there was no need to guess.
  const std::string& guessed_encoding() const { return guessed_encoding_; }

 private:
  bool needs_writing(const Settings& settings) const;
  std::optional<InputError> finish_writing();

  std::filesystem::path path_;
  Settings settings_;
  std::string own_lesson_;  // the unsaved one, as this window last read or wrote it
  std::string guessed_encoding_;
  std::optional<InputError> fault_;
  std::unique_ptr<Job<std::string>> writing_;
  bool is_new_ = false;
  bool has_failed_ = false;
};

}  // namespace kmpviz
