#pragma once

#include <vector>

#include "core/text/text.hpp"

namespace kmpviz {

// The texts and patterns that have been on show, for undo and redo.
class InputHistory {
 public:
  struct Input {
    Text text;
    Text pattern;
    Reading reading;

    bool operator==(const Input&) const = default;
  };

  // Unless `shown` is the current input, it becomes that, and what had been undone is forgotten.
  void note(const Input& shown);

  bool can_move(int direction) const;
  void move(int direction) { at_ += direction; }
  const Input& neighbour(int direction) const { return inputs_.at(at_ + direction); }

 private:
  std::vector<Input> inputs_;
  int at_ = -1;
};

}  // namespace kmpviz
