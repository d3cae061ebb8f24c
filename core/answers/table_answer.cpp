#include "core/answers/table_answer.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/answers/columns.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::parsing {
namespace {

using Rows = std::vector<Labelled>;

bool has(const Token& token, std::string_view bytes) {
  return token.text.find_first_of(bytes, 1) != std::string_view::npos;
}

// The entries of a cell that holds several: "0-1-0", "0101 20" or "-1010".
Tokens entries_in(const Token& cell, std::size_t cells, std::size_t entries) {
  if (!cell.is_number() || entries < 2 || has(cell, ".,'_ ")) return {cell};
  if (is_digit(cell.text[0]) && has(cell, "-")) return split_at(cell, '-');
  const bool is_whole_table = cells == 1 && cell.text.size() >= std::max<std::size_t>(entries, 3);
  const bool runs_together = cell.text[0] == '0' || has(cell, "-") || cell.text.starts_with("-1");
  return is_whole_table || (runs_together && cells < entries) ? digit_by_digit(cell) : Tokens{cell};
}

Rows pieces_of(const std::vector<Tokens>& lines, const TableShape& shape) {
  Rows pieces;
  for (const Tokens& line : lines) {
    for (Labelled& piece : split_at_labels(line, shape.entries)) {
      // A pattern of digits, written before its table.
      if (piece.cells.size() > shape.entries && shape.pattern.size() > 1 &&
          piece.cells[0].text == shape.pattern)
        piece.cells.erase(piece.cells.begin());
      Tokens cells;
      for (const Token& cell : piece.cells) {
        for (const Token& entry : entries_in(cell, piece.cells.size(), shape.entries))
          cells.push_back(entry);
      }
      piece.cells = std::move(cells);
      if (piece.cells.size() == 1) piece.cells[0].subscript = piece.subscript;
      pieces.push_back(std::move(piece));
    }
  }
  return pieces;
}

// "a: 0, b: 0, a: 1", or any other label for each entry, gives one row.
bool has_label_for_each_entry(const Rows& pieces, const TableShape& shape) {
  std::string labels;
  std::unordered_map<std::string, int> uses;
  std::size_t singles = 0;
  for (const Labelled& piece : pieces) {
    if (piece.cells.empty()) continue;
    if (piece.cells.size() > 1 || piece.label.empty()) return false;
    labels += spelled(piece.label);
    uses[key_of(piece.label)]++;
    singles++;
  }
  return shape.entries > 1 && singles > 1 && (labels == shape.pattern || uses.size() == singles);
}

// Joins the pieces of each row: those with one label, and lines that carry a row on.
class RowJoiner {
 public:
  explicit RowJoiner(const TableShape& shape) : shape_(shape) {}

  void add(Labelled piece) {
    if (piece.cells.empty()) return add_heading(std::move(piece));
    if (piece.label.empty()) piece.label = std::move(heading_);
    heading_.clear();
    is_column_ = piece.cells.size() == 1 && piece.label.empty();
    const std::string key = key_of(piece.label);
    const auto namesake = by_key_.find(key);
    if (key.empty() && is_open_ && carries_on(rows_[last_], piece)) {
      append(last_, piece);
    } else if (!key.empty() && namesake != by_key_.end() &&
               carries_on(rows_[namesake->second], piece)) {
      append(namesake->second, piece);
    } else {
      last_ = by_key_[key] = rows_.size();
      // A remark such as "Length: 6" starts no table.
      is_open_ = key.empty() || piece.cells.size() > 1 || value_of(piece.cells[0]).value_or(2) <= 1;
      rows_.push_back(std::move(piece));
    }
  }

  Rows rows() && { return std::move(rows_); }

 private:
  bool carries_on(const Labelled& row, const Labelled& piece) const {
    return piece.cells.size() == 1 ||
           std::max(row.cells.size(), piece.cells.size()) < shape_.entries;
  }

  void append(std::size_t row, const Labelled& piece) {
    last_ = row;
    rows_[row].cells.insert(rows_[row].cells.end(), piece.cells.begin(), piece.cells.end());
  }

  // Among entries that have a line each, a word on its own is one more.
  void add_heading(Labelled piece) {
    if (is_column_ && piece.label.size() == 1 && !piece.has_mark &&
        rows_[last_].cells.size() < shape_.entries) {
      rows_[last_].cells.push_back(piece.label[0]);
    } else {
      heading_ = std::move(piece.label);
    }
  }

