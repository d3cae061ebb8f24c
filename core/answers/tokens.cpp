#include "core/answers/tokens.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/answers/plain_text.hpp"
#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::parsing {
namespace {

using Kind = Token::Kind;

// Room for the longest table with its indices and its pattern.
constexpr std::size_t kMostTokens = 3'100'000;
constexpr std::size_t kLongestAside = 48;
constexpr std::size_t kGroupDigits = 3;
constexpr std::string_view kGroupMarks = ",'_";
constexpr std::string_view kCellEnds = ",;|&\t";
constexpr std::string_view kSpacing = " \v\f[](){}<>\"'`*$#~";

bool is_one_of(char byte, std::string_view set) { return set.find(byte) != std::string_view::npos; }
bool ends_token(char byte) {
  return is_one_of(byte, kCellEnds) || is_one_of(byte, kSpacing) || is_one_of(byte, ":=");
}

bool has_no_value(std::string_view word) {
  return is_among(bare(word),
                  "null nil none nan na undefined inf infinity empty dots ldots cdots 空 无") ||
         is_among(word, "? ?? ??? _ __ ... / ∅ ∞ ×");
}

class LineScanner {
 public:
  LineScanner(std::string_view line, std::size_t most) : line_(line), most_(most) {}

  Tokens scan() && {
    while (at_ < line_.size()) {
      if (is_one_of(peek(), kCellEnds)) {
        end_cell();
      } else if (is_one_of(peek(), ":=")) {
        add(Kind::Mark, at_ + 1);
        while (peek() == '=') at_++;
      } else if (const std::size_t end = aside_end(); end > at_) {
        add(Kind::Aside, end);
      } else if (is_one_of(peek(), kSpacing)) {
        if (peek() == ' ' && peek(1) == ' ' && after_ == Token::After::Space)
          after_ = Token::After::Wall;
        at_++;
      } else if (!take_number()) {
        take_word();
      }
    }
    if (is_one_of(open_cell_, ",;\t")) add(Kind::Empty, at_);
    return std::move(tokens_);
  }

 private:
  char byte_at(std::size_t offset) const { return offset < line_.size() ? line_[offset] : ' '; }
  char peek(std::size_t ahead = 0) const { return byte_at(at_ + ahead); }
  std::size_t digits_end(std::size_t offset) const {
    while (is_digit(byte_at(offset))) offset++;
    return offset;
  }

  void add(Kind kind, std::size_t end) {
    if (tokens_.size() == most_)
      throw InputError("answer.too_long", {{"limit", grouped(kMostTokens)}});
    tokens_.push_back(
        {line_.substr(at_, end - at_), kind, std::exchange(after_, Token::After::Space)});
    at_ = end;
    open_cell_ = 0;
  }

  void end_cell() {
    const char separator = peek();
    if (separator == open_cell_) {
      add(Kind::Empty, at_ + 1);
    } else {
      at_++;
    }
    open_cell_ = separator;
    after_ = is_one_of(separator, ",;") ? Token::After::Comma : Token::After::Wall;
  }

  // What stands between the bracket here and its partner, if that is near.
  std::optional<std::string_view> bracketed() const {
    if (!is_one_of(peek(), "([")) return std::nullopt;
    const std::string_view near = line_.substr(at_ + 1, kLongestAside);
    const std::size_t end = near.find_first_of("()[],=:");
    if (end == std::string_view::npos || !is_one_of(near[end], ")]")) return std::nullopt;
    return near.substr(0, end);
  }

  // Words in brackets, with one number at most, as in "(from 0)".
  std::size_t aside_end() const {
    const auto inside = bracketed();
    if (!inside || peek() != '(' || std::ranges::none_of(*inside, is_letter) ||
        has_no_value(*inside))
      return at_;
    const std::size_t digit = inside->find_first_of("0123456789");
    const bool has_two = digit != std::string_view::npos &&
                         inside->find_last_of("0123456789") >= digits_end(at_ + 1 + digit) - at_;
    return has_two ? at_ : at_ + inside->size() + 2;
  }

  // The end of "12,345,678" that starts at `first`, or of its first digits if it is a plain list.
  std::size_t groups_end(std::size_t first) const {
    const std::size_t head = digits_end(first);
    const bool is_in_list = first > 1 && line_[first - 1] == ',' && is_digit(line_[first - 2]);
    if (is_in_list || head - first > kGroupDigits || line_[first] == '0') return head;
    std::size_t end = head;
    while (is_one_of(byte_at(end), kGroupMarks) && is_digit(byte_at(end + 1))) {
      const std::size_t next = digits_end(end + 1);
      if (next - end - 1 != kGroupDigits) return line_[head] == ',' ? head : end;
      end = next;
    }
    return end;
  }

