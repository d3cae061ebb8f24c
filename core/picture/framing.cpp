#include "core/picture/framing.hpp"
#include <algorithm>
#include <array>
#include "core/model/ruled_out.hpp"
#include "core/picture/passes_figure.hpp"
#include "core/picture/stage.hpp"

namespace kmpviz {
namespace {

double widest_cell(const Moment& moment, double width, const Frame& frame) {
  constexpr double kWidestLargeCell = 100;
  constexpr double kLeastBesideProof = 48;
  const double widest = frame.large ? kWidestLargeCell : column_width::kWidestCell;
  // While it is built, the table lines up with the rows above, and its proof stands beside it.
  const double beside = (width - kProofAsideWidth - 2 * space::kWide) /
                            std::max(1.0, static_cast<double>(moment.run.trace.table().size())) -
                        room_for_word(moment.run.pattern.widest());
  const bool makes_room =
      moment.in_table() && shows_proof(moment, frame) && beside >= kLeastBesideProof;
  return makes_room ? std::min(widest, beside) : widest;
}

}  // namespace

Columns squeezed_whole(Columns columns, double least_pitch) {
  const double whole = columns.width / columns.count;
  if (columns.scrolls() && whole >= least_pitch) columns.pitch = whole;
  return columns;
}

Columns columns_for(const Moment& moment, Rect rect, const Frame& frame) {
  constexpr int kMostOverhang = 3;
  constexpr int kBookSizedText = 24;
  constexpr double kLeastSqueezed = 20;
  constexpr double kLeastWithOverhang = 40;
  const Run& run = moment.run;
  const int size = moment.subject().size();
  const State last = run.trace.state_at(run.trace.end(moment.now.phase) - 1);
  const int reach = last.shift + run.pattern.size();
  const int pointers =
      std::min(std::max(last.furthest(), last.shift + last.j) + 1, size + kMostOverhang);
  // The overhang is not worth small cells or scrolling, but for a pattern that is longer than the
  // text.
  const int needed = std::max({size, pointers, run.pattern.size()});
  rect.take_left(frame.heading_width());
  const double widest = widest_cell(moment, rect.width, frame);
  const int letters = moment.in_table() ? run.pattern.widest() : run.widest();
  const Columns tight = Columns::fitted(rect, needed, widest, frame.zoom, letters);
  const Columns roomy = Columns::fitted(rect, confine(reach, needed, needed + kMostOverhang),
                                        widest, frame.zoom, letters);
  const bool costs_too_much =
      roomy.scrolls() || roomy.pitch < kLeastWithOverhang + room_for_word(letters);
  if (!tight.scrolls()) return costs_too_much ? tight : roomy;
  // Beside a wide listing, a text of a book's size gets smaller cells sooner than it scrolls.
  const bool stays_whole =
      !frame.narrow && frame.zoom == 0 && letters == 1 && size <= kBookSizedText;
  const Columns squeezed = squeezed_whole(tight, kLeastSqueezed);
  return stays_whole && !squeezed.scrolls() ? squeezed : roomy;
}

Columns showing_match(const Columns& columns, const State& now, const Frame& frame) {
  const int start = std::max(0, std::min(now.shift, now.i));
  const int end = std::min(std::max(now.i, now.shift + now.matched.end - 1), columns.count - 1);
  const bool fits = start <= end && end - start + 1 < columns.visible();
  return frame.narrow && !frame.pan && fits ? columns.showing(std::array{end, start}) : columns;
}

Columns framed(const Columns& fitted, const Moment& moment, const Rows& rows, const Frame& frame) {
  const State& now = moment.now;
  const State& before = moment.before;
  Columns following = fitted.following(focus_of(now, moment.run.pattern, fitted), frame.pan);
  if (now.kind() != Kind::Jump) following = showing_match(following, now, frame);
  if (now.kind() != Kind::Jump || frame.pan || !fitted.scrolls() || fitted.is_strip())
    return following;

  // The most needed come first.
  std::vector<int> wanted{now.i, now.shift, before.shift, before.i, std::max(0, now.shift + now.j)};
  if (rows.ruled_out > 0) {
    for (const auto& [slide, position] : ruled_out(moment, rows.ruled_out))
      wanted.insert(wanted.end(), {position, before.shift + slide});
  }
  if (now.carried > 0) wanted.push_back(before.shift + now.carried - 1);
  return following.showing(wanted);
}

}  // namespace kmpviz
