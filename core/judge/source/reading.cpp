#include "core/judge/source/reading.hpp"

#include <algorithm>

#include "core/code/numbers.hpp"
#include "core/judge/printed.hpp"
#include "core/judge/right_answer.hpp"

namespace kmpviz::source {
namespace {

int as_int(code::Value number) {
  return static_cast<int>(narrowed(number.number, code::Kind::Int));
}

// Stops at a cell that is not set, so that the answer is too short.
std::optional<Numbers> numbers_in(const code::Object& object, code::Integer first,
                                  code::Integer most) {
  Numbers numbers;
  for (code::Integer k = first; k < std::min(object.size, first + most); k++) {
    const code::Value cell =
        k < std::ssize(object.cells) ? object.cells[code::as_index(k)] : object.blank;
    if (!cell.is_set) break;
    if (!is_integer(cell.kind)) return std::nullopt;
    numbers.push_back(as_int(cell));
  }
  return numbers;
}

std::optional<Numbers> returned(Trial& trial, const Channel& channel, const JudgeCase& input) {
  using code::Kind;
  code::Value result = trial.result;
  if (!result.is_set || (channel.needs_number && !is_integer(result.kind))) return std::nullopt;
  if (channel.nth && result.kind == Kind::Tuple && *channel.nth < result.object->size)
    result = trial.machine.heap.cell({result.object, *channel.nth});
  // False and a null pointer say that there is no match.
  const bool is_null = result.kind == Kind::Pointer && result.object == nullptr;
  if (result.kind == Kind::Null || is_null || (result.kind == Kind::Bool && result.number == 0))
    return Numbers();
  if (is_integer(result.kind)) return Numbers{as_int(result)};
  if (is_string(result.kind)) {
    std::string text;
    for (const code::Value& letter :
         result.kind == Kind::Letter ? code::Cells{result} : result.object->cells)
      text += static_cast<char>(std::min<code::Integer>(letter.number, 127));
    return numbers_printed(text);
  }
  const bool points = result.kind == Kind::Pointer;
  if (points && !input.text.empty()) {
    const code::Cells& cells = result.object->cells;
    const bool is_inside = result.offset >= 0 && result.offset < std::ssize(cells);
    if (!is_inside || cells[result.offset].origin() <= 0) return std::nullopt;
    return Numbers{Letter::of(cells[result.offset].origin()).position};
  }
  if ((!points && !is_sequence(result.kind)) || (points && result.offset != 0)) return std::nullopt;
  return numbers_in(
      *result.object, channel.first,
      std::ssize(input.text.empty() ? input.pattern : input.text) + (input.text.empty() ? 0 : 2));
}

Numbers printed(const Trial& trial, const Channel& channel) {
  if (channel.printer == nullptr) return numbers_printed(trial.machine.streams.all_printed());
  Numbers numbers;
  for (const auto& [printer, text] : trial.machine.streams.printed()) {
    if (printer != channel.printer) continue;
    const Numbers own = numbers_printed(text);
    if (!channel.nth) std::ranges::copy(own, std::back_inserter(numbers));
    if (channel.nth && *channel.nth < std::ssize(own)) numbers.push_back(own[*channel.nth]);
  }
  return numbers;
}

}  // namespace

std::vector<Channel> channels_of(Trial& trial, const Observer& observer, bool searches) {
  using From = Channel::From;
  constexpr std::size_t kMostChannels = 16;
  std::vector<Channel> channels;
  if (trial.result.kind != code::Kind::Null || trial.fault) channels.push_back({From::Result});
  for (int k = 0; k < 2 && trial.result.kind == code::Kind::Tuple; k++)
    channels.push_back({From::Result, nullptr, k});
  channels.push_back({From::Output});
  for (const auto& [printer, text] : trial.machine.streams.printed()) {
    const auto count = std::ssize(numbers_printed(text));
    // What is printed last may be only the words for no match.
    const bool is_last = printer == trial.machine.streams.printed().back().printer;
    if ((count == 0 && !is_last) || channels.size() > kMostChannels ||
        std::ranges::count(channels, printer, &Channel::printer) > 0)
      continue;
    channels.push_back({From::OnePrinter, printer});
    for (int k = 0; k < 2 && count > 1 && searches; k++)
      channels.push_back({From::OnePrinter, printer, k});
  }
  if (const code::Object* array = searches ? observer.results() : observer.table())
    channels.push_back({.from = From::Array, .array = observer.id_of(*array)});
  for (std::size_t k = 0, count = searches ? 0 : channels.size(); k < count; k++)
    channels.emplace_back(channels[k]).first = 1;
  return channels;
}

std::optional<Numbers> answer_in(Trial& trial, const Channel& channel, const JudgeCase& input) {
  const bool is_table = input.text.empty();
  const code::Integer m = std::ssize(input.pattern);
  if (channel.from == Channel::From::Result) return returned(trial, channel, input);
  if (channel.from == Channel::From::Array) {
    const code::Object* array = array_named(trial.machine, channel.array);
    return array == nullptr ? Numbers()
                            : numbers_in(*array, channel.first, is_table ? m : input.size());
  }
  Numbers numbers = printed(trial, channel);
  // Some programs print a cell before the table, or an entry after it.
  if (is_table && !numbers.empty()) numbers.erase(numbers.begin(), numbers.begin() + channel.first);
  if (is_table && std::ssize(numbers) == m + 1) numbers.pop_back();
  return numbers;
}

bool is_right(const Rubric& rubric, const JudgeCase& input, const Numbers& expected,
              const Numbers& given) {
  if (given == expected) return true;
  if (rubric.task == ProgramTask::Table || rubric.wording == Wording::TableAfter) return false;
  if (!rubric.gives_positions()) return given.empty() && expected == Numbers{0};
  if (rubric.task == ProgramTask::Position)
    return says_no_match(rubric, input, expected) && says_no_match(rubric, input, given);
  return expected.empty() && given.size() == 1 && given[0] < rubric.options.base;
}

const std::vector<Rubric>& search_rubrics() {
  static const std::vector<Rubric> rubrics = [] {
    std::vector<Rubric> all = all_rubrics(ProgramTask::Position);
    std::ranges::copy(all_rubrics(ProgramTask::Positions), std::back_inserter(all));
    const auto add = [&](ProgramTask task, int base, Wording wording) {
      all.emplace_back(rubric_of(task, {.base = base})).wording = wording;
    };
    add(ProgramTask::Position, 0, Wording::LengthForNone);
    add(ProgramTask::Position, 0, Wording::AnyLessForNone);
    add(ProgramTask::Position, 1, Wording::AnyLessForNone);
    add(ProgramTask::Position, 0, Wording::AnyMoreForNone);
    add(ProgramTask::Position, 0, Wording::Whether);
    add(ProgramTask::Positions, 0, Wording::Count);
    add(ProgramTask::Positions, 0, Wording::CountApart);
    return all;
  }();
  return rubrics;
}

}  // namespace kmpviz::source
