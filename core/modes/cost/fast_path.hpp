#pragma once

#include "core/algorithms/kmp/forms/form.hpp"
#include "core/modes/cost/path.hpp"

namespace kmpviz::kmp {

// What KMP's comparisons are charged to. None of the three can pass the length of the string that
// i walks along, which is why KMP is linear.
struct Budgets {
  int equal = 0;    // each moves i right
  int unequal = 0;  // each moves the pattern right
  int extra = 0;    // nextval's one test for each entry, which is not on the path

  int on_path() const { return equal + unequal; }
  int total() const { return on_path() + extra; }
  bool operator==(const Budgets&) const = default;
};

// KMP's path in one phase, read from its trace. Its comparisons are numbered from 1.
class FastPath {
 public:
  FastPath(const Form& form, Trace trace, Phase phase);

  const Trace& trace() const { return trace_; }
  bool has_extra_tests() const { return has_extra_tests_; }
  const Budgets& totals() const { return totals_; }
  int length() const { return totals_.on_path(); }
  int rows() const { return trace_.totals(phase_).passes; }

  Budgets spent(const State& state) const;
  State comparison(int number) const;
  // The number of the comparison that is mismatch `count`.
  int number_of_mismatch(int count) const;
  PathSoFar until(const State& comparison, int most_rows) const;

 private:
  State start_of_next_row(State state) const;

  Trace trace_;
  Phase phase_;
  bool has_extra_tests_;
  Budgets totals_;
};

}  // namespace kmpviz::kmp
