#include "core/judge/right_answer.hpp"

#include <algorithm>
#include "core/text/borders.hpp"

namespace kmpviz {
namespace {

int count_apart(const Numbers& matches, int m) {
  int count = 0;
  int end = 0;
  for (const int position : matches) {
    if (position < end) continue;
    count++;
    end = position + m;
  }
  return count;
}

}  // namespace

Numbers matches_in(const JudgeCase& input) {
  const int m = static_cast<int>(input.pattern.size());
  const Numbers borders = border_lengths(input.pattern + '\0' + input.text);
  Numbers matches;
  for (int end = m + 1; end < std::ssize(borders); end++) {
    if (borders[end] == m) matches.push_back(end - 2 * m);
  }
  return matches;
}

Numbers table_of(std::string_view pattern, std::string_view convention) {
  Numbers table = border_lengths(pattern);
  if (table.empty()) return table;
  if (!convention.starts_with("prefix")) table.insert(table.begin(), -1);
  const bool is_sp_prime = convention == "sp_prime";
  for (std::size_t k = 1; k < pattern.size(); k++) {
    if ((is_sp_prime || convention.starts_with("nextval")) && pattern[k] == pattern[table[k]])
      table[k] = table[table[k]];
  }
  if (is_sp_prime) table.erase(table.begin());
  table.resize(pattern.size());
  for (int& value : table) {
    if (convention.ends_with("from_1")) value++;
    if (convention == "prefix_minus_one") value--;
    if (is_sp_prime || convention == "next_with_0_first") value = std::max(value, 0);
  }
  return table;
}

int no_match(const Rubric& rubric, const JudgeCase& input) {
  if (rubric.wording == Wording::LengthForNone || rubric.wording == Wording::AnyMoreForNone)
    return static_cast<int>(input.text.size());
  return rubric.wording == Wording::MinusOneForNone ? -1 : rubric.options.base - 1;
}

bool says_no_match(const Rubric& rubric, const JudgeCase& input, const Numbers& given) {
  if (given.size() != 1) return given.empty();
  if (rubric.wording == Wording::AnyMoreForNone)
    return given[0] > std::ssize(input.text) - std::ssize(input.pattern);
  const bool takes_any = rubric.wording == Wording::AnyLessForNone;
  return takes_any ? given[0] < rubric.options.base : given[0] == no_match(rubric, input);
}

Numbers right_answer(const Rubric& rubric, const JudgeCase& input) {
  if (rubric.task == ProgramTask::Table) return table_of(input.pattern, rubric.convention);
  Numbers answer = matches_in(input);
  if (rubric.wording == Wording::Count) return {static_cast<int>(answer.size())};
  if (rubric.wording == Wording::CountApart)
    return {count_apart(answer, static_cast<int>(input.pattern.size()))};
  if (rubric.wording == Wording::Whether) return {answer.empty() ? 0 : 1};
  for (int& position : answer) position += rubric.options.base;
  if (rubric.task == ProgramTask::Position) answer.resize(1, no_match(rubric, input));
  if (rubric.wording == Wording::TableAfter)
    std::ranges::copy(border_lengths(input.pattern), std::back_inserter(answer));
  return answer;
}

}  // namespace kmpviz
