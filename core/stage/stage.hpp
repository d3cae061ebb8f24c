// The picture of one step, from top to bottom. Each part has a file of its own.
#pragma once

#include <span>

#include "core/scene/cells.hpp"
#include "core/stage/moment.hpp"
#include "core/stage/view.hpp"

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

// `matches` are the spaced_matches of the whole text.
void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const View& view,
               std::span<const int> matches);

void draw_overview(const Stage& stage, const Rect& rect, std::span<const int> matches);
void draw_alignment(const Stage& stage, Rect rect);
void draw_strips(const Stage& stage, const Rect& subject_row, const Rect& pattern_row);
void draw_earlier_passes(const Stage& stage, Rect rect);
void draw_fallback_chain(const Stage& stage, const Rect& rect);
void draw_table(const Stage& stage, Rect rect);

// Makes a click on a cell give its index as the answer to a prediction.
void offer_cells(const Stage& stage, const Columns& columns, const Rect& row, int size,
                 double offset);

// The card beside the stage: the listing and the counters.
void draw_code_card(Pen& pen, const Rect& rect, const Moment& moment, const View& view);

}  // namespace kmpviz
