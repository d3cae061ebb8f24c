// The page has its files in memory. app/web/files.js downloads those that are finished.
#include <unistd.h>

#include "app/os/system.hpp"
#include "core/page_web.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

Language system_language() {
  return page()["language"].as<std::string>() == kLanguageNames[Language::Chinese]
             ? Language::Chinese
             : Language::English;
}

std::filesystem::path program_folder() { return "/"; }
std::filesystem::path settings_folder() { return page()["settingsFolder"].as<std::string>(); }
std::vector<std::filesystem::path> system_font_folders() { return {}; }

unsigned long own_process_id() { return 1; }
bool is_running(unsigned long /*process_id*/) { return true; }

std::FILE* open_for_reading(const std::filesystem::path& path) {
  return std::fopen(path.c_str(), "rb");
}

std::FILE* open_for_writing(const std::filesystem::path& path) {
  return std::fopen(path.c_str(), "wbx");
}

bool flush_to_disk(std::FILE* file) { return std::fflush(file) == 0; }

std::error_code replace_file(const std::filesystem::path& draft,
                             const std::filesystem::path& target) {
  if (!page().call<bool>("deliver", draft.string(), target.string()))
    throw InputError("page.no_downloads");
  return {};
}

std::ptrdiff_t read_available(std::FILE* stream, std::span<char> buffer) {
  return read(fileno(stream), buffer.data(), buffer.size());
}

}  // namespace kmpviz
