#pragma once

#include <memory>
#include <optional>

#include "core/judge/source/showing.hpp"
#include "core/judge/source/verdict.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz {

// The user's own program, step by step. One that cannot be run has a single step, which says why,
// so that it stays on show to be mended.
class CodeReplay : public Replay {
 public:
  // `verdict` is that of Test it, if that has chosen the problem's input.
  CodeReplay(const Problem& problem, Progress& progress,
             std::optional<source::SourceVerdict> verdict = std::nullopt);
  // For a program that Test it could not run to the end.
  CodeReplay(const Problem& problem, const code::Fault& refusal);

  int next_landmark(int step, int direction) const override {
    return stop_after(step, direction, Pace::Jumps);
  }
  int stop_after(int step, int count, Pace pace) const override;
  bool is_key(int step) const override { return is_stop(step, Pace::Comparisons); }
  bool moves(int step) const override;
  double side_width(const Frame& frame) const override;
  bool waits_for_user() const override { return showing_ == nullptr; }

 private:
  Narration tell(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  bool is_stop(int step, Pace pace) const;
  void fill_timeline();
  // What is said above the picture at every step, and whether it is good news.
  std::pair<std::string, bool> banner(const Words& words) const;

  std::unique_ptr<const source::Showing> showing_;
  std::optional<code::Fault> fault_;
  std::optional<InputError> bad_input_;
  std::optional<source::SourceVerdict> verdict_;
};

// What the options say about their program.
source::Wishes wishes_in(const Options& options);

// Runs Test it on the problem's program. If that finds something wrong, the problem gets the input
// that shows it, and `step` is where. Throws Cancelled.
std::shared_ptr<const Replay> test_program(Problem& problem, int& step, Progress& progress);

}  // namespace kmpviz
