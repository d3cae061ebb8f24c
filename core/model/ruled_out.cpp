#include "core/model/ruled_out.hpp"
#include <algorithm>
#include <stdexcept>
#include "core/model/algorithm.hpp"

namespace kmpviz {

Span read_before(const Moment& jump) {
  const State& before = jump.before;
  const Span read = before.is_mismatch() ? before.matched.with(before.under_i()) : before.matched;
  return {before.shift + read.begin, before.shift + read.end};
}

std::vector<RuledOut> ruled_out(const Moment& jump, int most) {
  if (!jump.run.algorithm->traits.slides()) return {};
  const Span read = read_before(jump);
  std::vector<RuledOut> skipped;
  for (int slide = 1; slide < jump.slide() && slide <= most; slide++) {
    const int shift = jump.before.shift + slide;
    int position = std::max(read.begin, shift);
    while (position < read.end &&
           jump.run.text.agrees(position, jump.run.pattern, position - shift))
      position++;
    if (position >= read.end && jump.run.algorithm->traits.looks_ahead) {
      position = jump.before.shift + jump.run.pattern.size();
    } else if (position >= read.end) {
      throw std::logic_error("a jump skips an alignment that could match");
    }
    skipped.push_back({slide, position});
  }
  return skipped;
}

}  // namespace kmpviz
