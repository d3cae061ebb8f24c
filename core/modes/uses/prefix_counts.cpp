// Wherever a prefix ends, its longest border ends too. So counts are handed down, longest first.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/modes/uses/use_replay.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::uses {
namespace {

class PrefixCounts : public UseReplay {
 public:
  explicit PrefixCounts(const Problem& problem)
      : UseReplay(problem, "figure.prefix-counts", kAsk),
        size_(pattern().size()),
        lengths_(border_lengths(pattern().symbols())),
        counts_(size_, 1) {
    constexpr std::size_t kMostShown = 12;
    for (int prefix = size_; prefix > 0; prefix--) {
      const int border = lengths_[prefix - 1];
      if (border == 0) continue;
      if (handed_.size() < kMostShown) {
        handed_.push_back(prefix);
      } else {
        unshown_++;
      }
      counts_[border - 1] += counts_[prefix - 1];
    }
    if (size_ > 0) timeline_.last_step = static_cast<int>(handed_.size()) + 1;
  }

  nlohmann::ordered_json result() const override { return {{"counts", counts_}}; }
  std::string answer(const Words& words) const override {
    return words("prefixes.are", {{"counts", fmt::format("{}", fmt::join(counts_, " "))}});
  }

 private:
  static constexpr int kAsk = 0;

  // A count is complete before it is handed on, since only longer prefixes add to it.
  int count_at(int step, int prefix) const {
    if (step == last_step()) return counts_[prefix - 1];
    int count = 1;
    for (const int longer : std::span(handed_).first(step)) {
      if (lengths_[longer - 1] == prefix) count += counts_[longer - 1];
    }
    return count;
  }

  Narration tell(const Frame& frame, const Words& words) const override {
    if (size_ == 0) return {words("uses.empty")};
    if (frame.step == kAsk) return {words("prefixes.ask"), words("prefixes.ask.why")};
    if (frame.step == last_step()) {
      return {
          words("prefixes.done", {{"part", excerpt(pattern(), 0, 1)}, {"count", counts_[0]}}),
          words(unshown_ > 0 ? "prefixes.done.more" : "prefixes.done.why", {{"count", unshown_}})};
    }
    const int prefix = handed_.at(frame.step - 1);
    const int border = lengths_[prefix - 1];
    const Args args{{"part", excerpt(pattern(), 0, prefix)},
                    {"border", excerpt(pattern(), 0, border)},
                    {"count", counts_[prefix - 1]},
                    {"before", count_at(frame.step - 1, border)},
                    {"after", count_at(frame.step, border)}};
    return {words("prefixes.hand", args), words("prefixes.hand.why", args)};
  }

  Board board(int step, const Words& words) const override {
    const int prefix = step == kAsk || step == last_step() ? 0 : handed_.at(step - 1);
    const int border = prefix == 0 ? 0 : lengths_[prefix - 1];
    Board::Row sizes = row_of_indices(size_);
    sizes.base = 1 - base();
    const auto count = [=, this](int k) {
      const Look look = k == border - 1 ? Look::Chosen : Look::Plain;
      return Board::Cell{std::to_string(count_at(step, k + 1)), look,
                         strong_if(k == border - 1 || k == prefix - 1)};
    };
    Board shown{.columns = size_,
                .rows = {marks_above({}),
                         row_of_symbols(
                             words("uses.string"), pattern(), size_, 0,
                             [=](int k) { return amber_if(k >= prefix - border && k < prefix); }),
                         sizes,
                         row_of_values(words("borders.lengths"), lengths_, true,
                                       [=](int k) { return amber_if(k == prefix - 1); }),
                         {.kind = Board::Row::Kind::Values,
                          .heading = words("prefixes.row"),
                          .size = size_,
                          .cell = count},
                         {.kind = Board::Row::Kind::PointerBelow}}};
    if (prefix == 0) return shown;
    shown.in_view = {prefix - 1, border - 1};
    shown.rows[0].marks = {{{0, prefix}, excerpt(pattern(), 0, prefix), Ink::Text}};
    shown.rows[5].marks = {
        {{border - 1, border}, "+ " + std::to_string(counts_[prefix - 1]), Ink::J}};
    return shown;
  }

  int size_;
  std::vector<int> lengths_;
  std::vector<int> counts_;
  std::vector<int> handed_;  // the prefixes whose handing down has a step of its own
  int unshown_ = 0;          // how many more there are
};

}  // namespace

std::shared_ptr<const UseReplay> make_prefix_counts(const Problem& problem) {
  return std::make_shared<PrefixCounts>(problem);
}

}  // namespace kmpviz::uses
