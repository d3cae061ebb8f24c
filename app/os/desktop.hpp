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

// GLFW keeps a full-screen window on top on Windows, where Alt+Tab could then show no other.
void let_others_cover_window();

// Tells the input method where the caret is, in pixels, on systems that let a GLFW program do so.
// With no caret it is switched off, or it would swallow the keys that drive the playback.
void place_input_method(std::optional<Rect> caret);

}  // namespace kmpviz
