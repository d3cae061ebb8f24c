#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include <utility>
#include "core/algorithms/list.hpp"
#include "core/lesson/playing.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

inline const Words kEnglish(Language::English);
inline const Words kChinese(Language::Chinese);

inline Run run_of(const std::string& text, const std::string& pattern, Options options = {}) {
  return record_run({Text(text), Text(pattern), std::move(options)});
}

inline std::vector<State> states_of(const Trace& trace) {
  std::vector<State> states;
  for (State state; state.step < trace.last().step; states.push_back(state)) trace.advance(state);
  return states;
}

// Every algorithm, base, and way of ending.
inline std::vector<Options> all_options(int from = 0) {
  std::vector<Options> all;
  for (const std::string& algorithm : names_for_one_pattern()) {
    for (int bits = 0; bits < 8; bits++)
      all.push_back({algorithm, bits & 1, (bits & 2) != 0, from, (bits & 4) != 0});
  }
  return all;
}

inline std::vector<std::string> binary_strings(int longest) {
  std::vector<std::string> strings{""};
  for (std::size_t k = 0; std::ssize(strings[k]) < longest; k++) {
    for (const char letter : {'a', 'b'}) strings.push_back(strings[k] + letter);
  }
  return strings;
}

inline std::string repeated(const std::string& piece, int times) {
  std::string text;
  for (int k = 0; k < times; k++) text += piece;
  return text;
}

// The English message of the InputError that `work` throws.
template <class Work>
std::string refusal_of(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.say(kEnglish);
  }
  return "(accepted)";
}

inline std::string contents_of(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

inline const View& view_of(const LessonPage& page) { return std::get<ViewPage>(page.content).view; }

inline std::size_t presses_on(const LessonPage& page) {
  if (page.view_page() == nullptr) return 1;
  return stops_of(*page.view_page(), *make_replay(view_of(page).problem, view_of(page).mode), 1000)
      .size();
}

}  // namespace kmpviz
