#pragma once

#include <algorithm>

#include "core/model/run.hpp"

namespace kmpviz {

// One step of a run together with the state before it: all that words and pictures need.
struct Moment {
  Moment(const Run& recorded, int step) : run(recorded) {
    if (step > 0) before = run.trace.state_at(std::min(step, run.trace.last().step) - 1);
    now = before;
    run.trace.advance(now);
  }

  bool is_last() const { return now.step == run.trace.last().step; }
  void advance() {
    before = now;
    run.trace.advance(now);
  }
  // The state after the next step, of which there must be one.
  State following() const {
    State next = now;
    run.trace.advance(next);
    return next;
  }

  bool in_table() const { return now.phase == Phase::Table; }
  const Text& subject() const { return run.subject(now.phase); }
  Notation notation() const { return run.notation(now.phase); }

  // A jump either follows a mismatch or resumes the search after a match.
  bool resumes() const { return now.kind() == Kind::Jump && before.is(kMatch); }
  int slide() const { return now.shift - before.shift; }
  // For a write step, these are its number, counted from 0, and the value that it writes.
  int written_index() const { return now.counts.writes - 1; }
  int written_value() const { return run.trace.table()[written_index()]; }

  const Run& run;
  State before;
  State now;
};

}  // namespace kmpviz
