// Where a program's answer is to be found, and whether it is right.
#pragma once

#include "core/judge/rubric.hpp"
#include "core/judge/source/observer.hpp"

namespace kmpviz::source {

struct Channel {
  // In the order in which they are trusted.
  enum class From : std::uint8_t { Result, Output, OnePrinter, Array };

  From from = From::Result;
  // One place that prints, where the others print a table or the program's own notes.
  const code::Node* printer = nullptr;
  std::optional<int> nth;  // of the numbers that it prints each time, or of a tuple
  ArrayId array;
  int first = 0;              // the cell of a table's first entry
  bool needs_number = false;  // so that None does not say that there is no match

  bool operator==(const Channel&) const = default;
};

// Those that may hold the answer after this run.
std::vector<Channel> channels_of(Trial& trial, const Observer& observer, bool searches);

// Empty if what stands there is no answer of any kind.
std::optional<Numbers> answer_in(Trial& trial, const Channel& channel, const JudgeCase& input);

bool is_right(const Rubric& rubric, const JudgeCase& input, const Numbers& expected,
              const Numbers& given);

// All that a program's source may keep to, the most usual first.
const std::vector<Rubric>& search_rubrics();

}  // namespace kmpviz::source
