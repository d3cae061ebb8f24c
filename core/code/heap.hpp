#pragma once

#include <deque>

#include "core/code/value.hpp"

namespace kmpviz::code {

// What one run may use. A step is a turn of a loop, a call, or a cell that the library visits.
struct Budget {
  Integer steps = 0;
  Integer cells = 0;
};

// The objects of one run, and the count of its work. Nothing is freed before the run ends.
class Heap {
 public:
  explicit Heap(Budget budget) : budget_(budget) {}

  void spend(Integer steps) {
    steps_ += steps;
    if (steps_ > budget_.steps) run_out_of_steps();
  }
  Integer steps() const { return steps_; }
  const std::deque<Object>& objects() const { return objects_; }

  Value make(Kind kind, Integer size, Value blank, TypeId type = 0);
  Value make(Kind kind, Cells cells, Value blank = {}, TypeId type = 0);
  // Copies the objects within it too, but not those that it points at.
  Value copy(Value value, int depth = 0);

  // The index must be below the object's size. The next call may move the cell.
  Value& cell(Place place) {
    Cells& cells = place.object->cells;
    if (place.index >= static_cast<Integer>(cells.size())) reach(*place.object, place.index + 1);
    return cells[as_index(place.index)];
  }
  // All of an object's cells, which costs a step for each.
  Cells& cells(Object& object);
  // Puts `added` in the place of cells [begin, end).
  void splice(Object& object, Integer begin, Integer end, const Cells& added);
  void append(Object& object, Value added);
  void resize(Object& object, Integer size, Value blank);
  void fill(Object& object, Integer begin, Integer end, Value value);

  int line = 0;  // that is being run

 private:
  [[noreturn]] void run_out_of_steps() const;
  void take_cells(Integer count);
  void reach(Object& object, Integer count);

  Budget budget_;
  Integer steps_ = 0;
  Integer cells_ = 0;
  std::deque<Object> objects_;
};

}  // namespace kmpviz::code
