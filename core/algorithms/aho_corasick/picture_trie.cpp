#include <fmt/format.h>

#include <cmath>
#include <set>

#include "core/algorithms/aho_corasick/picture.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::ac {
namespace {

constexpr Size kLeastCell{44, 27};
constexpr Size kLargestCell{130, 104};
constexpr double kLargestRadius = 23;

Point towards(Point from, Point to, double distance) {
  const double share = distance / std::max(1.0, std::hypot(to.x - from.x, to.y - from.y));
  return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

std::vector<Point> curve(Point from, Point control, Point to) {
  constexpr int kSegments = 20;
  std::vector<Point> points;
  for (int k = 0; k <= kSegments; k++) {
    const double t = static_cast<double>(k) / kSegments;
    points.push_back(
        {std::lerp(std::lerp(from.x, control.x, t), std::lerp(control.x, to.x, t), t),
         std::lerp(std::lerp(from.y, control.y, t), std::lerp(control.y, to.y, t), t)});
  }
  return points;
}

class TrieDrawing {
 public:
  TrieDrawing(Pen& pen, const Rect& rect, const Shown& shown, Sketch sketch)
      : pen_(pen),
        shown_(shown),
        trie_(shown.trie()),
        sketch_(std::move(sketch)),
        room_(rect),
        cell_{std::min(kLargestCell.width, rect.width / sketch_.columns),
              std::min(kLargestCell.height, rect.height / sketch_.rows)},
        radius_(std::min({kLargestRadius, 0.25 * cell_.width, 0.4 * cell_.height})) {}

  void draw() {
    const std::set<int> way = way_to(shown_.path, sketch_.places.size());
    std::set<int> amber = way_to(shown_.path, shown_.kept);
    amber.merge(way_to(shown_.kept_at, shown_.kept));
    for (const Sketch::Place& place : sketch_.places) {
      const int state = place.state;
      if (state == 0 || state >= shown_.made) continue;
      if (has_faint_link(state)) draw_link(state, false);
      Ink ink = way.contains(state) || state == shown_.edge_to ? Ink::Equal : Ink::Muted;
      if (amber.contains(state)) ink = Ink::Border;
      draw_edge(place, ink);
    }
    const std::optional<Point> top =
        shown_.link_from ? draw_link(*shown_.link_from, true) : std::nullopt;
    for (const Sketch::Place& place : sketch_.places) {
      if (place.state < shown_.made) draw_state(place);
    }
    if (top) name_link(*top, shown_.link_from.value_or(0));
    for (const Sketch::Place& place : sketch_.places) name_pattern(place);
  }

  // A row of the links' values, for a trie that is one chain.
  void draw_table(const Rect& row) const {
    for (const Sketch::Place& place : std::span(sketch_.places).subspan(1)) {
      const Trie::Node& node = trie_[place.state];
      const bool is_known = node.rank <= shown_.linked;
      const bool is_used = place.state == shown_.link_from;
      const Look resting = is_known ? Look::Plain : Look::Blank;
      const double half = std::min(cell_.width / 2 - space::kHair, 2 * radius_);
      draw_value_cell(pen_, {centre(place).x - half, row.y, 2 * half, row.height},
                      is_known ? std::to_string(node.fail) : "", is_used ? Look::Chosen : resting,
                      strong_if(is_used));
    }
    const Rect first{centre(sketch_.places.front()).x - cell_.width / 2, row.y, cell_.width,
                     row.height};
    pen_.fit(first, Align::Centre, pen_.words.notation().table, kHeadingStyle);
  }

 private:
  // The last `edges` states on the way from the root, as far as a sketch could hold them.
  std::set<int> way_to(int state, std::size_t edges) const {
    std::set<int> states;
    for (; state != 0 && states.size() < std::min(edges, sketch_.places.size());
         state = trie_[state].parent)
      states.insert(state);
    return states;
  }

  Point centre(const Sketch::Place& place) const {
    const double x = room_.centre().x + (place.column - (sketch_.columns - 1) / 2.0) * cell_.width;
    // The links of a chain arch above it, so it stands low.
    if (trie_.patterns.size() == 1) return {x, room_.bottom() - radius_ - space::kWide};
    return {x, room_.centre().y + (place.row - (sketch_.rows - 1) / 2.0) * cell_.height};
  }

  bool has_faint_link(int state) const {
    if (trie_[state].rank > shown_.linked || state == shown_.link_from) return false;
    if (!shown_.links_only_from) return trie_[state].fail != 0;
    int followed = *shown_.links_only_from;
    for (auto left = sketch_.places.size(); left > 0 && followed != state; left--)
      followed = trie_[followed].fail;
    return followed == state && trie_[state].depth > shown_.kept;
  }

  bool ends_a_pattern(int state) const {
    const int pattern = trie_[state].pattern;
    return pattern != kNone && trie_.patterns[pattern].end <= shown_.inserted;
  }

  bool is_free(const Rect& box) const {
    return std::ranges::none_of(pen_.scene.labels,
                                [&](const Label& label) { return label.box.overlaps(box); }) &&
           std::ranges::none_of(sketch_.places, [&](const Sketch::Place& place) {
             return Rect{centre(place).x, centre(place).y}.inset(-radius_, -radius_).overlaps(box);
           });
  }

  // At the first of the places that is free. The sentence says it too, so it may be left out.
  void label(std::initializer_list<Point> centres, const std::string& text,
             const TextStyle& style) {
    const double half = pen_.width(text, style) / 2;
    for (const Point& at : centres) {
      const Rect box = Rect{at.x, at.y}.inset(-half, -style.size * kLineSpacing / 2);
      if (!room_.contains(box) || !is_free(box)) continue;
      pen_.box(box.inset(0, space::kHair), Ink::Card);
      pen_.text(at, Align::Centre, text, style);
      return;
    }
  }

  void draw_edge(const Sketch::Place& place, Ink ink) {
    const Sketch::Place& above = sketch_.places[place.above];
    const Point from = centre(above);
    const Point to = centre(place);
    const double thickness = ink == Ink::Muted ? stroke::kHair : stroke::kBold;
    if (above.state != trie_[place.state].parent) return pen_.dashes(from, to, ink);
    // Many edges leave one state, so they part early and each runs level under its symbol.
    const double lean = std::abs(to.y - from.y) > cell_.width ? 0.3 : 1;
    const Point bend{std::lerp(from.x, to.x, lean), to.y};
    pen_.line(lean < 1 ? std::vector{from, bend, to} : std::vector{from, to}, ink, thickness);
    const Point middle{(from.x + to.x) / 2, lean < 1 ? to.y : (from.y + to.y) / 2};
    const std::string symbol = visible_symbol(shown_.run.pattern.at(trie_[place.state].end - 1));
    const TextStyle style{std::clamp(1.15 * radius_, text_size::kSmall, text_size::kLarge),
                          Ink::Text, Font::MonoBold};
    const double half =
        std::min(pen_.width(symbol, style), cell_.width - 2 * radius_ - space::kTight) / 2;
    const Rect box = Rect{middle.x, middle.y}.inset(-half, -style.size / 2);
    pen_.box(box.inset(-space::kHair, 0), Ink::Card);
    draw_squeezed(pen_, box, symbol, style);
  }

  // How near a curve comes to any state but those at its ends.
  double clearance(Point from, Point control, Point to) const {
    double least = 2 * radius_;
    const std::vector<Point> points = curve(from, control, to);
    for (const Sketch::Place& place : sketch_.places) {
      const Point other = centre(place);
      if (other == from || other == to) continue;
      for (const Point& point : points)
        least = std::min(least, std::hypot(point.x - other.x, point.y - other.y));
    }
    return least;
  }

  // The control point of a link. Of the bends that keep clearest of other states, it is the least.
  Point clearest_bend(Point from, Point to) const {
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    const double usual = (2 * radius_ + 0.2 * length) / length;
    Point best;
    double clearest = -1;
    for (const double share : {1.0, -1.0, 0.45, -0.45, 0.1, 1.8, -1.8, 2.8, -2.8}) {
      const Point control{
          confine((from.x + to.x) / 2 - share * usual * (to.y - from.y), room_.x, room_.right()),
          confine((from.y + to.y) / 2 + share * usual * (to.x - from.x), room_.y, room_.bottom())};
      // The links of a chain all arch above it, since its table stands below.
      if (sketch_.rows == 1) return control;
      const double clear = clearance(from, control, to);
      if (clear > clearest + stroke::kBold) std::tie(best, clearest) = std::tie(control, clear);
    }
    return best;
  }

  // Returns the middle of the curve, if both of its ends are drawn.
  std::optional<Point> draw_link(int state, bool is_strong) {
    const Sketch::Place* target = sketch_.find(trie_[state].fail);
    if (target == nullptr) return std::nullopt;
    const Point from = centre(*sketch_.find(state));
    const Point to = centre(*target);
    const Point control = clearest_bend(from, to);
    const Point start = towards(from, control, radius_);
    const Point tip = towards(to, control, radius_ + stroke::kBold);
    const Point base = towards(tip, control, space::kWide);
    const std::vector<Point> points = curve(start, control, base);
    const double thickness = is_strong ? stroke::kBold : stroke::kHair;
    pen_.line(points, Ink::J, thickness);
    pen_.arrow(base, tip, Ink::J, thickness);
    return points[points.size() / 2];
  }

  void draw_state(const Sketch::Place& place) {
    const int state = place.state;
    const Point at = centre(place);
    const bool is_current = state == shown_.current;
    Ink outline = state == shown_.link_from ? Ink::J : Ink::Muted;
    if (state == shown_.tried) outline = Ink::Border;
    if (ends_a_pattern(state)) pen_.disc(at, radius_ + stroke::kBold, Ink::Card, Ink::Muted);
    const Ink resting = state == shown_.tried ? Ink::BorderTint : Ink::Card;
    pen_.disc(at, radius_, is_current ? Ink::J : resting, outline,
              outline == Ink::Muted ? stroke::kThin : stroke::kBold);
    const double size = std::clamp(radius_, text_size::kSmall, text_size::kTitle);
    draw_squeezed(pen_, Rect{at.x, at.y}.inset(stroke::kHair - radius_, -size / 2),
                  std::to_string(state),
                  {size, is_current ? Ink::OnAccent : Ink::Text, Font::Mono});
  }

  void name_link(Point top, int state) {
    const TextStyle style{text_size::kBody, Ink::J, Font::MonoBold};
    const std::string text =
        fmt::format("{}[{}] = {}", pen_.words.notation().table, state, trie_[state].fail);
    const double aside = pen_.width(text, style) / 2 + space::kWide;
    const bool is_level = sketch_.rows == 1;
    label({is_level ? Point{top.x, top.y - style.size} : Point{top.x + aside, top.y},
           {top.x, top.y - style.size},
           {top.x, top.y + style.size},
           {top.x - aside, top.y},
           {room_.right() - aside, room_.bottom() - style.size},
           {room_.x + aside, room_.bottom() - style.size}},
          text, style);
  }

  void name_pattern(const Sketch::Place& place) {
    constexpr int kMostSymbols = 10;
    if (place.state >= shown_.made || !ends_a_pattern(place.state) || sketch_.rows == 1) return;
    const Span string = trie_.string_of(place.state);
    const std::string text = excerpt(shown_.run.pattern, string.begin, string.end, kMostSymbols);
    const TextStyle style{text_size::kNote, Ink::Muted, Font::Mono};
    const Point at = centre(place);
    const double away = radius_ + text_size::kNote;
    const Point beside{at.x + radius_ + space::kMedium + pen_.width(text, style) / 2, at.y};
    const Point under{at.x, at.y + away};
    label({trie_[place.state].first_child == 0 ? beside : under, under, {at.x, at.y - away}}, text,
          style);
  }

  Pen& pen_;
  const Shown& shown_;
  const Trie& trie_;
  Sketch sketch_;
  Rect room_;
  Size cell_;
  double radius_;
};

}  // namespace

void draw_trie(Pen& pen, Rect rect, const Shown& shown, const Frame& frame) {
  const Trie& trie = shown.trie();
  const bool is_chain = trie.patterns.size() == 1;
  const Rect foot = rect.take_bottom(frame.diagram ? 0 : row_height::kLine);
  const Rect table = rect.take_bottom(is_chain ? row_height::kPointer : 0);
  const double column = kLeastCell.width + room_for_word(shown.run.pattern.widest());
  Sketch sketch = sketch_trie(shown, static_cast<int>(rect.width / column),
                              static_cast<int>(rect.height / kLeastCell.height));
  if (frame.diagram && !sketch.is_whole) throw InputError("ac.too_large_to_draw");
  if (!sketch.is_whole) {
    pen.fit(foot, Align::Right, pen.words("ac.part", {{"count", grouped(trie.size())}}),
            kFootnoteStyle);
  } else if (is_chain && shown.linked > 0 && !foot.empty()) {
    pen.fit(foot, Align::Centre, pen.words("ac.chain"), kNoteStyle);
  }
  TrieDrawing drawing(pen, rect, shown, std::move(sketch));
  drawing.draw();
  if (is_chain) drawing.draw_table(table);
}

}  // namespace kmpviz::ac
