#include "core/scene/legend.hpp"

#include <algorithm>

#include "core/scene/cells.hpp"

namespace kmpviz {
namespace {

constexpr Size kSwatch{20, 18};
constexpr double kEntryGap = 18;

void draw_swatch(Pen& pen, const Rect& swatch, LegendEntry entry) {
  switch (entry) {
    case LegendEntry::Equal: return draw_value_cell(pen, swatch, "=", Look::Equal);
    case LegendEntry::Unequal: return draw_value_cell(pen, swatch, "≠", Look::Unequal);
    case LegendEntry::Border: return draw_cell(pen, swatch, Look::Border);
    case LegendEntry::Match: return pen.diamond(swatch.centre(), mark_size::kLarge, Ink::Equal);
  }
}

}  // namespace

void draw_legend(Pen& pen, const Rect& rect, std::span<const LegendEntry> entries) {
  const auto meaning = [&](LegendEntry entry) {
    return pen.words("legend." + kLegendEntryNames[entry]);
  };
  double needed = 0;
  for (const LegendEntry entry : entries) {
    needed += kSwatch.width + space::kSmall + pen.width(meaning(entry), kFootnoteStyle) + kEntryGap;
  }
  pen.scaled(rect, rect.width / std::max(needed, rect.width), [&](Pen& inner, Rect rest) {
    for (const LegendEntry entry : entries) {
      draw_swatch(inner, rest.take_left(kSwatch.width, space::kSmall).middle(kSwatch.height),
                  entry);
      rest.take_left(inner.fit(rest, Align::Left, meaning(entry), kFootnoteStyle).width, kEntryGap);
    }
  });
}

}  // namespace kmpviz
