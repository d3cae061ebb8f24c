// In the table of the pattern, a separator and the text, an entry as long as the pattern is a
// match.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/modes/uses/use_replay.hpp"

namespace kmpviz::uses {
namespace {

class Joined : public UseReplay {
 public:
  explicit Joined(const Problem& problem)
      : UseReplay(problem, "figure.joined", kJoin),
        size_(pattern().size()),
        lengths_(joined_lengths(pattern().comparable_with(text()), text().symbols())) {
    check_start(problem);
    for (int start = problem.options.from; start + size_ <= text().size(); start++) {
      if (lengths_[start + 2 * size_] == size_) matches_.push_back(start + base());
      // As in a search, the empty pattern has one match.
      if (size_ == 0) return;
    }
    constexpr int kMostShown = 3;
    timeline_.last_step = kFirstMatch + std::min(kMostShown, static_cast<int>(matches_.size()));
  }

  nlohmann::ordered_json result() const override { return {{"matches", matches_}}; }

  std::string answer(const Words& words) const override {
    if (matches_.empty()) return words("search.none");
    return fmt::format("{} {}",
                       words("search.matches", {{"count", matches_.size()}, {"base", base()}}),
                       fmt::join(matches_, " "));
  }

 private:
  static constexpr int kJoin = 0;
  static constexpr int kTable = 1;
  static constexpr int kFirstMatch = 2;

  // The column at which the step's match starts, if it is about one.
  std::optional<int> match_at(int step) const {
    if (step < kFirstMatch || step == last_step()) return std::nullopt;
    return matches_.at(step - kFirstMatch) - base() + size_ + 1;
  }

  Narration conclusion(const Args& args, const Words& words) const {
    if (problem_.options.from == 0)
      return {words(matches_.empty() ? "joined.none" : "joined.all", args),
              words("joined.all.why")};
    const Args from{{"from", problem_.options.from + base()}};
    return {matches_.empty() ? words("search.none") : words("joined.some", args),
            words("joined.from", from)};
  }

  Narration tell(const Frame& frame, const Words& words) const override {
    if (size_ == 0) return {words("uses.empty")};
    Args args{{"size", size_}, {"count", matches_.size()}, {"positions", some_numbers(matches_)}};
    if (frame.step == kJoin) return {words("joined.join"), words("joined.join.why")};
    if (frame.step == kTable) return {words("joined.table", args), words("joined.table.why", args)};
    const auto column = match_at(frame.step);
    if (!column) return conclusion(args, words);
    args.insert(args.end(), {{"position", matches_.at(frame.step - kFirstMatch)},
                             {"index", *column + size_ - 1 + base()},
                             {"before", 2 * size_}});
    return {words("joined.match", args), words("joined.match.why", args)};
  }

  std::vector<int> columns_in_view(int step, Span match) const {
    if (match.size() > 0) return {match.end - 1, match.begin, 0};
    if (step != last_step() || matches_.empty()) return {0, size_};
    return {matches_.front() - base() + 2 * size_, matches_.back() - base() + 2 * size_};
  }

  Board board(int step, const Words& words) const override {
    const int columns = static_cast<int>(lengths_.size());
    const std::optional<int> start = match_at(step);
    const Span match = start ? Span{*start, *start + size_} : Span{};
    const auto cell = [=, this](int k) {
      if (k == size_) return separator_cell();
      if (k < size_) return Board::Cell{{pattern(), k}, amber_if(start.has_value())};
      return Board::Cell{{text(), k - size_ - 1}, amber_if(match.contains(k))};
    };
    const auto look = [=, this](int k) {
      if (start) return amber_if(k == match.end - 1);
      const bool is_match = lengths_[k] == size_ && k - 2 * size_ >= problem_.options.from;
      return step > kTable && is_match ? Look::Chosen : Look::Plain;
    };
    return {.columns = columns,
            .in_view = columns_in_view(step, match),
            .rows = {marks_above({{{0, size_}, words("field.pattern")},
                                  {{size_ + 1, columns}, words("field.text")}}),
                     {.heading = words("joined.row"), .size = columns, .cell = cell},
                     row_of_indices(columns),
                     row_of_values(words("borders.lengths"), lengths_, step >= kTable, look)}};
  }

  int size_;
  std::vector<int> lengths_;
  std::vector<int> matches_;  // in the problem's base
};

}  // namespace

std::shared_ptr<const UseReplay> make_joined(const Problem& problem) {
  return std::make_shared<Joined>(problem);
}

}  // namespace kmpviz::uses
