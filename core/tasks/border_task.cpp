// A copy of the pattern slides along the pattern, to find its longest border or all of them.

#include <algorithm>

#include "core/tasks/kinds.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

class BorderTask : public BoardTask {
 public:
  BorderTask(TaskKind kind, const Problem& problem)
      : BoardTask(kind, Input::Drag,
                  notation_of(form_for_task(problem.options), problem.options, Phase::Search)),
        borders_(problem, kmp::prefix_form()),
        size_(problem.pattern.size()) {
    int slide = 0;
    for (int length = borders_.longest(size_); length > 0; length = borders_.longest(length)) {
      parts_.push_back({std::exchange(slide, size_ - length), size_, size_ - length});
      if (kind == TaskKind::Border) return;
    }
    // With no border, the copy slides until nothing overlaps.
    if (kind == TaskKind::Border) parts_.push_back({0, size_, size_});
  }

 private:
  const Text& pattern() const { return borders_.problem.pattern; }
  Overlap overlap(const Attempt& attempt) const {
    return {borders_, size_, size_ - place(attempt)};
  }
  std::string border_of(const Part& found) const {
    return excerpt(pattern(), 0, size_ - found.answer);
  }

  Board board(const Attempt& attempt, const Frame& frame, const Words& words) const override {
    // More columns than this would make a phone scroll.
    constexpr int kMostNarrowColumns = 12;
    constexpr int kMostOverhang = 6;
    const Overlap laid = overlap(attempt);
    const bool is_found = is_right(attempt) || (attempt.part > 0 && !attempt.value);
    const auto amber_if_found = [is_found](Look look) {
      return is_found && look == Look::Equal ? Look::Border : look;
    };
    const int columns =
        std::min(2 * size_, frame.narrow ? kMostNarrowColumns : size_ + kMostOverhang);
    Board board{.columns = std::max(columns, size_ + 1),
                .letters = pattern().widest(),
                .in_view = {std::min(laid.slide(), size_ - 1), size_ - 1}};
    board.rows = {marks_above({}),
                  row_of_symbols(words("task.row.string"), pattern(), size_, 0,
                                 [=](int k) { return amber_if_found(laid.look_in_string(k)); }),
                  row_of_symbols(words("task.row.copy"), pattern(), size_, column(attempt, frame),
                                 [=](int k) {
                                   return k < laid.length ? amber_if_found(laid.look_in_copy(k))
                                                          : Look::Unread;
                                 }),
                  marks_below({})};
    board.rows[2].is_dragged = true;
    if (laid.is_possible() && laid.length > 0) {
      const Ink ink = is_found ? Ink::Border : Ink::Muted;
      const Span span{laid.slide(), size_};
      board.rows.front().marks = {{span, words("task.mark.end"), ink}};
      board.rows.back().marks = {{span, words("task.mark.start"), ink}};
    }
    return board;
  }

  Reply comment(const Attempt& attempt, const Words& words) const override {
    const Overlap laid = overlap(attempt);
    const Args args{{"part", excerpt(pattern())},
                    {"border", excerpt(pattern(), 0, laid.length)},
                    {"size", laid.length}};
    if (!attempt.value)
      return {attempt.part == 0 ? "" : words("task.borders.found", args), Ink::Equal};
    if (laid.clash) return {laid.objection(words), Ink::Unequal};
    if (!attempt.is_final) return {laid.length == 0 ? "" : words("task.fits")};
    if (!is_right(attempt))
      return {words(laid.length == 0 ? "task.border.past" : "task.border.too_far", args),
              Ink::Unequal};
    if (kind_ == TaskKind::Border)
      return {words(laid.length > 0 ? "task.border.right" : "task.border.none", args), Ink::Equal};
    std::vector<std::string> found(parts_.size());
    std::ranges::transform(parts_, found.begin(),
                           [&](const Part& each) { return border_of(each); });
    return {words("task.borders.right", {{"borders", joined(found, ", ")}}), Ink::Equal};
  }

  kmp::Borders borders_;
  int size_;
};

}  // namespace

std::unique_ptr<Task> make_border_task(TaskKind kind, const Problem& problem) {
  return std::make_unique<BorderTask>(kind, problem);
}

}  // namespace kmpviz
