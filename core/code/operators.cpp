#include <algorithm>

#include "core/code/machine.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {
namespace {

bool is_address(Value value) { return value.kind == Kind::Pointer || value.kind == Kind::Array; }
Integer offset_of(Value address) { return address.kind == Kind::Pointer ? address.offset : 0; }

bool are_identical(Value left, Value right) {
  const auto object = [](Value value) {
    return value.kind >= Kind::Pointer ? value.object : nullptr;
  };
  return object(left) == object(right) && offset_of(left) == offset_of(right);
}

bool follows(Operator how, int order) {
  switch (how) {
    case Operator::Equal: return order == 0;
    case Operator::Unequal: return order != 0;
    case Operator::Less: return order < 0;
    case Operator::LessOrEqual: return order <= 0;
    case Operator::Greater: return order > 0;
    default: return order >= 0;
  }
}

}  // namespace

bool Machine::truth(Value value, const Node& at) const {
  if (is_number(value.kind)) return as_real(value) != 0;
  if (value.kind == Kind::Stream) return !streams.has_failed;
  if (value.kind == Kind::Pointer) return value.object != nullptr;
  if (value.kind == Kind::Null || value.kind == Kind::Letter) return value.kind == Kind::Letter;
  if (!is_object(value.kind)) refuse(at);
  return family != Family::Python || value.kind == Kind::Record || value.object->size > 0;
}

bool Machine::equal_cells(std::span<const Value> left, std::span<const Value> right,
                          const Node& at) {
  return std::ranges::equal(left, right,
                            [&](Value one, Value other) { return equal(one, other, at); });
}

int Machine::order_cells(const Cells& left, const Cells& right, const Node& at) {
  const auto [one, other] =
      std::ranges::mismatch(left, right, [&](Value a, Value b) { return equal(a, b, at); });
  if (one != left.end() && other != right.end()) return order(*one, *other, at);
  return static_cast<int>(left.size()) - static_cast<int>(right.size());
}

Integer Machine::find_cells(const Cells& cells, const Cells& wanted, Integer from, const Node& at) {
  for (Integer k = std::max<Integer>(from, 0); k <= std::ssize(cells) - std::ssize(wanted); k++) {
    if (equal_cells(std::span(cells).subspan(as_index(k), wanted.size()), wanted, at)) return k;
  }
  return -1;
}

bool Machine::equal(Value left, Value right, const Node& at) {
  heap.spend(1);
  if (watcher_ != nullptr && left.origin() != 0 && right.origin() != 0)
    watcher_->on_compare(left, right);
  if (is_number(left.kind) && is_number(right.kind)) return compare_numbers(left, right) == 0;
  if (left.kind == Kind::Letter || right.kind == Kind::Letter)
    return left.kind == right.kind && left.number == right.number;
  if (family == Family::C && (left.kind == Kind::String || right.kind == Kind::String))
    return equal_cells(letters(left, at), letters(right, at), at);
  if (family == Family::Python && left.kind != right.kind) return false;
  // Two structs can be compared only by an operator of the program's own.
  if (left.kind == Kind::Map || left.kind == Kind::Set ||
      (family == Family::C && left.kind == Kind::Record)) {
    if (right.kind != Kind::Null) refuse(at);
  } else if (family != Family::Java && left.kind == right.kind && left.kind != Kind::Array &&
             is_sequence(left.kind) && left.object != right.object) {
    // A list that holds itself would be compared for ever.
    const Cells cells = items(left, at);
    if (std::ranges::any_of(cells, [](Value cell) { return cell.kind > Kind::String; })) refuse(at);
    return equal_cells(cells, items(right, at), at);
  }
  const auto is_nonzero = [](Value value) { return is_number(value.kind) && value.number != 0; };
  return !is_nonzero(left) && !is_nonzero(right) && are_identical(left, right) &&
         (family == Family::C || left.kind == right.kind);
}

int Machine::order(Value left, Value right, const Node& at) {
  if (is_number(left.kind) && is_number(right.kind)) return compare_numbers(left, right);
  if (left.kind == Kind::Letter && right.kind == Kind::Letter)
    return static_cast<int>(left.number - right.number);
  if (is_address(left) && is_address(right) && left.object == right.object)
    return static_cast<int>(offset_of(left) - offset_of(right));
  if (!is_string(left.kind) && !is_string(right.kind)) refuse(at);
  return order_cells(letters(left, at), letters(right, at), at);
}

bool Machine::holds(Value left, Value right, const Node& node) {
  if (node.how == Operator::Is)
    return left.kind == right.kind && (left.kind == Kind::Null || left.number == right.number);
  if (node.how == Operator::In) {
    if (right.kind == Kind::Map || right.kind == Kind::Set)
      return entry(*right.object, left, node, false).has_value();
    const Cells wanted = is_string(right.kind) ? letters(left, node) : Cells{left};
    return find_cells(items(right, node), wanted, 0, node) >= 0;
  }
  if (node.how <= Operator::Unequal)
    return equal(left, right, node) == (node.how == Operator::Equal);
  return follows(node.how, order(left, right, node));
}

