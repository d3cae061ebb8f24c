#pragma once

#include <string_view>
#include <vector>

#include "core/model/code_language.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz {

// A program's text, wrapped to a card. The picture and the editor both find their places by it.
class SourceLayout {
 public:
  // One row on the screen. Offsets count the source's bytes.
  struct Row {
    int line = 0;  // from 1
    int line_start = 0;
    int begin = 0;
    int end = 0;
    double indent = 0;           // of a row that continues its line
    bool is_in_comment = false;  // that began on an earlier line, or fills this one
  };

  // `source` must outlive it.
  SourceLayout(const Pen& pen, std::string_view source, const Rect& room);

  const std::vector<Row>& rows() const { return rows_; }
  int rows_in_view() const { return static_cast<int>(area.height / row_height); }
  int last_first_row() const {
    return std::max(0, static_cast<int>(rows_.size()) - rows_in_view());
  }
  int row_of_offset(int offset) const;
  int row_of_line(int line) const;

  double x_of(const Row& row, int offset) const;
  // The place between two symbols that is nearest to the point, when row `first` is at the top.
  int offset_at(Point point, int first) const;
  void draw_row(Pen& pen, const Row& row, double y, CodeLanguage language) const;

  const Rect area;
  const TextStyle style;
  const double row_height;
  const double left;  // of the text, after the line numbers

 private:
  double advance(std::string_view symbol, bool is_indentation) const;
  void add_line(Row row);

  const Pen& pen_;
  std::string_view source_;
  double column_;
  double indenting_space_;
  std::vector<Row> rows_;
};

}  // namespace kmpviz
