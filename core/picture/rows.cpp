#include "core/picture/rows.hpp"
#include <algorithm>
#include "core/model/ruled_out.hpp"
#include "core/picture/picture.hpp"

namespace kmpviz {
namespace {

constexpr double kTagHeight = 32;
constexpr double kIndicesHeight = 19;
constexpr double kUnderSubject = 12;  // for the bars that mark matches
// Only the tip of j's tag reaches in among the pattern's indices, so it hides none but its own.
constexpr double kJBandHeight = kTagHeight + 12;
constexpr double kAroundCells =
    kTagHeight + kIndicesHeight + kUnderSubject + kJBandHeight + space::kSmall;

constexpr double kLeastSkipped = 24;
constexpr double kSkippedShare = 0.75;  // of a full row, at the most

// The room that a jump which unfolds keeps for its reason.
double reason_height(const Moment& moment, const Frame& frame) {
  constexpr double kSkippedRows = 3 * kLeastSkipped;
  constexpr double kUnderBuilding = 42;
  // There the argument's three claims stand one above another.
  if (moment.in_table() && frame.narrow && shows_proof(moment, frame))
    return 3 * row_height::kPointer;
  if (moment.in_table()) return kUnderBuilding;
  return shows_proof(moment, frame) ? kSkippedRows : picture_of(moment.run).style.reason_height;
}

// The height that a jump which unfolds needs for cells that tall, or 0 if none does.
double unfolded_need(const Moment& moment, const Frame& frame, double cell) {
  if (picture_of(moment.run).style.reason_height == 0) return 0;
  return 3 * cell + space::kMedium + reason_height(moment, frame);
}

// The room that is left above the rows. It is the same for a whole phase, so that the text stays
// put. Less is left above than below, where the earlier passes gather.
double room_above(const Moment& moment, const Frame& frame, double room, double cell) {
  constexpr double kMostAbove = 72;
  const double spare = room - 2 * cell;
  return std::max(
      0.0, std::min({kMostAbove, spare / 3, spare - picture_of(moment.run).style.below_height,
                     (room - unfolded_need(moment, frame, cell)) / 2}));
}

// Returns the height that they take of `room`.
double place_skipped(Rows& rows, int skipped, double room) {
  const auto fitting = [&](double height) {
    return std::min(kMostRuledOut, static_cast<int>(height / kLeastSkipped + Columns::kSlack));
  };
  const double count_line = skipped > fitting(room) ? kCountLineHeight : 0;
  rows.ruled_out = std::min(skipped, fitting(room - count_line));
  const double each = std::max(kLeastSkipped, rows.subject.height * kSkippedShare);
  return std::min(room, rows.ruled_out * each + count_line);
}

}  // namespace

bool shows_proof(const Moment& moment, const Frame& frame) {
  return frame.why && !frame.conceal && picture_of(moment.run).style.proves_jumps;
}

RowsNeed rows_need(const Moment& moment, const Frame& frame) {
  // A phone's cells are narrow, so they can be low as well.
  const double least_cell = frame.narrow ? row_height::kCompact : 40;
  const auto with_cells = [&](double cell) {
    return kAroundCells + std::max(2 * cell + picture_of(moment.run).style.below_height,
                                   unfolded_need(moment, frame, cell));
  };
  return {with_cells(least_cell), with_cells(row_height::kSymbols)};
}

Rows rows_in(Rect rect, const Moment& moment, const Frame& frame, double pitch) {
  constexpr double kTallestShare = 1.2;  // of the pitch
  const Picture& picture = picture_of(moment.run);
  const bool unfolds =
      moment.now.kind() == Kind::Jump && pitch >= kNarrowestCell && picture.unfolds(moment);
  // Cells keep their height through a phase, and give up only what a jump needs to unfold.
  double room = rect.height - kAroundCells;
  const double for_a_letter = pitch - room_for_word(moment.run.widest());
  double height = std::min((room - picture.style.below_height) / 2,
                           std::max(row_height::kSymbols, for_a_letter * kTallestShare));
  room -= rect.take_top(room_above(moment, frame, room, height)).height;
  if (unfolds) height = std::min(height, (room - unfolded_need(moment, frame, 0)) / 3);

  Rows rows;
  rows.i_band = rect.take_top(kTagHeight);
  rows.indices = rect.take_top(kIndicesHeight);
  rows.subject = rect.take_top(height, kUnderSubject);
  if (unfolds) {
    const int skipped = shows_proof(moment, frame) ? moment.slide() - 1 : 0;
    double between = moment.in_table() ? space::kTight : reason_height(moment, {});
    if (!moment.in_table() && skipped > 0)
      between = place_skipped(rows, skipped, room - 3 * height - space::kMedium);
    rows.before = rect.take_top(height, space::kTight);
    rows.between = rect.take_top(between, space::kTight);
  }
  rows.pattern = rect.take_top(height, space::kHair);
  rows.j_band = rect.take_top(kJBandHeight);
  rows.below = rect;
  return rows;
}

}  // namespace kmpviz
