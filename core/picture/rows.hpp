// How the stage's height is shared out.
#pragma once

#include "core/model/moment.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/geometry.hpp"

namespace kmpviz {

// From top to bottom. `before` and `between` are empty unless the step is a jump that unfolds.
struct Rows {
  Rect i_band;
  Rect indices;
  Rect subject;
  Rect before;
  Rect between;
  Rect pattern;
  Rect j_band;  // the pattern's indices at its top, and j's tag at its foot
  Rect below;

  int ruled_out = 0;  // how many skipped alignments `between` shows

  bool is_unfolded() const { return !before.empty(); }
};

// The line that counts the skipped alignments for which there is no row.
inline constexpr double kCountLineHeight = 20;

// The height that the fullest step of the phase needs: at the least, and to be drawn at full size.
struct RowsNeed {
  double least;
  double full;
};
RowsNeed rows_need(const Moment& moment, const Frame& frame);

Rows rows_in(Rect rect, const Moment& moment, const Frame& frame, double pitch);

bool shows_proof(const Moment& moment, const Frame& frame);

}  // namespace kmpviz
