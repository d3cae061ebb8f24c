#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/scene/scene.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// Where a paragraph stands if its room is taller than it needs.
enum class Standing : std::uint8_t { Top, Middle };

// Draws into a scene. Text must be printable; a symbol that no font has becomes its code point.
class Pen {
 public:
  // Text shrinks to this share of its size before any of it is left out.
  static constexpr double kLeastShare = 0.6;

  Pen(const TextMetrics& text_metrics, Words language) : metrics(text_metrics), words(language) {}

  void box(const Rect& rect, Ink fill, Ink outline = Ink::None, double radius = 0,
           double thickness = stroke::kHair) {
    scene.shapes.emplace_back(Box{rect, fill, outline, radius, thickness});
  }
  void card(const Rect& rect) { box(rect, Ink::Card, Ink::Edge, corner::kCard); }
  void line(std::vector<Point> points, Ink ink, double thickness = stroke::kNormal) {
    scene.shapes.emplace_back(Path{std::move(points), ink, thickness});
  }
  void fill(std::vector<Point> clockwise, Ink ink) { line(std::move(clockwise), ink, 0); }
  void rule(const Rect& above) { box({above.x, above.y, above.width, stroke::kHair}, Ink::Edge); }
  void disc(Point centre, double radius, Ink fill, Ink outline = Ink::None,
            double thickness = stroke::kHair);
  void diamond(Point centre, double radius, Ink ink);
  void dashes(Point from, Point to, Ink ink, double thickness = stroke::kThin);
  void dashed_box(const Rect& rect, Ink ink, double thickness = stroke::kThin);
  void arrow(Point from, Point to, Ink ink, double thickness = stroke::kNormal);
  // An arrow that bulges down by `depth`, or up if that is negative.
  void arc(Point from, Point to, double depth, Ink ink, double thickness = stroke::kNormal);
  // Its ends reach up by `reach`, or down if that is negative.
  void bracket(double left, double right, double y, double reach, Ink ink);

  bool is_cramped() const { return least_size > 0; }
  double width(std::string_view text, const TextStyle& style) const;
  std::string drawable(std::string_view text) const;

  // One line, centred on anchor.y. Returns the box that it takes.
  Rect text(Point anchor, Align align, std::string_view text, const TextStyle& style);
  // The same from `start` rightwards, with each span in its own ink.
  void spans(Point start, std::span<const InkedSpan> pieces, const TextStyle& style);
  // One line within `rect`: shrunk as far as `least_share` of its size, and only then cut short.
  Rect fit(const Rect& rect, Align align, std::string_view text, TextStyle style,
           double least_share = kLeastShare);

  // A place for one line: centred on a point, or moved sideways to stay between two limits.
  struct Spot {
    Point centre;
    double left = 0;
    double right = 0;
  };
  // One line at the first of `spots` where it fits and touches no label. If none, it is left out.
  void text_where_free(std::initializer_list<Spot> spots, std::string_view text,
                       const TextStyle& style);
  // Wrapped from the top of `rect`, and made smaller until it fits. Returns the height taken.
  double paragraph(const Rect& rect, std::string_view text, TextStyle style,
                   Standing standing = Standing::Top);
  std::vector<std::string> wrap(std::string_view text, double room, const TextStyle& style) const;

  void hotspot(const Rect& rect, Hotspot::Target target, int index, std::string row = {}) {
    scene.hotspots.push_back({rect, target, index, std::move(row)});
  }

  // Calls draw(pen, area) for a picture that fills `rect` once it is enlarged by `scale`.
  template <class Draw>
  void scaled(const Rect& rect, double scale, Draw draw) {
    Pen inner(metrics, words);
    inner.least_size = least_size;
    draw(inner, Rect{0, 0, rect.width / scale, rect.height / scale});
    scene.append(std::move(inner.scene), {rect.x, rect.y}, scale);
  }

  // Calls draw() with that notation in `words`.
  template <class Draw>
  void in(const Notation& notation, Draw draw) {
    const Words before = std::exchange(words, words.in(notation));
    draw();
    words = before;
  }

  const TextMetrics& metrics;
  Words words;
  Scene scene;
  // Smaller text is enlarged to this, and takes a second line sooner than it shrinks below it.
  double least_size = 0;

 private:
  Rect put(Point anchor, Align align, std::string_view text, const TextStyle& style);
  Rect fit_line(const Rect& rect, Align align, std::string_view text, TextStyle style,
                double least_share = kLeastShare);
  void arrow_head(Point tip, Point from, Ink ink, double thickness);
};

inline constexpr double kLineSpacing = 1.3;

}  // namespace kmpviz
