#include "core/modes/code/examples.hpp"

#include "core/assets.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {

std::vector<std::string> programs_with_a_bug() {
  std::vector<std::string> programs;
  for (const std::string name : {"fall-back", "all-matches", "entries", "lengths", "from-one"})
    programs.push_back(with_line_feeds(asset("programs/" + name + ".txt")));
  return programs;
}

}  // namespace kmpviz
