// Strings, and how values are written out.
#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "core/code/machine.hpp"
#include "core/code/numbers.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz::code {
namespace {

void extend(Cells& cells, const Cells& more) {
  cells.insert(cells.end(), more.begin(), more.end());
}

bool is_printed_as_letter(Kind kind, Family family) {
  if (family == Family::C) return kind == Kind::Char || kind == Kind::UnsignedChar;
  return kind == Kind::UnsignedShort || kind == Kind::Letter;
}

std::string plain_spelling(Value value, Family family) {
  const bool is_python = family == Family::Python;
  if (value.kind == Kind::Null) return is_python ? "None" : "null";
  if (value.kind == Kind::Bool && is_python) return value.number != 0 ? "True" : "False";
  if (value.kind == Kind::Bool && family == Family::Java)
    return value.number != 0 ? "true" : "false";
  if (value.kind == Kind::Real)
    return family == Family::C ? fmt::format("{:g}", value.real) : fmt::format("{:#}", value.real);
  return value.kind == Kind::UnsignedLong ? std::to_string(static_cast<std::uint64_t>(value.number))
                                          : std::to_string(value.number);
}

// One directive of a format, such as %-3ld.
struct Directive {
  bool pads_right = false;
  char padding = ' ';
  std::size_t width = 0;
  bool is_wide = false;
  Integer letter = 0;
};

// Moves `at` from the % to the directive's last letter.
Directive read_directive(const Cells& format, std::size_t& at) {
  constexpr std::size_t kWidest = 1000;
  Directive directive;
  while (++at < format.size()) {
    const Integer code = directive.letter = format[at].number;
    if (code == '-') {
      directive.pads_right = true;
    } else if (code == '0' && directive.width == 0) {
      directive.padding = '0';
    } else if (code >= '0' && code <= '9') {
      directive.width =
          std::min(directive.width * 10 + static_cast<std::size_t>(code - '0'), kWidest);
    } else if (code == 'l' || code == 'z' || code == 'I') {
      directive.is_wide = true;
    } else {
      break;
    }
  }
  return directive;
}

}  // namespace

Value Machine::letter(Integer code, Origin origin) const {
  if (family == Family::C) return value_of(Kind::Char, narrowed(code, Kind::Char), origin);
  return value_of(family == Family::Java ? Kind::UnsignedShort : Kind::Letter, code, origin);
}

Cells Machine::letters(std::string_view utf8) const {
  Cells cells;
  for (std::size_t at = 0; at < utf8.size();)
    cells.push_back(letter(family == Family::C ? Integer{utf8[at++]} : read_code_point(utf8, at)));
  return cells;
}

Value Machine::string(Cells cells) {
  for (Value& cell : cells) cell = letter(cell.number, cell.origin());
  if (cells.size() == 1 && family == Family::Python) return cells.front();
  return heap.make(Kind::String, std::move(cells), letter(0));
}

Cells Machine::letters(Value value, const Node& at) {
  if (is_printed_as_letter(value.kind, family)) return {value};
  Object& object = object_of(value, at);
  const bool holds_letters = is_printed_as_letter(object.blank.kind, family);
  if (value.kind == Kind::String || (holds_letters && family == Family::Java))
    return heap.cells(object);
  if (!holds_letters || family != Family::C || value.kind == Kind::List) refuse(at);
  Cells cells;
  for (Integer k = 0;; k++) {
    heap.spend(1);
    const Value each = load(element(value, k, at), at);
    if (each.number == 0) return cells;
    cells.push_back(each);
  }
}

Cells Machine::items(Value value, const Node& at) {
  if (value.kind == Kind::Letter) return {value};
  Object& object = object_of(value, at);
  Cells cells = heap.cells(object);
  if (is_sequence(value.kind)) {
    for (std::size_t k = 0; k < cells.size(); k++) load({&object, static_cast<Integer>(k)}, at);
    return cells;
  }
  // The maps of C++ and Java have orders of their own.
  if (family != Family::Python || value.kind == Kind::Record) refuse(at);
  for (std::size_t k = 0; k < cells.size() / 2; k++) cells[k] = cells[2 * k];
  cells.resize(cells.size() / 2);
  return cells;
}

