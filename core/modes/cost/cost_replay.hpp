#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/modes/cost/fast_path.hpp"
#include "core/modes/cost/growth.hpp"
#include "core/modes/cost/slow_path.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz::kmp {

// Why one phase of KMP is linear. Step k is comparison k of its path, with the slow method drawn up
// to the same comparison. Two more steps follow: both paths whole, and how their lengths grow.
class CostReplay : public Replay {
 public:
  CostReplay(const Form& form, const Problem& problem, Phase phase, Progress& progress);

  int next_landmark(int step, int direction) const override {
    return stop_after(step, direction, Pace::Jumps);
  }
  int stop_after(int step, int count, Pace pace) const override;
  bool is_key(int step) const override { return stop_after(step, 0, Pace::Jumps) == step; }

 private:
  struct Standings {
    Budgets spent;
    PathSoFar slow;
    PathSoFar fast;
    std::optional<PathPoint> now;  // none before the first comparison and after the last
  };
  Standings standings(int step, int most_rows) const;
  bool is_empty() const { return fast_.length() == 0; }
  int whole_step() const { return fast_.length() + 1; }
  const Text& subject() const { return phase_ == Phase::Table ? problem_.pattern : problem_.text; }
  int start() const { return phase_ == Phase::Table ? 0 : problem_.options.from; }
  // The size of each budget.
  int limit() const { return subject().size() - start(); }
  Args numbers(const Standings& now) const;
  // The row at which the slow path goes on in a second column of `half`, or 0 if it keeps to one.
  int turning_row(const Rect& half, const Frame& frame) const;
  void paint_paths(Pen& pen, Rect rect, const Frame& frame) const;

  Narration tell(const Frame& frame, const Words& words) const override;

  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Phase phase_;
  int table_bound_;  // the table takes at most so many times m comparisons
  FastPath fast_;
  std::unique_ptr<const SlowPath> slow_;  // unless the path is empty
  std::vector<CostAtSize> growth_;
};

}  // namespace kmpviz::kmp
