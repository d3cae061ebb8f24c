#include "core/code/library/library.hpp"

#include <algorithm>

#include "core/code/numbers.hpp"
#include "core/text/lines.hpp"

namespace kmpviz::code {
namespace {

const Builtin* find_in(std::span<const Builtin> library, std::string_view name) {
  for (const Builtin& builtin : library) {
    for (std::string_view names = builtin.names; !names.empty();) {
      if (take_until(names, " ") == name) return &builtin;
    }
  }
  return nullptr;
}

Value extreme(const Arguments& a, int direction) {
  const Cells values = a.size() == 1 ? a.items(0) : Cells(a.values.begin(), a.values.end());
  if (values.empty()) throw raised("ValueError");
  Value best = values.front();
  for (const Value& value : values) {
    if (a.machine.order(value, best, a.call) * direction > 0) best = value;
  }
  return best;
}

Value has_affix(const Arguments& a, bool is_at_end) {
  const Cells affix = a.letters(1);
  const Integer size = a.object(0).size;
  const Integer begin = is_at_end ? size - std::ssize(affix) : a.integer_or(2, 0);
  if (begin < 0 || begin > size - std::ssize(affix)) return bool_value(false);
  return bool_value(
      a.machine.equal_cells(shared::stretch(a, begin, begin + std::ssize(affix)), affix, a.call));
}

}  // namespace

const Builtin* find_builtin(Family family, std::string_view name) {
  if (family == Family::Java) return find_in(java_library(), name);
  if (family == Family::Python) return find_in(python_library(), name);
  const Builtin* of_c = find_in(c_library(), name);
  return of_c != nullptr ? of_c : find_in(cpp_library(), name);
}

namespace shared {

Value nothing(const Arguments& /*arguments*/) { return value_of(Kind::Int, 0); }
Value first_argument(const Arguments& arguments) { return arguments[0]; }
Value exit(const Arguments& /*arguments*/) { throw Exit(); }
Value least(const Arguments& arguments) { return extreme(arguments, -1); }
Value most(const Arguments& arguments) { return extreme(arguments, 1); }
Value starts_with(const Arguments& arguments) { return has_affix(arguments, false); }
Value ends_with(const Arguments& arguments) { return has_affix(arguments, true); }

Value absolute(const Arguments& arguments) {
  const Value zero = arguments.int_value(0);
  if (arguments.machine.order(arguments[0], zero, arguments.call) >= 0) return arguments[0];
  return arguments.machine.binary(Operator::Subtract, zero, arguments[0], arguments.call);
}

Value length(const Arguments& arguments) {
  const Kind kind = arguments[0].kind;
  arguments.require(kind != Kind::Record && kind != Kind::Pointer);
  Integer size = kind == Kind::Letter ? 1 : arguments.object(0).size;
  if (kind == Kind::Map || kind == Kind::Set) size /= 2;
  return arguments.machine.family == Family::C ? value_of(Kind::UnsignedLong, size)
                                               : arguments.int_value(size);
}

Value is_empty(const Arguments& arguments) { return bool_value(length(arguments).number == 0); }

Value has_key(const Arguments& arguments) {
  arguments.require(arguments[0].kind == Kind::Map || arguments[0].kind == Kind::Set);
  return bool_value(
      arguments.machine.entry(arguments.object(0), arguments[1], arguments.call, false)
          .has_value());
}

Value clear(const Arguments& arguments) {
  Object& object = arguments.object(0);
  arguments.require(object.kind == Kind::String || object.kind == Kind::List);
  arguments.machine.heap.resize(object, 0, object.blank);
  return {};
}

Value reverse(const Arguments& arguments) {
  std::ranges::reverse(arguments.machine.heap.cells(arguments.sequence(0)));
  return arguments[0];
}

Value find(const Arguments& arguments) {
  arguments.require(is_string(arguments[0].kind));
  const Cells letters = arguments.letters(0);
  Integer from = arguments.integer_or(2, 0);
  if (from < 0 && arguments.machine.family == Family::Python) from += std::ssize(letters);
  return arguments.int_value(
      arguments.machine.find_cells(letters, arguments.letters(1), from, arguments.call));
}

Value join(const Arguments& arguments) {
  const Cells separator = arguments.letters(0);
  const Cells pieces = arguments.items(1);
  Cells whole;
  for (const Value& piece : pieces) {
    arguments.require(is_string(piece.kind));
    if (&piece != pieces.data()) whole.insert(whole.end(), separator.begin(), separator.end());
    const Cells letters = arguments.machine.letters(piece, arguments.call);
    whole.insert(whole.end(), letters.begin(), letters.end());
    arguments.machine.heap.spend(std::ssize(separator));
  }
  return arguments.machine.string(std::move(whole));
}

Cells stretch(const Arguments& arguments, Integer begin, Integer end) {
  Machine& machine = arguments.machine;
  const Node& named = arguments.node(0);
  if (begin > end) throw raised("IndexOutOfBoundsException");
  Cells cells;
  for (Integer k = begin; k < end; k++) {
    machine.heap.spend(1);
    cells.push_back(machine.load(machine.element(arguments[0], k, named), named));
  }
  return cells;
}

Cells stripped(Cells letters, bool at_start, bool at_end, const Cells& unwanted) {
  const auto is_unwanted = [&](const Value& letter) {
    return unwanted.empty() ? is_blank(letter)
                            : std::ranges::any_of(unwanted, [&](const Value& other) {
                                return other.number == letter.number;
                              });
  };
  while (at_end && !letters.empty() && is_unwanted(letters.back())) letters.pop_back();
  if (at_start) letters.erase(letters.begin(), std::ranges::find_if_not(letters, is_unwanted));
  return letters;
}

Cells split(const Arguments& arguments, const Cells& letters, const Cells& separator) {
  arguments.require(separator.size() <= 1);
  Cells pieces;
  Cells piece;
  const auto end_piece = [&] {
    if (!piece.empty() || !separator.empty())
      pieces.push_back(arguments.machine.string(std::exchange(piece, {})));
  };
  for (const Value& letter : letters) {
    if (separator.empty() ? is_blank(letter) : letter.number == separator[0].number) {
      end_piece();
    } else {
      piece.push_back(letter);
    }
  }
  end_piece();
  return pieces;
}

Value parsed(const Cells& letters, const char* error) {
  if (const std::optional<Value> number = parse_integer(letters)) return *number;
  throw raised(error);
}

}  // namespace shared

}  // namespace kmpviz::code
