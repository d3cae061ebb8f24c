#include "core/modes/cost/growth.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <string>

#include "core/modes/cost/parts.hpp"
#include "core/modes/cost/slow_path.hpp"

namespace kmpviz::kmp {
namespace {

constexpr double kSizesWidth = 170;

// `full` is the cost that would fill the row.
void draw_cost_bar(Pen& pen, Rect row, std::int64_t cost, std::int64_t before, std::int64_t full,
                   Ink ink) {
  constexpr double kNumberWidth = 150;
  const double share = static_cast<double>(cost) / static_cast<double>(full);
  pen.box(row.take_left((row.width - kNumberWidth) * share, space::kMedium).inset(0, space::kHair),
          ink, Ink::None, stroke::kHair);
  row.take_left(
      pen.fit(row, Align::Left, grouped(cost), {text_size::kLarge, ink, Font::MonoBold}).width,
      space::kWide);
  if (before == 0) return;
  pen.fit(row, Align::Left,
          fmt::format("× {:.1f}", static_cast<double>(cost) / static_cast<double>(before)),
          {text_size::kTitle, Ink::Muted});
}

}  // namespace

std::vector<CostAtSize> measure_growth(const Form& form, Phase phase) {
  const auto ending_in_b = [](int size) { return Text(std::string(size - 1, 'a') + "b"); };
  std::vector<CostAtSize> costs;
  for (const int m : {10, 20, 40, 80}) {
    // So that every form's table takes in the b.
    const Problem problem{ending_in_b(2 * m), ending_in_b(m), {.all = phase == Phase::Table}};
    const Trace trace = record_run(form, problem).trace;
    const int search = phase == Phase::Search ? trace.totals(Phase::Search).comparisons : 0;
    costs.push_back({2 * m, m, slow_path(problem, form, phase)->length(),
                     trace.totals(Phase::Table).comparisons + search});
  }
  return costs;
}

void draw_growth(Pen& pen, Rect rect, const std::vector<CostAtSize>& costs, Phase phase) {
  constexpr double kTallestBar = 34;
  constexpr Ink kSlowInk = Ink::Text;
  constexpr Ink kFastInk = Ink::FirstCurve;
  const Words& words = pen.words;
  pen.fit(rect.take_top(row_height::kPointer), Align::Left, words(cost_key("growth", phase)),
          {text_size::kTitle, Ink::Muted});
  Rect key = rect.take_top(row_height::kSymbols, space::kTight);
  const double key_width = key.width / 2;
  for (const auto& [name, ink] : {std::pair("slow_order", kSlowInk), {"fast_order", kFastInk}}) {
    Rect entry = key.take_left(key_width - space::kMedium, space::kMedium);
    pen.box(entry.take_left(row_height::kLine, space::kMedium).middle(row_height::kLine), ink,
            Ink::None, corner::kSmall);
    pen.fit(entry, Align::Left, words(cost_key(name, phase)), {text_size::kCounter, ink});
  }

  const double height = rect.height / static_cast<double>(costs.size());
  CostAtSize before;
  for (const CostAtSize& cost : costs) {
    Rect row = rect.take_top(height);
    pen.rule(row);
    const bool is_upright = rect.width < 3 * kSizesWidth;
    const Rect above = is_upright ? row.take_top(row_height::kCompact) : Rect();
    row = row.middle(std::min(2 * kTallestBar, row.height - space::kWide));
    pen.fit(is_upright ? above : row.take_left(kSizesWidth, space::kMedium), Align::Left,
            phase == Phase::Table ? fmt::format("m = {}", cost.m)
                                  : fmt::format("n = {}, m = {}", cost.n, cost.m),
            {is_upright ? text_size::kLabel : text_size::kLarge});
    draw_cost_bar(pen, row.take_top(row.height / 2), cost.slow, before.slow, costs.back().slow,
                  kSlowInk);
    draw_cost_bar(pen, row, cost.fast, before.fast, costs.back().slow, kFastInk);
    before = cost;
  }
}

}  // namespace kmpviz::kmp
