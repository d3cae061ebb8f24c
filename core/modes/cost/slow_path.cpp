#include "core/modes/cost/slow_path.hpp"

#include <algorithm>
#include <vector>

#include "core/algorithms/kmp/tables/by_hand.hpp"
#include "core/text/borders.hpp"

namespace kmpviz::kmp {
namespace {

class BruteForcePath : public SlowPath {
 public:
  BruteForcePath(const Problem& problem, Progress& progress)
      : text_(problem.text),
        pattern_(problem.pattern.comparable_with(problem.text)),
        from_(problem.options.from) {
    constexpr int kShiftsAReport = 1 << 16;
    const Options& options = problem.options;
    const Symbols s = text_.symbols();
    const std::vector<int> z = z_function(pattern_);
    const int n = text_.size();
    const int m = problem.pattern.size();
    const int last_shift = options.stop_early ? n - m : n - 1;
    before_.reserve(n - from_ + 1);
    before_.push_back(0);
    Span known;  // the match of a prefix that reaches furthest into the text
    for (int shift = from_; shift <= last_shift; shift++) {
      if (shift % kShiftsAReport == 0) progress.report(static_cast<double>(shift) / n);
      const int room = std::min(m, n - shift);
      int agree = shift < known.end ? std::min(known.end - shift, z[shift - known.begin]) : 0;
      while (agree < room && s[shift + agree] == pattern_[agree]) agree++;
      if (shift + agree > known.end) known = {shift, shift + agree};
      before_.push_back(before_.back() + std::min(agree + 1, room));
      if (agree == room && (agree < m || !options.all)) break;
    }
  }

  std::int64_t rows() const override { return std::ssize(before_) - 1; }
  PathPoint end() const override { return end_of_row(from_ + static_cast<int>(rows()) - 1); }

  PathSoFar until(PathPoint point, int most_rows) const override {
    PathSoFar path{before_.at(point.shift - from_) + point.i - point.shift + 1};
    for (int shift = std::max(from_, point.shift - most_rows + 1); shift <= point.shift; shift++) {
      const int i = shift == point.shift ? point.i : end_of_row(shift).i;
      path.last_rows.push_back({.shift = shift,
                                .compared = {0, i - shift + 1},
                                .failed = text_.symbols()[i] != pattern_[i - shift]});
    }
    return path;
  }

 private:
  PathPoint end_of_row(int shift) const {
    const std::int64_t compared = before_.at(shift - from_ + 1) - before_.at(shift - from_);
    return {shift, shift + static_cast<int>(compared) - 1};
  }

  Text text_;
  std::vector<Symbol> pattern_;
  int from_;
  LargeVector<std::int64_t> before_;  // the comparisons before each row, and then all
};

// The rows for the prefix that ends at i are its slides against itself, up to the first that fits.
class DefinitionPath : public SlowPath {
 public:
  DefinitionPath(const Text& pattern, int last_i) : z_(z_function(pattern.symbols())) {
    const std::vector<int> borders = border_lengths(pattern.symbols());
    for (int i = 1; i <= last_i; i++) {
      last_slide_.push_back(std::min(i, i + 1 - borders[i]));
      to_rule_out_.push_back(to_rule_out_.back() + z_[i] + 1);
      up_to_.push_back(comparisons_until({last_slide_[i], i}));
      rows_ += last_slide_[i];
    }
  }

  std::int64_t rows() const override { return rows_; }
  PathPoint end() const override {
    return {last_slide_.back(), static_cast<int>(last_slide_.size()) - 1};
  }

  PathSoFar until(PathPoint point, int most_rows) const override {
    PathSoFar path{comparisons_until(point)};
    while (point.i > 0 && std::ssize(path.last_rows) < most_rows) {
      path.last_rows.push_back(row_at(point));
      if (--point.shift == 0) point.shift = last_slide_[--point.i];
    }
    std::ranges::reverse(path.last_rows);
    return path;
  }

 private:
  PathRow row_at(PathPoint point) const {
    const int overlap = point.i + 1 - point.shift;
    const int agree = z_.at(point.shift);
    return {point.shift, {0, std::min(agree + 1, overlap)}, agree < overlap, point.i + 1};
  }
  std::int64_t comparisons_until(PathPoint point) const {
    return up_to_.at(point.i - 1) + to_rule_out_.at(point.shift - 1) + row_at(point).compared.end;
  }

  std::vector<int> z_;
  std::vector<int> last_slide_{0};            // by i
  std::vector<std::int64_t> up_to_{0};        // the comparisons for all prefixes up to i
  std::vector<std::int64_t> to_rule_out_{0};  // and for the first few slides, if they all fail
  std::int64_t rows_ = 0;
};

}  // namespace

std::unique_ptr<const SlowPath> slow_path(const Problem& problem, const Form& form, Phase phase,
                                          Progress& progress) {
  if (phase == Phase::Search) return std::make_unique<BruteForcePath>(problem, progress);
  // It does only the prefixes that the form's table is about.
  const bool covers_whole = form.entry_includes_own || problem.options.all;
  return std::make_unique<DefinitionPath>(problem.pattern,
                                          problem.pattern.size() - (covers_whole ? 1 : 2));
}

}  // namespace kmpviz::kmp
