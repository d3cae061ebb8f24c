#include "core/modes/cost/cost_replay.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <utility>

#include "core/modes/cost/parts.hpp"
#include "core/scene/legend.hpp"

namespace kmpviz::kmp {
namespace {

Trace record_phase(const Form& form, const Problem& problem, Phase phase, Progress& progress) {
  if (phase == Phase::Table && !problem.pattern.empty())
    return form.record_table(problem.pattern, problem.options);
  return record_run(form, problem, progress).trace;
}

}  // namespace

CostReplay::CostReplay(const Form& form, const Problem& problem, Phase phase, Progress& progress)
    : Replay(problem, notation_of(form, problem.options, phase)),
      phase_(phase),
      table_bound_(form.skips_hopeless ? 3 : 2),
      fast_(form, record_phase(form, problem, phase, progress), phase) {
  has_paces_ = true;
  timeline_.sections.push_back({0, "cost.timeline"});
  if (is_empty()) return;
  slow_ = slow_path(problem, form, phase, progress);
  growth_ = measure_growth(form, phase);
  timeline_.last_step = whole_step() + 1;
  timeline_.sections.push_back({whole_step(), "cost.timeline.bound"});
  const int mismatches = fast_.totals().unequal;
  for (int count = 1; count <= mismatches; count += mismatches / Timeline::kMarksInSection + 1)
    timeline_.marks.push_back({fast_.number_of_mismatch(count)});
}

// At the pace of jumps, the stops are the start, each mismatch, and the last two steps.
int CostReplay::stop_after(int step, int count, Pace pace) const {
  if (pace != Pace::Jumps || is_empty()) return Replay::stop_after(step, count, pace);
  const int mismatches = fast_.totals().unequal;
  const auto stops_until = [&](int last) {
    if (last >= whole_step()) return mismatches + last - fast_.length();
    return last <= 0 ? last : fast_.comparison(last).counts.mismatches;
  };
  const int stop = count < 0 ? stops_until(step - 1) + count + 1 : stops_until(step) + count;
  if (stop > mismatches) return std::min(fast_.length() + stop - mismatches, last_step());
  return stop <= 0 ? 0 : fast_.number_of_mismatch(stop);
}

CostReplay::Standings CostReplay::standings(int step, int most_rows) const {
  if (step == 0) return {};
  const State state = fast_.comparison(std::min(step, fast_.length()));
  PathSoFar fast = fast_.until(state, most_rows);
  if (step >= whole_step()) {
    fast.comparisons = fast_.totals().total();
    return {fast_.totals(), slow_->until(slow_->end(), most_rows), std::move(fast)};
  }
  const PathPoint now{state.shift, state.i};
  return {fast_.spent(state), slow_->until(now, most_rows), std::move(fast), now};
}

Args CostReplay::numbers(const Standings& now) const {
  const int times = phase_ == Phase::Table ? table_bound_ : 2;
  return {{"slow", grouped(now.slow.comparisons)},
          {"fast", grouped(now.fast.comparisons)},
          {"limit", grouped(limit())},
          {"m", grouped(problem_.pattern.size())},
          {"times", table_bound_},
          {"bound", grouped(std::int64_t{times} * limit())}};
}

Narration CostReplay::tell(const Frame& frame, const Words& words) const {
  if (is_empty()) return {words("cost.nothing"), words(cost_key("nothing.why", phase_))};
  const Standings now = standings(frame.step, 1);
  Args args = numbers(now);
  std::string topic = frame.step == 0 ? "start" : "growing";
  if (frame.step == whole_step()) topic = fast_.has_extra_tests() ? "whole_with_extra" : "whole";
  if (!now.now)
    return {words(cost_key(topic, phase_), args), words(cost_key(topic + ".why", phase_), args)};
  const int base = problem_.options.base;
  args.emplace_back("i", now.now->i + base);
  args.emplace_back("k", now.now->i - now.now->shift + base);
  const std::string key = now.fast.last_rows.back().failed ? "cost.unequal" : "cost.equal";
  return {words(key, args),
          words.joined(words(key + ".why", args), words(cost_key("so_far", phase_), args))};
}

// A table's slow path has many short rows. It turns between two prefixes, near its middle.
int CostReplay::turning_row(const Rect& half, const Frame& frame) const {
  constexpr double kLeastPitch = 28;
  constexpr double kRoomyRow = 42;
  const Text& pattern = problem_.pattern;
  const bool has_room = half.width / 2 >= pattern.size() * kLeastPitch && pattern.widest() == 1;
  if (phase_ != Phase::Table || frame.zoom > 0 || !has_room) return 0;
  const int count = static_cast<int>(slow_->rows());
  const auto grid_of = [&](int rows) { return PathGrid(half, pattern, pattern, rows, frame); };
  if (const PathGrid one = grid_of(count); one.holds(count) && one.first_row.height >= kRoomyRow)
    return 0;
  const std::vector<PathRow> rows = slow_->until(slow_->end(), count).last_rows;
  int turn = 0;
  for (int row = 1; row < count; row++) {
    const bool is_nearer = std::abs(count - 2 * row) <= std::abs(count - 2 * turn);
    if (is_nearer && rows[row].prefix != rows[row - 1].prefix) turn = row;
  }
  const int longer = std::max(turn, count - turn);
  return grid_of(longer).holds(longer) ? turn : 0;
}

void CostReplay::paint_paths(Pen& pen, Rect rect, const Frame& frame) const {
  constexpr double kStackingShape = 1.1;  // the least height, as a share of the width
  const Words& words = pen.words;
  // On an upright phone the paths stand one above the other, unless the stage is too low for that.
  const bool is_upright = frame.narrow && rect.width < kStackingShape * rect.height;
  const bool stacks = is_upright && rect.height > kStackingShape * rect.width;
  const double width = stacks ? rect.width : rect.width / 2 - frame.margin();
  Rect slow_half = stacks ? Rect() : Rect(rect).take_left(width);
  Rect foot = rect.take_bottom(budgets_height(fast_), space::kMedium);
  if (stacks) slow_half = rect.take_top(rect.height / 2 - space::kTight, space::kMedium);
  // A bare figure has no remarks under the slow path, which takes their room.
  if (!frame.bare || is_upright) slow_half.height = std::min(slow_half.height, rect.height);
  Rect fast_half = rect.take_right(width);
  // Side by side on a phone, a title may take two lines.
  const bool is_tight = is_upright && !stacks;
  const double title_height = is_tight ? row_height::kPointer : row_height::kCompact;
  const Rect slow_title = slow_half.take_top(title_height);
  const Rect fast_title = fast_half.take_top(title_height);
  const auto grid_in = [&](const Rect& half, std::int64_t rows) {
    return PathGrid(half, subject(), problem_.pattern, rows, frame);
  };
  const int turn = turning_row(slow_half, frame);
  const std::int64_t slow_rows = std::max<std::int64_t>(turn, slow_->rows() - turn);
  const Rect second =
      turn > 0 ? slow_half.take_right(slow_half.width / 2 - space::kWide, 2 * space::kWide)
               : Rect();
  PathGrid left = grid_in(slow_half, slow_rows);
  PathGrid right = grid_in(fast_half, fast_.rows());
  // The rows are alike on both sides, unless that would cost KMP's their symbols.
  if (left.has_symbols())
    right.first_row.height = std::min(right.first_row.height, left.first_row.height);
  // One row more than fits tells whether any have scrolled away.
  const Standings now = standings(frame.step, turn + std::max(left.most_rows, right.most_rows) + 1);
  const int resting = frame.step == 0 ? start() : slow_->end().i;
  right.columns = right.columns.following(now.now ? now.now->i : resting, frame.pan);
  left.columns.first = right.columns.first;
  pen.scene.columns = right.columns;

  const auto draw_title = [&](const Rect& title, const std::string& key, const PathSoFar& path) {
    pen.fit(title, Align::Left, words(key, {{"count", grouped(path.comparisons)}}),
            {is_tight ? text_size::kSmall : text_size::kLarge});
  };
  const auto draw_rows = [&](const PathGrid& grid, std::span<const PathRow> rows,
                             std::optional<PathPoint> marked) {
    draw_path(pen, grid, subject(), problem_, rows, marked);
    if (frame.step > 0 || grid.columns.is_strip() || (frame.narrow && !grid.has_symbols())) return;
    draw_symbols(pen, grid.columns, grid.first_row.inset(0, stroke::kHair), problem_.pattern,
                 fast_.comparison(1).shift, [](int) { return Look::Blank; });
  };
  draw_title(slow_title, cost_key("slow", phase_), now.slow);
  draw_title(fast_title, "cost.fast", now.fast);
  const std::span<const PathRow> slow = now.slow.last_rows;
  if (turn > 0 && std::ssize(slow) > turn) {
    draw_rows(left, slow.first(turn), std::nullopt);
    draw_rows(grid_in(second, slow_rows), slow.subspan(turn), now.now);
  } else {
    draw_rows(left, slow, now.now);
  }
  draw_rows(right, now.fast.last_rows, now.now);

  draw_budgets(pen, is_upright ? foot : foot.take_right(width), fast_, now.spent, limit(), phase_);
  if (frame.bare || is_upright) return;
  Rect remarks = foot.take_left(width);
  draw_legend(pen, remarks.take_bottom(row_height::kLine), "cost.known");
  pen.paragraph(remarks, words(cost_key("slow.why", phase_)), {text_size::kBody, Ink::I},
                Standing::Middle);
}

void CostReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  const Rect room = rect.inset(frame.margin(), space::kMedium);
  if (is_empty()) {
    pen.fit(room, Align::Centre, pen.words("cost.nothing"), {text_size::kTitle, Ink::Muted});
  } else if (frame.step > whole_step()) {
    draw_growth(pen, room, growth_, phase_);
  } else {
    paint_paths(pen, room, frame);
  }
}

