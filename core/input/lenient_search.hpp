#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/run.hpp"

namespace kmpviz {

// What a symbol would be compared as in another reading. Empty if it would be skipped.
using Leniency = std::string (*)(const std::string& spelling);

// Asks what other readings would find, in linear time and without reading the text anew. A
// question costs next to nothing if the text has no symbol that the leniency would change.
class LenientSearch {
 public:
  explicit LenientSearch(const Problem& problem) : problem_(problem) {}

  // The first position where only `leniency` gives a match. Unless all matches are wanted, one
  // after the first exact match does not count.
  std::optional<int> first_gain(Leniency leniency);

  // Whether the text has `pattern`, which must be in the same reading.
  bool finds(const Text& pattern) const;

 private:
  const std::vector<Symbol>& text_alphabet();

  const Problem& problem_;
  std::vector<Symbol> text_alphabet_;
};

// The first record of a FASTA text that has the pattern, if the chosen one lacks it.
std::optional<int> other_record_with_match(const Problem& problem);

}  // namespace kmpviz
