// From what the user asked for to what the window can show. This is the slow part, run as a job.
#pragma once

#include <array>
#include <variant>

#include "app/gui/model/model.hpp"
#include "core/practice/generator.hpp"

namespace kmpviz {

struct InputToMake {
  Extreme kind = Extreme::Worst;
  int size = 0;
};

struct WantedSlide {
  Slide slide;
  Quiz quiz;
  int lesson_slide = -1;
  bool at_end = false;
  // These replace the slide's text and pattern: typed UTF-8, or a file.
  std::array<std::variant<std::monostate, std::string, FileChoice>, kFieldNames.size()> sources;
  std::optional<InputToMake> to_make;
};

struct PreparedSlide {
  Slide slide;
  Quiz quiz;
  int lesson_slide = -1;
  bool at_end = false;
  std::shared_ptr<const Replay> replay;
  std::optional<Exercise> exercise;
  std::optional<Notice> notice;
};

// An error about one file, which the window can offer to open in another encoding.
struct FileError : InputError {
  FileError(const InputError& error, FileChoice choice)
      : InputError(error), file(std::move(choice)) {}
  FileChoice file;
};

// Throws InputError and Cancelled.
PreparedSlide prepare(const WantedSlide& wanted, Progress& progress = Progress::unwatched());

Notice guess_notice(const FileChoice& file, const std::string& encoding);

}  // namespace kmpviz
