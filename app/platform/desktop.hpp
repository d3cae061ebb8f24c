// What the window asks of the desktop around it. One source file for each system.
#pragma once

#include <optional>
#include <string>

#include "core/progress.hpp"
#include "core/scene/geometry.hpp"

namespace kmpviz {

struct FileQuestion {
  std::string title;
  std::string suggestion;  // a path
  bool saves = false;      // the dialog then asks before it gives a file that exists
};

bool has_file_dialog();

// Waits for the user, so call it from a job. Empty if nothing was chosen.
// Throws InputError if the dialog cannot be shown.
std::optional<std::string> choose_file(const FileQuestion& question, Progress& progress);

// Tells the input method where the caret is, on systems that let a GLFW program do so.
void place_input_method(Point pixel);

}  // namespace kmpviz
