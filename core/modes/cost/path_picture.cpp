#include <algorithm>
#include <utility>
#include <vector>

#include <numeric>
#include "core/modes/cost/parts.hpp"

namespace kmpviz::kmp {
namespace {

// Smaller than this, the shape of a whole path is no longer worth the loss of its symbols.
constexpr double kSmallestPitch = 10;
constexpr double kLeastOnPhone = 32;
constexpr double kCellShare = 0.74;  // of a pitch, which leaves room for the line

Rect row_of(const PathGrid& grid, std::size_t number) {
  Rect row = grid.first_row;
  row.y += row.height * static_cast<double>(number);
  return row;
}

void draw_prefix_blocks(Pen& pen, const PathGrid& grid, const std::vector<PathRow>& rows) {
  const Columns& columns = grid.columns;
  for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
    while (end < rows.size() && rows[end].prefix == rows[first].prefix) end++;
    const double top = row_of(grid, first).y;
    const Rect block{columns.left, top, columns.clamped_x(rows[first].prefix) - columns.left,
                     row_of(grid, end).y - top};
    if (!block.empty())
      pen.box(block.inset(0, stroke::kHair), Ink::Well, Ink::None, corner::kSmall);
  }
}

// Where the line runs back, it has the colour of i, which does so too.
void draw_line_through(Pen& pen, const PathGrid& grid, const std::vector<PathRow>& rows) {
  const Columns& columns = grid.columns;
  const bool is_small = !grid.has_symbols();
  const double thickness = is_small ? stroke::kThin : stroke::kBold;
  const auto x_of = [&](int position) { return columns.clamped_x(position + 0.5); };
  for (std::size_t number = 0; number < rows.size(); number++) {
    const PathRow& row = rows[number];
    const Rect band = row_of(grid, number);
    const double y = band.centre().y;
    const Point from{x_of(row.shift + row.compared.begin), y};
    const Point to{x_of(row.shift + row.compared.end - 1), y};
    if (to.x > from.x) pen.line({from, to}, Ink::Text, thickness);
    if (number + 1 == rows.size()) break;
    const PathRow& next = rows[number + 1];
    const Point landing{x_of(next.shift + next.compared.begin), y + band.height};
    if (landing.x == to.x) {
      pen.line({to, landing}, Ink::Text, thickness);
    } else {
      pen.line({to, {to.x, band.bottom()}, {landing.x, band.bottom()}, landing},
               landing.x < to.x ? Ink::I : Ink::Text, thickness);
    }
    if (landing.x < to.x && !is_small) {
      pen.arrow({to.x, band.bottom()},
                {std::midpoint(to.x, landing.x) - space::kTight, band.bottom()}, Ink::I);
    }
  }
}

Look look_in_row(const PathRow& row, int k) {
  if (k < row.compared.begin) return Look::Border;
  return row.failed && k == row.compared.end - 1 ? Look::Unequal : Look::Equal;
}

// With columns too narrow for cells, each stretch of one look is one box.
void draw_path_strip(Pen& pen, const Columns& columns, const Rect& band, const PathRow& row) {
  const auto stretch = [&](int begin, int end) {
    const double left = columns.clamped_x(row.shift + begin);
    return Rect{left, band.y, columns.clamped_x(row.shift + end) - left, band.height}.middle(
        band.height * kCellShare);
  };
  const auto [begin, end] = row.compared;
  if (const Rect known = stretch(0, begin); !known.empty()) draw_cell(pen, known, Look::Border);
  if (const Rect equal = stretch(begin, end - static_cast<int>(row.failed)); !equal.empty())
    draw_cell(pen, equal, Look::Equal);
  if (row.failed && columns.shows(row.shift + end - 1))
    pen.box(stretch(end - 1, end).inset(-stroke::kHair, 0), Ink::Unequal);
}

void draw_path_cells(Pen& pen, const PathGrid& grid, const Rect& band, const Text& pattern,
                     const PathRow& row, Weight of_last) {
  const Columns& columns = grid.columns;
  if (columns.pitch < kSmallestPitch) return draw_path_strip(pen, columns, band, row);
  const double width =
      std::min(columns.pitch, 2 * band.height + room_for_word(pattern.widest())) * kCellShare;
  for (int k = columns.begin(row.shift); k < columns.end(row.compared.end, row.shift); k++) {
    const Rect cell =
        Rect{columns.centre(row.shift + k) - width / 2, band.y, width, band.height}.middle(
            band.height * kCellShare);
    const Look look = look_in_row(row, k);
    if (grid.has_symbols()) {
      draw_symbol_cell(pen, cell, {pattern, k}, look,
                       k == row.compared.end - 1 ? of_last : Weight::Normal);
    } else if (look == Look::Unequal) {
      // With no room for a sign, it differs by being solid.
      pen.box(cell, Ink::Unequal);
    } else {
      draw_cell(pen, cell, look);
    }
  }
}

}  // namespace

