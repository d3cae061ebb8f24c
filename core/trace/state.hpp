// The vocabulary of events, and what each does to the state. Indices here always count from 0.
#pragma once

#include <algorithm>
#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

enum class Phase : std::uint8_t { Table, Search };
inline constexpr Names<Phase> kPhaseNames{{Phase::Table, "table"}, {Phase::Search, "search"}};

// One event for each statement of the listings that moves the picture.
enum class Event : std::uint8_t {
  StartTable,
  StartSearch,
  Equal,
  Unequal,
  UnequalInLoop,  // the test of the prefix form's while
  ProbeEqual,     // nextval's extra test
  ProbeUnequal,
  AdvanceI,
  AdvanceJ,
  AdvanceBoth,
  Jump,    // j falls back through the table
  BackUp,  // brute force moves both pointers back
  WriteFirst,
  Write,
  WriteInherited,  // nextval[i] = nextval[j]
  Match,
  EndFound,
  EndInLoop,  // the prefix form stops early, inside its while
  End,
};

// The coarser classes that `kmpviz trace` reports.
enum class Kind : std::uint8_t { Start, Compare, Advance, Jump, Write, Match, End };
inline constexpr Names<Kind> kKindNames{{Kind::Start, "start"},     {Kind::Compare, "compare"},
                                        {Kind::Advance, "advance"}, {Kind::Jump, "jump"},
                                        {Kind::Write, "write"},     {Kind::Match, "match"},
                                        {Kind::End, "end"}};

constexpr Kind kind_of(Event event) {
  if (event <= Event::StartSearch) return Kind::Start;
  if (event <= Event::ProbeUnequal) return Kind::Compare;
  if (event <= Event::AdvanceBoth) return Kind::Advance;
  if (event <= Event::BackUp) return Kind::Jump;
  if (event <= Event::WriteInherited) return Kind::Write;
  return event == Event::Match ? Kind::Match : Kind::End;
}

constexpr bool is_equal(Event event) { return event == Event::Equal || event == Event::ProbeEqual; }
constexpr bool is_mismatch(Event event) {
  return event == Event::Unequal || event == Event::UnequalInLoop;
}

// Totals since the start of the phase.
struct Counts {
  int comparisons = 0;
  int mismatches = 0;
  int passes = 0;
  int jumps = 0;
  int writes = 0;
  int matches = 0;

  bool operator==(const Counts&) const = default;
};

// Where things stand after a step.
struct State {
  int step = -1;
  int i = 0;
  int j = 0;
  int known = 0;  // leading pattern symbols that the last jump carried over without comparing
  Counts counts;
  Phase phase = Phase::Table;
  Event event = Event::StartTable;
  bool j_ahead = false;    // the prefix form has moved j on, and i has yet to follow
  bool pass_open = false;  // a comparison has been made at this alignment

  // The text position under the pattern's first symbol.
  int shift() const { return i - j + static_cast<int>(j_ahead); }
  Kind kind() const { return kind_of(event); }

  bool operator==(const State&) const = default;
};

// Both recording and replay go through this, so they cannot disagree. `drop` is how far j falls.
constexpr void apply(State& state, Event event, int drop = 0) {
  switch (event) {
    case Event::Unequal:
    case Event::UnequalInLoop: state.counts.mismatches++; [[fallthrough]];
    case Event::Equal:
    case Event::ProbeEqual:
    case Event::ProbeUnequal:
      state.counts.comparisons++;
      state.counts.passes += static_cast<int>(!state.pass_open);
      state.pass_open = true;
      break;
    case Event::AdvanceI:
      state.i++;
      state.pass_open = state.pass_open && state.j_ahead;
      state.j_ahead = false;
      break;
    case Event::AdvanceJ:
      state.j++;
      state.j_ahead = true;
      break;
    case Event::AdvanceBoth:
      state.i++;
      state.j++;
      break;
    case Event::BackUp: state.i -= drop - 1; [[fallthrough]];
    case Event::Jump:
      state.j -= drop;
      state.known = std::max(state.j, 0);
      state.counts.jumps++;
      state.pass_open = false;
      break;
    case Event::WriteFirst:
    case Event::Write:
    case Event::WriteInherited: state.counts.writes++; break;
    case Event::Match: state.counts.matches++; break;
    default: break;
  }
}

}  // namespace kmpviz