  bool take_number() {
    const bool is_set_apart = peek() == '-' && peek(1) == ' ' && peek(2) == '1';
    const std::size_t first =
        at_ + (is_set_apart ? 2 : static_cast<std::size_t>(is_one_of(peek(), "+-")));
    if (!is_digit(byte_at(first))) return false;
    std::size_t end = groups_end(first);
    while (is_one_of(byte_at(end), ".-") && is_digit(byte_at(end + 1))) end = digits_end(end + 1);
    const std::size_t next = end + static_cast<std::size_t>(is_one_of(byte_at(end), ".!"));
    if (is_ascii(byte_at(next)) && !ends_token(byte_at(next))) {
      take_word(end);
    } else {
      add(Kind::Number, end);
      at_ = next;
    }
    return true;
  }

  // Chinese puts no space before a number, while "c1" is a name.
  bool number_starts_at(std::size_t offset) const {
    const char before = line_[offset - 1];
    return (is_digit(line_[offset]) && !is_ascii(before)) ||
           (line_[offset] == '-' && is_digit(byte_at(offset + 1)) && is_letter(before));
  }

  void take_word(std::size_t known_end = 0) {
    std::size_t end = std::max(known_end, at_ + 1);
    while (!ends_token(byte_at(end)) && !number_starts_at(end)) end++;
    const std::string_view word = line_.substr(at_, end - at_);
    const bool is_filler = is_among(word, "and new int . 和 及");
    const Kind kind = is_filler ? Kind::Aside : Kind::Word;
    add(has_no_value(word) ? Kind::NoValue : kind, end);
    if (!take_subscript() && peek() == '(' && aside_end() == at_ && is_ascii_letter(word[0]))
      tokens_.back().kind = Kind::Aside;
  }

  // "next[2]", "next[j]", "next[0..5]" or "f(2) =", but not "next[0 0 1]" or "int64(2)".
  bool take_subscript() {
    const auto inside = bracketed();
    if (!inside) return false;
    const std::size_t end = at_ + inside->size() + 2;
    const bool is_list = inside->find(' ') != std::string_view::npos &&
                         std::ranges::none_of(*inside, is_letter) &&
                         inside->find("..") == std::string_view::npos;
    const bool is_assigned =
        is_one_of(byte_at(end + static_cast<std::size_t>(byte_at(end) == ' ')), ":=");
    const bool is_pointer = inside->size() == 1 && is_letter(inside->front());
    if (is_list || (peek() == '(' && !is_pointer && !(is_assigned && whole_number(*inside))))
      return false;
    tokens_.back().subscript = whole_number(*inside);
    at_ = end;
    return true;
  }

  std::string_view line_;
  std::size_t most_;
  std::size_t at_ = 0;
  Tokens tokens_;
  Token::After after_ = Token::After::Space;
  char open_cell_ = 0;  // the separator since which there has been no token
};

}  // namespace

std::vector<Tokens> split_lines(std::string_view plain) {
  std::vector<Tokens> lines;
  std::size_t room = kMostTokens;
  for (std::size_t start = 0; start < plain.size();) {
    const std::size_t end = std::min(plain.find('\n', start), plain.size());
    Tokens line = LineScanner(plain.substr(start, end - start), room).scan();
    room -= line.size();
    if (std::ranges::any_of(line, [](const Token& token) { return token.kind != Kind::Empty; }))
      lines.push_back(std::move(line));
    start = end + 1;
  }
  return lines;
}

std::optional<int> value_of(const Token& token) {
  if (!token.is_number()) return std::nullopt;
  std::string digits(token.text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    // "2.000" is 2 in one country and 2000 in the next.
    const bool is_ambiguous = digits.size() - point - 1 == kGroupDigits && digits[0] != '0';
    if (is_ambiguous || digits.find_first_not_of('0', point + 1) != std::string::npos)
      return std::nullopt;
    digits.erase(point);
  }
  std::erase_if(digits,
                [](char byte) { return is_one_of(byte, kGroupMarks) || is_one_of(byte, "+ "); });
  return whole_number(digits);
}

void refuse(const Token& token) {
  constexpr std::size_t kMostShown = 24;
  if (token.kind == Kind::Empty) throw InputError("answer.empty_cell");
  std::size_t end = 0;
  for (std::size_t shown = 0; shown < kMostShown && end < token.text.size(); shown++)
    read_code_point(token.text, end);
  throw InputError("answer.not_a_number", {{"word", printable(token.text.substr(0, end)) +
                                                        (end < token.text.size() ? "…" : "")}});
}

int read_number(const Token& token) {
  const auto value = value_of(token);
  if (!value) refuse(token);
  return *value;
}

Tokens split_at(const Token& token, char separator) {
  Tokens parts;
  for (std::size_t start = 0; start < token.text.size();) {
    const std::size_t end = std::min(token.text.find(separator, start), token.text.size());
    parts.push_back({token.text.substr(start, end - start), Kind::Number});
    start = end + 1;
  }
  return parts;
}

}  // namespace kmpviz::parsing
