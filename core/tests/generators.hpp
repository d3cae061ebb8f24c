#pragma once

#include <rapidcheck.h>

#include "core/tests/support.hpp"

namespace kmpviz {

struct Case {
  std::string text;
  std::string pattern;
  Options options;

  Run run() const { return run_of(text, pattern, options); }
};

inline std::string any_letters(int longest) {
  const auto letter = rc::gen::weightedElement<char>({{6, 'a'}, {3, 'b'}, {1, 'c'}});
  return *rc::gen::container<std::string>(*rc::gen::inRange(0, longest + 1),
                                          rc::gen::resize(100, letter));
}

inline Case any_case(int longest_text = 60) {
  Case drawn{any_letters(longest_text), any_letters(10),
             *rc::gen::resize(100, rc::gen::elementOf(all_options()))};
  if (*rc::gen::arbitrary<bool>())
    drawn.options.from = *rc::gen::inRange(0, static_cast<int>(drawn.text.size()) + 1);
  return drawn;
}

}  // namespace kmpviz
