// Every rotation of a text is a window onto the text written twice.

#include <algorithm>
#include <optional>

#include "core/modes/uses/use_replay.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::uses {
namespace {

std::optional<int> least_rotation(const Text& text, const Text& pattern) {
  const int size = text.size();
  if (size != pattern.size()) return std::nullopt;
  if (size == 0) return 0;
  std::vector<Symbol> twice(text.symbols().begin(), text.symbols().end());
  twice.insert(twice.end(), text.symbols().begin(), text.symbols().end());
  const std::vector<int> lengths = joined_lengths(pattern.comparable_with(text), twice);
  const auto end = std::ranges::find(lengths, size);
  if (end == lengths.end()) return std::nullopt;
  return static_cast<int>(end - lengths.begin()) - 2 * size;
}

bool has_windows(const Problem& problem) {
  return problem.text.size() == problem.pattern.size() && !problem.text.empty();
}

class Rotation : public UseReplay {
 public:
  explicit Rotation(const Problem& problem)
      : UseReplay(problem, "figure.rotation", has_windows(problem) ? kSearch : kAsk),
        size_(text().size()),
        moved_(least_rotation(text(), pattern())) {}

  nlohmann::ordered_json result() const override {
    return {{"rotation", moved_ ? nlohmann::ordered_json(*moved_) : nullptr}};
  }

  std::string answer(const Words& words) const override {
    if (size_ != pattern().size())
      return words("rotation.lengths", {{"size", size_}, {"other", pattern().size()}});
    if (!moved_) return words("rotation.no");
    return words(*moved_ == 0 ? "rotation.same" : "rotation.yes",
                 {{"count", *moved_}, {"front", excerpt(text(), 0, *moved_)}});
  }

 private:
  static constexpr int kAsk = 0;
  static constexpr int kOne = 1;
  static constexpr int kEvery = 2;
  static constexpr int kSearch = 3;

  Narration tell(const Frame& frame, const Words& words) const override {
    if (!has_windows(problem_)) return {answer(words), words("rotation.ask.why")};
    switch (frame.step) {
      case kAsk: return {words("rotation.ask"), words("rotation.ask.why")};
      case kOne:
        return {words("rotation.one", {{"front", excerpt(text(), 0, 1)}}),
                words("rotation.one.why")};
      case kEvery: return {words("rotation.every", {{"size", size_}}), words("rotation.every.why")};
      default:
        return {answer(words), words(moved_ ? "rotation.yes.why" : "rotation.no.why",
                                     {{"count", moved_.value_or(0)}})};
    }
  }

  // How many symbols the window on show has moved, if there is one.
  std::optional<int> window_at(int step) const {
    if (step == kAsk) return std::nullopt;
    return step == kSearch ? moved_ : std::min(step == kOne ? 1 : 2, size_);
  }

  Board board(int step, const Words& words) const override {
    const std::optional<int> window = window_at(step);
    const int first = window.value_or(0);
    const bool is_found = step == kSearch && moved_;
    const auto look = [=, this](int k) {
      if (!window || k < first || k >= first + size_) return window ? Look::Unread : Look::Plain;
      return is_found ? Look::Equal : Look::Plain;
    };
    const int written = step >= kEvery ? 2 * size_ : size_ + step;
    Board shown{.columns = std::max(size_ * (has_windows(problem_) ? 2 : 1), pattern().size()),
                .in_view = {first, first + size_ - 1},
                .rows = {marks_above({}),
                         {.heading = words(step >= kEvery ? "rotation.row.twice" : "field.text"),
                          .size = written,
                          .cell =
                              [=, this](int k) {
                                return Board::Cell{{text(), k % size_}, look(k)};
                              }},
                         marks_below({}),
                         row_of_symbols(words("field.pattern"), pattern(), pattern().size(),
                                        is_found ? first : 0, [=](int /*k*/) {
                                          return is_found ? Look::Equal : Look::Plain;
                                        })}};
    if (step >= kEvery)
      shown.rows[0].marks = {{{0, size_}, words("field.text")},
                             {{size_, 2 * size_}, words("rotation.mark.again")}};
    if (window)
      shown.rows[2].marks = {
          {{first, first + size_}, words("rotation.mark.moved", {{"count", first}}), Ink::Text}};
    if (is_found && first > 0) shown.rows[3].slid_by = std::to_string(first);
    return shown;
  }

  int size_;
  std::optional<int> moved_;
};

}  // namespace

std::shared_ptr<const UseReplay> make_rotation(const Problem& problem) {
  return std::make_shared<Rotation>(problem);
}

}  // namespace kmpviz::uses
