// A picture as plain data, in layout units. The window and every export draw from this.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/scene/columns.hpp"
#include "core/scene/geometry.hpp"
#include "core/scene/sizes.hpp"
#include "core/scene/theme.hpp"

namespace kmpviz {

enum class Font : std::uint8_t { Interface, Mono, MonoBold };
enum class Align : std::uint8_t { Left, Centre, Right };

// How far along a line of text its anchor is, from 0 to 1.
constexpr double anchor_share(Align align) {
  if (align == Align::Left) return 0;
  return align == Align::Centre ? 0.5 : 1;
}

struct TextStyle {
  double size = text_size::kNote;
  Ink ink = Ink::Text;
  Font font = Font::Interface;
};

// A piece of a line that has several colours.
struct InkedSpan {
  std::string_view text;
  Ink ink = Ink::Text;
};

// What layout needs to know about the fonts.
class TextMetrics {
 public:
  virtual ~TextMetrics() = default;
  virtual double width_at_size_one(std::string_view utf8, Font font) const = 0;
  virtual bool can_draw(std::string_view symbol) const = 0;
};

struct Box {
  Rect rect;
  Ink fill = Ink::None;
  Ink outline = Ink::None;
  double radius = 0;
  double thickness = 1;
};

// An open line, or with no thickness a filled convex shape whose points run clockwise.
struct Path {
  std::vector<Point> points;
  Ink ink = Ink::Text;
  double thickness = 0;
};

struct Label {
  Rect box;  // as measured
  std::string text;
  TextStyle style;
  Align align = Align::Left;  // which point to keep, for a viewer with other fonts
  std::string uncut;          // all of the text, if it was cut short
  // It goes on from the label before it, wherever a viewer's fonts make that one end.
  bool continues = false;

  double baseline() const {
    constexpr double kHalfCapital = 0.35;
    return box.centre().y + style.size * kHalfCapital;
  }
};

// A place that answers a click.
struct Hotspot {
  enum class Target : std::uint8_t { TableEntry, Pass, Overview, TablesCell, Answer };

  Rect rect;
  Target target = Target::TableEntry;
  int index = 0;
  std::string row;  // the name of a row of Tables
};

struct Scene {
  std::vector<std::variant<Box, Path>> shapes;  // from back to front
  std::vector<Label> labels;                    // above all shapes
  std::vector<Hotspot> hotspots;
  std::vector<std::string> lost;  // text that was left out or cut short, for want of room

  Columns columns;  // those that panning and zooming act on
  Rect list;        // a list that can scroll, with its first row and the most that this can be
  int list_first = 0;
  int list_limit = 0;
  int list_rows = 0;  // those in view

  // Adds `part`, which was drawn about (0, 0), enlarged by `scale` and moved to `origin`.
  void append(Scene part, Point origin, double scale);
};

}  // namespace kmpviz
