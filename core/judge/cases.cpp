#include "core/judge/cases.hpp"

#include <algorithm>
#include <set>
#include <sstream>

#include "core/assets.hpp"
#include "core/random.hpp"

namespace kmpviz {
namespace {

constexpr int kCaseSeed = 1977;
constexpr int kLongestSeededPattern = 24;
constexpr int kLongestSeededText = 72;

// Adds prefixes of `model`, with a stray letter now and then. Borders and near matches are the
// result, and they are what makes a search fall back.
void grow(std::string& letters, const std::string& model, int size, Random& random) {
  while (std::ssize(letters) < size) {
    if (!model.empty())
      letters += model.substr(0, random.between(1, static_cast<int>(model.size())));
    if (letters.empty() || random.below(2) == 0) letters += "aabbc"[random.below(5)];
  }
  letters.resize(size);
}

JudgeCase seeded_case(ProgramTask task, int number) {
  Random random(kCaseSeed, number);
  const int longest = std::min(6 + number / 4, kLongestSeededPattern);
  JudgeCase input;
  grow(input.pattern, input.pattern, random.between(longest / 2, longest), random);
  if (task == ProgramTask::Table) return input;
  grow(input.text, input.pattern, random.between(longest, kLongestSeededText), random);
  if (random.below(2) == 0) input.text += input.pattern;
  return input;
}

}  // namespace

std::vector<JudgeCase> chosen_cases(ProgramTask task) {
  const bool has_text = task != ProgramTask::Table;
  std::istringstream words{std::string(asset(has_text ? "cases/search.txt" : "cases/table.txt"))};
  std::vector<JudgeCase> cases;
  for (JudgeCase input; (!has_text || words >> input.text) && words >> input.pattern;)
    cases.push_back(input);
  std::ranges::stable_sort(cases, {}, &JudgeCase::size);
  return cases;
}

std::vector<JudgeCase> cases_for(ProgramTask task, int count) {
  std::vector<JudgeCase> cases = chosen_cases(task);
  std::set<JudgeCase> known(cases.begin(), cases.end());
  for (int number = 0; std::ssize(cases) < count; number++) {
    const JudgeCase input = seeded_case(task, number);
    if (known.insert(input).second) cases.push_back(input);
  }
  cases.resize(count);
  return cases;
}

std::vector<JudgeCase> short_cases(ProgramTask task, int longest) {
  const bool has_text = task != ProgramTask::Table;
  const char last_letter = has_text ? 'b' : 'c';
  std::vector<JudgeCase> cases;
  std::vector<std::string> strings{"a"};
  for (std::size_t k = 0; std::ssize(strings[k]) <= longest; k++) {
    const std::string both = strings[k];
    if (!has_text) cases.push_back({"", both});
    for (std::size_t m = 1; has_text && m < both.size(); m++)
      cases.push_back({both.substr(m), both.substr(0, m)});
    for (char letter = 'a'; letter <= last_letter && letter <= std::ranges::max(both) + 1; letter++)
      strings.push_back(both + letter);
  }
  return cases;
}

JudgeCase long_case(ProgramTask task) {
  constexpr int kRun = 49'999;
  constexpr int kTextRun = 449'999;
  const std::string pattern = std::string(kRun, 'a') + 'b';
  if (task == ProgramTask::Table) return {"", pattern + pattern};
  return {std::string(kTextRun, 'a') + 'b', pattern};
}

}  // namespace kmpviz
