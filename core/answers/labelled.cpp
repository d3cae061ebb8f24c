#include "core/answers/labelled.hpp"

#include <algorithm>

#include "core/answers/plain_text.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::parsing {
namespace {

using TokenSpan = std::span<const Token>;

bool is_mark(const Token& token) { return token.kind == Token::Kind::Mark; }
bool is_empty_cell(const Token& token) { return token.kind == Token::Kind::Empty; }

Labelled labelled(TokenSpan label, TokenSpan cells) {
  Labelled row;
  for (const Token& token : label) {
    if (token.subscript) row.subscript = token.subscript;
    if (!is_empty_cell(token)) row.label.push_back(token);
  }
  if (row.label.size() == 1 && row.label[0].is_number()) {
    row.subscript = value_of(row.label[0]);
    row.label.clear();
  }
  for (const Token& cell : cells) {
    if (cell.kind != Token::Kind::Aside && !(row.cells.empty() && is_empty_cell(cell)))
      row.cells.push_back(cell);
  }
  while (!row.cells.empty() && is_empty_cell(row.cells.back())) row.cells.pop_back();
  return row;
}

// In a sentence, "is" or "at" does the work of a colon.
Tokens with_verbs_marked(const Tokens& line) {
  Tokens marked;
  bool follows_number = false;
  for (std::size_t k = 0; k < line.size(); k++) {
    const std::string_view word = line[k].text;
    marked.push_back(line[k]);
    follows_number = follows_number || line[k].is_number();
    const bool is_verb =
        is_among(word, "is are at") || word.ends_with("为") || word.ends_with("是");
    if (is_verb && k + 1 < line.size() && (follows_number || line[k + 1].is_number()))
      marked.push_back({"", Token::Kind::Mark});
  }
  return marked;
}

// Whether line[k], a number after a word, is still part of the label: "next from -1", "Case 2".
bool continues_label(const Tokens& line, std::size_t k, std::size_t entries) {
  const std::string word = bare(line[k - 1].text);
  if (line[k].opens_cell()) return false;
  if (is_among(
          word,
          "from base case test example question problem exercise row step task part 例 从 首项") ||
      word.ends_with("第"))
    return true;
  // No table of borders starts above 0, so such a number before a whole table is not an entry.
  const bool table_follows = entries > 0 && line.size() - k - 1 == entries && value_of(line[k]) > 0;
  return table_follows && (line[k + 1].after == Token::After::Wall || is_among(word, "table 表"));
}

Labelled without_marks(const Tokens& line, std::size_t entries) {
  std::size_t end = 0;
  while (end < line.size() && (line[end].is_prose() || is_empty_cell(line[end]) ||
                               (end > 0 && line[end].is_number() && line[end - 1].is_prose() &&
                                continues_label(line, end, entries))))
    end++;
  return labelled(TokenSpan(line).first(end), TokenSpan(line).subspan(end));
}

// "Case 1:", "the table of 1212 is" and "3 + 4 =" are labels, numbers and all.
bool is_all_label(TokenSpan tokens) {
  if (tokens.empty() || std::ranges::count(tokens, std::string_view("+"), &Token::text) > 0)
    return true;
  const auto number = std::ranges::find_if(tokens, &Token::is_number);
  if (number == tokens.begin()) return false;
  return number == tokens.end() || number + 1 == tokens.end() ||
         (!(number + 1)->opens_cell() &&
          std::none_of(number + 1, tokens.end(),
                       [](const Token& token) { return token.is_number(); }));
}

// How many of the tokens before a mark are its label. The first `owed` are an earlier label's
// cells.
std::size_t label_length(TokenSpan tokens, std::size_t owed) {
  std::size_t start = tokens.size();
  while (start > 0 && tokens[start - 1].is_prose()) {
    if (tokens[--start].opens_cell()) break;
  }
  if (start == tokens.size())
    return static_cast<std::size_t>(start > owed && tokens.back().is_number());
  const bool can_spare = start < owed && tokens.size() > 1 && tokens[1].kind == Token::Kind::Word &&
                         !is_among(tokens[1].text, "is are");
  return tokens.size() - (can_spare ? owed : start);
}

std::string start_of(const Labelled& row) {
  constexpr std::size_t kShownTokens = 6;
  constexpr std::size_t kLongestShown = 24;
  std::string shown;
  std::size_t count = 0;
  for (const Tokens* part : {&row.label, &row.cells}) {
    for (const Token& token : *part) {
      if (++count > kShownTokens || token.text.size() > kLongestShown) return shown + "…";
      shown += (shown.empty() ? "" : " ") + std::string(token.text);
    }
  }
  return shown;
}

}  // namespace

