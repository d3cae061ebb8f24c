// The rows of cells beside the trie.

#include <fmt/format.h>

#include <algorithm>

#include "core/algorithms/aho_corasick/picture.hpp"

namespace kmpviz::ac {
namespace {

constexpr int kLeastColumns = 6;  // so that short strings do not get huge cells

// A part of the patterns' text, from column `offset`.
Board::Row row_of_part(std::string heading, const Run& run, Span part, int offset,
                       std::function<Look(int)> look_of) {
  return {.heading = std::move(heading),
          .size = part.size(),
          .cell =
              [&run, part, look = std::move(look_of)](int k) {
                return Board::Cell{{run.pattern, part.begin + k}, look(k)};
              },
          .offset = static_cast<double>(offset)};
}

// Adds the symbol that is looked for among the edges. If there is no such edge, its cell has a
// dash.
void add_wanted(Board::Row& row, const CellSymbol& symbol, bool is_found) {
  row.cell = [own = row.cell, size = row.size++, symbol, is_found](int k) {
    if (k < size) return own(k);
    if (is_found) return Board::Cell{symbol, Look::Equal, Weight::Strong};
    return Board::Cell{std::string("–"), Look::Unequal, Weight::Strong, true};
  };
}

std::string state_heading(int state, const Words& words) {
  return words("ac.row.state", {{"state", state}});
}

// The patterns near the one that is being inserted.
Board board_of_patterns(const Moment& moment, const Words& words, int most_rows) {
  const auto& machine = moment.run.built<Machine>();
  const std::vector<Span>& patterns = machine.trie.patterns;
  const int at = moment.now.is(kStartTable) ? -1 : machine.building[moment.now.step].other;
  const auto count = static_cast<int>(patterns.size());
  const auto current =
      static_cast<int>(std::ranges::upper_bound(patterns, at, {}, &Span::end) - patterns.begin());
  const int first = confine(current - most_rows / 2, 0, count - most_rows);

  Board board{.columns = kLeastColumns};
  for (int index = first; index < std::min(count, first + most_rows); index++) {
    const Span pattern = patterns[index];
    board.columns = std::max(board.columns, pattern.size());
    if (pattern.contains(at)) board.in_view = {at - pattern.begin};
    board.rows.push_back(row_of_part(words("ac.row.pattern", {{"number", index + 1}}), moment.run,
                                     pattern, 0, [=](int k) {
                                       if (pattern.begin + k > at) return Look::Unread;
                                       return pattern.begin + k == at ? Look::Chosen : Look::Plain;
                                     }));
  }
  return board;
}

// The state's string, and under its end the string of the state that is tried or linked to.
Board board_of_link(const Moment& moment, const Frame& frame, const Words& words) {
  const Run& run = moment.run;
  const State& now = moment.now;
  const Trie& trie = run.built<Machine>().trie;
  const auto [state, other] = run.built<Machine>().building[now.step];
  const Span string = trie.string_of(state);
  const int end = string.size() - (now.is(kLink) ? 0 : 1);
  const int start = frame.asks ? end : end - trie[other].depth;
  Board::Row lower = row_of_part(state_heading(other, words), run, trie.string_of(other), start,
                                 [](int /*k*/) { return Look::Border; });
  if (now.compares()) add_wanted(lower, {run.pattern, string.end - 1}, now.site->equal);
  if (frame.asks) lower.size = 0;

  return {.columns = std::max(string.size(), kLeastColumns),
          .in_view = {string.size() - 1, start},
          .rows = {row_of_part(
                       state_heading(state, words), run, string, 0,
                       [=](int k) { return k >= start && k < end ? Look::Border : Look::Plain; }),
                   lower,
                   {}}};
}

Board board_of_search(const Moment& moment, const Words& words) {
  const Run& run = moment.run;
  const State& now = moment.now;
  const auto& machine = run.built<Machine>();
  const Trie& trie = machine.trie;
  // A fall keeps the failed comparison in view, above the state that it leads to.
  const State& upper = now.is(kFall) ? moment.before : now;
  const int state = machine.state_at(upper);
  int kept = now.is(kFall) ? now.shift : now.i;
  if (now.is(kReport)) kept = machine.found.at(now.counts.matches - 1).position;
  const auto look = [=, falls = now.is(kFall)](int position) {
    if (position == upper.i && upper.compares())
      return upper.site->equal ? Look::Equal : Look::Unequal;
    if (position < upper.shift || position >= upper.i) return Look::Plain;
    return falls && position >= kept ? Look::Border : Look::Equal;
  };
  Board::Row in_state = row_of_part(state_heading(state, words), run, trie.string_of(state),
                                    upper.shift, [=](int k) { return look(upper.shift + k); });
  if (upper.compares()) add_wanted(in_state, {run.text, now.i}, upper.site->equal);
  Board::Row last;
  if (now.is(kFall)) {
    last =
        row_of_part(state_heading(trie[state].fail, words), run, trie.string_of(trie[state].fail),
                    kept, [](int /*k*/) { return Look::Border; });
  } else if (now.is(kReport)) {
    last = row_of_part(words("ac.row.match"), run,
                       trie.patterns[machine.found.at(now.counts.matches - 1).pattern], kept,
                       [](int /*k*/) { return Look::Equal; });
  }
  const Board::Mark pointer{{now.i, now.i + 1},
                            fmt::format("{} = {}", words.notation().i, now.i + run.options.base),
                            Ink::I};
  return {.columns = std::max(1, run.text.size()),
          .in_view = {std::min(now.i + 1, run.text.size() - 1), upper.shift},
          .rows = {{.kind = Board::Row::Kind::PointerAbove, .marks = {pointer}},
                   row_of_indices(run.text.size()),
                   row_of_symbols(words("stage.text_row"), run.text, run.text.size(), 0, look),
                   in_state,
                   last}};
}

}  // namespace

Board board_of_strings(const Moment& moment, const Frame& frame, const Words& words,
                       int most_rows) {
  const State& now = moment.now;
  if (!moment.in_table()) return board_of_search(moment, words);
  const bool inserts = now.is(kStartTable) || now.is(kGrow) || now.is(kWalk);
  return inserts ? board_of_patterns(moment, words, most_rows)
                 : board_of_link(moment, frame, words);
}

}  // namespace kmpviz::ac
