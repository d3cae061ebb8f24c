#pragma once

#include <cstdint>
#include <vector>

#include "core/model/narration.hpp"
#include "core/modes/borders/borders.hpp"
#include "core/picture/board.hpp"

namespace kmpviz::kmp {

// How the longest border of a pattern follows from those of its prefixes, one idea a step. The
// *old string* is the pattern without its last symbol, and its borders are tried from the longest.
class LastEntry {
 public:
  enum class Idea : std::uint8_t {
    Known,    // the old string's longest border
    Compare,  // whether the last symbol extends the border that is tried
    Shorter,  // where the next shorter border lies in the old string
    Inside,   // it is a border of the border
    LookUp,   // so the table has its length
    Write
  };
  struct Step {
    Idea idea;
    int border;  // the length of the one that is tried
  };

  // The pattern must have two symbols or more.
  explicit LastEntry(const Problem& problem);

  const Text& pattern() const { return borders.problem.pattern; }
  int old_size() const { return pattern().size() - 1; }
  int value() const { return borders.longest(pattern().size()); }
  int last_step() const;
  Step step(int number) const;
  bool grows(int border) const { return pattern().agrees(border, pattern(), old_size()); }

  Narration tell(const Step& step, const Words& words) const;
  // The rows are kTopRow, kCopyRow and kTableRow, among others. `glide` is as Frame::glide(0, 1).
  Board board(const Step& step, const Words& words, double glide = 1) const;
  static constexpr int kTopRow = 1;
  static constexpr int kCopyRow = 2;
  static constexpr int kTableRow = 5;

  const Borders borders;

 private:
  std::vector<int> tried_;
};

}  // namespace kmpviz::kmp
