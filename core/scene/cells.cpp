#include "core/scene/cells.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

std::pair<Ink, Ink> fill_and_outline(Look look) {
  switch (look) {
    case Look::Blank: return {Ink::Page, Ink::Edge};
    case Look::Border: return {Ink::BorderTint, Ink::Border};
    case Look::Equal: return {Ink::EqualTint, Ink::Equal};
    case Look::Unequal: return {Ink::UnequalTint, Ink::Unequal};
    case Look::Chosen: return {Ink::JTint, Ink::J};
    case Look::Plain: break;
  }
  return {Ink::Card, Ink::Edge};
}

void draw_sign(Pen& pen, const Rect& cell, bool equal) {
  const double size = std::clamp(std::min(cell.width * 0.18, cell.height * 0.36), 5.0, 10.0);
  const double right = cell.right() - size * 0.35 - 2.5;
  const double y = cell.y + size * 0.75 + 3;
  const Ink ink = equal ? Ink::Equal : Ink::Unequal;
  const double thickness = size * 0.17;
  for (const double offset : {-0.22 * size, 0.22 * size}) {
    pen.line({{right - size, y + offset}, {right, y + offset}}, ink, thickness);
  }
  if (equal) return;
  pen.line({{right - size * 0.25, y - size * 0.6}, {right - size * 0.75, y + size * 0.6}}, ink,
           thickness);
}

// One line, however small it has to be: a name or a number must never be cut short.
void draw_squeezed(Pen& pen, const Rect& rect, std::string_view text, TextStyle style) {
  style.size = std::min(style.size, rect.height);
  style.size *= std::min(1.0, rect.width / std::max(pen.width(text, style), 1.0));
  pen.text(rect.centre(), Align::Centre, text, style);
}

// NBSP takes one line. U+1F600 takes two, as do the first code points of a longer symbol.
void draw_name(Pen& pen, const Rect& cell, const std::string& name) {
  const TextStyle style{15, Ink::Text, Font::Mono};
  Rect room = cell.inset(2, cell.height * 0.14);
  const std::size_t space = name.find(' ');
  const std::size_t split = space != std::string::npos ? space : name.find('+');
  if (split == std::string::npos) return draw_squeezed(pen, room, name, style);
  std::string rest = name.substr(split + 1);
  if (rest.find(' ') != std::string::npos) rest = "…" + rest.substr(rest.rfind('+') + 1);
  draw_squeezed(pen, room.take_top(room.height / 2), name.substr(0, split + 1), style);
  draw_squeezed(pen, room, rest, style);
}

}  // namespace

void draw_cell(Pen& pen, const Rect& cell, Look look, bool strong) {
  const auto [fill, outline] = fill_and_outline(look);
  const double thickness = outline == Ink::Edge ? 1 : 1.5;
  pen.box(cell, fill, outline, std::min(7.0, cell.width / 6), strong ? 3 : thickness);
}

void draw_symbol_cell(Pen& pen, const Rect& cell, std::string_view symbol, Look look, bool strong) {
  draw_cell(pen, cell, look, strong);
  if (look == Look::Equal || look == Look::Unequal) draw_sign(pen, cell, look == Look::Equal);
  const Face face = face_of(symbol);
  if (face.is_name) return draw_name(pen, cell, face.text);
  if (!pen.metrics.can_draw(face.text)) return draw_name(pen, cell, code_points(symbol));
  const double size = std::min({32.0, cell.height * 0.66, cell.width * 0.82});
  draw_squeezed(pen, cell.inset(cell.width * 0.14, 0), face.text, {size, Ink::Text, Font::Mono});
}

void draw_value_cell(Pen& pen, const Rect& cell, const std::string& value, Look look, bool strong) {
  draw_cell(pen, cell, look, strong);
  const Font font = strong ? Font::MonoBold : Font::Mono;
  draw_squeezed(pen, cell.inset(std::max(2.0, cell.width * 0.12), 0), value,
                {std::min(26.0, cell.height * 0.68), Ink::Text, font});
}

void draw_continuations(Pen& pen, const Columns& columns, const Rect& row, int size,
                        double offset) {
  const auto dots = [&](double x) {
    for (const double dx : {-4.0, 0.0, 4.0}) pen.disc({x + dx, row.centre().y}, 1.3, Ink::Muted);
  };
  if (size == 0) return;
  if (columns.begin(offset) > 0) dots(columns.left - 7);
  if (columns.end(size, offset) < size) dots(columns.left + columns.width + 6);
}

void draw_heading(Pen& pen, const Columns& columns, const Rect& row, const std::string& text,
                  const TextStyle& style) {
  pen.fit({row.x, row.y, columns.left - row.x - 14, row.height}, Align::Left, text, style);
}

void draw_indices(Pen& pen, const Columns& columns, const Rect& row, int size, int base) {
  const int end = columns.end(size);
  const double widest = pen.width(std::to_string(end + base), kIndexStyle);
  constexpr std::array kGrowth{2.0, 2.5, 2.0};
  int stride = 1;
  for (int k = 0; stride * columns.pitch < widest + (stride > 1 ? 24 : 7); k++) {
    stride = static_cast<int>(stride * kGrowth.at(k % kGrowth.size()));
  }
  const int first = (columns.begin() + base + stride - 1) / stride * stride - base;
  for (int k = first; k < end; k += stride) {
    const double x = columns.centre(k);
    if (stride > 1) {
      if (x - widest / 2 < columns.left - 12) continue;
      if (x + widest / 2 > columns.left + columns.width + 12) break;
      pen.line({{x, row.bottom() - 3}, {x, row.bottom()}}, Ink::Muted, 1);
    }
    pen.text({x, row.centre().y - 1}, Align::Centre, std::to_string(k + base), kIndexStyle);
  }
}

Rect draw_pointer(Pen& pen, const Rect& band, double x, bool points_down, const std::string& text,
                  Ink ink) {
  const double tip = band.height * 0.22;
  const double height = band.height - tip;
  const TextStyle style{height * 0.64, Ink::OnAccent, Font::MonoBold};
  const double width = pen.width(text, style) + height * 0.7;
  const Rect tag{confine(x - width / 2, band.x, band.right() - width),
                 points_down ? band.y : band.y + tip, width, height};
  if (points_down) {
    pen.fill({{x - tip, tag.bottom() - 1}, {x + tip, tag.bottom() - 1}, {x, band.bottom()}}, ink);
  } else {
    pen.fill({{x, band.y}, {x + tip, tag.y + 1}, {x - tip, tag.y + 1}}, ink);
  }
  pen.box(tag, ink, Ink::None, height / 2);
  pen.text(tag.centre(), Align::Centre, text, style);
  return tag;
}

}  // namespace kmpviz
