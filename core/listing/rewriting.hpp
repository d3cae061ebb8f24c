// The rules by which a line of neutral code becomes a line of some language.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace kmpviz {

// In `pattern`, $ and a letter stand for the text up to what follows them, brackets kept whole.
// In `result` they give that text back. There $a+1 and $a-1 do the sum: "m - 1" plus 1 is "m".
struct Rewriting {
  std::string_view pattern;
  std::string_view result;

  // Empty unless the pattern fits all of `code`.
  std::optional<std::string> of_whole(std::string_view code) const;
  // Wherever the pattern fits. It must not start or end with a $ and its letter.
  void apply_within(std::string& code) const;
};

}  // namespace kmpviz