// The argument in words, with the line that the step uses marked as in a listing.
void CostReplay::paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                            const Frame& frame) const {
  if (is_empty()) return;
  const Standings now = standings(frame.step, 1);
  const Args args = numbers(now);
  std::string marked = frame.step == 0 ? "sizes" : "total";
  if (frame.step == whole_step()) marked = "sum";
  if (now.now) marked = now.fast.last_rows.back().failed ? "unequal" : "equal";

  Rect rest = rect.inset(space::kMedium, corner.y - rect.y);
  Rect title = rest.take_top(corner.height, space::kMedium);
  pen.fit(title.take_left(corner.x - title.x).inset(space::kMedium, 0), Align::Left,
          pen.words("cost.argument"), {text_size::kTitle});
  const std::vector<std::string> lines{"sizes", "equal", "unequal", "sum", "total"};
  const double height = rest.height / static_cast<double>(lines.size());
  for (const std::string& line : lines) {
    const Rect row = rest.take_top(height);
    if (line == marked) pen.box(row, Ink::Well, Ink::None, corner::kControl);
    const bool has_extra = line == "sum" && fast_.has_extra_tests();
    pen.paragraph(
        row.inset(space::kMedium, space::kHair),
        pen.words(cost_key("argument." + line + (has_extra ? "_with_extra" : ""), phase_), args),
        {text_size::kBody, line == marked ? Ink::Text : Ink::Muted}, Standing::Middle);
  }
}

}  // namespace kmpviz::kmp
