#include <algorithm>

#include "core/modes/cost/parts.hpp"

namespace kmpviz::kmp {
namespace {

constexpr double kBudgetBar = 18;
constexpr double kBudgetHeight = row_height::kLine + kBudgetBar + space::kTight;

// Too many boxes to count become one bar.
void draw_budget_bar(Pen& pen, Rect bar, int spent, int limit, Look look) {
  constexpr int kMostBoxes = 40;
  if (limit > kMostBoxes) {
    draw_cell(pen, bar, Look::Blank);
    if (spent > 0)
      draw_cell(pen, bar.take_left(std::max(space::kHair, bar.width * spent / limit)), look);
    return;
  }
  const double pitch = bar.width / limit;
  for (int box = 0; box < limit; box++)
    draw_cell(pen, bar.take_left(pitch).inset(stroke::kThin, 0), box < spent ? look : Look::Blank);
}

}  // namespace

double budgets_height(const FastPath& path) {
  return kBudgetHeight * (path.has_extra_tests() ? 3 : 2);
}

void draw_budgets(Pen& pen, Rect rect, const FastPath& path, const Budgets& spent, int limit,
                  Phase phase) {
  constexpr double kCountShare = 0.55;
  const double size = pen.is_cramped() ? text_size::kSmall : text_size::kBody;
  const auto budget = [&](const std::string& key, int count, Look look, Ink ink) {
    Rect line = rect.take_top(row_height::kLine);
    const Rect counted =
        pen.fit(Rect(line).take_right(line.width * kCountShare), Align::Right,
                pen.words("cost.spent", {{"spent", grouped(count)},
                                         {"letter", phase == Phase::Table ? "m" : "n"},
                                         {"limit", grouped(limit)}}),
                {size});
    line.take_right(counted.width, space::kMedium);
    pen.fit(line, Align::Left, pen.words(key), {size, ink});
    draw_budget_bar(pen, rect.take_top(kBudgetBar, space::kTight), count, limit, look);
  };
  budget("cost.budget.equal", spent.equal, Look::Equal, Ink::Equal);
  budget("cost.budget.unequal", spent.unequal, Look::Unequal, Ink::Unequal);
  if (path.has_extra_tests()) budget("cost.budget.extra", spent.extra, Look::Chosen, Ink::J);
}

}  // namespace kmpviz::kmp
