// The page has its files in memory. app/web/files.js keeps the settings, and downloads the rest.
#include <unistd.h>

#include "app/os/system.hpp"
#include "core/page_web.hpp"

namespace kmpviz {

Language system_language() {
  return page()["language"].as<std::string>() == kLanguageNames[Language::Chinese]
             ? Language::Chinese
             : Language::English;
}

std::filesystem::path program_folder() { return "/"; }
std::filesystem::path settings_folder() { return page()["settingsFolder"].as<std::string>(); }
std::vector<std::filesystem::path> system_font_folders() { return {}; }

std::FILE* open_for_reading(const std::filesystem::path& path) {
  return std::fopen(path.c_str(), "rb");
}

std::FILE* open_for_writing(const std::filesystem::path& path) {
  return std::fopen(path.c_str(), "wbx");
}

bool flush_to_disk(std::FILE* file) { return std::fflush(file) == 0; }

std::error_code replace_file(const std::filesystem::path& draft,
                             const std::filesystem::path& target) {
  if (page().call<bool>("deliver", draft.string(), target.string())) return {};
  return std::make_error_code(std::errc::no_space_on_device);
}

std::ptrdiff_t read_available(std::FILE* stream, std::span<char> buffer) {
  return read(fileno(stream), buffer.data(), buffer.size());
}

}  // namespace kmpviz
