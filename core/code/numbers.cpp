#include "core/code/numbers.hpp"

#include <cmath>

#include "core/code/fault.hpp"

namespace kmpviz::code {
namespace {

using Bits = std::uint64_t;

// Python's integers never overflow, so one that outgrows ours must not get a wrong value.
[[noreturn]] void refuse_large_number() {
  throw Fault(Fault::Cause::Unsupported, "fault.large_number");
}

[[noreturn]] void divide_by_zero() {
  Fault fault(Fault::Cause::Crash, "fault.divide");
  fault.raised = "ZeroDivisionError";
  throw Fault(fault);
}

Value real_arithmetic(Operator how, double left, double right, Family family) {
  const bool divides = how >= Operator::Divide && how <= Operator::Modulo;
  if (divides && right == 0 && family == Family::Python) divide_by_zero();
  switch (how) {
    case Operator::Add: return real_value(left + right);
    case Operator::Subtract: return real_value(left - right);
    case Operator::Multiply: return real_value(left * right);
    case Operator::Divide: return real_value(left / right);
    case Operator::FloorDivide: return real_value(std::floor(left / right));
    case Operator::Power: return real_value(std::pow(left, right));
    default: throw Fault(Fault::Cause::Unsupported, "fault.real");
  }
}

Integer exact(Operator how, Integer left, Integer right) {
  Integer result = 0;
  const bool overflows = how == Operator::Add        ? __builtin_add_overflow(left, right, &result)
                         : how == Operator::Subtract ? __builtin_sub_overflow(left, right, &result)
                                                     : __builtin_mul_overflow(left, right, &result);
  if (overflows) refuse_large_number();
  return result;
}

Integer power(Integer base, Integer exponent) {
  if (exponent < 0) throw Fault(Fault::Cause::Unsupported, "fault.real");
  Integer result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = exact(Operator::Multiply, result, base);
    if (exponent > 1) base = exact(Operator::Multiply, base, base);
  }
  return result;
}

Integer python_arithmetic(Operator how, Integer left, Integer right) {
  if (how <= Operator::Multiply) return exact(how, left, right);
  if (how == Operator::Power) return power(left, right);
  if (how == Operator::ShiftLeft) return exact(Operator::Multiply, left, power(2, right));
  if (how == Operator::ShiftRight) return left >> std::clamp<Integer>(right, 0, 63);
  if (right == 0) divide_by_zero();
  if (right == -1) return how == Operator::Modulo ? 0 : exact(Operator::Subtract, 0, left);
  const bool rounds_down = left % right != 0 && (left < 0) != (right < 0);
  if (how == Operator::Modulo) return left % right + (rounds_down ? right : 0);
  return left / right - (rounds_down ? 1 : 0);
}

Integer divided(Operator how, Integer left, Integer right, Kind kind) {
  if (right == 0) divide_by_zero();
  const bool is_quotient = how == Operator::Divide;
  const auto one = static_cast<Bits>(left);
  const auto other = static_cast<Bits>(right);
  if (is_unsigned(kind)) return static_cast<Integer>(is_quotient ? one / other : one % other);
  if (right == -1) return is_quotient ? static_cast<Integer>(0 - one) : 0;
  return is_quotient ? left / right : left % right;
}

Value shifted(Operator how, Value left, Integer distance) {
  const Kind kind = common_kind(left.kind, left.kind);
  const bool is_wide = kind >= Kind::Long;
  distance &= is_wide ? 63 : 31;
  const auto bits =
      static_cast<Bits>(is_wide ? left.number : narrowed(left.number, Kind::Unsigned));
  if (how == Operator::ShiftRight && !is_unsigned(kind))
    return value_of(kind, left.number >> distance);
  const Bits moved = how == Operator::ShiftLeft ? bits << distance : bits >> distance;
  return value_of(kind, narrowed(static_cast<Integer>(moved), kind));
}

Integer wrapping_arithmetic(Operator how, Integer left, Integer right, Kind kind) {
  const auto one = static_cast<Bits>(left);
  const auto other = static_cast<Bits>(right);
  switch (how) {
    case Operator::Add: return static_cast<Integer>(one + other);
    case Operator::Subtract: return static_cast<Integer>(one - other);
    case Operator::Multiply: return static_cast<Integer>(one * other);
    case Operator::BitAnd: return left & right;
    case Operator::BitOr: return left | right;
    case Operator::BitXor: return left ^ right;
    default: return divided(how, narrowed(left, kind), narrowed(right, kind), kind);
  }
}

}  // namespace

Integer bytes_of_number(Kind kind) {
  if (kind <= Kind::UnsignedChar) return 1;
  if (kind <= Kind::UnsignedShort) return 2;
  return kind <= Kind::Unsigned ? 4 : 8;
}

double as_real(Value number) {
  if (number.kind == Kind::Real) return number.real;
  return number.kind == Kind::UnsignedLong ? static_cast<double>(static_cast<Bits>(number.number))
                                           : static_cast<double>(number.number);
}

Value cast_number(Value number, Kind kind) {
  if (kind == Kind::Real) return real_value(as_real(number));
  if (number.kind != Kind::Real) return value_of(kind, narrowed(number.number, kind), number.label);
  if (kind == Kind::Bool) return bool_value(number.real != 0);
  const double limit = kind >= Kind::Long ? 9e18 : 2147483648.0;
  if (!(std::abs(number.real) < limit)) refuse_large_number();
  return value_of(kind, narrowed(static_cast<Integer>(number.real), kind));
}

int compare_numbers(Value left, Value right) {
  const auto sign = [](auto one, auto other) { return one < other ? -1 : (one == other ? 0 : 1); };
  const Kind kind = common_kind(left.kind, right.kind);
  if (kind == Kind::Real) return sign(as_real(left), as_real(right));
  if (!is_unsigned(kind)) return sign(left.number, right.number);
  return sign(static_cast<Bits>(narrowed(left.number, kind)),
              static_cast<Bits>(narrowed(right.number, kind)));
}

Value arithmetic(Operator how, Value left, Value right, Family family) {
  const bool is_python = family == Family::Python;
  const Kind kind = common_kind(left.kind, right.kind);
  if (kind == Kind::Real || (is_python && how == Operator::Divide))
    return real_arithmetic(how, as_real(left), as_real(right), family);
  if (is_python && how < Operator::BitAnd)
    return value_of(Kind::Long, python_arithmetic(how, left.number, right.number));
  if (how >= Operator::ShiftLeft && how <= Operator::ShiftRightUnsigned)
    return shifted(how, left, right.number);
  const Integer result = wrapping_arithmetic(how, left.number, right.number, kind);
  const bool stays_bool = family != Family::C && how >= Operator::BitAnd &&
                          left.kind == Kind::Bool && right.kind == Kind::Bool;
  return value_of(stays_bool ? Kind::Bool : kind, narrowed(result, kind));
}

}  // namespace kmpviz::code
