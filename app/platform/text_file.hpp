#pragma once

#include <string>

#include "core/progress.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

struct TextFile {
  Text text;
  std::string encoding;
  bool guessed = false;
};

// The one route from a file to symbols. An empty `encoding` is detected. Throws InputError.
TextFile load_text_file(const std::string& path, Field field, const std::string& encoding,
                        Progress& progress = Progress::unwatched());

}  // namespace kmpviz
