// The inputs on which a program is tried: lowercase letters only, so that cin and scanf read them.
#pragma once

#include <compare>
#include <string>
#include <vector>

#include "core/listing/program.hpp"

namespace kmpviz {

struct JudgeCase {
  std::string text;  // empty for the table, and only then
  std::string pattern;

  int size() const { return static_cast<int>(text.size() + pattern.size()); }
  bool operator==(const JudgeCase&) const = default;
  bool operator<(const JudgeCase& other) const {
    return text != other.text ? text < other.text : pattern < other.pattern;
  }
};

inline constexpr int kUsualCases = 100;
inline constexpr int kMostCases = 10'000;

// Edge cases, and the shortest input that exposes each known mistake, shortest first.
std::vector<JudgeCase> chosen_cases(ProgramTask task);

// The chosen cases, then seeded ones that grow longer. None comes twice, and none overflows an
// array of 100.
std::vector<JudgeCase> cases_for(ProgramTask task, int count);

// Every case of up to so many letters in all, shortest first. A table's alphabet has three letters,
// and a search's two.
std::vector<JudgeCase> short_cases(ProgramTask task, int longest);

// One that takes a quadratic program billions of steps.
JudgeCase long_case(ProgramTask task);

}  // namespace kmpviz
