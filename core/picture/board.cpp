#include "core/picture/board.hpp"

#include <algorithm>

namespace kmpviz {
namespace {

using RowKind = Board::Row::Kind;

// On a phone the cells need the whole width, so a row's heading stands above it.
struct BoardStyle {
  double text_size;
  double heading_width;
  double heading_height;
  double marks_height;
  double gap;
};
constexpr BoardStyle kWideBoard{20, 160, 0, 38, 12};
constexpr BoardStyle kNarrowBoard{text_size::kSmall, 0, 19, 27, space::kSmall};
constexpr BoardStyle kNamedBoard{text_size::kBody, column_width::kHeading, 0, 0, space::kMedium};
constexpr BoardStyle kNarrowNamedBoard{text_size::kSmall, column_width::kNarrowHeading, 0, 0,
                                       space::kTight};
constexpr double kLargestBoardCell = 88;

// A row's height is some fixed room, and a share of the height of a symbol's cell.
double fixed_height(const Board::Row& row, const BoardStyle& style) {
  if (row.kind == RowKind::Indices) return row_height::kIndex;
  if (row.kind >= RowKind::PointerAbove) return 2 * style.text_size;
  if (row.kind == RowKind::MarksAbove || row.kind == RowKind::MarksBelow) return style.marks_height;
  return style.heading_height + style.gap;
}

double share_of_cell(const Board::Row& row) {
  constexpr double kValueShare = 0.72;
  if (row.kind == RowKind::Values) return kValueShare;
  return row.kind == RowKind::Letters ? 1 : 0;
}

void draw_board_marks(Pen& pen, const Columns& columns, const Rect& place, const Board::Row& row,
                      const BoardStyle& style) {
  const bool is_above = row.kind == RowKind::MarksAbove;
  Rect words = place;
  const Rect line = is_above ? words.take_bottom(space::kWide - space::kTight)
                             : words.take_top(space::kWide - space::kTight);
  for (const auto& [span, text, ink] : row.marks) {
    const double left = columns.clamped_x(span.begin) + space::kTight;
    const double right = columns.clamped_x(span.end) - space::kTight;
    if (right <= left) continue;
    pen.bracket(left, right, is_above ? line.y + space::kHair : line.bottom() - space::kHair,
                is_above ? -space::kSmall : space::kSmall, ink);
    const Point centre{(left + right) / 2, words.centre().y};
    pen.text_where_free(
        {{centre, place.x, place.right()}, {centre, left, place.right()}, {centre, place.x, right}},
        text, {style.text_size, ink});
  }
}

// One that has left the columns in view stays at their edge.
void draw_board_pointer(Pen& pen, const Columns& columns, const Rect& place,
                        const Board::Row& row) {
  for (const auto& [span, text, ink] : row.marks) {
    const double x = confine(columns.centre(span.begin), columns.left - space::kWide,
                             columns.right() + space::kTight);
    draw_pointer(pen, place, x, row.kind == RowKind::PointerAbove ? Pointing::Down : Pointing::Up,
                 text, ink);
  }
}

void draw_board_cell(Pen& pen, const Rect& place, RowKind kind, const Board::Cell& cell) {
  if (cell.content.utf8.empty()) return draw_cell(pen, place, cell.look, cell.weight);
  if (cell.is_imagined) return draw_imagined_cell(pen, place, cell.content, cell.look);
  if (kind == RowKind::Letters)
    return draw_symbol_cell(pen, place, cell.content, cell.look, cell.weight);
  draw_value_cell(pen, place, cell.content.utf8, cell.look, cell.weight);
  draw_sign(pen, place, cell.look);
}

void draw_drag_handle(Pen& pen, const Columns& columns, const Rect& place, const Board::Row& row) {
  constexpr double kLongestArrow = 64;
  const double left = columns.clamped_x(row.offset);
  const double right = columns.clamped_x(row.offset + row.size);
  const double rim = std::min(space::kTight, place.height / 16);
  pen.box(Rect{left, place.y, right - left, place.height}.inset(-rim, -rim - stroke::kHair),
          Ink::Well, Ink::Text, corner::kCard, stroke::kNormal);
  const double tip = std::min(right + space::kWide + kLongestArrow, place.right());
  if (tip > right + 2 * space::kWide && columns.end(row.size, row.offset) == row.size)
    pen.arrow({right + space::kWide, place.centre().y}, {tip, place.centre().y}, Ink::Text,
              stroke::kBold);
}

void draw_slide(Pen& pen, const Columns& columns, const Rect& place, const Board::Row& row,
                const BoardStyle& style) {
  const Rect room =
      Rect{columns.left, place.y, columns.clamped_x(row.offset) - columns.left, place.height}.inset(
          space::kTight, 0);
  const double y = room.y + room.height * 2 / 3;
  if (room.empty()) return;
  pen.arrow({room.x, y}, {room.right(), y}, Ink::Muted);
  const TextStyle label{style.text_size, Ink::Text, Font::Mono};
  // The heading and the sentence have the number too.
  if (pen.width(row.slid_by, label) <= room.width)
    pen.text({room.centre().x, y - label.size}, Align::Centre, row.slid_by, label);
}

void draw_board_cells(Pen& pen, const Columns& columns, Rect place, const Board::Row& row,
                      const BoardStyle& style) {
  place = place.inset(0, style.gap / 2);
  const Rect above = place.take_top(style.heading_height);
  if (row.size == 0) return;
  pen.fit(above.empty() ? Rect(place).take_left(style.heading_width - space::kWide)
                        : Rect(above).take_top(style.text_size + stroke::kHair),
          Align::Left, row.heading, {style.text_size, Ink::Muted});
  if (row.is_dragged) draw_drag_handle(pen, columns, place, row);
  if (!row.slid_by.empty()) draw_slide(pen, columns, place, row, style);
  for (int k = columns.begin(row.offset); k < columns.end(row.size, row.offset);
       k = columns.after(k, row.offset)) {
    const Rect cell = columns.cell(k + row.offset, place);
    draw_board_cell(pen, cell, row.kind, row.cell(k));
    if (row.takes_clicks) pen.hotspot(cell, Hotspot::Target::Answer, k);
  }
  if (!row.is_dragged) draw_continuations(pen, columns, place, row.size, row.offset);
}

Columns board_columns(Rect band, const Board& board, const Frame& frame, double cell_height) {
  constexpr double kWidestShape = 1.15;
  Columns columns =
      Columns::fitted(band, board.columns, cell_height * kWidestShape, 0, board.letters);
  constexpr double kTightestPitch = 21;
  const double tight = band.width / columns.count;
  if (board.is_only_read && board.letters == 1 && tight >= kTightestPitch)
    columns.pitch = std::min(columns.pitch, tight);
  if (!columns.scrolls()) {
    columns.width = columns.pitch * columns.count;
    return columns;
  }
  columns = columns.following(0, frame.pan);
  return frame.pan || board.in_view.empty() ? columns : columns.showing(board.in_view);
}

}  // namespace

Board::Row row_of_symbols(std::string heading, const Text& text, int size, double offset,
                          std::function<Look(int)> look_of) {
  return {.heading = std::move(heading),
          .size = size,
          .cell =
              [&text, look = std::move(look_of)](int k) {
                return Board::Cell{{text, k}, look(k)};
              },
          .offset = offset};
}

void draw_board(Pen& pen, const Rect& card, const Board& board, const Frame& frame) {
  constexpr double kTallestShape = 1.5;
  constexpr double kLeastBoardCell = 20;
  const BoardStyle& named = frame.narrow ? kNarrowNamedBoard : kNamedBoard;
  const BoardStyle& usual = frame.narrow ? kNarrowBoard : kWideBoard;
  const BoardStyle& style = board.has_short_headings ? named : usual;
  Rect rest = card.inset(frame.margin(), space::kSmall);
  double fixed = 0;
  double shares = 0;
  for (const Board::Row& row : board.rows) {
    fixed += fixed_height(row, style);
    shares += share_of_cell(row);
  }
  double cell = std::clamp((rest.height - fixed) / shares, kLeastBoardCell, kLargestBoardCell);
  Columns columns =
      board_columns(Rect(rest).take_right(rest.width - style.heading_width), board, frame, cell);
  cell = std::min(cell, columns.pitch * (frame.narrow ? kTallestShape : 1));
  // The headings stay beside their cells, and both move to the middle.
  const double spare = (rest.right() - columns.right()) / 2;
  columns.left += spare;
  rest.take_left(spare);
  pen.scene.columns = columns;
  rest = rest.middle(fixed + shares * cell);
  for (const Board::Row& row : board.rows) {
    const Rect place = rest.take_top(fixed_height(row, style) + share_of_cell(row) * cell);
    if (row.kind == RowKind::Indices) {
      draw_indices(pen, columns, place, row.size, board.base + row.base, row.offset);
    } else if (row.kind >= RowKind::PointerAbove) {
      draw_board_pointer(pen, columns, place, row);
    } else if (share_of_cell(row) > 0) {
      draw_board_cells(pen, columns, place, row, style);
    } else {
      draw_board_marks(pen, columns, place, row, style);
    }
  }
}

}  // namespace kmpviz
