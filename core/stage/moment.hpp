#pragma once

#include "core/stage/run.hpp"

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

  bool in_table() const { return now.phase == Phase::Table; }
  const Text& subject() const { return run.subject(now.phase); }

  // A jump either follows a mismatch or resumes the search after a match.
  bool resumes() const { return now.kind() == Kind::Jump && before.event == Event::Match; }
  int slide() const { return now.shift() - before.shift(); }

  // The table entry that a Jump reads, and the one that a write fills.
  int read_index() const { return run.options.table_holds_indices() ? before.j : before.j - 1; }
  int written_index() const { return now.counts.writes - 1; }

  const Run& run;
  State before;
  State now;
};

}  // namespace kmpviz
