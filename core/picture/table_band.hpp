#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/picture/stage.hpp"

namespace kmpviz {

// A row of a table under its heads, with columns of its own that follow the entry in use.
struct TableBand {
  struct Cell {
    std::optional<int> value;  // none until it is written
    int write = 0;             // the write step that a click leads to, counted from 0
    Look look = Look::Plain;
  };

  std::string head_name;
  std::string name;
  int size = 0;
  int focus = 0;
  // If this is empty, the heads are the indices.
  std::function<void(const Rect&, int)> draw_head;
  std::function<Cell(int)> cell;
};

// The heads take the upper half. Returns the room that is left on the right.
Rect draw_band(const Stage& stage, Rect rect, const TableBand& band);

}  // namespace kmpviz
