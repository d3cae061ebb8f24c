// Where the text of the field that is being edited lies, and the drawing of it.

#include <imgui.h>

#include <algorithm>

#include "app/gui/widgets/editor.hpp"
#include "app/render/imgui_compat.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {

void Editor::lay_out(const Pen& pen, double width, const FieldSpec& spec) {
  const std::string_view text = buffer_.data();
  stops_ = {{}};
  std::size_t word = 0;  // the stop after the row's last space, if it has one
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = read_code_point(text, offset);
    if (spec.has_lines && stand_ins_.is_line_break(point)) {
      stops_.push_back({static_cast<int>(offset), stops_.back().row + 1});
      word = 0;
      continue;
    }
    stops_.back().face = stand_ins_.face(point, spec.is_prose);
    const double advance = std::min(width, pen.width(stops_.back().face, spec.style()));
    if (spec.has_lines && point != ' ' && stops_.back().x + advance > width) {
      const auto wrapped = std::span(stops_).subspan(word > 0 ? word : stops_.size() - 1);
      const double left = wrapped.front().x;
      for (Stop& stop : wrapped) stop = {stop.offset, stop.row + 1, stop.x - left, stop.face};
      word = 0;
    }
    stops_.push_back({static_cast<int>(offset), stops_.back().row, stops_.back().x + advance});
    if (point == ' ') word = stops_.size() - 1;
  }
}

const Editor::Stop& Editor::stop_at(int offset) const {
  return *std::ranges::lower_bound(stops_.begin(), stops_.end() - 1, offset, {}, &Stop::offset);
}

int Editor::offset_near(int row, double x) const {
  return std::ranges::min_element(stops_, {},
                                  [&](const Stop& stop) {
                                    return std::pair(std::abs(stop.row - row),
                                                     std::abs(stop.x - x));
                                  })
      ->offset;
}

void Editor::move_by_row(int direction) {
  if (stops_.empty()) return;
  const Stop& caret = stop_at(caret_);
  wanted_caret_ = offset_near(caret.row + direction, caret.x);
}

void Editor::scroll_to_caret(double width, int rows) {
  const Stop& caret = stop_at(caret_);
  first_row_ = confine(first_row_, caret.row - rows + 1, caret.row);
  const Stop* first = std::min(&stop_at(first_shown_), &caret);
  while (caret.x - first->x > width + Columns::kSlack) ++first;
  while (first != stops_.data() && stops_.back().x - (first - 1)->x <= width) --first;
  first_shown_ = rows > 1 ? 0 : first->offset;
}

void Editor::draw(Pen& pen, const Rect& rect, double scale, const FieldSpec& spec) {
  lay_out(pen, rect.width, spec);
  const double height = spec.style().size * kLineSpacing;
  const int rows = spec.has_lines ? static_cast<int>(rect.height / height) : 1;
  scroll_to_caret(rect.width, rows);
  const Rect area = rect.middle(rows * height);
  const double left = area.x - stop_at(first_shown_).x;
  const auto cell_of = [&](const Stop& stop, double width) {
    return Rect{left + stop.x, area.y + (stop.row - first_row_) * height, width, height};
  };

  const ImVec2 mouse = ImGui::GetIO().MousePos;
  const double mouse_row = std::clamp((mouse.y / scale - area.y) / height, -1.0, 1.0 * rows);
  under_mouse_ =
      offset_near(first_row_ + static_cast<int>(std::floor(mouse_row)), mouse.x / scale - left);

  std::vector<std::string> shown(rows);
  for (const Stop& stop : stops_) {
    const Rect cell = cell_of(stop, std::min(rect.width, pen.width(stop.face, spec.style())));
    if (!area.inset(-Columns::kSlack, -Columns::kSlack).contains(cell)) continue;
    shown[stop.row - first_row_] += stop.face;
    if (stop.offset >= std::min(anchor_, caret_) && stop.offset < std::max(anchor_, caret_))
      pen.box(cell, Ink::ITint);
  }
  const Rect caret = cell_of(stop_at(caret_), 0);
  pen.box(caret.inset(-stroke::kThin / 2, 0), Ink::Text);
  place_input_method(Rect{caret.x * scale, caret.y * scale, 0, caret.height * scale});
  Rect rest = area;
  for (const std::string& row : shown)
    pen.fit(rest.take_top(height), Align::Left, row, spec.style());
}

}  // namespace kmpviz
