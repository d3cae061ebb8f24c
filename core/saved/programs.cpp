#include "core/saved/programs.hpp"

#include <algorithm>

#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

void put_first(Programs& programs, const std::string& source) {
  constexpr std::size_t kMostKept = 8;
  std::erase(programs, source);
  programs.insert(programs.begin(), source);
  programs.resize(std::min(programs.size(), kMostKept));
}

}  // namespace

void keep_program(Programs& programs, const std::string& before, const std::string& source) {
  // What is shorter than this is the start of a program, and quicker to type than to look for.
  constexpr std::size_t kShortestKept = 20;
  if (before.size() < kShortestKept || is_edit_of(before, source)) std::erase(programs, before);
  if (!trimmed(source).empty()) put_first(programs, source);
}

Programs merged(const Programs& base, const Programs& mine, Programs theirs) {
  if (mine == base) return theirs;
  const auto has = [](const Programs& programs, const std::string& source) {
    return std::ranges::count(programs, source) > 0;
  };
  std::erase_if(theirs,
                [&](const std::string& source) { return has(base, source) && !has(mine, source); });
  for (auto each = mine.rbegin(); each != mine.rend(); ++each) {
    if (!has(base, *each) || &*each == mine.data()) put_first(theirs, *each);
  }
  return theirs;
}

}  // namespace kmpviz
