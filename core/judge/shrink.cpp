#include "core/judge/shrink.hpp"

#include <algorithm>
#include <set>

namespace kmpviz {
namespace {

// Each bounds the trials of one stage. A trial starts a program, which can take 0.1 s.
constexpr int kMostLettersAllTried = 5;
constexpr int kMostCutsTried = 200;

// The letters are renamed a, b, c and so on, in the order in which they first appear.
JudgeCase renamed(JudgeCase input) {
  std::string seen;
  for (std::string* letters : {&input.pattern, &input.text}) {
    for (char& letter : *letters) {
      if (seen.find(letter) == std::string::npos) seen += letter;
      letter = static_cast<char>('a' + seen.find(letter));
    }
  }
  return input;
}

// Where the same letters go from both strings, a match, or a near one, can survive the cut.
void add_cuts_from_both(std::vector<JudgeCase>& cuts, const JudgeCase& input, std::size_t at,
                        std::size_t length) {
  const std::string pattern = std::string(input.pattern).erase(at, length);
  const std::string piece = input.pattern.substr(at, length);
  for (std::size_t k = input.text.find(piece); k != std::string::npos && length < input.text.size();
       k = input.text.find(piece, k + 1))
    cuts.push_back({std::string(input.text).erase(k, length), pattern});
}

// Without a stretch of one string, the longest stretches first; then of both.
std::vector<JudgeCase> cuts_of(const JudgeCase& input) {
  constexpr std::size_t kFineLength = 3;  // up to this, a stretch is cut at every place
  std::vector<JudgeCase> cuts;
  std::vector<JudgeCase> from_both;
  for (std::string JudgeCase::*field : {&JudgeCase::text, &JudgeCase::pattern}) {
    const std::size_t size = (input.*field).size();
    for (std::size_t length = std::max<std::size_t>(size, 1) - 1; length > 0;
         length = length > 2 * kFineLength ? length / 2 : std::min(length - 1, kFineLength)) {
      for (std::size_t at = 0; at + length <= size; at += length > kFineLength ? length : 1) {
        (cuts.emplace_back(input).*field).erase(at, length);
        if (field == &JudgeCase::pattern) add_cuts_from_both(from_both, input, at, length);
      }
    }
  }
  cuts.insert(cuts.end(), from_both.begin(), from_both.end());
  return cuts;
}

}  // namespace

JudgeCase shrunk(JudgeCase failing, const std::function<bool(const JudgeCase&)>& fails) {
  const int longest = std::min(failing.size() - 1, kMostLettersAllTried);
  const ProgramTask task = failing.text.empty() ? ProgramTask::Table : ProgramTask::Position;
  for (const JudgeCase& shorter : short_cases(task, longest)) {
    if (fails(shorter)) return shorter;
  }
  std::set<JudgeCase> tried;
  const auto is_new_failure = [&](const JudgeCase& cut) {
    return std::ssize(tried) < kMostCutsTried && tried.insert(cut).second && fails(cut);
  };
  for (std::vector<JudgeCase> cuts = cuts_of(failing); !cuts.empty();) {
    const auto found = std::ranges::find_if(cuts, is_new_failure);
    if (found == cuts.end()) break;
    failing = *found;
    cuts = cuts_of(failing);
  }
  return fails(renamed(failing)) ? renamed(failing) : failing;
}

}  // namespace kmpviz
