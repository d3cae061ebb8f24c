#include <algorithm>
#include <vector>

#include "core/algorithms/automaton/picture.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::automaton {
namespace {

constexpr int kMostRows = 4;
constexpr double kTransitionRow = 26;

int rows_shown(const Shown& shown) { return std::min(kMostRows, shown.dfa().alphabet.size()); }

// Of a large alphabet, most rows hold only zeros in the columns in view. Those that are shown are
// the one in use, and those that lead somewhere from the states nearest the current one.
std::vector<int> rows_to_show(const Columns& columns, const Shown& shown) {
  const int symbols = shown.dfa().alphabet.size();
  std::vector<int> rows;
  const auto add = [&](int row) {
    if (row < symbols && std::ssize(rows) < kMostRows && std::ranges::count(rows, row) == 0)
      rows.push_back(row);
  };
  if (shown.taken) add(shown.taken->row);
  const int first = columns.begin();
  const int end = columns.end(columns.count);
  const int current = confine(shown.current, first, end - 1);
  for (int distance = 0; distance < end - first; distance++) {
    for (const int state : {current - distance, current + distance}) {
      for (int row = 0; row < symbols && state >= first && state < end; row++) {
        if (shows_all_rows(shown) || shown.dfa().at(row, state) > 0) add(row);
      }
    }
  }
  std::ranges::sort(rows);
  return rows;
}

Look look_of_entry(const Shown& shown, int row, int state) {
  if (shown.taken && shown.taken->state == state && shown.taken->row == row) return Look::Chosen;
  if (!shown.lights_column) return Look::Plain;
  const bool is_copied = shown.entry(row, shown.current) <= shown.current;
  if (state == shown.current) return is_copied ? Look::Border : Look::Equal;
  return state == shown.restart && is_copied ? Look::Border : Look::Plain;
}

}  // namespace

bool shows_all_rows(const Shown& shown) { return shown.dfa().alphabet.size() <= kMostRows; }

double table_height(const Shown& shown) {
  return row_height::kIndex + kTransitionRow * rows_shown(shown);
}

void draw_transitions(Pen& pen, Rect rect, const Columns& columns, const Shown& shown,
                      const std::function<int(int, int)>& target_of) {
  const Alphabet& alphabet = shown.dfa().alphabet;
  const std::vector<int> rows = rows_to_show(columns, shown);
  const Rect heads = rect.take_top(row_height::kIndex);
  const Args args{{"count", rows.size()}, {"symbols", alphabet.size()}};
  draw_heading(
      pen, columns, heads,
      pen.words(shows_all_rows(shown) ? "automaton.all_rows" : "automaton.some_rows", args),
      kFootnoteStyle);
  draw_indices(pen, columns, heads, columns.count, 0);
  for (const int row : rows) {
    Rect cells = rect.take_top(kTransitionRow - space::kHair, space::kHair);
    const Rect name{cells.x, cells.y, columns.left - cells.x - space::kWide, cells.height};
    pen.fit(name, Align::Right, visible_symbol(shown.run.pattern.at(alphabet.first_at(row))),
            {text_size::kTitle, Ink::Text, Font::MonoBold});
    for (int state = columns.begin(); state < columns.end(columns.count); state++) {
      const Rect cell = columns.cell(state, cells);
      const bool is_built = state < shown.built;
      const Look look = is_built ? look_of_entry(shown, row, state) : Look::Blank;
      draw_value_cell(pen, cell, is_built ? std::to_string(shown.entry(row, state)) : "", look,
                      strong_if(look == Look::Chosen));
      if (target_of) pen.hotspot(cell, Hotspot::Target::TableEntry, target_of(row, state));
    }
  }
}

}  // namespace kmpviz::automaton
