#include "core/scene/cells.hpp"

#include <algorithm>
#include <array>

#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// Shares of a cell that its content may take.
constexpr double kSymbolHeightShare = 0.66;
constexpr double kSymbolWidthShare = 0.82;
constexpr double kValueHeightShare = 0.68;
constexpr double kRimShare = 0.14;
constexpr double kValueRimShare = 0.12;
constexpr double kLargestSymbol = 64;
constexpr double kUsualValue = 26;
// In a cell that is larger than a table's, a value grows with the cell.
constexpr double kLargeValueShare = 0.55;

std::pair<Ink, Ink> fill_and_outline(Look look) {
  switch (look) {
    case Look::Blank: return {Ink::Page, Ink::Edge};
    case Look::Border: return {Ink::BorderTint, Ink::Border};
    case Look::Equal: return {Ink::EqualTint, Ink::Equal};
    case Look::Unequal: return {Ink::UnequalTint, Ink::Unequal};
    case Look::Chosen: return {Ink::JTint, Ink::J};
    case Look::Unread: return {Ink::Well, Ink::Edge};
    case Look::Plain: break;
  }
  return {Ink::Card, Ink::Edge};
}

// The room for = or ≠, in the top right corner.
Rect sign_box(const Rect& cell) {
  constexpr double kWidthShare = 0.16;
  constexpr double kSmallest = 5;
  constexpr double kLargest = 14;
  constexpr double kMarginShare = 0.45;
  constexpr double kTallness = 1.2;
  const double size =
      std::clamp(std::min(cell.width, 1.5 * cell.height) * kWidthShare, kSmallest, kLargest);
  const double margin = size * kMarginShare;
  return {cell.right() - margin - size, cell.y + margin, size, size * kTallness};
}

Rect under_sign(Rect cell) {
  cell.take_top(sign_box(cell).bottom() - cell.y);
  return cell;
}

// NBSP takes one line. U+1F600 takes two, as do the first code points of a longer symbol.
void draw_name(Pen& pen, const Rect& cell, const std::string& name) {
  const TextStyle style{text_size::kNote, Ink::Text, Font::Mono};
  Rect room = under_sign(cell).inset(space::kHair, stroke::kHair);
  const std::size_t gap = name.find(' ');
  const std::size_t split = gap != std::string::npos ? gap : name.find('+');
  if (split == std::string::npos) return draw_squeezed(pen, room, name, style);
  std::string rest = name.substr(split + 1);
  if (rest.find(' ') != std::string::npos) rest = "…" + rest.substr(rest.rfind('+') + 1);
  draw_squeezed(pen, room.take_top(room.height / 2), name.substr(0, split + 1), style);
  draw_squeezed(pen, room, rest, style);
}

// In the middle if that is clear of the sign. Else under it, or in a low cell to the left of it.
void draw_word(Pen& pen, Rect cell, std::string_view word, Ink ink) {
  constexpr double kHeightShare = 0.42;
  constexpr double kUsualSize = 19;
  constexpr std::size_t kMostSpelt = 20;
  std::string shown;
  const std::vector<std::string_view> letters = split_clusters(word);
  for (std::size_t k = 0; k < std::min(kMostSpelt, letters.size()); k++)
    shown += pen.drawable(visible_symbol(letters[k]));
  if (letters.size() > kMostSpelt) shown += "…";
  const double size = std::max(kUsualSize, cell.height * kHeightShare);
  const TextStyle style{size, ink, Font::Mono};
  const Rect sign = sign_box(cell);
  const bool is_clear = cell.centre().y - size / 2 >= sign.bottom() ||
                        cell.centre().x + pen.width(shown, style) / 2 <= sign.x;
  if (!is_clear && under_sign(cell).height >= size) {
    cell = under_sign(cell);
  } else if (!is_clear) {
    cell.width = sign.x - cell.x + space::kTight;
  }
  draw_squeezed(pen, cell.inset(space::kTight, stroke::kHair), shown, style);
}