Value Machine::compare(const Node& node) {
  const Value left = evaluate(node.kids[0]);
  const Value right = evaluate(node.kids[1]);
  const bool are_integers = is_integer(left.kind) && is_integer(right.kind);
  const bool are_letters = left.kind == Kind::Letter && right.kind == Kind::Letter;
  if ((!are_integers && !are_letters) || node.how >= Operator::In)
    return bool_value(holds(left, right, node));
  const bool wraps = is_unsigned(common_kind(left.kind, right.kind));
  if (watcher_ != nullptr && node.how <= Operator::Unequal) {
    if (left.label != 0 && right.label != 0) watcher_->on_compare(left, right);
  } else if (watcher_ != nullptr && wraps) {
    const Value lesser = left.number < right.number ? left : right;
    if (lesser.number < 0) watcher_->on_wrap(node, lesser.number);
  }
  if (wraps) return bool_value(follows(node.how, compare_numbers(left, right)));
  return bool_value(follows(node.how, static_cast<int>(left.number > right.number) -
                                          static_cast<int>(left.number < right.number)));
}

Value Machine::unary(const Node& node) {
  const Value value = evaluate(node.kids[0]);
  if (node.how == Operator::Not) return bool_value(!truth(value, node));
  if (node.how == Operator::Complement)
    return binary(Operator::BitXor, value, value_of(Kind::Int, -1), node);
  if (!is_number(value.kind)) refuse(node);
  return arithmetic(node.how, value_of(Kind::Int, 0), value, family);
}

Value Machine::pointer_arithmetic(Operator how, Value left, Value right, const Node& at) {
  if (how == Operator::Add && is_address(right)) std::swap(left, right);
  if (!is_address(left) || how > Operator::Subtract || left.object == &variables_) refuse(at);
  if (is_address(right) && how == Operator::Subtract && left.object == right.object)
    return value_of(Kind::Long, offset_of(left) - offset_of(right));
  const Integer distance = narrowed(integer(right, at), Kind::Int);
  return handle(Kind::Pointer, left.object, left.kind == Kind::Pointer ? left.type : 0,
                offset_of(left) + (how == Operator::Add ? distance : -distance));
}

Value Machine::python_binary(Operator how, Value left, Value right, const Node& at) {
  if (how == Operator::Multiply && is_integer(left.kind)) std::swap(left, right);
  if (how == Operator::Modulo && is_string(left.kind)) {
    const Cells arguments = right.kind == Kind::Tuple ? items(right, at) : Cells{right};
    return string(formatted(letters(left, at), arguments, at));
  }
  Cells cells = items(left, at);
  if (how == Operator::BitAnd && left.kind == Kind::Set && right.kind == Kind::Set) {
    const Value both = heap.make(Kind::Set, Cells());
    for (const Value& key : cells) {
      if (entry(*right.object, key, at, false)) entry(*both.object, key, at, true);
    }
    return both;
  }
  if (!is_string(left.kind) && !is_sequence(left.kind)) refuse(at);
  Cells more;
  Integer times = 1;
  if (how == Operator::Multiply) {
    times = cells.empty() ? 0 : std::max<Integer>(integer(right, at), 0);
    if (left.kind == Kind::List && cells.size() == 1 && !is_object(cells[0].kind))
      return heap.make(Kind::List, times, cells[0]);
    more = std::exchange(cells, {});
  } else if (how == Operator::Add &&
             (left.kind == right.kind || (is_string(left.kind) && is_string(right.kind)))) {
    more = items(right, at);
  } else {
    refuse(at);
  }
  for (; times > 0; times--) {
    heap.spend(std::ssize(more));
    cells.insert(cells.end(), more.begin(), more.end());
  }
  return is_string(left.kind) ? string(std::move(cells)) : heap.make(left.kind, std::move(cells));
}

Value Machine::binary(Operator how, Value left, Value right, const Node& at) {
  // Most arithmetic moves an index by a little.
  if (how <= Operator::Subtract && left.kind == right.kind &&
      (left.kind == Kind::Int || left.kind == Kind::Long) &&
      left.number == narrowed(left.number, Kind::Int) &&
      right.number == narrowed(right.number, Kind::Int)) {
    const Integer sum = left.number + (how == Operator::Add ? right.number : -right.number);
    return value_of(left.kind, left.kind == Kind::Int ? narrowed(sum, Kind::Int) : sum);
  }
  if (is_number(left.kind) && is_number(right.kind)) return arithmetic(how, left, right, family);
  if (family == Family::Python) return python_binary(how, left, right, at);
  if (left.kind == Kind::Stream && how == Operator::ShiftLeft) {
    if (right.kind != Kind::Stream) print(spelling(right, at.kids[1]), at);
    return left;
  }
  if (left.kind != Kind::String && right.kind != Kind::String)
    return pointer_arithmetic(how, left, right, at);
  if (how != Operator::Add) refuse(at);
  Cells cells = family == Family::C ? letters(left, at) : spelling(left, at);
  const Cells more = family == Family::C ? letters(right, at) : spelling(right, at);
  cells.insert(cells.end(), more.begin(), more.end());
  return string(std::move(cells));
}

Value Machine::stream_in(const Node& target) {
  const Value stream{Kind::Stream};
  const Place place = target.is_place() ? locate(target) : Place();
  const Value old = target.is_place() ? heap.cell(place) : evaluate(target);
  if (streams.has_failed) return stream;
  if (is_address(old)) {
    if (!old.is_set) use_unset(target);
    if (const auto word = streams.word()) write_letters(old, *word, target);
    return stream;
  }
  if (!target.is_place() || (old.kind != Kind::String && !is_number(old.kind))) refuse(target);
  std::optional<Value> read;
  if (old.kind == Kind::String) {
    if (const auto word = streams.word()) read = string(*word);
  } else if (old.kind == Kind::Char || old.kind == Kind::UnsignedChar) {
    streams.skip_spaces();
    read = streams.symbol();
  } else {
    read = streams.integer();
  }
  if (read) store(place, *read, target);
  return stream;
}

}  // namespace kmpviz::code
