#include "core/scene/legend.hpp"

#include <algorithm>

#include "core/scene/cells.hpp"

namespace kmpviz {
namespace {

struct LegendEntry {
  std::string_view key;
  Ink ink;                   // the fill by which it is known in a scene
  std::optional<Look> look;  // none for the diamond
  const char* sign = "";
};

std::vector<LegendEntry> legend_entries(std::string_view amber_key) {
  return {{"legend.equal", Ink::EqualTint, Look::Equal, "="},
          {"legend.unequal", Ink::UnequalTint, Look::Unequal, "≠"},
          {amber_key, Ink::BorderTint, Look::Border},
          {"legend.unread", Ink::Well, Look::Unread},
          {"legend.match", Ink::Equal, std::nullopt}};
}

bool is_drawn(const LegendEntry& entry, const Scene& scene) {
  return std::ranges::any_of(scene.shapes, [&](const auto& shape) {
    if (const auto* box = std::get_if<Box>(&shape))
      return entry.look && box->fill == entry.ink &&
             (entry.look != Look::Unread || box->outline == Ink::Edge);
    const Path& path = std::get<Path>(shape);
    return path.thickness == 0 && path.ink == entry.ink;
  });
}

// Where room is short, without what explains the name.
std::string name_of(const LegendEntry& entry, const Pen& pen) {
  std::string name = pen.words(entry.key);
  for (const char* mark : {":", ",", "：", "，", "（"}) {
    if (pen.is_cramped()) name.resize(std::min(name.size(), name.find(mark)));
  }
  return name;
}

void draw_entries(Pen& pen, const Rect& rect, std::vector<LegendEntry> entries) {
  constexpr Size kSwatch{20, 18};
  const double gap = pen.is_cramped() ? space::kMedium : 18;
  double needed = 0;
  for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
    const double width =
        kSwatch.width + space::kSmall + pen.width(name_of(*entry, pen), kFootnoteStyle) + gap;
    // The narration names the last ones anyway.
    if (pen.is_cramped() && needed + width > rect.width) {
      entries.erase(entry, entries.end());
      break;
    }
    needed += width;
  }
  pen.scaled(rect, rect.width / std::max(needed, rect.width), [&](Pen& inner, Rect rest) {
    for (const LegendEntry& entry : entries) {
      const Rect swatch = rest.take_left(kSwatch.width, space::kSmall).middle(kSwatch.height);
      if (entry.look) {
        draw_value_cell(inner, swatch, entry.sign, *entry.look);
      } else {
        inner.diamond(swatch.centre(), mark_size::kLarge, entry.ink);
      }
      rest.take_left(inner.fit(rest, Align::Left, name_of(entry, inner), kFootnoteStyle).width,
                     gap);
    }
  });
}

}  // namespace

void draw_legend(Pen& pen, const Rect& rect, std::string_view amber_key) {
  std::vector<LegendEntry> entries = legend_entries(amber_key);
  std::erase_if(entries, [&](const LegendEntry& entry) { return !is_drawn(entry, pen.scene); });
  if (!rect.empty()) draw_entries(pen, rect, entries);
}

void draw_whole_legend(Pen& pen, const Rect& rect, std::string_view amber_key) {
  draw_entries(pen, rect, legend_entries(amber_key));
}

}  // namespace kmpviz
