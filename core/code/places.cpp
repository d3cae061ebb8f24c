// Finding, reading and writing cells, with the checks that a compiler leaves out.
#include <algorithm>

#include "core/code/machine.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {
namespace {

[[noreturn]] void go_out_of_bounds(const Node& named, Integer index, Integer size, Family family) {
  Fault fault(Fault::Cause::OutOfBounds, size == 0 ? "fault.no_cells" : "fault.out_of_bounds",
              {{"name", named.text}, {"index", index}, {"last", size - 1}});
  if (index >= size) fault.overflowed = size;
  if (family != Family::C) fault.raised = "IndexError";
  throw Fault(fault);
}

}  // namespace

void Machine::use_unset(const Node& node) {
  // A global is zeroed in C and Java. So an unset one comes from code that was not run.
  if (node.op == Op::Outer && node.owner == 0)
    throw Fault(Fault::Cause::Unsupported, "fault.undefined", {{"name", node.text}}, node.line);
  throw Fault(Fault::Cause::Unset, "fault.unset", {{"name", node.text}}, node.line);
}

Object& Machine::object_of(Value value, const Node& at) {
  if (is_object(value.kind)) return *value.object;
  if (value.kind == Kind::Letter) return *heap.make(Kind::String, {value}).object;
  const bool points = value.kind == Kind::Pointer || value.kind == Kind::Reference;
  if (points && value.object != nullptr) return *value.object;
  if (points || value.kind == Kind::Null)
    throw Fault(Fault::Cause::Crash, "fault.null", {{"name", at.text}});
  refuse(at);
}

Integer Machine::integer(Value value, const Node& at) const {
  if (is_integer(value.kind)) return value.number;
  // C lets 1e6 stand for an integer.
  if (value.kind != Kind::Real || family != Family::C) refuse(at);
  return cast_number(value, Kind::Long).number;
}

Place Machine::element(Value whole, Integer index, const Node& named) {
  Object& object = is_sequence(whole.kind) ? *whole.object : object_of(whole, named);
  const bool points = whole.kind == Kind::Pointer || whole.kind == Kind::Reference;
  if (!points && !is_sequence(object.kind)) refuse(named);
  const bool is_lone = points && (&object == &variables_ || !is_sequence(object.kind));
  if (is_lone && index != 0) go_out_of_bounds(named, index, 1, family);
  Integer at = index;
  if (points && index == narrowed(index, Kind::Int)) at += whole.offset;
  if (at < 0 && family == Family::Python) at += object.size;
  if (at >= 0 && at < object.size) return {&object, at};
  // A string of C++ has an end mark that may be read.
  if (at == object.size && object.kind == Kind::String && family == Family::C)
    return {heap.make(Kind::Array, {letter(0)}).object, 0};
  go_out_of_bounds(named, points ? at : index, object.size, family);
}

std::optional<Place> Machine::entry(Object& map, Value key, const Node& at, bool adds) {
  std::string spelt = is_integer(key.kind) ? "#" + std::to_string(key.number) : "";
  for (const Value& each : spelt.empty() ? letters(key, at) : Cells())
    spelt += std::to_string(each.number) + " ";
  if (const auto known = map.keys.find(spelt); known != map.keys.end())
    return Place{&map, known->second + 1};
  if (!adds) return std::nullopt;
  const Value first = heap.copy(map.blank);
  map.keys[spelt] = static_cast<int>(map.size);
  heap.append(map, key);
  heap.append(map, first);
  return Place{&map, map.size - 1};
}

Place Machine::member(Value record, const Node& node) {
  if (record.kind == Kind::Pointer) record = load(element(record, 0, node.kids[0]), node);
  Object& object = object_of(record, node.kids[0]);
  if (object.record == nullptr) refuse(node);
  const std::vector<int>& names = object.record->field_names;
  const auto found = std::ranges::find(names, node.slot);
  if (found == names.end()) refuse(node);
  return {&object, found - names.begin()};
}

Place Machine::locate(const Node& node) {
  if (node.op == Op::Local) return {&variables_, base_ + node.slot};
  if (node.op == Op::Outer) {
    // A function that has outlived the one around it would need that one's variables kept.
    if (bases_[node.owner] < 0) refuse(node);
    return {&variables_, bases_[node.owner] + node.slot};
  }
  if (!node.is_place()) {
    evaluate(node);
    refuse(node);
  }
  const Value whole = evaluate(node.kids[0]);
  if (node.op == Op::Member) return member(whole, node);
  if (node.op == Op::Deref) return element(whole, 0, node.kids[0]);
  const Value index = evaluate(node.kids[1]);
  if (whole.kind == Kind::Map) return *entry(*whole.object, index, node, true);
  if (family != Family::C && (is_string(whole.kind) || whole.kind == Kind::Tuple)) refuse(node);
  return element(whole, integer(index, node), node.kids[0]);
}

Value Machine::load(Place place, const Node& named) {
  const Value value = heap.cell(place);
  if (value.is_set) return value;
  if (place.object == &variables_ || !is_sequence(place.object->kind)) use_unset(named);
  throw Fault(Fault::Cause::Unset, "fault.unset",
              {{"name", named.text + "[" + std::to_string(place.index) + "]"}});
}

Value Machine::read_element(Value whole, Integer at, const Node& named, const Node* index) {
  const Place place = element(whole, at, named);
  const Value value = load(place, named);
  if (watcher_ != nullptr && place.object != &variables_)
    watcher_->on_read(named, index, at, place);
  return value;
}

Value Machine::read_index(const Node& node) {
  const Value whole = evaluate(node.kids[0]);
  const Value index = evaluate(node.kids[1]);
  // Most reads are of a cell that is there, with nobody watching.
  if (watcher_ == nullptr && is_sequence(whole.kind) && is_integer(index.kind) &&
      index.number >= 0 &&
      index.number < std::min<Integer>(whole.object->size, std::ssize(whole.object->cells))) {
    if (const Value cell = whole.object->cells[as_index(index.number)]; cell.is_set) return cell;
  }
  if (whole.kind != Kind::Map)
    return read_element(whole, integer(index, node), node.kids[0], &node.kids[1]);
  const auto place = entry(*whole.object, index, node, whole.object->blank.kind != Kind::Null);
  if (!place) throw raised("KeyError");
  return heap.cell(*place);
}

Value Machine::read_member(const Node& node) {
  const Value whole = evaluate(node.kids[0]);
  if (whole.kind == Kind::Array && family == Family::Java && node.text.ends_with("length"))
    return value_of(Kind::Int, whole.object->size);
  return load(member(whole, node), node);
}

void Machine::store(Place place, Value value, const Node& named) {
  const Value old = heap.cell(place);
  if (old.kind != value.kind || !is_number(old.kind)) value = converted_like(value, old, named);
  // References to an object of C++ hold the object itself, so it is filled and not replaced.
  if (family == Family::C && is_object(old.kind) && old.is_set) {
    if (old.kind != value.kind) refuse(named);
    value.object->maker = old.object->maker;
    *old.object = *value.object;
  } else {
    heap.cell(place) = value;
  }
  if (watcher_ != nullptr && place.object != &variables_) watcher_->on_write(named, place);
}

void Machine::append(Object& list, Value value, const Node& named) {
  heap.append(list, converted_like(value, list.blank, named));
  if (watcher_ != nullptr) watcher_->on_write(named, {&list, list.size - 1});
}

}  // namespace kmpviz::code