  const TableShape& shape_;
  Rows rows_;
  std::unordered_map<std::string, std::size_t> by_key_;
  Tokens heading_;
  std::size_t last_ = 0;
  bool is_open_ = false;    // whether a line with no label may carry the last row on
  bool is_column_ = false;  // whether the last piece was one bare entry
};

Rows rows_of(std::vector<Tokens> lines, const TableShape& shape) {
  // With nothing else on its line, "100,101" is two cells of a CSV file.
  for (Tokens& line : lines) {
    if (line.size() == 1 && line[0].is_number() &&
        line[0].text.find(",0") == std::string_view::npos)
      line = split_at(line[0], ',');
  }
  Rows rows = take_columns(lines, shape);
  Rows pieces = pieces_of(lines, shape);
  if (has_label_for_each_entry(pieces, shape)) {
    for (Labelled& piece : pieces) piece.label.clear();
  }
  RowJoiner joiner(shape);
  for (Labelled& piece : pieces) joiner.add(std::move(piece));
  for (Labelled& row : std::move(joiner).rows()) rows.push_back(std::move(row));
  return rows;
}

bool is_pattern_row(const Labelled& row, const TableShape& shape) {
  const std::string cells = spelled(row.cells);
  return shape.pattern.ends_with(cells) && (spelled(row.label) + cells).ends_with(shape.pattern);
}

// Whether a row says that it holds the indices or the pattern, and does.
bool is_named_guide(const Labelled& row, const TableShape& shape) {
  const std::string key = key_of(row.label);
  if (is_among(key, "index indices idx i j k q pos position 下标 序号 编号 索引 位置"))
    return counts_up(row.cells);
  return is_among(key, "pattern pat p needle char symbol string 模式串 模式 字符 串") &&
         is_pattern_row(row, shape);
}

// Drops the first row that counts up and the first that spells the pattern, but never the last row.
void drop_unnamed_guides(Rows& rows, const TableShape& shape) {
  bool has_indices = false;
  bool has_pattern = false;
  for (std::size_t k = 0; k < rows.size() && rows.size() > 1;) {
    if (!has_pattern && is_pattern_row(rows[k], shape)) {
      has_pattern = true;
    } else if (!has_indices && rows[k].cells.size() + 1 >= shape.entries &&
               counts_up(rows[k].cells)) {
      has_indices = true;
    } else {
      k++;
      continue;
    }
    rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(k));
  }
}

// Such as "Shortest period: 4" or "exit code 0", or the length on the first line, beside a real
// row.
void drop_remarks(Rows& rows, std::size_t entries) {
  const auto is_remark = [&](const Labelled& row) {
    if (entries < 2) return false;
    if (row.label.empty())
      return &row == rows.data() && row.cells.size() == 1 &&
             value_of(row.cells[0]) == static_cast<int>(entries);
    return row.numbers() == 1 || 2 * row.numbers() < entries;
  };
  if (!std::ranges::all_of(rows, is_remark)) std::erase_if(rows, is_remark);
}

// In "x 0 1 2", for a table of four, the x is likelier an entry than a label.
void refuse_label_for_entry(const Labelled& row, const TableShape& shape) {
  if (row.has_mark || row.label.size() != 1 || row.cells.size() + 1 != shape.entries ||
      shape.names.rank(row.label))
    return;
  const std::string_view word = row.label[0].text;
  if (word.size() == 1 || is_digit(word[0]) || row.cells[0].after == Token::After::Comma)
    refuse(row.label[0]);
}

// Entries that say which they are go where they say.
void order_by_subscript(Tokens& cells) {
  if (!std::ranges::all_of(cells, [](const Token& cell) { return cell.subscript.has_value(); }))
    return;
  std::ranges::stable_sort(cells, {}, &Token::subscript);
  for (std::size_t k = 1; k < cells.size(); k++) {
    const int before = cells[k - 1].subscript.value_or(0);
    if (cells[k].subscript == before) throw InputError("answer.entry_twice", {{"index", before}});
    if (cells[k].subscript != before + 1)
      throw InputError("answer.entry_missing", {{"index", before + 1}});
  }
}

// A program may print each entry after its index, all on one line.
Tokens without_indices(Tokens cells, std::size_t entries) {
  if (entries < 3 || cells.size() % 2 != 0 || cells.size() < 2 * entries) return cells;
  Tokens indices;
  Tokens values;
  for (std::size_t k = 0; k < cells.size(); k++)
    (k % 2 == 0 ? indices : values).push_back(cells[k]);
  return counts_up(indices) ? values : cells;
}

}  // namespace

Tokens digit_by_digit(const Token& token) {
  Tokens digits;
  for (std::string_view rest = token.text; !rest.empty();) {
    const std::size_t length = std::min<std::size_t>(is_digit(rest[0]) ? 1 : 2, rest.size());
    digits.push_back({rest.substr(0, length), Token::Kind::Number});
    rest.remove_prefix(length);
  }
  return digits;
}

Tokens table_cells(const std::vector<Tokens>& lines, const TableShape& shape) {
  Rows rows = rows_of(lines, shape);
  std::erase_if(rows, [&](const Labelled& row) {
    return !shape.names.rank(row.label)
               ? row.numbers() == 0 || is_named_guide(row, shape)
               : row.numbers() == 0 && std::ranges::all_of(row.cells, &Token::is_prose);
  });
  if (rows.empty()) refuse_for_no_number(lines);
  drop_remarks(rows, shape.entries);
  shape.names.keep_best(rows);
  if (!shape.names.rank(rows[0].label)) drop_unnamed_guides(rows, shape);
  refuse_label_for_entry(rows[0], shape);

  Tokens cells = only_row(std::move(rows));
  // Tabs may be doubled only to line the columns up.
  const auto is_tab = [](const Token& cell) { return cell.text == "\t"; };
  if (cells.size() - static_cast<std::size_t>(std::ranges::count_if(cells, is_tab)) >=
      shape.entries)
    std::erase_if(cells, is_tab);
  order_by_subscript(cells);
  if (cells.size() == 1 && shape.entries > 1 && cells[0].is_number() && !has(cells[0], ".,'_ "))
    return digit_by_digit(cells[0]);
  return without_indices(std::move(cells), shape.entries);
}

}  // namespace kmpviz::parsing