// Clear of the sign's corner whether or not there is a sign, so that it never moves.
void draw_face(Pen& pen, const Rect& cell, const CellSymbol& held, Ink ink) {
  const std::string& symbol = held.utf8;
  if (held.is_word) return draw_word(pen, cell, symbol, ink);
  // A symbol that would have to shrink to less than this share stands lower instead.
  constexpr double kLeastCentred = 0.85;
  const Face face = face_of(symbol);
  if (face.is_name) return draw_name(pen, cell, face.text);
  if (!pen.metrics.can_draw(face.text)) return draw_name(pen, cell, code_points(symbol));
  const double wanted =
      std::min({kLargestSymbol, cell.height * kSymbolHeightShare, cell.width * kSymbolWidthShare});
  const Rect sign = sign_box(cell);
  const double wideness = std::max(pen.width(face.text, {1, ink, Font::Mono}), kRimShare);
  const double centred =
      2 * std::max((sign.x - cell.centre().x) / wideness, cell.centre().y - sign.bottom());
  const bool is_centred = centred >= wanted * kLeastCentred;
  draw_squeezed(pen,
                (is_centred ? cell : under_sign(cell)).inset(cell.width * kRimShare, stroke::kHair),
                face.text, {is_centred ? std::min(wanted, centred) : wanted, ink, Font::Mono});
}

// The first of 1, 2, 5, 10, 20, 50 and so on at which numbers of that width stand apart.
int index_stride(double pitch, double width) {
  constexpr std::array kGrowth{2.0, 2.5, 2.0};
  constexpr double kGapOverCells = 7;
  constexpr double kGapOverTicks = 24;
  int stride = 1;
  for (int k = 0; stride * pitch < width + (stride > 1 ? kGapOverTicks : kGapOverCells); k++) {
    stride = static_cast<int>(stride * kGrowth.at(k % kGrowth.size()));
  }
  return stride;
}

}  // namespace

void draw_squeezed(Pen& pen, const Rect& rect, std::string_view text, TextStyle style) {
  pen.fit(rect, Align::Centre, text, style, /*least_share=*/0);
}

void draw_cell(Pen& pen, const Rect& cell, Look look, Weight weight) {
  constexpr double kCornersInWidth = 6;
  const auto [fill, outline] = fill_and_outline(look);
  const double thickness = outline == Ink::Edge ? stroke::kHair : stroke::kThin;
  pen.box(cell, fill, outline, std::min(corner::kControl, cell.width / kCornersInWidth),
          weight == Weight::Strong ? stroke::kBold : thickness);
}

// It is drawn with lines, since no font is clear at that size.
void draw_sign(Pen& pen, const Rect& cell, Look look) {
  // Shares of the sign's width.
  constexpr double kBarOffset = 0.22;
  constexpr double kThickness = 0.17;
  constexpr Point kSlashReach{0.25, 0.6};
  if (look != Look::Equal && look != Look::Unequal) return;
  const double size = sign_box(cell).width;
  const auto [x, y] = sign_box(cell).centre();
  const Ink ink = fill_and_outline(look).second;
  for (const double offset : {-kBarOffset * size, kBarOffset * size}) {
    pen.line({{x - size / 2, y + offset}, {x + size / 2, y + offset}}, ink, size * kThickness);
  }
  if (look == Look::Equal) return;
  const Point reach{size * kSlashReach.x, size * kSlashReach.y};
  pen.line({{x + reach.x, y - reach.y}, {x - reach.x, y + reach.y}}, ink, size * kThickness);
}

void draw_symbol_cell(Pen& pen, const Rect& cell, const CellSymbol& symbol, Look look,
                      Weight weight) {
  draw_cell(pen, cell, look, weight);
  draw_sign(pen, cell, look);
  draw_face(pen, cell, symbol, look == Look::Unread ? Ink::Muted : Ink::Text);
}

void draw_imagined_cell(Pen& pen, const Rect& cell, const CellSymbol& symbol, Look look) {
  const bool is_faint = look == Look::Blank;
  const auto [fill, outline] = fill_and_outline(look);
  if (!is_faint) pen.box(cell, fill, Ink::None, corner::kSmall);
  pen.dashed_box(cell, look == Look::Plain ? Ink::Muted : outline,
                 look == Look::Unequal ? stroke::kNormal : stroke::kHair);
  draw_sign(pen, cell, look);
  draw_face(pen, cell, symbol, is_faint ? Ink::Muted : Ink::Text);
}

