// The shortest period is the length less the longest border.

#include <fmt/format.h>

#include "core/modes/uses/use_replay.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::uses {
namespace {

class Period : public UseReplay {
 public:
  explicit Period(const Problem& problem)
      : UseReplay(problem, "figure.period", problem.pattern.empty() ? kAsk : kEachPrefix),
        size_(pattern().size()),
        lengths_(border_lengths(pattern().symbols())),
        border_(size_ == 0 ? 0 : lengths_.back()),
        period_(size_ - border_),
        missing_(size_ == 0 ? 0 : (period_ - size_ % period_) % period_) {
    for (int prefix = 1; prefix <= size_; prefix++) {
      const int period = prefix - lengths_[prefix - 1];
      periods_.push_back(period);
      repeats_.push_back(prefix % period == 0 ? prefix / period : 1);
      if (repeats_.back() > 1) repeating_.push_back(prefix);
    }
  }

  nlohmann::ordered_json result() const override {
    nlohmann::ordered_json prefixes = nlohmann::ordered_json::array();
    for (const int prefix : repeating_) prefixes.push_back({prefix, repeats_[prefix - 1]});
    return {{"period", period_},
            {"repeats", size_ == 0 ? 1 : repeats_.back()},
            {"missing", pattern().slice(period_ - missing_, period_)},
            {"missing_count", missing_},
            {"prefixes", prefixes}};
  }

  std::string answer(const Words& words) const override {
    if (size_ == 0) return words("uses.empty");
    return words.joined(words.joined(words("period.is", values()), whole_copies(words)),
                        each_prefix(words));
  }

 private:
  static constexpr int kAsk = 0;
  static constexpr int kBorder = 1;
  static constexpr int kSlide = 2;
  static constexpr int kCopies = 3;
  static constexpr int kEachPrefix = 4;

  Args values() const {
    return {{"size", size_},
            {"length", border_},
            {"period", period_},
            {"repeats", repeats_.back()},
            {"border", excerpt(pattern(), 0, border_)},
            {"block", excerpt(pattern(), 0, period_)},
            {"missing", excerpt(pattern(), period_ - missing_, period_)}};
  }

  std::string whole_copies(const Words& words) const {
    if (border_ == 0) return words("period.one_copy");
    return words(missing_ == 0 ? "period.whole" : "period.not_whole", values());
  }

  std::string each_prefix(const Words& words) const {
    if (repeating_.empty()) return words("period.prefixes.none");
    return words("period.prefixes",
                 {{"count", repeating_.size()}, {"lengths", some_numbers(repeating_)}});
  }

  Narration tell(const Frame& frame, const Words& words) const override {
    if (size_ == 0) return {words("uses.empty")};
    const std::string kind = border_ == 0 ? ".none" : "";
    switch (frame.step) {
      case kAsk: return {words("period.ask"), words("period.ask.why")};
      case kBorder: return {words("period.border" + kind, values()), words("period.border.why")};
      case kSlide: return {words("period.slide" + kind, values()), words("period.slide.why")};
      case kCopies: return {words("period.is", values()), whole_copies(words)};
      default: return {each_prefix(words), words("period.prefixes.why")};
    }
  }

  Board board_of_prefixes(const Words& words) const {
    Board::Row sizes = row_of_indices(size_);
    sizes.base = 1 - base();
    return {.columns = size_,
            .rows = {sizes,
                     row_of_symbols(words("uses.string"), pattern(), size_, 0, plain_look),
                     row_of_values(words("borders.lengths"), lengths_, true),
                     row_of_values(words("period.row"), periods_, true),
                     {.kind = Board::Row::Kind::Values,
                      .heading = words("period.row.copies"),
                      .size = size_,
                      .cell = [this](int k) {
                        return Board::Cell{repeats_[k] > 1 ? "×" + std::to_string(repeats_[k]) : "",
                                           repeats_[k] > 1 ? Look::Chosen : Look::Blank};
                      }}}};
  }

  std::vector<Board::Mark> copy_marks(const Words& words) const {
    constexpr int kMostNamed = 8;
    std::vector<Board::Mark> marks;
    const int copies = (size_ + missing_) / period_;
    for (int copy = 0; copy < copies; copy++) {
      if (copy == kMostNamed) copy = copies - 1;
      const bool is_short = copy == copies - 1 && missing_ > 0;
      // Under a single cell there is room for no more than a number.
      const std::string name = period_ == 1
                                   ? std::to_string(copy + 1)
                                   : words(is_short ? "period.mark.short" : "period.mark.copy",
                                           {{"number", is_short ? missing_ : copy + 1}});
      marks.push_back({{copy * period_, (copy + 1) * period_}, name});
    }
    return marks;
  }

  Board board(int step, const Words& words) const override {
    if (size_ == 0 || step == kEachPrefix) return board_of_prefixes(words);
    const bool has_border = step >= kBorder && border_ > 0;
    const bool slides = step >= kSlide && border_ > 0;
    Board shown{
        .columns = size_ + (border_ > 0 ? period_ : 0),
        .in_view = {size_ - 1, period_, 0},
        .rows = {marks_above({}),
                 row_of_symbols(words("uses.string"), pattern(), size_, 0, [=, this](int k) {
                   return amber_if(has_border && k >= period_);
                 })}};
    if (has_border)
      shown.rows[0].marks = {
          {{period_, size_}, words("period.mark.border", values()), Ink::Border}};
    if (slides) {
      shown.rows.push_back(
          row_of_symbols(words("period.row.slid", values()), pattern(), size_, period_,
                         [this](int k) { return k < border_ ? Look::Border : Look::Unread; }));
      shown.rows.back().slid_by = fmt::format("{} - {} = {}", size_, border_, period_);
    } else {
      shown.rows.push_back(row_of_values(words("borders.lengths"), lengths_, step >= kBorder,
                                         [this](int k) { return amber_if(k == size_ - 1); }));
      shown.rows.back().kind = Board::Row::Kind::Letters;
    }
    shown.rows.push_back(marks_above({}));
    shown.rows.push_back({.heading = words("period.row.repeats"),
                          .size = step == kCopies ? size_ + missing_ : 0,
                          .cell = [this](int k) {
                            if (k < size_) return Board::Cell{{pattern(), k}};
                            return Board::Cell{.content = {pattern(), k % period_},
                                               .look = Look::Blank,
                                               .is_imagined = true};
                          }});
    shown.rows.push_back(
        marks_below(step == kCopies ? copy_marks(words) : std::vector<Board::Mark>()));
    return shown;
  }

  int size_;
  std::vector<int> lengths_;
  int border_;
  int period_;
  int missing_;
  // These two have an entry for each prefix, and the third lists those that are several copies.
  std::vector<int> periods_;
  std::vector<int> repeats_;
  std::vector<int> repeating_;
};

}  // namespace

std::shared_ptr<const UseReplay> make_period(const Problem& problem) {
  return std::make_shared<Period>(problem);
}

}  // namespace kmpviz::uses
