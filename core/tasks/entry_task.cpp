// The learner takes one step of finding the last entry from the earlier ones.

#include <algorithm>
#include "core/modes/entry/last_entry.hpp"
#include "core/tasks/kinds.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

using kmp::LastEntry;

// The view's step says which border is being tried.
class EntryTask : public BoardTask {
 protected:
  EntryTask(TaskKind kind, Input input, const View& view)
      : BoardTask(
            kind, input,
            notation_of(form_for_task(view.problem.options), view.problem.options, Phase::Search)),
        entry_(view.problem),
        border_(entry_.step(view.step).border) {}

  const Text& pattern() const { return entry_.pattern(); }
  int base() const { return entry_.borders.problem.options.base; }
  Board board_of(LastEntry::Idea idea, const Words& words) const {
    return entry_.board({idea, border_}, words);
  }

  LastEntry entry_;
  int border_;
};

// Asks for the last entry, with the border that is to be tried laid under the end.
class GrowTask : public EntryTask {
 public:
  explicit GrowTask(const View& view) : EntryTask(TaskKind::Grow, Input::Number, view) {
    // A few numbers beyond the largest possible answer are enough to choose from.
    const int most = std::min(entry_.old_size(), entry_.borders.longest(entry_.old_size()) + 2);
    parts_.push_back({0, most, entry_.value()});
  }

 private:
  Overlap claim(int length) const { return {entry_.borders, pattern().size(), length}; }

  Board board(const Attempt& attempt, const Frame& /*frame*/, const Words& words) const override {
    if (is_right(attempt)) return board_of(LastEntry::Idea::Write, words);
    Board board = board_of(LastEntry::Idea::Compare, words);
    Board::Row& top = board.rows[LastEntry::kTopRow];
    Board::Row& copy = board.rows[LastEntry::kCopyRow];
    if (attempt.value) {
      const Overlap laid = claim(*attempt.value);
      board.rows.front().marks.clear();
      top = row_of_symbols(top.heading, pattern(), top.size, 0,
                           [laid](int k) { return laid.look_in_string(k); });
      copy = row_of_symbols(copy.heading, pattern(), laid.length, laid.slide(),
                            [laid](int k) { return laid.look_in_copy(k); });
      return board;
    }
    // The learner finds the two symbols that decide it, so the copy stops short of its own.
    copy.size--;
    top.cell = [cell_of = top.cell, last = top.size - 1](int k) {
      return k == last ? Board::Cell{cell_of(k).content, Look::Chosen} : cell_of(k);
    };
    return board;
  }

  Reply comment(const Attempt& attempt, const Words& words) const override {
    if (!attempt.value) return {};
    if (!is_right(attempt)) return {claim(*attempt.value).objection(words), Ink::Unequal};
    return {entry_.tell({LastEntry::Idea::Write, border_}, words).what, Ink::Equal};
  }
};

// Asks which earlier entry holds the next border to try.
class LookUpTask : public EntryTask {
 public:
  explicit LookUpTask(const View& view) : EntryTask(TaskKind::LookUp, Input::Cell, view) {
    if (border_ > 0 && !entry_.grows(border_))
      parts_.push_back({base(), entry_.old_size() - 1 + base(), border_ - 1 + base()});
  }

 private:
  // The length of the prefix that the picked entry is about.
  int picked(const Attempt& attempt) const { return *attempt.value - base() + 1; }

  Board board(const Attempt& attempt, const Frame& /*frame*/, const Words& words) const override {
    Board board =
        entry_.board({LastEntry::Idea::LookUp, attempt.value ? picked(attempt) : border_}, words);
    const Board unanswered = board_of(LastEntry::Idea::Inside, words);
    if (!attempt.value) {
      board = unanswered;
    } else if (!is_right(attempt)) {
      board.rows.front() = unanswered.rows.front();
      board.rows[LastEntry::kTopRow] = unanswered.rows[LastEntry::kTopRow];
      board.rows[LastEntry::kCopyRow].heading = words("entry.its_start");
    }
    board.rows[LastEntry::kTableRow].takes_clicks = true;
    return board;
  }

  Reply comment(const Attempt& attempt, const Words& words) const override {
    if (!attempt.value) return {};
    if (is_right(attempt))
      return {entry_.tell({LastEntry::Idea::LookUp, border_}, words).what, Ink::Equal};
    return {words("task.look-up.other", {{"part", excerpt(pattern(), 0, picked(attempt))},
                                         {"border", excerpt(pattern(), 0, border_)}}),
            Ink::Unequal};
  }
};

}  // namespace

std::unique_ptr<Task> make_entry_task(TaskKind kind, const View& view) {
  if (kind == TaskKind::Grow) return std::make_unique<GrowTask>(view);
  return std::make_unique<LookUpTask>(view);
}

}  // namespace kmpviz
