#pragma once

#include <string>
#include <vector>

#include "core/model/narration.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz {

// The steps in which Tables mode works through an algorithm's rows.
class Walkthrough {
 public:
  // A topic runs up to the next one's first step. Shift and an arrow key go from topic to topic.
  struct Topic {
    int first_step = 0;
    std::string section;  // the catalogue key of the timeline's section, if one starts here
  };

  Walkthrough() = default;
  Walkthrough(const Walkthrough&) = delete;
  Walkthrough& operator=(const Walkthrough&) = delete;
  virtual ~Walkthrough() = default;

  virtual Narration narrate(const Frame& frame, const Words& words) const = 0;
  virtual void draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const = 0;
  virtual void draw_side(Pen& pen, const Rect& rect, const Frame& frame) const = 0;
  // Whether anything glides into the step.
  virtual bool moves(int /*step*/) const { return false; }

  std::vector<Topic> topics;
  int last_step = 0;
};

}  // namespace kmpviz
