#include "core/practice/answer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr std::string_view kSeparators = " \t\r\n,;|[](){}\"'";

constexpr std::string_view kDigits = "0123456789";

bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

// Folds full-width forms and Chinese punctuation to ASCII.
std::string plain_answer(std::string_view utf8) {
  constexpr std::u32string_view kChinese = U"、。【】";
  std::string plain;
  for (const char32_t point : to_code_points(to_plain_form(utf8))) {
    append_utf8(plain, kChinese.find(point) == std::u32string_view::npos ? point : U' ');
  }
  return plain.erase(plain.find_last_not_of(". \r\n") + 1);
}

// Blanks each name before = or :, as in "the table is:", "next[2] =" or "i=".
void blank_labels(std::string& text) {
  for (std::size_t mark = text.find_first_of("=:"); mark != std::string::npos;
       mark = text.find_first_of("=:", mark)) {
    std::size_t start = mark;
    for (bool in_brackets = false; start > 0; start--) {
      const char before = text[start - 1];
      if (before == '=' || before == ':' || (is_digit(before) && !in_brackets)) break;
      in_brackets =
          before == ']' || before == ')' || (in_brackets && before != '[' && before != '(');
    }
    // The blank also stops the next search, which keeps this linear.
    std::fill(text.begin() + static_cast<std::ptrdiff_t>(start),
              text.begin() + static_cast<std::ptrdiff_t>(mark), ' ');
    text[mark++] = ':';
  }
  std::ranges::replace(text, ':', ' ');
}

// Drops what stands before the first number, as in "array([" or a browser's "(6) [", and the unit
// after a lone one, as in "10 comparisons".
void drop_wrapping(std::string& text, bool is_one_number) {
  if (const std::size_t list = text.find(") [");
      text.starts_with('(') && list < text.find_first_of(" ,"))
    text.erase(0, list + 1);
  const std::size_t digit = text.find_first_of(kDigits);
  if (digit == std::string::npos) return;
  if (is_one_number) text.erase(text.find_last_of(kDigits) + 1);
  text.erase(0, digit > 0 && text[digit - 1] == '-' ? digit - 1 : digit);
}

// A program may print each entry after its index.
Numbers without_indices(const Numbers& numbers, std::size_t entries) {
  if (entries < 3 || numbers.size() != 2 * entries || numbers[0] < 0 || numbers[0] > 1)
    return numbers;
  Numbers values;
  for (int k = 0; k < static_cast<int>(entries); k++) {
    if (numbers[2 * k] != numbers[0] + k) return numbers;
    values.push_back(numbers[2 * k + 1]);
  }
  return values;
}

InputError not_a_number(std::string_view word) {
  return InputError("answer.not_a_number", {{"word", excerpt(Text(word))}});
}

void read_word(std::string_view word, bool digit_by_digit, Numbers& numbers) {
  for (std::string_view rest = word; !rest.empty();) {
    const std::size_t length =
        digit_by_digit ? std::min<std::size_t>(rest[0] == '-' ? 2 : 1, rest.size()) : rest.size();
    const auto value = whole_number(rest.substr(0, length));
    if (!value) throw not_a_number(word);
    numbers.push_back(*value);
    rest.remove_prefix(length);
  }
}

}  // namespace

bool names_both_pointers(std::string_view utf8, const PointerNames& names) {
  if (first_invalid_byte(utf8)) return false;
  std::string text = plain_answer(utf8);
  std::erase(text, ' ');
  return text.find(std::string(names.i) + "=") != std::string::npos &&
         text.find(std::string(names.j) + "=") != std::string::npos &&
         std::ranges::count(text, '=') == 2;
}

Numbers read_answer(std::string_view utf8, const Numbers& key, const PointerNames& names) {
  if (const auto offset = first_invalid_byte(utf8))
    throw InputError("error.not_utf8", {{"offset", *offset}});
  std::string text = plain_answer(utf8);
  const bool j_comes_first =
      text.find(names.j) < text.find(names.i) && text.find(names.i) != std::string::npos;
  blank_labels(text);
  drop_wrapping(text, key.size() == 1);
  std::vector<std::string_view> words;
  for (std::size_t start = text.find_first_not_of(kSeparators); start != std::string::npos;) {
    const std::size_t end = text.find_first_of(kSeparators, start);
    words.push_back(std::string_view(text).substr(start, end - start));
    start = text.find_first_not_of(kSeparators, end);
  }
  if (words.empty() && !key.empty()) throw InputError("answer.empty");
  // Run together, entries of two digits cannot be told apart, but the right ones are still right.
  if (words.size() == 1 && words[0] == fmt::format("{}", fmt::join(key, ""))) return key;

  Numbers numbers;
  for (const std::string_view word : words) {
    const bool run_together =
        words.size() == 1 || word[0] == '0' || word.find('-', 1) != std::string_view::npos;
    read_word(word, key.size() > 1 && run_together, numbers);
  }
  if (j_comes_first && numbers.size() == 2) std::swap(numbers[0], numbers[1]);
  return without_indices(numbers, key.size());
}

}  // namespace kmpviz
