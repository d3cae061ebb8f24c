#include "core/code/machine.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {

Value Machine::literal(const Node& node) {
  if (!literals_[node.slot].is_set)
    replace_literal(node.slot, letters(program.literals[node.slot]));
  return literals_[node.slot];
}

Value Machine::logical(const Node& node) {
  const auto is_true = [&](Value value) {
    return value.kind == Kind::Bool ? value.number != 0 : truth(value, node);
  };
  Value value = evaluate(node.kids[0]);
  if (is_true(value) == (node.op == Op::And)) value = evaluate(node.kids[1]);
  return family == Family::Python ? value : bool_value(is_true(value));
}

void Machine::assign_to(const Node& target, Value value) {
  if (target.op != Op::Collect) {
    const bool is_cell = target.op == Op::Index;
    return store(locate(target), value, is_cell ? target.kids[0] : target);
  }
  for (const Node& part : target.kids) {
    if (!part.is_place() && part.op != Op::Collect) refuse(part);
  }
  const Cells parts = items(value, target);
  if (parts.size() != target.kids.size()) throw raised("ValueError");
  for (std::size_t k = 0; k < parts.size(); k++) assign_to(target.kids[k], parts[k]);
}

Value Machine::assign(const Node& node) {
  const Node& target = node.kids[0];
  // Java finds the cell before it works out the value, and C++ and Python after.
  if (family == Family::Python) {
    const Value value = evaluate(node.kids[1]);
    assign_to(target, value);
    return value;
  }
  Place place = family == Family::Java ? locate(target) : Place();
  const Value value = evaluate(node.kids[1]);
  if (family == Family::C) place = locate(target);
  store(place, value, target.op == Op::Index ? target.kids[0] : target);
  return heap.cell(place);
}

Value Machine::update(const Node& node) {
  const Node& target = node.kids[0];
  Value change = family == Family::C ? evaluate(node.kids[1]) : Value();
  const Place place = locate(target);
  const Value old = load(place, target);
  if (family != Family::C) change = evaluate(node.kids[1]);
  const bool grows_in_place = node.how == Operator::Add && !is_number(old.kind) &&
                              old.kind == (family == Family::C ? Kind::String : Kind::List);
  if (grows_in_place) {
    for (const Value& item : family == Family::C ? letters(change, node) : items(change, node))
      append(*old.object, item, target);
    return old;
  }
  store(place, binary(node.how, old, change, node),
        target.op == Op::Index ? target.kids[0] : target);
  return node.op == Op::UpdateLate ? old : heap.cell(place);
}

Value Machine::collect(const Node& node) {
  Cells cells;
  for (const Node& item : node.kids) {
    if (item.op != Op::Spread) {
      cells.push_back(evaluate(item));
      continue;
    }
    const Cells spread = items(evaluate(item.kids[0]), item);
    cells.insert(cells.end(), spread.begin(), spread.end());
  }
  const Kind kind = node.value.kind;
  if (is_sequence(kind)) return heap.make(kind, std::move(cells));
  const Value map = heap.make(kind, Cells());
  for (std::size_t k = 0; k < cells.size(); k++) {
    const Place place = *entry(*map.object, cells[k], node, true);
    if (kind == Kind::Map) heap.cell(place) = cells[++k];
  }
  return map;
}

Value Machine::evaluate_compound(const Node& node) {
  const std::vector<Node>& kids = node.kids;
  switch (node.op) {
    case Op::Outer: return load(locate(node), node);
    case Op::Deref: return read_element(evaluate(kids[0]), 0, kids[0], nullptr);
    case Op::Member: return read_member(node);
    case Op::Index: return read_index(node);
    case Op::Literal: return literal(node);
    case Op::AddressOf: {
      const Place place = locate(kids[0]);
      return handle(Kind::Pointer, place.object, 0, place.index);
    }
    case Op::Unary: return unary(node);
    case Op::Binary: {
      const Value left = evaluate(kids[0]);
      if (left.kind == Kind::Stream && node.how == Operator::ShiftRight) return stream_in(kids[1]);
      return binary(node.how, left, evaluate(kids[1]), node);
    }
    case Op::Compare: return compare(node);
    case Op::And:
    case Op::Or: return logical(node);
    case Op::Choose: return evaluate(kids[truth(evaluate(kids[0]), node) ? 1 : 2]);
    case Op::Assign: return assign(node);
    case Op::Update:
    case Op::UpdateLate: return update(node);
    case Op::Declare: return declare(node);
    case Op::Convert: return converted(evaluate(kids[0]), node.type, node);
    case Op::Make: return make(node);
    case Op::SizeOf: return size_of(node);
    case Op::Collect: return collect(node);
    case Op::Call:
    case Op::CallMethod:
    case Op::CallValue: return call_node(node);
    case Op::CallBuiltin: return call_builtin(node, std::nullopt);
    case Op::Sequence:
      execute_all(std::span(kids).first(kids.size() - 1));
      return evaluate(kids.back());
    case Op::Undefined:
      throw Fault(Fault::Cause::Unsupported, "fault.undefined", {{"name", node.text}}, node.line);
    case Op::Unsequenced:
      throw Fault(Fault::Cause::Unsupported, "fault.unsequenced", {{"what", node.text}}, node.line);
    default: refuse(node);
  }
}

}  // namespace kmpviz::code
