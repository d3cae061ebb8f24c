#include "core/code/heap.hpp"

#include <algorithm>
#include <climits>

#include "core/code/fault.hpp"

namespace kmpviz::code {
namespace {

constexpr Integer kCellsAnObject = sizeof(Object) / sizeof(Value);

void check_size(Integer size) {
  if (size < 0 || size > INT_MAX) throw Fault(Fault::Cause::Crash, "fault.size", {{"size", size}});
}

}  // namespace

void Heap::run_out_of_steps() const {
  throw Fault(Fault::Cause::Steps, "fault.steps", {{"steps", grouped(budget_.steps)}});
}

void Heap::take_cells(Integer count) {
  cells_ += count;
  if (cells_ > budget_.cells) throw Fault(Fault::Cause::Memory, "fault.memory");
}

Value Heap::make(Kind kind, Integer size, Value blank, TypeId type) {
  check_size(size);
  take_cells(kCellsAnObject);
  objects_.push_back({.kind = kind, .size = size, .blank = blank, .maker = line});
  return handle(kind, &objects_.back(), type);
}

Value Heap::make(Kind kind, Cells cells, Value blank, TypeId type) {
  take_cells(std::ssize(cells));
  const Value made = make(kind, std::ssize(cells), blank, type);
  made.object->cells = std::move(cells);
  return made;
}

Value Heap::copy(Value value, int depth) {
  // A list that holds itself would be copied for ever.
  constexpr int kDeepest = 50;
  if (!is_object(value.kind) || !value.is_set) return value;
  if (depth > kDeepest) throw Fault(Fault::Cause::Memory, "fault.memory");
  spend(std::ssize(value.object->cells));
  take_cells(kCellsAnObject + std::ssize(value.object->cells));
  value.object = &objects_.emplace_back(*value.object);
  for (Value& each : value.object->cells) each = copy(each, depth + 1);
  return value;
}

void Heap::reach(Object& object, Integer count) {
  if (count <= std::ssize(object.cells)) return;
  take_cells(count - std::ssize(object.cells));
  for (Integer k = std::ssize(object.cells); k < count; k++) {
    object.cells.push_back(copy(object.blank));
    if (object.stride != 0) object.cells.back().number += k * object.stride;
  }
}

Cells& Heap::cells(Object& object) {
  spend(object.size);
  reach(object, object.size);
  return object.cells;
}

void Heap::splice(Object& object, Integer begin, Integer end, const Cells& added) {
  reach(object, object.size);
  spend(object.size - end + std::ssize(added));
  take_cells(std::ssize(added));
  Cells& all = object.cells;
  all.insert(all.erase(all.begin() + as_index(begin), all.begin() + as_index(end)), added.begin(),
             added.end());
  object.size = std::ssize(all);
}

void Heap::append(Object& object, Value added) {
  reach(object, object.size++);
  take_cells(1);
  object.cells.push_back(added);
}

void Heap::resize(Object& object, Integer size, Value blank) {
  check_size(size);
  reach(object, std::min(size, object.size));
  if (size < std::ssize(object.cells)) object.cells.resize(as_index(size));
  object.size = size;
  object.blank = blank;
}

void Heap::fill(Object& object, Integer begin, Integer end, Value value) {
  // Programs clear whole arrays of a million cells, which must stay unmade.
  if (end == object.size && object.stride == 0 && !is_object(value.kind)) {
    reach(object, begin);
    object.cells.resize(as_index(begin));
    object.blank = value;
    return;
  }
  spend(end - begin);
  for (Integer k = begin; k < end; k++) cell({&object, k}) = value;
}

}  // namespace kmpviz::code
