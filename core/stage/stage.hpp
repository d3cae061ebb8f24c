// The picture of one step, from top to bottom. Each part has a file of its own.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "core/scene/cells.hpp"
#include "core/stage/moment.hpp"
#include "core/stage/view.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

// What the parts share. Positions are in columns, and are fractions during a glide.
struct Stage {
  Pen& pen;
  const Moment& moment;
  const View& view;
  Columns columns;
  double i;
  double j;  // the column under which j stands
  double shift;

  int shown(int index) const { return index + moment.run.options.base; }
  void heading(const Rect& row, const std::string& text, TextStyle style = kHeadingStyle) const {
    draw_heading(pen, columns, row, text, style);
  }
};

inline constexpr int kMarksInStrip = 120;
inline constexpr double kAlignmentHeight = 212;
inline constexpr double kTableHeight = 124;
// The least that is worth drawing in, between the two rows and the table.
inline constexpr double kHistoryHeight = 58;

// `matches` are the spaced_matches of the whole text.
void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const View& view,
               std::span<const int> matches);

void draw_overview(const Stage& stage, const Rect& rect, std::span<const int> matches);

// Of pattern cell k, and of the text cell above it.
Look look_at(const State& state, int k);

// The strips above and below the two rows, and the tags of i and j in them.
struct PointerBands {
  Rect i_band;
  Rect i_tag;
  Rect j_band;
  Rect j_tag;
};
struct RowNames {
  std::string upper;
  std::string lower;
};
// The two rows that are compared, with i above and j below. look_of(k) is as look_at.
PointerBands draw_alignment(const Stage& stage, Rect rect, const RowNames& names,
                            const std::function<Look(int)>& look_of);
void draw_strips(const Stage& stage, const Rect& subject_row, const Rect& pattern_row);

// A pass that is over, on a row taken from the top of `rest`. Returns that row.
Rect draw_earlier_pass(const Stage& stage, Rect& rest, const Pass& pass,
                       const std::function<Look(int)>& look_of);
// Those that fit, latest first, but for the `left_out` latest.
void draw_earlier_passes(const Stage& stage, Rect rect, int left_out);

// Makes a click on a cell give its index as the answer to a prediction.
void offer_cells(const Stage& stage, const Columns& columns, const Rect& row, int size,
                 double offset);

}  // namespace kmpviz
