#include "core/algorithms/aho_corasick/picture.hpp"

#include "core/picture/picture.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::ac {
namespace {

Shown shown_linking(const Moment& moment, const Frame& frame) {
  const State& now = moment.now;
  const auto& machine = moment.run.built<Machine>();
  const Trie& trie = machine.trie;
  const auto [state, other] = machine.building[now.step];
  Shown shown{
      .run = moment.run, .made = trie.size(), .linked = trie[state].rank - 1, .current = state};
  if (trie.patterns.size() > 1) shown.links_only_from = now.is(kLink) ? 0 : trie[state].parent;
  if (frame.asks) return shown;
  shown.path = now.is(kLink) ? state : trie[state].parent;
  shown.kept = trie[other].depth;
  shown.kept_at = other;
  if (now.is(kTryFits)) shown.edge_to = trie[state].fail;
  if (now.is(kLink)) shown.linked++;
  (now.is(kLink) ? shown.link_from : shown.tried) = now.is(kLink) ? state : other;
  return shown;
}

// A pattern that ends inside the state's string is reached by the links.
void show_way_to_match(Shown& shown, int length) {
  const Trie& trie = shown.trie();
  if (length == trie[shown.path].depth) return;
  shown.link_from = shown.links_only_from = shown.kept_at = shown.path;
  while (trie[shown.kept_at].depth > length) shown.kept_at = trie[trie[shown.kept_at].fail].output;
  shown.kept = length;
  shown.linked = trie.size();
}

Shown shown_searching(const Moment& moment, const Frame& frame) {
  const State& now = moment.now;
  const auto& machine = moment.run.built<Machine>();
  const Trie& trie = machine.trie;
  const int state = machine.state_at(now);
  const bool shows_all = (trie.patterns.size() == 1 || now.is(kStartSearch)) && !frame.asks;
  Shown shown{.run = moment.run,
              .made = trie.size(),
              .linked = shows_all ? trie.size() : 0,
              .current = state,
              .path = state};
  if (now.i < moment.run.text.size())
    shown.coming = trie.child(state, moment.run.text.symbols()[now.i]);
  if (now.is(kEdge)) shown.edge_to = shown.coming;
  if (now.is(kReport))
    show_way_to_match(shown,
                      trie.patterns[machine.found.at(now.counts.matches - 1).pattern].size());
  if (!now.is(kFall)) return shown;
  shown.link_from = shown.path = machine.state_at(moment.before);
  shown.kept = now.j;
  shown.kept_at = state;
  return shown;
}

Shown shown_at(const Moment& moment, const Frame& frame) {
  const State& now = moment.now;
  if (!moment.in_table()) return shown_searching(moment, frame);
  if (!now.is(kStartTable) && !now.is(kGrow) && !now.is(kWalk)) return shown_linking(moment, frame);
  const auto [state, index] = moment.run.built<Machine>().building[now.step];
  return {.run = moment.run,
          .made = now.counts.writes + 1,
          .current = state,
          .path = state,
          .inserted = index + 1};
}

// The latest matches, as many as fit.
void draw_matches(Pen& pen, Rect rect, const Moment& moment) {
  constexpr int kMostSymbols = 10;
  constexpr double kEntryWidth = 150;
  const auto& machine = moment.run.built<Machine>();
  const int count = moment.now.counts.matches;
  pen.rule(rect.take_top(stroke::kHair, space::kTight));
  const Rect heading = rect.take_left(column_width::kNarrowHeading).take_top(row_height::kLine);
  const int lines = static_cast<int>(rect.height / row_height::kLine);
  const int across = lines > 1 ? 1 : std::max(1, static_cast<int>(rect.width / kEntryWidth));
  const double width = rect.width / across;
  pen.fit(heading, Align::Left,
          pen.words(count > lines * across ? "ac.row.latest" : "ac.row.found"), kNoteStyle);
  for (int index = std::max(0, count - lines * across); index < count; index++) {
    const Found& found = machine.found[index];
    const Span pattern = machine.trie.patterns[found.pattern];
    const Args args{{"word", excerpt(moment.run.pattern, pattern.begin, pattern.end, kMostSymbols)},
                    {"at", found.position + moment.run.options.base}};
    const bool is_new = index == count - 1 && moment.now.is(kReport);
    Rect place = across > 1 ? rect.take_left(width) : rect.take_top(row_height::kLine);
    pen.fit(place.take_top(row_height::kLine), Align::Left, pen.words("ac.found", args),
            {text_size::kBody, is_new ? Ink::Equal : Ink::Text, Font::Mono});
  }
}

// The strings stand above the trie, unless there is width to spare or the trie needs the height.
bool stands_beside(const Trie& trie, const Rect& rect) {
  constexpr double kLeastWidth = 560;
  constexpr double kAmpleWidth = 980;
  constexpr std::size_t kMostUnderStrings = 5;
  const std::size_t patterns = trie.patterns.size();
  return patterns > 1 && rect.width >= (patterns > kMostUnderStrings ? kLeastWidth : kAmpleWidth);
}

class TriePicture : public Picture {
 public:
  TriePicture() : Picture({.has_diagram = true}) {}

  void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                 std::span<const int> /*matches*/) const override {
    constexpr double kStringsShare = 0.42;
    constexpr double kMostAbove = 200;
    const Trie& trie = moment.run.built<Machine>().trie;
    Rect rest = rect.inset(space::kMedium, space::kMedium);
    if (frame.diagram)
      return draw_trie(pen, rest, {.run = moment.run, .made = trie.size(), .linked = trie.size()},
                       frame);

    const bool is_beside = stands_beside(trie, rect);
    Rect strings = is_beside ? rest.take_left(rest.width * kStringsShare, space::kMedium)
                             : rest.take_top(std::min(kMostAbove, 0.45 * rest.height));
    // The list keeps its room while the trie is built, so that the trie keeps its place.
    if (is_beside || rect.height > 2 * kMostAbove) {
      const Rect list = (is_beside ? strings : rest)
                            .take_bottom((is_beside ? 4 : 1) * row_height::kLine + space::kMedium);
      if (!moment.in_table()) draw_matches(pen, list.inset(space::kMedium, 0), moment);
    }
    Board board = board_of_strings(moment, frame, pen.words, is_beside ? 6 : 4);
    board.letters = moment.run.widest();
    board.base = moment.run.options.base;
    board.has_short_headings = true;
    // The rows have only a part of the stage, which is about as wide as a phone.
    Frame narrow = frame;
    narrow.narrow = is_beside || frame.narrow;
    if (!board.rows.empty()) draw_board(pen, strings, board, narrow);
    draw_trie(pen, rest, shown_at(moment, frame), frame);
  }

  std::string as_text(const Moment& /*moment*/) const override { return ""; }

  std::vector<Counter> counters(const Moment& moment) const override {
    const Counts& counts = moment.now.counts;
    if (!moment.in_table())
      return {{"count.comparisons", counts.comparisons}, {"count.matches", counts.matches}};
    const int edges = moment.run.built<Machine>().trie.size() - 1;
    return {{"ac.count.states", std::min(counts.writes, edges) + 1},
            {"ac.count.links", std::max(0, counts.writes - edges)}};
  }
};

}  // namespace

const Picture& picture() {
  static const TriePicture part;
  return part;
}

}  // namespace kmpviz::ac
