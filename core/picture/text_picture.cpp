#include "core/picture/text_picture.hpp"

#include <algorithm>
#include <array>

#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// Long input is drawn as this many columns around the pointer.
constexpr int kMostColumns = 24;
constexpr int kHeadingColumns = 9;

// Rows of text that grow a column at a time, each column as wide as its widest cell.
template <std::size_t RowCount>
class TextColumns {
 public:
  using Column = std::array<std::string, RowCount>;

  explicit TextColumns(Column headings) : rows_(std::move(headings)) {
    for (std::string& row : rows_)
      row.append(std::max(1, kHeadingColumns - terminal_width(row)), ' ').insert(0, "  ");
  }

  void add(const Column& cells, int least_width) {
    std::array<int, RowCount> widths{};
    std::ranges::transform(cells, widths.begin(), terminal_width);
    const int width = std::max(least_width, std::ranges::max(widths));
    for (std::size_t row = 0; row < RowCount; row++) {
      rows_[row].append(cells[row]).append(width - widths[row] + 1, ' ');
    }
  }

  std::string text() const {
    std::string text;
    for (const std::string& row : rows_) {
      if (const auto last = row.find_last_not_of(' '); last != std::string::npos) {
        text.append(row, 0, last + 1) += '\n';
      }
    }
    return text;
  }

 private:
  Column rows_;
};

struct ColumnRange {
  int begin;
  int end;
};

ColumnRange columns_around(int focus, int count) {
  const int begin = std::clamp(focus - kMostColumns * 2 / 3, 0, std::max(0, count - kMostColumns));
  return {begin, std::min(count, begin + kMostColumns)};
}

std::string symbol_or_blank(const Text& text, int index) {
  return index >= 0 && index < text.size() ? visible_symbol(text.at(index)) : "";
}

}  // namespace

std::string table_as_text(const Moment& moment) {
  const Trace& trace = moment.run.trace;
  const auto written = trace.table(moment.now);
  const int size = static_cast<int>(trace.table().size());
  const auto [begin, end] = columns_around(moment.in_table() ? moment.now.i : moment.now.j, size);
  TextColumns<1> drawing({std::string(moment.notation().table)});
  if (begin > 0) drawing.add({"… [" + std::to_string(begin + moment.run.options.base) + "]"}, 1);
  for (int k = begin; k < end; k++) {
    const bool known = k < std::ssize(written);
    drawing.add({known ? std::to_string(moment.run.shown_value(written[k])) : "."}, 2);
  }
  if (end < size) drawing.add({"…"}, 1);
  return drawing.text();
}

std::string alignment_as_text(const Moment& moment) {
  const State& now = moment.now;
  const Text& subject = moment.subject();
  const Text& pattern = moment.run.pattern;
  const Notation names = moment.notation();
  const int shift = now.shift;
  const int count =
      std::max({subject.size(), shift + pattern.size(), now.i + 1, shift + now.j + 1});
  const auto [begin, end] = columns_around(now.i, count);

  TextColumns<6> drawing({"", "", std::string(names.row), "", std::string(names.pattern), ""});
  if (begin > 0) drawing.add({"", "", "…", "", shift < begin ? "…" : "", ""}, 1);
  for (int column = begin; column < end; column++) {
    const int k = column - shift;
    std::string sign = now.matched.contains(k) ? "=" : "";
    if (column == now.i && now.compares()) sign = now.site->equal ? "=" : "≠";
    drawing.add({std::string(column == now.i ? names.i : ""),
                 column < subject.size() ? std::to_string(column + moment.run.options.base) : "",
                 symbol_or_blank(subject, column), sign, symbol_or_blank(pattern, k),
                 std::string(k == now.j ? names.j : "")},
                2);
  }
  const auto more = [&, last = end](int size) { return size > last ? "…" : ""; };
  drawing.add({"", "", more(subject.size()), "", more(shift + pattern.size()), ""}, 0);
  return drawing.text();
}

}  // namespace kmpviz
