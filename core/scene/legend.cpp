#include "core/scene/legend.hpp"

#include <array>

#include "core/scene/cells.hpp"

namespace kmpviz {

void draw_legend(Pen& pen, const Rect& rect) {
  struct Entry {
    const char* key;
    const char* sign;
    Look look;
  };
  constexpr std::array kEntries{
      Entry{"legend.equal", "=", Look::Equal}, Entry{"legend.unequal", "≠", Look::Unequal},
      Entry{"legend.border", "", Look::Border}, Entry{"legend.match", nullptr, Look::Plain}};
  constexpr TextStyle kStyle{14, Ink::Muted};
  constexpr double kSwatch = 20;
  constexpr double kSpacing = 18;
  double needed = 0;
  for (const Entry& entry : kEntries) {
    needed += kSwatch + 6 + pen.width(pen.words(entry.key), kStyle) + kSpacing;
  }
  pen.scaled(rect, std::min(1.0, rect.width / needed), [&](Pen& inner, Rect rest) {
    for (const Entry& entry : kEntries) {
      const Rect swatch = rest.take_left(kSwatch, 6).inset(0, (rest.height - 18) / 2);
      if (entry.sign == nullptr) {
        inner.diamond(swatch.centre(), 8, Ink::Equal);
      } else {
        draw_value_cell(inner, swatch, entry.sign, entry.look);
      }
      rest.take_left(inner.fit(rest, Align::Left, inner.words(entry.key), kStyle).width, kSpacing);
    }
  });
}

}  // namespace kmpviz
