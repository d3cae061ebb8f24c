#pragma once

#include <memory>
#include <string>

#include "core/modes/mode.hpp"
#include "core/stage/narration.hpp"
#include "core/stage/timeline.hpp"
#include "core/stage/view.hpp"

namespace kmpviz {

// A problem as one mode shows it: a row of steps, each with its words and its picture.
// The keys, the timeline, presenting and export know nothing else of a mode. It never changes.
class Replay {
 public:
  virtual ~Replay() = default;

  virtual const Problem& problem() const = 0;
  // The run whose passes View::passes shows. Null if the mode has no search.
  virtual const Run* searched() const { return nullptr; }
  const Timeline& timeline() const { return timeline_; }
  int last_step() const { return timeline_.last_step; }

  // The nearest mismatch, match or new topic in `direction`, or else the first or last step.
  virtual int next_landmark(int step, int direction) const = 0;
  // Whether a short export keeps the step, and whether anything glides into it.
  virtual bool is_key(int /*step*/) const { return true; }
  virtual bool moves(int step) const = 0;

  virtual Narration narration(const View& view, const Words& words) const = 0;
  virtual std::string as_text(const View& view, const Words& words) const = 0;
  virtual void draw_stage(Pen& pen, const Rect& rect, const View& view) const = 0;
  virtual void draw_side(Pen& pen, const Rect& rect, const View& view) const = 0;

  // The step at which a text position is first reached, and that of the next match after `step`.
  // Each gives the last step if there is none.
  virtual int step_at_position(int /*position*/) const { return last_step(); }
  virtual int next_match(int /*step*/) const { return last_step(); }
  // The step that a click leads to.
  virtual int step_of(const Hotspot& /*hotspot*/) const { return last_step(); }

 protected:
  Timeline timeline_;
};

// Records whatever the mode needs. Throws InputError and Cancelled.
std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode,
                                          Progress& progress = Progress::unwatched());

}  // namespace kmpviz
