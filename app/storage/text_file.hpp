// The routes from a file to a problem's symbols. An empty `encoding` is detected. They throw
// InputError, naming the path. Call settle_reading() afterwards.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/model/run.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

// What the user must be told.
struct FileNotes {
  std::string guessed_encoding;  // empty if there was no need to guess
  std::vector<Message> notes;
};

// Gives the file's content to `use`. Returns the encoding, if it was guessed.
std::string use_decoded(const std::string& path, const std::string& encoding,
                        const std::function<void(std::string_view)>& use,
                        Progress& progress = Progress::unwatched());

FileNotes load_field(Problem& problem, Field field, const std::string& path,
                     const std::string& encoding, Progress& progress = Progress::unwatched());
FileNotes load_both_fields(Problem& problem, const std::string& path, const std::string& encoding,
                           Progress& progress = Progress::unwatched());
// A program's source, with line feeds.
FileNotes load_source(std::string& source, const std::string& path, const std::string& encoding);

}  // namespace kmpviz
