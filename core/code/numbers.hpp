// Arithmetic, with each family's widths and rounding.
#pragma once

#include <algorithm>

#include "core/code/tree.hpp"

namespace kmpviz::code {

// Wraps around, as a cast does.
constexpr Integer narrowed(Integer number, Kind kind) {
  switch (kind) {
    case Kind::Bool: return number != 0 ? 1 : 0;
    case Kind::Char: return static_cast<std::int8_t>(number);
    case Kind::UnsignedChar: return static_cast<std::uint8_t>(number);
    case Kind::Short: return static_cast<std::int16_t>(number);
    case Kind::UnsignedShort: return static_cast<std::uint16_t>(number);
    case Kind::Int: return static_cast<std::int32_t>(number);
    case Kind::Unsigned: return static_cast<std::uint32_t>(number);
    default: return number;
  }
}

// The kind that C and Java give both operands.
constexpr Kind common_kind(Kind one, Kind other) { return std::max({one, other, Kind::Int}); }
constexpr bool is_unsigned(Kind kind) {
  return kind == Kind::Unsigned || kind == Kind::UnsignedLong;
}
Integer bytes_of_number(Kind kind);

double as_real(Value number);
// A cast keeps the origin.
Value cast_number(Value number, Kind kind);
// Below, at or above 0, as `left` is below, at or above `right`.
int compare_numbers(Value left, Value right);
// Throws Fault.
Value arithmetic(Operator how, Value left, Value right, Family family);

}  // namespace kmpviz::code
