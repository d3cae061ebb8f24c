#include "core/judge/input_layout.hpp"

#include <algorithm>
#include <array>

#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr std::array<std::string_view, 6> kBlanks{"{text}", "{pattern}",      "{n}",
                                                  "{m}",    "{text_numbers}", "{pattern_numbers}"};

// a is 1, b is 2, and so on.
std::string as_numbers(const std::string& letters) {
  std::string numbers;
  for (const char letter : letters)
    numbers += (numbers.empty() ? "" : " ") + std::to_string(letter - 'a' + 1);
  return numbers;
}

// An escape, a name in braces, or else one byte. So other braces, as in JSON, are only braces.
std::string_view first_piece(std::string_view rest) {
  if (rest.starts_with('\\') && rest.size() > 1)
    return rest.substr(0, 1 + cluster_at(rest, 1).size());
  if (!rest.starts_with('{')) return rest.substr(0, 1);
  const std::size_t end =
      rest.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_", 1);
  return rest.substr(0, end != std::string_view::npos && rest[end] == '}' ? end + 1 : 1);
}

std::string meaning_of(std::string_view piece) {
  if (piece == "\\n") return "\n";
  if (piece == "\\r") return "\r";
  if (piece == "\\t") return "\t";
  if (piece == "\\\\") return "\\";
  if (piece == "\\" || (piece.size() > 1 && std::ranges::count(kBlanks, piece) == 0)) {
    throw InputError(
        "judge.layout_unknown",
        {{"piece", printable(piece)},
         {"known", R"({text} {pattern} {n} {m} {text_numbers} {pattern_numbers} \n \r \t \\)"}});
  }
  return std::string(piece);
}

}  // namespace

InputLayout::InputLayout(ProgramTask task)
    : InputLayout(task, task == ProgramTask::Table ? "{pattern}\n" : "{text}\n{pattern}\n") {}

InputLayout::InputLayout(ProgramTask task, std::string_view written) {
  while (!written.empty()) {
    const std::string_view piece = first_piece(written);
    pieces_.push_back(meaning_of(piece));
    written.remove_prefix(piece.size());
  }
  const auto has = [&](const char* blank) {
    return std::ranges::count(pieces_, std::string(blank)) > 0;
  };
  const auto require = [&](const char* blank, const char* its_numbers) {
    if (!has(blank) && !has(its_numbers))
      throw InputError("judge.layout_lacks", {{"blank", blank}});
  };
  require("{pattern}", "{pattern_numbers}");
  if (task != ProgramTask::Table) require("{text}", "{text_numbers}");
  for (const char* blank : {"{text}", "{n}", "{text_numbers}"}) {
    if (task == ProgramTask::Table && has(blank))
      throw InputError("judge.layout_no_text", {{"blank", blank}});
  }
}

std::string InputLayout::filled(const JudgeCase& input) const {
  const std::array values{input.text,
                          input.pattern,
                          std::to_string(input.text.size()),
                          std::to_string(input.pattern.size()),
                          as_numbers(input.text),
                          as_numbers(input.pattern)};
  std::string bytes;
  for (const std::string& piece : pieces_) {
    const std::size_t blank = std::ranges::find(kBlanks, piece) - kBlanks.begin();
    bytes += blank < values.size() ? values[blank] : piece;
  }
  return bytes;
}

}  // namespace kmpviz
