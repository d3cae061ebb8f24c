#pragma once

#include <cstdint>
#include <span>

#include "core/scene/pen.hpp"

namespace kmpviz {

enum class LegendEntry : std::uint8_t { Equal, Unequal, Border, Match };
inline constexpr Names<LegendEntry> kLegendEntryNames{{LegendEntry::Equal, "equal"},
                                                      {LegendEntry::Unequal, "unequal"},
                                                      {LegendEntry::Border, "border"},
                                                      {LegendEntry::Match, "match"}};

// What the colours and signs mean, on one line.
void draw_legend(Pen& pen, const Rect& rect, std::span<const LegendEntry> entries);
inline void draw_legend(Pen& pen, const Rect& rect) {
  draw_legend(pen, rect, kLegendEntryNames.values());
}

}  // namespace kmpviz
