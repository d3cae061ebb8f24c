#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/model/algorithm.hpp"
#include "core/picture/stage.hpp"

namespace kmpviz {

// The part of an algorithm that draws its steps. This class itself draws the plain picture: the two
// rows, and under them the earlier passes. An algorithm overrides the pieces that differ.
class Picture {
 public:
  struct Style {
    std::string_view amber_meaning = "legend.border";  // the catalogue key of the legend's entry
    bool proves_jumps = false;  // with Why on, a jump shows the alignments that it skips
    bool greys_unread_text = false;
    bool has_diagram = false;  // it heeds Frame::diagram
    double reason_height = 0;  // the room that draw_reason needs; 0 if no jump unfolds
    double below_height = 64;  // the room that the other steps need under the two rows
  };
  // A catalogue key that agrees with {n}, and the count.
  using Counter = std::pair<const char*, int>;

  Picture() = default;
  explicit Picture(const Style& its_style) : style(its_style) {}
  Picture(const Picture&) = delete;
  Picture& operator=(const Picture&) = delete;
  virtual ~Picture() = default;

  // The whole stage. By default it is the two rows and the table, made of the pieces below.
  virtual void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                         std::span<const int> matches) const {
    draw_two_rows(pen, rect, moment, frame, matches);
  }
  // The same for a terminal. By default it is the two rows and the table so far.
  virtual std::string as_text(const Moment& moment) const;
  // The totals that stand under the listing.
  virtual std::vector<Counter> counters(const Moment& moment) const;

  virtual bool shows_pointers(const State& /*state*/) const { return true; }
  // In the search: the look of pattern cell k and of the text cell above it.
  virtual Look look_in_search(const Moment& moment, int k) const { return look_at(moment.now, k); }
  // In the search: what stands under the two rows.
  virtual void draw_below(const Stage& stage) const { draw_earlier_passes(stage); }
  // A jump that unfolds is drawn with the pattern on two rows, before and after. In the search,
  // draw_reason then fills the row before and the room under it, to show why the pattern slides.
  virtual bool unfolds(const Moment& /*jump*/) const { return false; }
  virtual void draw_reason(const Stage& /*stage*/) const {}

  // All that stands above the table while it is built.
  virtual void draw_building(const Stage& /*stage*/) const {}
  // The table, in either phase. Returns the room that is left beside it, for draw_aside.
  virtual Rect draw_table(const Stage& /*stage*/, Rect /*rect*/) const { return {}; }
  virtual void draw_aside(const Stage& stage) const { draw_definition(stage); }
  virtual double table_height(const Moment& /*moment*/) const { return kTableHeight; }

  const Style style{};
};

// The algorithm's own picture, or else the plain one.
const Picture& picture_of(const Algorithm& algorithm);
inline const Picture& picture_of(const Run& run) { return picture_of(*run.algorithm); }

}  // namespace kmpviz