std::size_t Labelled::numbers() const {
  return static_cast<std::size_t>(std::ranges::count_if(cells, &Token::is_number));
}

std::vector<Labelled> split_at_labels(Tokens line, std::size_t entries) {
  if (std::ranges::none_of(line, is_mark)) line = with_verbs_marked(line);
  auto mark = std::ranges::find_if(line, is_mark);
  if (mark == line.end()) return {without_marks(line, entries)};

  std::vector<Labelled> rows;
  const TokenSpan opening = TokenSpan(line).first(mark - line.begin());
  TokenSpan label = opening.last(is_all_label(opening) ? opening.size() : label_length(opening, 0));
  if (label.size() < opening.size())
    rows.push_back(without_marks({opening.begin(), opening.end() - std::ssize(label)}, entries));
  while (mark != line.end()) {
    const auto next = std::find_if(mark + 1, line.end(), is_mark);
    const TokenSpan between = TokenSpan(line).subspan(mark + 1 - line.begin(), next - mark - 1);
    const TokenSpan next_label = between.last(next == line.end() ? 0 : label_length(between, 1));
    rows.push_back(labelled(label, between.first(between.size() - next_label.size())));
    rows.back().has_mark = true;
    label = next_label;
    mark = next;
  }
  return rows;
}

std::string key_of(std::span<const Token> label) {
  std::string key;
  for (const Token& token : label) {
    std::string word = bare(token.text);
    for (const std::string_view filler : {"为", "是", "值", "数组", "的"}) {
      if (word.ends_with(filler)) word.erase(word.size() - filler.size());
    }
    // The sign tells "next from -1" from "next from 1".
    if (token.text.find("-1") != std::string_view::npos) key += '-';
    if (!is_among(word, "the is are array")) key += word;
  }
  return key;
}

LabelNames::LabelNames(const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    const std::string plain = plain_text(name);
    for (const Tokens& line : split_lines(plain)) keys_.push_back(key_of(line));
  }
}

std::optional<std::size_t> LabelNames::rank(std::span<const Token> label) const {
  if (label.empty()) return std::nullopt;
  const auto whole = std::ranges::find(keys_, key_of(label));
  if (whole != keys_.end()) return whole - keys_.begin();
  std::optional<std::size_t> best;
  for (const Token& token : label) {
    const std::string word = key_of({&token, 1});
    // Chinese has no spaces, so there a name can be any part of a word.
    const auto found = std::ranges::find_if(keys_, [&](const std::string& key) {
      return word == key ||
             (!key.empty() && !is_ascii(key[0]) && word.find(key) != std::string::npos);
    });
    const std::size_t place = keys_.size() + static_cast<std::size_t>(found - keys_.begin());
    if (found != keys_.end()) best = std::min(place, best.value_or(place));
  }
  return best;
}

void LabelNames::keep_best(std::vector<Labelled>& rows) const {
  std::optional<std::size_t> best;
  for (const Labelled& row : rows) {
    if (const auto place = rank(row.label)) best = std::min(*place, best.value_or(*place));
  }
  if (best) std::erase_if(rows, [&](const Labelled& row) { return rank(row.label) != best; });
}

Tokens only_row(std::vector<Labelled> rows) {
  for (const Labelled& row : rows) {
    if (!std::ranges::equal(row.cells, rows.front().cells, {}, &Token::text, &Token::text))
      throw InputError("answer.several_rows", {{"one", printable(start_of(rows.front()))},
                                               {"other", printable(start_of(row))}});
  }
  return std::move(rows.at(0).cells);
}

void refuse_for_no_number(const std::vector<Tokens>& lines) {
  for (const Tokens& line : lines) {
    const auto gap = std::ranges::find_if(line, [](const Token& token) {
      return token.kind == Token::Kind::NoValue ||
             (token.kind == Token::Kind::Word && is_digit(token.text[0]));
    });
    if (gap != line.end()) refuse(*gap);
  }
  if (lines.size() == 1 && lines[0].back().kind == Token::Kind::Word) refuse(lines[0].back());
  throw InputError("answer.empty");
}

}  // namespace kmpviz::parsing