Cells Machine::spelling(Value value, const Node& at) {
  if (is_string(value.kind) || is_printed_as_letter(value.kind, family)) return letters(value, at);
  if (is_number(value.kind) || value.kind == Kind::Null)
    return letters(plain_spelling(value, family));
  if (family == Family::C) return letters(value, at);
  if (value.kind == Kind::Array) refuse(at);
  const std::string_view brackets = value.kind == Kind::List    ? "[]"
                                    : value.kind == Kind::Tuple ? "()"
                                                                : "{}";
  Cells cells = letters(brackets.substr(0, 1));
  const Cells parts = items(value, at);
  for (const Value& item : parts) {
    if (item.kind > Kind::String || value.kind == Kind::Map) refuse(at);
    const Cells quote = letters(is_string(item.kind) && family == Family::Python ? "'" : "");
    for (const Cells& piece :
         {letters(&item == parts.data() ? "" : ", "), quote, spelling(item, at), quote})
      extend(cells, piece);
  }
  extend(cells, letters(brackets.substr(1)));
  return cells;
}

Cells Machine::formatted(const Cells& format, std::span<const Value> arguments, const Node& at) {
  Cells cells;
  for (std::size_t k = 0; k < format.size(); k++) {
    if (format[k].number != '%') {
      cells.push_back(format[k]);
      continue;
    }
    const Directive directive = read_directive(format, k);
    if (directive.letter == '%' || directive.letter == 'n') {
      cells.push_back(letter(directive.letter == '%' ? '%' : '\n'));
      continue;
    }
    if (arguments.empty()) refuse(at);
    Value value = arguments.front();
    arguments = arguments.subspan(1);
    const bool is_wide = directive.is_wide || family != Family::C;
    if (directive.letter == 'd' || directive.letter == 'i') {
      value = value_of(Kind::Long, narrowed(integer(value, at), is_wide ? Kind::Long : Kind::Int));
    } else if (directive.letter == 'u' && is_integer(value.kind)) {
      value = cast_number(value, is_wide ? Kind::UnsignedLong : Kind::Unsigned);
    } else if (directive.letter == 'c' && value.kind <= Kind::Letter) {
      value = letter(value.number, value.origin());
    } else if (directive.letter != 's' && directive.letter != 'b') {
      refuse(at);
    }
    const Cells piece = spelling(value, at);
    const Cells padding(std::max(directive.width, piece.size()) - piece.size(),
                        letter(directive.padding));
    const auto [first, second] =
        directive.pads_right ? std::tie(piece, padding) : std::tie(padding, piece);
    extend(cells, first);
    extend(cells, second);
  }
  return cells;
}

void Machine::print(const Cells& cells, const Node& at) {
  constexpr Integer kLastCodePoint = 0x10FFFF;
  std::string text;
  for (const Value& cell : cells) {
    if (family == Family::C) {
      text += static_cast<char>(cell.number);
    } else {
      append_utf8(text, static_cast<char32_t>(std::clamp<Integer>(cell.number, 0, kLastCodePoint)));
    }
  }
  streams.print(at, std::move(text));
}

void Machine::write_letters(Value pointer, const Cells& cells, const Node& named) {
  // Many programs give scanf the address of a whole array, which works.
  if (const Value first = heap.cell(element(pointer, 0, named)); first.kind == Kind::Array)
    pointer = first;
  heap.spend(std::ssize(cells));
  for (int k = 0; k <= std::ssize(cells); k++) {
    const Place place = element(pointer, k, named);
    const Kind kind = heap.cell(place).kind;
    if (!is_printed_as_letter(kind, family)) refuse(named);
    heap.cell(place) = cast_number(k < std::ssize(cells) ? cells[k] : letter(0), kind);
  }
}

}  // namespace kmpviz::code
