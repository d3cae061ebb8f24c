// What a running program computes with, in every language.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace kmpviz::code {

struct Builtin;
struct Class;
struct Function;
struct Object;

// The order matters to the tests below. Integers come first, the narrowest first.
enum class Kind : std::uint8_t {
  Bool,
  Char,  // signed, so it is Java's byte too
  UnsignedChar,
  Short,
  UnsignedShort,  // Java's char too
  Int,
  Unsigned,
  Long,  // Python's int too
  UnsignedLong,
  Real,
  Letter,  // a string of one letter in Python, which needs no object
  Null,
  Function,
  Builtin,
  Stream,
  Pointer,
  Reference,
  Array,
  String,
  List,
  Tuple,  // also a list in braces, before it is given a type
  Map,
  Set,
  Record,
  // Only a type has one of these. A variable of any type takes the type of its first value.
  Any,
  Unknown,
  Void
};

constexpr bool is_integer(Kind kind) { return kind <= Kind::UnsignedLong; }
constexpr bool is_number(Kind kind) { return kind <= Kind::Real; }
constexpr bool is_object(Kind kind) { return kind >= Kind::Array && kind <= Kind::Record; }
constexpr bool is_sequence(Kind kind) { return kind >= Kind::Array && kind <= Kind::Tuple; }
constexpr bool is_string(Kind kind) { return kind == Kind::String || kind == Kind::Letter; }

using Integer = std::int64_t;
// For an integer that is known to lie within some cells.
constexpr int as_index(Integer index) { return static_cast<int>(index); }
using TypeId = std::uint16_t;  // an index into Program::types, where 0 is any type

// A label that the caller puts on a symbol of the input. It stays with the symbol through copies,
// casts, slices and joins, and is lost in arithmetic. 0 is none.
using Origin = std::int32_t;

struct Value {
  Kind kind = Kind::Null;
  bool is_set = true;
  TypeId type = 0;  // of a pointer or an object, if it was made for a declared type
  union {
    Origin label = 0;
    std::int32_t offset;  // of a pointer or a reference into its object
  };
  union {
    Integer number = 0;
    double real;
    Object* object;  // null in a null pointer
    const Function* function;
    const Builtin* builtin;
  };

  Origin origin() const { return kind <= Kind::Letter ? label : 0; }
};

using Cells = std::vector<Value>;

inline Value value_of(Kind kind, Integer number, Origin origin = 0) {
  Value value{kind};
  value.label = origin;
  value.number = number;
  return value;
}
inline Value bool_value(bool holds) { return value_of(Kind::Bool, holds ? 1 : 0); }
inline Value real_value(double real) {
  Value value{Kind::Real};
  value.real = real;
  return value;
}
inline Value function_value(const Function& function) {
  Value value{Kind::Function};
  value.function = &function;
  return value;
}
inline Value builtin_value(const Builtin& builtin) {
  Value value{Kind::Builtin};
  value.builtin = &builtin;
  return value;
}
inline Value handle(Kind kind, Object* object, TypeId type = 0, Integer offset = 0) {
  Value value{kind, true, type};
  value.offset = static_cast<std::int32_t>(offset);
  value.object = object;
  return value;
}
inline Value unset_value(Kind kind = Kind::Any) { return {kind, false}; }

// A row of cells. Those past the end of `cells` are made only when they are used, so an array of a
// million cells costs nothing.
struct Object {
  Kind kind = Kind::Array;
  Integer size = 0;
  Cells cells;
  Value blank;         // what a cell starts as; in a map, what a missing key gives
  Integer stride = 0;  // in a range, what each cell adds to the one before it
  const Class* record = nullptr;
  // A map keeps each key and its value side by side in `cells`. This finds the key's cell.
  std::map<std::string, int> keys;
  int maker = 0;       // the line that made it
  int call_depth = 0;  // of the call that it dies with, if it is a local array of C
};

// One cell.
struct Place {
  Object* object = nullptr;
  Integer index = 0;
};

}  // namespace kmpviz::code
