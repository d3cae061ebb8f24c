#pragma once

#include <span>
#include <string_view>

#include "core/code/machine.hpp"

namespace kmpviz::code {

inline constexpr int kMostArguments = 12;

// What a function of the library is called with. A method's receiver comes first. Asking for an
// argument as what it is not refuses the call, so no function gives a result that it has guessed.
struct Arguments {
  Machine& machine;
  const Node& call;
  std::span<const Value> values;

  int size() const { return static_cast<int>(values.size()); }
  Value operator[](int k) const { return values[k]; }
  // The expression of an argument. One that is passed on by the library has none of its own.
  const Node& node(int k) const { return std::ssize(call.kids) == size() ? call.kids[k] : call; }

  Integer integer(int k) const { return machine.integer(values[k], call); }
  Integer integer_or(int k, Integer usual) const { return k < size() ? integer(k) : usual; }
  Cells letters(int k) const { return machine.letters(values[k], node(k)); }
  Cells items(int k) const { return machine.items(values[k], node(k)); }
  Cells spelling(int k) const { return machine.spelling(values[k], node(k)); }
  Object& object(int k) const { return machine.object_of(values[k], node(k)); }
  Object& object(int k, Kind kind) const {
    require(values[k].kind == kind);
    return object(k);
  }
  Object& sequence(int k) const {
    require(is_sequence(object(k).kind));
    return object(k);
  }
  void require(bool holds) const {
    if (!holds) Machine::refuse(call);
  }

  // As the language's int.
  Value int_value(Integer number) const {
    return value_of(machine.family == Family::Python ? Kind::Long : Kind::Int, number);
  }
};

struct Builtin {
  // Each name that it goes by, with a space between them. That of a method begins with a dot.
  std::string_view names;
  int fewest;  // arguments
  int most;
  Value (*run)(const Arguments&);
};

}  // namespace kmpviz::code
