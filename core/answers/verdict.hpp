#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/questions/prompt.hpp"

namespace kmpviz {

struct Verdict {
  bool correct = false;
  Numbers given;                     // for Construct, the table of the pattern given
  std::optional<int> first_wrong;    // an entry, counted from 0
  std::vector<WrongAnswer> fitting;  // at most one for each mistake and convention
  std::optional<Nearest> nearest;    // for a wrong table
  int deciding_step = 0;
};

// `known` are the question's wrong_answers. Throws InputError if the answer cannot be read.
Verdict check_answer(const Question& question, const Run& run, std::span<const WrongAnswer> known,
                     std::string_view answer);

// The same, for an answer that has been read already.
Verdict judge_numbers(const Question& question, const Run& run, std::span<const WrongAnswer> known,
                      Numbers given);

// The verdict's `nearest`, if the answer is best explained as a slip in another convention than the
// question's. The entry to blame is then that one's. Otherwise null.
const Nearest* slip_in_other_convention(const Verdict& verdict, const Question& question);

// How much is told of a table's first wrong entry: where it is, or also what it should be.
enum class Help : std::uint8_t { Place, Value };

// What went wrong, and what to look at. It gives away no more than one entry.
Narration explain(const Verdict& verdict, const Question& question, const Run& run,
                  const Words& language, Help help = Help::Value);

}  // namespace kmpviz
