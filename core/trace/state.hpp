// Where things stand after a step, and how a step changes that. Indices here count from 0.
#pragma once

#include <algorithm>
#include <cstdint>

#include "core/trace/site.hpp"

namespace kmpviz {

// The indices [begin, end).
struct Span {
  int begin = 0;
  int end = 0;

  int size() const { return end - begin; }
  bool contains(int index) const { return index >= begin && index < end; }
  // Grown to hold `index`. An empty span moves there.
  [[gnu::always_inline]] Span with(int index) const {
    if (begin == end) return {index, index + 1};
    return {std::min(begin, index), std::max(end, index + 1)};
  }
  bool operator==(const Span&) const = default;
};

// Totals since the start of the phase.
struct Counts {
  int comparisons = 0;
  int mismatches = 0;
  int passes = 0;
  int jumps = 0;
  int writes = 0;
  int matches = 0;
  int noted = 0;

  bool operator==(const Counts&) const = default;
};

// How far the comparing has got since the pattern last slid.
enum class PassSoFar : std::uint8_t { NotBegun, Agrees, Failed };

struct State {
  const Site* site = &kStartTable;
  int step = -1;
  int i = 0;  // the algorithm's own two pointers: into the text, and into the pattern
  int j = 0;
  int shift = 0;      // the text position under the pattern's first symbol
  int turned_at = 0;  // the largest i from which i has gone back
  Span matched;       // the pattern symbols that are known to agree with the text above them
  int carried = 0;    // how many of those, from the first, the last slide kept without comparing
  Counts counts;
  Phase phase = Phase::Table;
  PassSoFar pass = PassSoFar::NotBegun;

  bool is(const Site& other) const { return site == &other; }
  Kind kind() const { return site->kind; }
  bool compares() const { return site->compares(); }
  bool is_mismatch() const { return compares() && !site->equal && !site->is_aside; }
  int furthest() const { return std::max(turned_at, i); }
  // The index of the pattern symbol under i: the one that a comparison is about.
  int under_i() const { return i - shift; }
  bool operator==(const State&) const = default;
};

// A step: its site, and how far the pointers and the pattern go. A start counts from 0.
struct Move {
  const Site* site = nullptr;
  int i = 0;
  int j = 0;
  int shift = 0;

  bool operator==(const Move&) const = default;
};

// Both recording and replay go through this, so they cannot disagree. Where the site is a
// constant, inlining leaves only the lines that concern it. That is forced, here and in what this
// calls, since GCC stops inlining once a unit has grown large.
[[gnu::always_inline]] inline void apply(State& state, const Move& move) {
  const Site& site = *move.site;
  if (site.kind == Kind::Start) {
    state = {.step = state.step, .phase = &site == &kStartTable ? Phase::Table : Phase::Search};
  }
  state.site = &site;
  if (move.i < 0) [[unlikely]] {
    state.turned_at = state.furthest();
  }
  state.i += move.i;
  state.j += move.j;

  if (move.shift != 0 || site.kind == Kind::Jump) {
    state.shift += move.shift;
    state.carried = site.keeps_matched ? std::max(0, state.matched.end - move.shift) : 0;
    if (site.keeps_up_to_j) state.carried = state.j;
    state.matched = {0, state.carried};
    state.pass = PassSoFar::NotBegun;
  }

  Counts& counts = state.counts;
  counts.noted += static_cast<int>(site.is_noted);
  switch (site.kind) {
    case Kind::Read:
    case Kind::Compare:
      counts.comparisons++;
      if (site.is_aside) break;
      counts.passes += static_cast<int>(state.pass == PassSoFar::NotBegun);
      counts.mismatches += static_cast<int>(!site.equal || site.counts_as_mismatch);
      state.pass = site.equal ? PassSoFar::Agrees : PassSoFar::Failed;
      if (site.equal) state.matched = state.matched.with(state.under_i());
      break;
    case Kind::Hash:
    case Kind::Jump: counts.jumps++; break;
    case Kind::Write: counts.writes++; break;
    case Kind::Match: counts.matches++; break;
    default: break;
  }
}

}  // namespace kmpviz
