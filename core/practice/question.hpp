#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/stage/narration.hpp"
#include "core/stage/run.hpp"

namespace kmpviz {

enum class Ask : std::uint8_t {
  Table,
  Slides,
  Mismatch,  // i and j at the comparison after the first mismatch
  Comparisons,
  Passes,
  LongestSlide,
  Construct,
  Predict,  // the next jump or table write; the window alone asks this
};
inline constexpr Names<Ask> kAskNames{
    {Ask::Table, "table"},         {Ask::Slides, "slides"},
    {Ask::Mismatch, "mismatch"},   {Ask::Comparisons, "comparisons"},
    {Ask::Passes, "passes"},       {Ask::LongestSlide, "longest-slide"},
    {Ask::Construct, "construct"}, {Ask::Predict, "predict"}};

constexpr bool is_about_search(Ask ask) { return ask >= Ask::Mismatch && ask <= Ask::Passes; }

constexpr bool is_count(Ask ask) { return ask == Ask::Comparisons || ask == Ask::Passes; }

using Numbers = std::vector<int>;

// A question about one run, which every function here takes beside it.
struct Question {
  Ask ask = Ask::Table;
  Numbers key;  // in the run's base; for Construct, the table that is given
  int deciding_step = 0;
  int shown_step = 0;  // for Predict, the last step that may be shown

  bool operator==(const Question&) const = default;
};

// The problem to record for `ask`. Brute force has no table, so the prefix table stands in.
Problem problem_for(Ask ask, Problem problem);

// Empty if the run has no answer, as with no mismatch. Predict asks of the first step after
// `after`.
std::optional<Question> pose(Ask ask, const Run& run, int after = -1);

// The question, and under it the convention that it is asked in.
Narration prompt(const Question& question, const Run& run, const Words& words);
// The right answer in a sentence.
std::string solution(const Question& question, const Run& run, const Words& words);

}  // namespace kmpviz