PathGrid::PathGrid(Rect rect, const Text& walked, const Text& pattern, std::int64_t rows,
                   const Frame& frame)
    : columns(Columns::fitted(rect, walked.size(), column_width::kWidestCell,
                              frame.zoom > 0 ? frame.zoom : -1, pattern.widest())),
      least_cell(frame.narrow ? kLeastOnPhone : kNarrowestCell) {
  const int zoom = frame.zoom;
  constexpr double kTallestSubject = 42;
  constexpr double kWidestLargeCell = 92;
  constexpr double kScrollingRow = 28;
  constexpr double kTallestShare = 1.3;  // of a column's width
  const double whole = rect.width / columns.count;
  // The pointer is kept at least half way across, so a row behind it needs twice its length.
  const double for_a_row = std::min(columns.pitch, rect.width / (2 * (pattern.size() + 1)));
  // The pattern's words could not be read in narrower cells, so they scroll.
  if (zoom <= 0 && pattern.widest() == 1)
    columns.pitch = std::min(whole >= kSmallestPitch ? whole : std::max(whole, for_a_row),
                             frame.large ? kWidestLargeCell : column_width::kWidestCell);
  pointer = rect.take_top(frame.narrow ? row_height::kTable - stroke::kBold : row_height::kLine);
  subject =
      rect.take_top(std::clamp(columns.pitch, row_height::kLine, kTallestSubject), space::kTight);
  const double each = rect.height / static_cast<double>(std::max<std::int64_t>(rows, 1));
  const bool fits = each >= (zoom > 0 || columns.scrolls() ? kScrollingRow : kSmallestPitch);
  if (!fits || columns.scrolls()) earlier = rect.take_top(row_height::kIndex);
  const double height = std::min(fits && earlier.empty() ? each : kScrollingRow,
                                 kTallestShare * std::max(columns.pitch, kSmallestPitch));
  most_rows = std::max(1, static_cast<int>(rect.height / height + Columns::kSlack));
  first_row = rect.take_top(height);
}

void draw_path(Pen& pen, const PathGrid& grid, const Text& subject, const Problem& problem,
               std::span<const PathRow> given, std::optional<PathPoint> now) {
  const Columns& columns = grid.columns;
  const auto reaches_view = [&](const PathRow& row) {
    return row.shift + row.compared.end > columns.first;
  };
  const auto fitting = given.end() - std::min<std::ptrdiff_t>(std::ssize(given), grid.most_rows);
  const std::vector rows(std::find_if(fitting, given.end(), reaches_view), given.end());
  if (rows.size() < given.size())
    pen.fit(grid.earlier, Align::Left, pen.words("cost.earlier"), kFootnoteStyle);
  if (columns.pitch < kSmallestPitch) {
    draw_indices(pen, columns, grid.subject, subject.size(), problem.options.base);
  } else {
    draw_symbols(pen, columns, grid.subject, subject, 0, plain_look);
  }
  if (now && columns.shows(now->i)) {
    draw_pointer(pen, grid.pointer, columns.centre(now->i), Pointing::Down,
                 std::string(pen.words.notation().i), Ink::I);
  }
  draw_prefix_blocks(pen, grid, rows);
  // The line passes behind symbols, and over cells that have none.
  if (grid.has_symbols()) draw_line_through(pen, grid, rows);
  for (std::size_t number = 0; number < rows.size(); number++) {
    draw_path_cells(pen, grid, row_of(grid, number), problem.pattern, rows[number],
                    strong_if(now && number + 1 == rows.size()));
  }
  if (!grid.has_symbols()) draw_line_through(pen, grid, rows);
}

}  // namespace kmpviz::kmp
