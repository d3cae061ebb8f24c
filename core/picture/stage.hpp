// The picture of one step, from top to bottom. Each part has a file of its own.
#pragma once

#include <functional>
#include <span>
#include <string>
#include "core/model/moment.hpp"
#include "core/picture/frame.hpp"
#include "core/picture/rows.hpp"
#include "core/scene/cells.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

// What the parts share. Positions are in columns, and are fractions during a glide.
struct Stage {
  Pen& pen;
  const Moment& moment;
  const Frame& frame;
  Columns columns;
  Rows rows;
  double i;
  double j;  // the column under which j stands
  double shift;
  // False while the pattern glides to another row, across the place of all that is near it.
  bool is_settled = true;
  Rect aside;  // the room beside the table

  int shown(int index) const { return index + moment.run.options.base; }
  void heading(const Rect& row, const std::string& text, TextStyle style = kHeadingStyle) const {
    draw_heading(pen, columns, row, text, style);
  }
};

inline constexpr int kMarksInStrip = 120;
inline constexpr double kTableHeight = 112;
inline constexpr double kOneLineReason = 34;  // a bracket or an arrow, and its name
// The room beside the table that a proof would like to have.
inline constexpr double kProofAsideWidth = 320;

// `matches` are the spaced_matches of the whole text.
void draw_two_rows(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                   std::span<const int> matches);

void draw_overview(const Stage& stage, const Rect& rect, std::span<const int> matches);

// The look of pattern cell k, and of the text cell above it.
Look look_at(const State& state, int k);
// The same, but all that is known to match is Equal, whether it was compared or carried.
Look look_as_read(const State& state, int k);

// Whether i is drawn a step ahead, over j. The coarser paces skip the step in which it gets there.
bool is_i_drawn_ahead(const Moment& moment, const Frame& frame);

struct Pointer {
  std::string text;
  double column;
  Ink ink;
  Pointing pointing;
};

// Returns its box. One that is out of view says which way it lies.
Rect draw_tag(const Stage& stage, const Rect& band, const Pointer& pointer);
// A bar under each match found so far.
void draw_found(const Stage& stage, double top);

struct RowNames {
  std::string upper;
  std::string lower;
};
// The two rows that are compared, with i above and j below. look_of(k) is as look_at.
// Returns i's tag.
Rect draw_alignment(const Stage& stage, const RowNames& names,
                    const std::function<Look(int)>& look_of);
// At a jump that unfolds: the pattern where it stood, and the alignments that it passes over.
void draw_row_before(const Stage& stage, const std::function<Look(int)>& look_of);
void draw_skipped_rows(const Stage& stage);

// For an algorithm that skips text: whether each position in view has been read by `now`.
class ReadMarks {
 public:
  ReadMarks(const Run& run, const State& now, const Columns& columns);
  // `look`, or Unread in place of Plain.
  Look greyed(int position, Look look) const;

 private:
  int first_ = 0;
  std::vector<int> reads_;
};

// Zoomed out too far for cells. The paragraph draws nothing, and returns false, if it cannot fit.
bool draw_as_paragraph(const Stage& stage, Rect rect);
void draw_strips(const Stage& stage, const Rect& subject_row, const Rect& pattern_row);

// The passes that are over, latest first, as many as fit under the two rows.
void draw_earlier_passes(const Stage& stage);

// These write in the room beside the table, if there is enough and the figure is not bare.
void write_aside(const Stage& stage, const std::string& text);
void draw_definition(const Stage& stage);

// Makes a click on a cell give its index as the answer to a prediction.
void offer_cells(const Stage& stage, const Columns& columns, const Rect& row, int size,
                 double offset);

}  // namespace kmpviz
