// What declared types do in C and Java: first values, conversions and sizes.
#include <algorithm>

#include "core/code/machine.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {

Value Machine::fresh_record(const Class& record, bool zeroed) {
  Cells fields;
  for (const Declared& field : record.fields) fields.push_back(fresh(field.type, zeroed));
  const Value made = heap.make(Kind::Record, std::move(fields));
  made.object->record = &record;
  if (record.initialiser != nullptr) call(*record.initialiser, made, {});
  return made;
}

Value Machine::fresh(TypeId id, bool zeroed) {
  const Type& wanted = type(id);
  if (is_number(wanted.kind)) return {wanted.kind, zeroed};
  if (family == Family::Java) return {Kind::Null, zeroed};
  // A struct may hold a vector of its own kind.
  const Descent descent(*this);
  Value value = handle(Kind::Pointer, nullptr, id);
  value.is_set = zeroed;
  switch (wanted.kind) {
    case Kind::Pointer: return value;
    case Kind::String: return string({});
    case Kind::List:
    case Kind::Map:
    case Kind::Set: return heap.make(wanted.kind, 0, fresh(wanted.element, true), id);
    case Kind::Array: {
      const Integer size = length_of(wanted);
      return heap.make(Kind::Array, size, fresh(wanted.element, zeroed), id);
    }
    case Kind::Record: value = fresh_record(*wanted.record, zeroed); break;
    default: return unset_value(wanted.kind);
  }
  value.type = id;
  for (const Function* constructor : wanted.record->constructors) {
    if (constructor->parameters.empty()) call(*constructor, value, {});
  }
  return value;
}

Integer Machine::length_of(const Type& array) {
  return array.length ? integer(evaluate(*array.length), *array.length) : 0;
}

Integer Machine::bytes_of(Value value) const {
  constexpr Integer kMostBytes = Integer{1} << 31;
  if (is_number(value.kind)) return bytes_of_number(value.kind);
  if (value.kind == Kind::Array)
    return std::min(value.object->size * bytes_of(value.object->blank), kMostBytes);
  if (value.kind != Kind::Record) return sizeof(std::int64_t);
  Integer bytes = 0;
  for (const Value& field : value.object->cells) bytes += bytes_of(field);
  return std::clamp<Integer>(bytes, 1, kMostBytes);
}

Value Machine::size_of(const Node& node) {
  // C does not read the operand, which may be a cell that is not set or a pointer that is null.
  const auto peek = [&](const Node& operand) {
    return operand.is_place() ? heap.cell(locate(operand)) : evaluate(operand);
  };
  Value value;
  if (node.kids.empty()) {
    value = fresh(node.type, false);
  } else if (const Node& operand = node.kids[0];
             operand.op == Op::Index || operand.op == Op::Deref) {
    const Value whole = peek(operand.kids[0]);
    if (whole.kind == Kind::Reference) {
      value = peek(operand);
    } else {
      value = whole.kind == Kind::Pointer && whole.type != 0
                  ? fresh(type(whole.type).element, false)
                  : object_of(whole, node).blank;
    }
  } else {
    value = peek(operand);
  }
  if (value.kind >= Kind::Any) refuse(node);
  return value_of(Kind::UnsignedLong, bytes_of(value));
}

Value Machine::as_pointer(Value value, TypeId id, const Node& at) {
  if (value.kind == Kind::Null || (is_integer(value.kind) && value.number == 0))
    return handle(Kind::Pointer, nullptr, id);
  if (value.kind != Kind::Pointer && value.kind != Kind::Array) refuse(at);
  // What malloc gives has bytes but no cells, until it is first pointed at as something.
  const TypeId pointee = type(id).element;
  if (Object* block = value.object;
      block != nullptr && block->blank.kind == Kind::Void && type(pointee).kind != Kind::Void) {
    block->blank = fresh(pointee, block->blank.is_set);
    block->size /= std::max<Integer>(bytes_of(block->blank), 1);
  }
  return handle(Kind::Pointer, value.object, id, value.kind == Kind::Pointer ? value.offset : 0);
}

Value Machine::from_braces(const Cells& given, TypeId id, const Node& at) {
  const Descent descent(*this);
  const Type& wanted = type(id);
  if (wanted.kind == Kind::Record && !wanted.record->constructors.empty())
    return construct(*wanted.record, given, at);
  const Value made = family == Family::Java ? heap.make(Kind::Array, 0, fresh(wanted.element, true))
                                            : fresh(id, true);
  Object& object = *made.object;
  if (wanted.kind != Kind::Record && !wanted.length) object.size = std::ssize(given);
  if ((wanted.kind == Kind::Map || wanted.kind == Kind::Set) && !given.empty()) refuse(at);
  for (int k = 0; k < std::ssize(given); k++) {
    if (wanted.kind == Kind::Record && k >= object.size) refuse(at);
    const Place place = wanted.kind == Kind::Record ? Place{&object, k} : element(made, k, at);
    TypeId of_cell = wanted.element;
    if (wanted.kind == Kind::Record) of_cell = wanted.record->fields[k].type;
    // A lone 0 zeroes whatever it stands for.
    if (given.size() == 1 && is_object(type(of_cell).kind) && is_integer(given[0].kind)) break;
    const Value value = converted(given[k], of_cell, at);
    heap.cell(place) = value;
  }
  return made;
}