void draw_value_cell(Pen& pen, const Rect& cell, const std::string& value, Look look,
                     Weight weight) {
  draw_cell(pen, cell, look, weight);
  const Font font = weight == Weight::Strong ? Font::MonoBold : Font::Mono;
  const double size =
      confine(kUsualValue, cell.height * kLargeValueShare, cell.height * kValueHeightShare);
  draw_squeezed(pen, cell.inset(std::max(space::kHair, cell.width * kValueRimShare), 0), value,
                {size, Ink::Text, font});
}

void draw_continuations(Pen& pen, const Columns& columns, const Rect& row, int size,
                        double offset) {
  constexpr double kDotRadius = 1.3;
  const auto dots = [&](double x) {
    for (const double dx : {-space::kTight, 0.0, space::kTight})
      pen.disc({x + dx, row.centre().y}, kDotRadius, Ink::Muted);
  };
  if (size == 0) return;
  if (offset < columns.first - Columns::kSlack) dots(columns.left - space::kWide / 2);
  for (const Columns::Fold& fold : columns.folds) {
    if (offset < fold.end && offset + size > fold.begin)
      dots(columns.x(fold.begin) + columns.pitch / 2);
  }
  if (columns.end(size, offset) < size) dots(columns.right() + space::kSmall);
}

void draw_heading(Pen& pen, const Columns& columns, const Rect& row, const std::string& text,
                  const TextStyle& style) {
  const double room = columns.left - row.x;
  const double gap = room < column_width::kHeading ? space::kTight : space::kWide;
  const Rect place{row.x, row.y, room - gap, row.height};
  // Two lines may reach a little beyond a low row.
  pen.fit(pen.is_cramped() ? place.middle(std::max(row.height, row_height::kTable)) : place,
          Align::Left, text, style);
}

void draw_indices(Pen& pen, const Columns& columns, const Rect& row, int size, int base,
                  double offset, const Rect& taken) {
  constexpr double kOverhang = 12;
  constexpr double kTick = 3;
  const int end = columns.end(size, offset);
  const double widest = pen.width(std::to_string(end + base), kIndexStyle);
  const int stride = index_stride(columns.pitch, widest);
  const auto numbered_from = [&](int k) {
    return (k + base + stride - 1) / stride * stride - base;
  };
  for (int k = numbered_from(columns.begin(offset)); k < end;
       k = numbered_from(columns.after(k, offset))) {
    const double x = columns.centre(k + offset);
    if (!columns.shows(k + offset) || taken.overlaps({x - widest / 2, row.y, widest, row.height}))
      continue;
    if (stride > 1) {
      if (x - widest / 2 < columns.left - kOverhang) continue;
      if (x + widest / 2 > columns.right() + kOverhang) break;
      pen.line({{x, row.bottom() - kTick}, {x, row.bottom()}}, Ink::Muted, stroke::kHair);
    }
    pen.text({x, row.centre().y - stroke::kHair}, Align::Centre, std::to_string(k + base),
             kIndexStyle);
  }
}

Rect draw_pointer(Pen& pen, const Rect& band, double x, Pointing pointing, const std::string& text,
                  Ink ink) {
  constexpr double kTipShare = 0.22;
  constexpr double kTextShare = 0.64;
  constexpr double kPaddingShare = 0.7;
  const double tip = band.height * kTipShare;
  const double height = band.height - tip;
  const TextStyle style{height * kTextShare, Ink::OnAccent, Font::MonoBold};
  const double width = pen.width(text, style) + height * kPaddingShare;
  const Rect tag{confine(x - width / 2, band.x, band.right() - width),
                 pointing == Pointing::Down ? band.y : band.y + tip, width, height};
  // The tip starts just inside the tag, so that no seam shows.
  const Rect inside = tag.inset(0, stroke::kHair);
  if (pointing == Pointing::Down) {
    pen.fill({{x - tip, inside.bottom()}, {x + tip, inside.bottom()}, {x, band.bottom()}}, ink);
  } else {
    pen.fill({{x, band.y}, {x + tip, inside.y}, {x - tip, inside.y}}, ink);
  }
  pen.box(tag, ink, Ink::None, height / 2);
  pen.text(tag.centre(), Align::Centre, text, style);
  return tag;
}

}  // namespace kmpviz
