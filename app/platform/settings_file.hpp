#pragma once

#include <filesystem>
#include <optional>

#include "core/lesson/settings.hpp"
#include "core/text/input_error.hpp"

namespace kmpviz {

// settings.json in a folder. A file that cannot be read is reported and never written over.
class SettingsFile {
 public:
  // With an empty `folder`, nothing is read or kept.
  explicit SettingsFile(const std::filesystem::path& folder);

  const Settings& settings() const { return settings_; }
  const std::optional<InputError>& fault() const { return fault_; }

  // Does nothing if nothing has changed. Throws InputError.
  void keep(const Settings& settings);

 private:
  std::filesystem::path path_;
  Settings settings_;
  std::optional<InputError> fault_;
};

}  // namespace kmpviz