Value Machine::as_object(Value value, TypeId id, const Node& at) {
  const Kind kind = type(id).kind;
  if (value.kind == Kind::Tuple) return from_braces(items(value, at), id, at);
  if (family == Family::Java) return value;
  // Only a string literal can be the first value of an array.
  if (kind == Kind::Array && value.kind == Kind::Array)
    return from_braces(items(value, at), id, at);
  if (kind == Kind::String && !is_number(value.kind)) return string(letters(value, at));
  if (kind != value.kind) refuse(at);
  value = heap.copy(value);
  value.type = id;
  return value;
}

bool Machine::is_bound_by_address(TypeId id) const {
  return id != 0 && type(id).kind == Kind::Reference && !is_object(type(type(id).element).kind);
}

Value Machine::converted(Value value, TypeId id, const Node& at) {
  if (id == 0) return family == Family::C && value.kind != Kind::Array ? heap.copy(value) : value;
  const Type& wanted = type(id);
  if (is_object(wanted.kind)) return as_object(value, id, at);
  if (wanted.kind == Kind::Reference) {
    if (value.kind == Kind::Reference ||
        (is_object(value.kind) && value.kind == type(wanted.element).kind))
      return value;
    const Value held = converted(value, wanted.element, at);
    return is_bound_by_address(id) ? handle(Kind::Reference, heap.make(Kind::Array, {held}).object)
                                   : held;
  }
  if (value.kind == Kind::Tuple && value.object->size <= 1)
    return value.object->size == 0 ? fresh(id, true) : converted(value.object->cells[0], id, at);
  if (wanted.kind == Kind::Pointer) return as_pointer(value, id, at);
  if (!is_number(wanted.kind)) return converted(value, 0, at);
  if (wanted.kind == Kind::Bool) return bool_value(truth(value, at));
  if (!is_number(value.kind)) refuse(at);
  return cast_number(value, wanted.kind);
}

Value Machine::converted_like(Value value, Value model, const Node& at) {
  if (family == Family::Python) return value;
  if (is_number(model.kind) && is_number(value.kind)) return cast_number(value, model.kind);
  if (family == Family::Java) return value;
  if (model.type != 0) return converted(value, model.type, at);
  if (model.kind == Kind::String) return string(letters(value, at));
  if (model.kind == Kind::Bool) return bool_value(truth(value, at));
  if (is_number(model.kind)) refuse(at);
  return converted(value, 0, at);
}

Value Machine::argument_for(TypeId id, const Node& node) {
  if (!is_bound_by_address(id) || !node.is_place()) return evaluate(node);
  const Place place = locate(node);
  return handle(Kind::Reference, place.object, 0, place.index);
}

Value Machine::declare(const Node& node) {
  const Node& variable = node.kids[0];
  const bool is_global = variable.owner == 0;
  const Kind kind = type(node.type).kind;
  Value value;
  // A variable can be named in its own first value, as in `int *t = malloc(n * sizeof *t)`.
  if (node.kids.size() == 1 || kind == Kind::Pointer || is_number(kind)) {
    value = fresh(node.type, is_global && node.kids.size() == 1);
    if (value.kind >= Kind::Any) refuse(node);
    heap.cell(locate(variable)) = value;
  }
  if (node.kids.size() > 1) {
    const Node& first = node.kids[1];
    value = argument_for(node.type, first);
    if (first.op != Op::Make || first.type != node.type) value = converted(value, node.type, node);
    heap.cell(locate(variable)) = value;
  }
  if (kind == Kind::Array && family == Family::C && !is_global) value.object->call_depth = calls_;
  return value;
}

Value Machine::make(const Node& node) {
  const Type& wanted = type(node.type);
  Cells given = evaluate_all(node.kids);
  if (wanted.kind == Kind::Record && (!wanted.record->constructors.empty() || given.empty())) {
    Value made = wanted.record->constructors.empty() && family == Family::C
                     ? fresh(node.type, true)
                     : construct(*wanted.record, std::move(given), node);
    made.type = node.type;
    return made;
  }
  // `new` makes an array, whose sizes are the arguments. The node's value says if it is zeroed.
  if (wanted.kind == Kind::Array) {
    std::vector<TypeId> levels{node.type};
    while (levels.size() <= given.size()) levels.push_back(type(levels.back()).element);
    Value made = fresh(levels.back(), node.value.number != 0);
    for (; !given.empty(); given.pop_back())
      made = heap.make(Kind::Array, integer(given.back(), node), made);
    return made;
  }
  if (wanted.kind >= Kind::Any || given.size() > 2) refuse(node);
  if (given.empty()) return fresh(node.type, true);
  if (given.size() == 1 && (wanted.kind != Kind::List || !is_number(given[0].kind)))
    return converted(given[0], node.type, node);
  if (wanted.kind != Kind::List && wanted.kind != Kind::String) refuse(node);
  const Value made = fresh(node.type, true);
  Object& object = *made.object;
  if (is_number(given[0].kind)) {
    heap.resize(object, integer(given[0], node),
                given.size() == 1 ? object.blank : converted_like(given[1], object.blank, node));
    return made;
  }
  // Two pointers give a stretch of something else.
  if (given[1].kind != Kind::Pointer) refuse(node);
  const Integer count = integer(binary(Operator::Subtract, given[1], given[0], node), node);
  heap.spend(std::max<Integer>(count, 0));
  for (Integer k = 0; k < count; k++)
    append(object, load(element(given[0], k, node.kids[0]), node), node);
  return made;
}

}  // namespace kmpviz::code
