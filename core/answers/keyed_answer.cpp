#include "core/answers/keyed_answer.hpp"

#include <algorithm>
#include <climits>
#include <deque>
#include <map>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::parsing {
namespace {

struct Word {
  std::string text;
  bool is_label = false;  // a colon or the like follows it, or a single quote
  int line = 0;
};

// A symbol between quotes, as JSON, CSV and programs write it, with the code points that it takes.
std::optional<std::pair<std::string, std::size_t>> quoted_symbol(std::u32string_view rest) {
  if (rest.size() < 3 || (rest[0] != '"' && rest[0] != '\'')) return std::nullopt;
  const bool is_escaped =
      rest.size() > 3 && rest[3] == rest[0] && (rest[1] == '\\' || rest.substr(1, 2) == U"\"\"");
  if (!is_escaped && rest[2] != rest[0]) return std::nullopt;
  char32_t symbol = rest[is_escaped ? 2 : 1];
  if (is_escaped && (symbol == 'n' || symbol == 't')) symbol = symbol == 'n' ? '\n' : '\t';
  return std::pair(visible_symbol(to_utf8(symbol)), std::size_t{is_escaped ? 4U : 3U});
}

std::vector<Word> words_of(std::string_view utf8, const std::vector<std::string>& symbols) {
  constexpr std::u32string_view kGaps = U" \t\r\n,;|{}[]()\"'`&\\，；、　";
  constexpr std::u32string_view kBinders = U":=→：";
  std::vector<Word> words;
  bool is_open = false;
  int line = 0;
  const std::u32string points = to_code_points(utf8);
  const std::unordered_set<std::string_view> known(symbols.begin(), symbols.end());
  for (std::size_t k = 0; k < points.size(); k++) {
    // A symbol of the table may be one that otherwise parts the words.
    if (const auto quoted =
            is_open ? std::nullopt : quoted_symbol(std::u32string_view(points).substr(k));
        quoted && known.contains(quoted->first)) {
      words.push_back({quoted->first, points[k] == '\'', line});
      k += quoted->second - 1;
      continue;
    }
    const char32_t point = points[k];
    const bool binds = kBinders.find(point) != std::u32string_view::npos;
    if (point == '\n') line++;
    if ((binds || (is_open && point == '\'')) && !words.empty()) words.back().is_label = true;
    const bool is_letter = !binds && kGaps.find(point) == std::u32string_view::npos;
    if (is_letter && !is_open) words.push_back({.line = line});
    if (is_letter) append_utf8(words.back().text, point == U'−' ? U'-' : point);
    is_open = is_letter;
  }
  return words;
}

std::optional<int> integer_in(std::string_view word) {
  if (!word.starts_with('-')) return whole_number(word, 0, INT_MAX);
  const auto size = whole_number(word.substr(1), 0, INT_MAX);
  return size ? std::optional(-*size) : std::nullopt;
}

// Symbols side by side, and under them a line for each column of the answer, which may be numbered.
std::optional<Numbers> transposed(const std::vector<std::size_t>& order, const Numbers& numbers,
                                  std::size_t columns) {
  const std::size_t stride = numbers.size() / columns;
  if (numbers.size() % columns != 0 || (stride != order.size() && stride != order.size() + 1))
    return std::nullopt;
  Numbers entries(order.size() * columns);
  for (std::size_t k = 0; k < entries.size(); k++) {
    const std::size_t place = k / columns;
    entries[order[place] * columns + k % columns] =
        numbers[(k % columns + 1) * stride - order.size() + place];
  }
  return entries;
}

// The numbers on the line that starts with `name`.
Numbers row_named(const std::vector<Word>& words, const std::string& name) {
  Numbers row;
  for (auto word = words.begin(); word != words.end() && row.empty(); ++word) {
    if (word->text != name || (word != words.begin() && (word - 1)->line == word->line)) continue;
    for (auto next = word + 1; next != words.end() && next->line == word->line; ++next) {
      const auto value = integer_in(next->text);
      if (!value) break;
      row.push_back(*value);
    }
  }
  return row;
}

// Empty unless every row has that length.
std::optional<Numbers> end_to_end(const std::vector<Numbers>& rows, std::size_t length) {
  Numbers entries;
  for (const Numbers& row : rows) {
    if (row.empty() || row.size() != length) return std::nullopt;
    entries.insert(entries.end(), row.begin(), row.end());
  }
  return entries;
}

// The rows under a line of states, in their order, whatever markup their titles are in.
std::optional<Numbers> under_heading(const std::vector<Word>& words, const TableHeads& heads) {
  const std::size_t length = heads.across.size();
  std::map<int, Numbers> lines;
  for (const Word& word : words) {
    if (const auto value = integer_in(word.text)) lines[word.line].push_back(*value);
  }
  std::vector<Numbers> rows;
  for (const auto& [line, numbers] : lines) {
    if (numbers.size() >= length)
      rows.emplace_back(numbers.end() - static_cast<std::ptrdiff_t>(length), numbers.end());
  }
  Numbers states(length);
  std::iota(states.begin(), states.end(), 0);
  if (rows.size() != heads.down.size() + 1 || rows.front() != states) return std::nullopt;
  return end_to_end({rows.begin() + 1, rows.end()}, length);
}

std::optional<Numbers> by_symbols(const std::vector<Word>& words, const TableHeads& heads) {
  const bool is_across = heads.keys == TableHeads::Keys::Across;
  const std::vector<std::string>& symbols = is_across ? heads.across : heads.down;
  std::unordered_map<std::string_view, std::size_t> places;
  for (std::size_t k = 0; k < symbols.size(); k++) places.try_emplace(symbols[k], k);
  for (const char* name : {"other", "others", "shift_other", "else", "其他", "其它", "*"}) {
    if (is_across) places.try_emplace(name, symbols.size() - 1);
  }

  std::vector<Numbers> given(symbols.size());
  std::deque<std::size_t> waiting;   // the symbols that have been named, and want values
  std::vector<std::size_t> heading;  // those that were named before any value
  Numbers values;
  for (const auto& [text, is_label, line] : words) {
    const auto value = integer_in(text);
    const auto place = places.find(text);
    if (place != places.end() && (is_label || !value)) {
      if (!is_across && values.empty() && std::ranges::count(heading, place->second) == 0)
        heading.push_back(place->second);
      if (!is_across) waiting.clear();
      waiting.push_back(place->second);
    } else if (value && !waiting.empty()) {
      values.push_back(*value);
      given[waiting.front()].push_back(*value);
      if (is_across) waiting.pop_front();
    } else if (!is_across) {
      waiting.clear();
    }
  }

  if (!is_across && heading.size() == symbols.size()) {
    if (auto entries = transposed(heading, values, heads.across.size())) return entries;
  }
  if (is_across && given.size() > 1 && given.back().empty()) given.pop_back();
  return end_to_end(given, is_across ? 1 : given.front().size());
}

}  // namespace

std::optional<Numbers> read_keyed(std::string_view utf8, const TableHeads& heads) {
  if (heads.keys == TableHeads::Keys::None) return std::nullopt;
  const bool is_across = heads.keys == TableHeads::Keys::Across;
  const std::vector<Word> words = words_of(utf8, is_across ? heads.across : heads.down);
  if (auto entries = by_symbols(words, heads)) return entries;
  if (!is_across) return under_heading(words, heads);
  const Numbers row = row_named(words, heads.down.front());
  return row.size() == heads.across.size() ? std::optional(row) : std::nullopt;
}

}  // namespace kmpviz::parsing
