#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "core/picture/frame.hpp"
#include "core/scene/cells.hpp"
#include "core/trace/state.hpp"

namespace kmpviz {

// A picture of a few large rows on shared columns. It is plain data, so its maker says what each
// cell holds and never where it lies. A row keeps its room while it is empty, so nothing jumps.
struct Board {
  struct Cell {
    CellSymbol content;  // empty for a symbol that is covered
    Look look = Look::Plain;
    Weight weight = Weight::Normal;
    bool is_imagined = false;
  };
  // A bracket along some columns, with a few words; or a pointer at the first of them.
  struct Mark {
    Span columns;
    std::string text;
    Ink ink = Ink::Muted;
  };
  struct Row {
    enum class Kind : std::uint8_t {
      Letters,
      Values,
      Indices,
      MarksAbove,
      MarksBelow,
      PointerAbove,
      PointerBelow
    };

    Kind kind = Kind::Letters;
    std::string heading;
    int size = 0;
    std::function<Cell(int)> cell;
    double offset = 0;  // the column of its first cell
    std::vector<Mark> marks;
    std::string
        slid_by;  // if this is not empty, it labels an arrow from the first column to the row
    bool is_dragged = false;    // it is drawn with a frame and an arrow
    bool takes_clicks = false;  // a click on a cell gives its column, as Hotspot::Target::Answer
    int base = 0;               // what a row of indices adds to the board's own
  };

  int columns = 0;
  int letters = 1;  // as Text::widest()
  int base = 0;
  std::vector<int> in_view;  // the columns that matter most, for when they do not all fit
  std::vector<Row> rows;
  bool is_only_read = false;        // no finger has to hit its cells, so they may be narrow
  bool has_short_headings = false;  // they are names, which fit beside the cells even on a phone
};

// The first `size` symbols of `text`, which must outlive the row.
Board::Row row_of_symbols(std::string heading, const Text& text, int size, double offset,
                          std::function<Look(int)> look_of);
inline Board::Row marks_above(std::vector<Board::Mark> marks) {
  return {.kind = Board::Row::Kind::MarksAbove, .marks = std::move(marks)};
}
inline Board::Row marks_below(std::vector<Board::Mark> marks) {
  return {.kind = Board::Row::Kind::MarksBelow, .marks = std::move(marks)};
}
inline Board::Row row_of_indices(int size, double offset = 0) {
  return {.kind = Board::Row::Kind::Indices, .size = size, .offset = offset};
}

// As large as fits, in the middle of `card`.
void draw_board(Pen& pen, const Rect& card, const Board& board, const Frame& frame);

}  // namespace kmpviz
