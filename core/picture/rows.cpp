#include "core/picture/rows.hpp"
#include <algorithm>
#include "core/model/ruled_out.hpp"
#include "core/picture/picture.hpp"

namespace kmpviz {
namespace {

constexpr double kTagHeight = 32;
constexpr double kIndicesHeight = 19;
constexpr double kUnderSubject = 12;  // for the bars that mark matches
constexpr double kAroundCells = 2 * kTagHeight + kIndicesHeight + kUnderSubject + space::kSmall;
constexpr double kLeastSymbols = 40;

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

// Under the two rows of any other step.
constexpr double kHistoryHeight = 64;

// Returns the height that they take of `room`.
double place_skipped(Rows& rows, int skipped, double room) {
  const auto fitting = [&](double height) {
    return std::min(kMostRuledOut, static_cast<int>(height / kLeastSkipped + Columns::kSlack));
  };
  const double count_line = skipped > fitting(room) ? kCountLineHeight : 0;
  rows.ruled_out = std::min(skipped, fitting(room - count_line));
  return std::min(room, rows.ruled_out * rows.subject.height * kSkippedShare + count_line);
}

}  // namespace

bool shows_proof(const Moment& moment, const Frame& frame) {
  return frame.why && !frame.conceal && picture_of(moment.run).style.proves_jumps;
}

RowsNeed rows_need(const Moment& moment, const Frame& frame) {
  const auto with_cells = [&](double height) {
    if (!moment.run.has_table()) return kAroundCells + 2 * height + kHistoryHeight;
    return kAroundCells + 3 * height + space::kMedium + reason_height(moment, frame);
  };
  return {with_cells(kLeastSymbols), with_cells(row_height::kSymbols)};
}

Rows rows_in(Rect rect, const Moment& moment, const Frame& frame, double pitch) {
  constexpr double kTallestShare = 1.1;  // of the pitch
  const bool unfolds = moment.now.kind() == Kind::Jump && pitch >= kNarrowestCell &&
                       picture_of(moment.run).unfolds(moment);
  const double room = rect.height - kAroundCells;
  // Cells keep their height through a phase. Only large ones give some up when a jump unfolds.
  const bool keeps_room = unfolds || (!frame.large && moment.run.has_table());
  const double fits = keeps_room ? (room - space::kMedium - reason_height(moment, frame)) / 3
                                 : (room - kHistoryHeight) / 2;
  const double height =
      std::min(fits, std::max(row_height::kSymbols, frame.large ? pitch * kTallestShare : 0));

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
  rows.j_band = rect.take_top(kTagHeight);
  rows.below = rect;
  return rows;
}

}  // namespace kmpviz
