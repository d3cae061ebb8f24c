#pragma once

#include <optional>
#include <string>
#include <vector>
#include "core/model/code_language.hpp"
#include "core/model/run.hpp"

namespace kmpviz {

class CodeWriter;

// The code of one phase, from its file in assets/listings.
class Listing {
 public:
  struct Line {
    std::string code;
    std::string performs;  // names of statements, each between spaces
  };

  // With no language, in that of the run's book. Throws std::logic_error if the assets have no such
  // listing.
  Listing(const Run& run, Phase phase, std::optional<CodeLanguage> language);
  Listing(const CodeWriter& writer, Phase phase);

  const std::vector<Line>& lines() const { return lines_; }
  // The catalogue key of what a reader of this code should be told, or empty.
  const std::string& note() const { return note_; }

  // The line, from 1, that the step performs.
  int line_of(const State& state) const;

  // The lines [begin, end), from 0, of the part that holds line `number`. A row tagged "part"
  // starts a new one, in a listing that is too long for its card.
  Span part_with(int number) const;

 private:
  std::vector<Line> lines_;
  std::string note_;
};

}  // namespace kmpviz
