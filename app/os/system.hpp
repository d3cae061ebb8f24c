// What differs between operating systems, outside the window. One source file for each system.
#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "core/words/words.hpp"

namespace kmpviz {

// Readies the locale and the standard streams, and returns the arguments after the program's
// name, in UTF-8.
std::vector<std::string> start_process(int argc, char** argv);

// Writes UTF-8 to standard output or standard error. On failure, errno says why.
bool write_to_terminal(std::FILE* stream, std::string_view utf8);

// Tells the user why the program cannot go on, even if it was started with no terminal.
void report_failure(const std::string& utf8);

Language system_language();
bool has_display();
bool prefers_x11();
bool is_terminal(std::FILE* stream);

// From the first call on, Ctrl+C does not end the program but makes this true.
bool was_interrupted();

std::filesystem::path program_folder();
// Where kmpviz keeps its settings. It may not exist yet; it is empty if there is no such place.
std::filesystem::path settings_folder();
// The folders under which the system keeps its fonts.
std::vector<std::filesystem::path> system_font_folders();

// Waits a moment for any other kmpviz that holds the folder, and then holds it until the result is
// let go. It goes on without the lock rather than wait long.
std::shared_ptr<void> lock_folder(const std::filesystem::path& folder);
unsigned long own_process_id();
bool is_running(unsigned long process_id);

// Null on failure, with errno set. Opening a pipe does not wait for its writer.
std::FILE* open_for_reading(const std::filesystem::path& path);
std::FILE* open_for_writing(const std::filesystem::path& path);
bool flush_to_disk(std::FILE* file);
// Moves `draft` over `target`. The error is device_or_resource_busy if another program holds it.
std::error_code replace_file(const std::filesystem::path& draft,
                             const std::filesystem::path& target);

// As read(2), but fails with EAGAIN instead of waiting long.
std::ptrdiff_t read_available(std::FILE* stream, std::span<char> buffer);

}  // namespace kmpviz
