#pragma once

#include <string>

#include <algorithm>
#include <utility>
#include "core/model/algorithm.hpp"
#include "core/model/narration.hpp"
#include "core/picture/frame.hpp"
#include "core/screen/timeline.hpp"

namespace kmpviz {

// A problem as one mode shows it: a row of steps, each with its words and its picture.
// The keys, the timeline, presenting and export know nothing else of a mode. It never changes.
class Replay {
 public:
  Replay(const Replay&) = delete;
  Replay& operator=(const Replay&) = delete;
  virtual ~Replay() = default;

  const Problem& problem() const { return problem_; }
  // The run whose passes Frame::passes shows. Null if the mode has no search.
  const Run* searched() const { return searched_; }
  bool has_passes() const { return searched_ != nullptr && searched_->algorithm->traits.slides(); }
  virtual Notation notation(int /*step*/) const { return notation_; }

  const Timeline& timeline() const { return timeline_; }
  int last_step() const { return timeline_.last_step; }
  // The nearest mismatch, match or new topic in `direction`, or else the first or last step.
  virtual int next_landmark(int step, int direction) const = 0;
  // Whether Frame::pace, Frame::why and Frame::diagram make any difference.
  bool has_paces() const { return has_paces_; }
  bool has_why() const { return has_why_; }
  bool has_diagram() const { return has_diagram_; }
  // The step that `count` presses lead to, backwards if negative. For 0, the last stop up to
  // `step`.
  virtual int stop_after(int step, int count, Pace /*pace*/) const {
    return std::clamp(step + count, 0, last_step());
  }
  // Whether a short export keeps the step, and whether anything glides into it.
  virtual bool is_key(int /*step*/) const { return true; }
  virtual bool moves(int /*step*/) const { return false; }

  // Whether it has nothing to show until the user has filled in, or mended, its side card.
  virtual bool waits_for_user() const { return false; }

  // These put the step's notation into the words.
  Narration narration(const Frame& frame, const Words& words) const {
    return tell(frame, words.in(notation(frame.step)));
  }
  std::string as_text(const Frame& frame, const Words& words) const {
    return spell_out(frame, words.in(notation(frame.step)));
  }
  void draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
    pen.in(notation(frame.step), [&] { paint_stage(pen, rect, frame); });
  }
  bool has_side() const { return has_side_; }
  // The width that the side card would like to have, at every step alike. 0 if any will do.
  virtual double side_width(const Frame& /*frame*/) const { return 0; }
  // The window may put a control over `corner`, at the top right of the card.
  void draw_side(Pen& pen, const Rect& rect, const Rect& corner, const Frame& frame) const {
    pen.in(notation(frame.step), [&] { paint_side(pen, rect, corner, frame); });
  }

  // The step at which a text position is first reached, and that of a match, counted from 1.
  // Each gives the last step if there is none.
  virtual int step_at_position(int /*position*/) const { return last_step(); }
  virtual int step_of_match(int /*number*/) const { return last_step(); }
  int match_count() const;
  // How many matches have been found once the step is taken.
  int matches_by(int step) const;
  // The nearest match in `direction`, or else the first or last step.
  int next_match(int step, int direction) const;
  // The step that a click leads to.
  virtual int step_of(const Hotspot& /*hotspot*/) const { return last_step(); }

 protected:
  Replay(Problem problem, const Notation& notation)
      : problem_(std::move(problem)), notation_(notation) {
    notation_.of_words = problem_.pattern.is_words();
  }

  virtual Narration tell(const Frame& frame, const Words& words) const = 0;
  // The step as text for the clipboard. By default it is the narration alone.
  virtual std::string spell_out(const Frame& frame, const Words& words) const {
    const Narration said = tell(frame, words);
    return said.what + "\n" + said.why + "\n";
  }
  virtual void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const = 0;
  // A mode that has a side card overrides this.
  virtual void paint_side(Pen& /*pen*/, const Rect& /*rect*/, const Rect& /*corner*/,
                          const Frame& /*frame*/) const {}

  // A mode's constructor fills in those of these that it has.
  Problem problem_;
  Notation notation_;
  Timeline timeline_;
  const Run* searched_ = nullptr;
  bool has_paces_ = false;
  bool has_why_ = false;
  bool has_side_ = true;
  bool has_diagram_ = false;
};

}  // namespace kmpviz
