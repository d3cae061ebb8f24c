#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/names.hpp"
#include "core/stage/run.hpp"

namespace kmpviz {

enum class CodeLanguage : std::uint8_t { Cpp, Python };
inline constexpr Names<CodeLanguage> kCodeLanguageNames{{CodeLanguage::Cpp, "cpp"},
                                                        {CodeLanguage::Python, "python"}};

// The code of one phase, put together from the parts in assets/listings.
class Listing {
 public:
  struct Line {
    std::string code;
    std::string performs;  // names of statements, each between spaces
  };

  // Throws std::logic_error if the assets have no such listing.
  Listing(const Run& run, Phase phase, CodeLanguage language);

  const std::vector<Line>& lines() const { return lines_; }

  // The line, from 1, that the step performs.
  int line_of(const State& state) const;

 private:
  std::vector<Line> lines_;
};

}  // namespace kmpviz
