#include "core/algorithms/automaton/picture.hpp"

#include "core/text/visible.hpp"

namespace kmpviz::automaton {
namespace {

constexpr double kStateRadius = 16;
constexpr TextStyle kEdgeStyle{text_size::kBody, Ink::Text, Font::MonoBold};

struct Arc {
  int from = 0;
  int to = 0;
  std::string label;
  Ink ink = Ink::Muted;
  bool is_above = false;
  int level = 1;
  int reach = from;  // the furthest state from which the line that it shares comes
  bool is_bundled = false;
};

std::string symbol_of_row(const Shown& shown, int row) {
  return visible_symbol(shown.run.pattern.at(shown.dfa().alphabet.first_at(row)));
}

// An arc clears each shorter one on its side that it crosses or spans. Returns the highest level.
int stack(std::vector<Arc>& arcs) {
  std::ranges::stable_sort(arcs, {},
                           [](const Arc& arc) { return std::pair(arc.reach - arc.to, arc.to); });
  int levels = 1;
  for (auto arc = arcs.begin(); arc != arcs.end(); ++arc) {
    for (auto inner = arcs.begin(); inner != arc; ++inner) {
      // Loops and straight lines also meet what they only touch.
      const bool meets = inner->from == inner->to || inner->is_bundled
                             ? inner->to <= arc->reach && arc->to <= inner->reach
                             : inner->to < arc->reach && arc->to < inner->reach;
      const bool shares_line = inner->is_bundled && inner->to == arc->to;
      if (meets && !shares_line && inner->is_above == arc->is_above)
        arc->level = std::max(arc->level, inner->level + 1);
    }
    levels = std::max(levels, arc->level);
  }
  return levels;
}

// An edge to 0 that is drawn only while it is taken must not change the look of the others.
bool is_crowded(std::vector<Arc> arcs) {
  constexpr int kMostLevels = 3;
  std::erase_if(arcs, [](const Arc& arc) { return arc.to == 0 && !arc.label.empty(); });
  return stack(arcs) > kMostLevels;
}

// All edges into a state bear the same symbol, so they can share one line and one label.
void bundle(std::vector<Arc>& arcs) {
  for (Arc& arc : arcs) {
    arc.is_bundled = arc.from != arc.to;
    arc.is_above = (arc.to % 2 == 0) == arc.is_bundled;
    for (const Arc& other : arcs) {
      if (arc.is_bundled && other.to == arc.to) arc.reach = std::max(arc.reach, other.from);
    }
  }
}

// Edges to 0 are the most, and say the least, so only one that is being taken is drawn.
std::vector<Arc> arcs_in_view(const Columns& columns, const Shown& shown, const Words& words) {
  const int rows = shown.dfa().alphabet.size();
  std::vector<Arc> arcs;
  for (int state = columns.begin(); state < columns.end(shown.built); state++) {
    if (state <= shown.linked.value_or(-1)) {
      if (state > 0)
        arcs.push_back(
            {state, shown.dfa().restart[state], "", state == shown.current ? Ink::J : Ink::Border});
      continue;
    }
    for (int row = 0; row <= rows; row++) {
      const int to = shown.entry(row, state);
      const bool is_taken = shown.taken && shown.taken->state == state && shown.taken->row == row;
      if (to > state || (to == 0 && !is_taken)) continue;
      const bool is_new = shown.lights_column && state == shown.current;
      arcs.push_back({state, to, row < rows ? symbol_of_row(shown, row) : words("stage.other"),
                      is_taken || is_new ? Ink::J : Ink::Muted,
                      shown.linked.has_value() || (state - to) % 2 == 0});
    }
  }
  if (is_crowded(arcs)) bundle(arcs);
  return arcs;
}

// Where labels crowd, one is left out. The table has them all.
void label_edge(Pen& pen, Point centre, const std::string& text, Ink ink, double widest) {
  const double width = std::min(widest, pen.width(text, kEdgeStyle));
  const Rect box = Rect{centre.x, centre.y}.inset(-width / 2, -kEdgeStyle.size / 2);
  if (text.empty() || std::ranges::any_of(pen.scene.labels, [&](const Label& label) {
        return label.box.overlaps(box);
      }))
    return;
  pen.box(box.inset(-space::kHair, 0), Ink::Card);
  draw_squeezed(pen, box, text, {kEdgeStyle.size, ink, kEdgeStyle.font});
}

// Away from its state, and along the shared line. Returns the place of that line's label.
Point draw_bundled(Pen& pen, const Columns& columns, const Arc& arc, double y, double depth) {
  const double thickness = arc.ink == Ink::J ? stroke::kBold : stroke::kThin;
  const Point joint{columns.centre(arc.from), y + depth};
  const bool arrives = columns.shows(arc.to);
  const Point bend{arrives ? columns.centre(arc.to) : columns.left + space::kMedium, joint.y};
  pen.line({{joint.x, y}, joint, bend}, arc.ink, thickness);
  pen.disc(joint, stroke::kBold, arc.ink);
  pen.arrow(bend, arrives ? Point{bend.x, y} : Point{columns.left - space::kWide, bend.y}, arc.ink,
            thickness);
  return {columns.x(arc.reach), joint.y};
}

void draw_arcs(Pen& pen, const Rect& rect, const Columns& columns, std::vector<Arc> arcs) {
  constexpr double kLowestArc = 26;
  constexpr double kLevelHeight = 22;
  constexpr double kEndsApart = 9;
  const int levels = stack(arcs);
  const double rise = confine(
      (rect.height / 2 - kStateRadius - space::kMedium - kLowestArc) / std::max(1, levels - 1), 0.0,
      kLevelHeight);
  // The one that is taken is drawn last, so that it lies on top.
  std::ranges::stable_partition(arcs, [](const Arc& arc) { return arc.ink != Ink::J; });
  std::vector<Point> tops;
  for (const Arc& arc : arcs) {
    const double side = arc.is_above ? -1 : 1;
    const double y = rect.centre().y + side * (kStateRadius - stroke::kNormal);
    const double depth = side * (kLowestArc + rise * (arc.level - 1));
    if (arc.is_bundled) {
      tops.push_back(draw_bundled(pen, columns, arc, y + side * stroke::kNormal, depth));
      continue;
    }
    const bool loops = arc.from == arc.to;
    const double from = columns.centre(arc.from) + (loops ? kEndsApart : -kEndsApart);
    const double to =
        std::max(columns.left - space::kTight, columns.centre(arc.to) + (loops ? -kEndsApart : 0));
    pen.arc({from, y}, {to, y}, depth, arc.ink, arc.ink == Ink::J ? stroke::kBold : stroke::kThin);
    tops.push_back({(from + to) / 2, y + depth + (loops ? side * space::kSmall : 0)});
  }
  for (auto k = std::ssize(arcs) - 1; k >= 0; k--) {
    const Arc& arc = arcs[k];
    const std::string beyond = columns.shows(arc.to) ? "" : "→" + std::to_string(arc.to);
    label_edge(pen, tops[k], arc.label + beyond, arc.ink == Ink::Muted ? Ink::Text : arc.ink,
               2 * columns.pitch);
  }
}

void draw_state(Pen& pen, Point centre, int state, const Shown& shown) {
  const bool is_current = state == shown.current;
  const bool is_restart = state == shown.restart;
  const Ink resting = is_restart ? Ink::BorderTint : Ink::Card;
  const Ink outline = is_restart ? Ink::Border : Ink::Muted;
  if (state == shown.run.pattern.size())
    pen.disc(centre, kStateRadius + stroke::kBold, Ink::Card, Ink::Equal, stroke::kThin);
  pen.disc(centre, kStateRadius, is_current ? Ink::J : resting, is_current ? Ink::None : outline,
           is_restart ? stroke::kBold : stroke::kThin);
  const Rect face = Rect{centre.x, centre.y}.inset(space::kHair - kStateRadius,
                                                   -kStateRadius / 2 - stroke::kHair);
  draw_squeezed(pen, face, std::to_string(state),
                {text_size::kBody, is_current ? Ink::OnAccent : Ink::Text, Font::MonoBold});
}

}  // namespace

Columns state_columns(Rect rect, const Shown& shown, const Frame& frame, double heading_width,
                      std::optional<double> pan) {
  constexpr double kWidestState = 88;
  constexpr double kNarrowestOnPhone = 46;
  rect.take_left(heading_width);
  const int count = shown.run.pattern.size() + 1;
  const double more = room_for_word(shown.run.pattern.widest());
  const double least = frame.narrow ? kNarrowestOnPhone : kNarrowestState;
  const double pitch = std::clamp(rect.width / count, least + more, kWidestState + more);
  return Columns{rect.x, rect.width, pitch, 0, count}.following(
      std::max(shown.current, shown.taken ? shown.taken->state : 0), pan);
}

void draw_diagram(Pen& pen, const Rect& rect, const Columns& columns, const Shown& shown) {
  // A label stands clear of the states beside it, and of the arrow even if it hangs as low as ␣.
  constexpr double kLabelRise = 19;
  const double y = rect.centre().y;
  const int m = shown.run.pattern.size();
  // Between states that stand closer, a bold arrow's head would not fit.
  const double taken_stroke = columns.pitch < kNarrowestState ? stroke::kNormal : stroke::kBold;
  if (columns.left - rect.x > kSymbolHeading)
    draw_heading(pen, columns, rect.middle(row_height::kLine), pen.words("automaton.states"));
  for (int state = columns.begin(); state < columns.end(m + 1); state++) {
    const double x = columns.centre(state);
    draw_state(pen, {x, y}, state, shown);
    const bool is_built = state < shown.built - (shown.ends_in_copy ? 1 : 0);
    if (state == m || !is_built || !columns.shows(state + 1)) continue;
    const bool is_taken = shown.taken && shown.taken->state == state &&
                          shown.entry(shown.taken->row, state) == state + 1;
    const Ink ink = is_taken ? Ink::Equal : Ink::Text;
    pen.arrow({x + kStateRadius, y}, {x + columns.pitch - kStateRadius - stroke::kNormal, y}, ink,
              is_taken ? taken_stroke : stroke::kThin);
    label_edge(pen, {x + columns.pitch / 2, y - kLabelRise},
               visible_symbol(shown.run.pattern.at(state)), ink, columns.pitch - kStateRadius);
  }
  draw_arcs(pen, rect, columns, arcs_in_view(columns, shown, pen.words));
  draw_continuations(pen, columns, rect, m + 1);
}

}  // namespace kmpviz::automaton
