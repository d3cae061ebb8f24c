#pragma once

#include <memory>
#include <optional>

#include "core/modes/borders/borders.hpp"
#include "core/tasks/task.hpp"

namespace kmpviz {

// The kinds of task, a file for each function, and what they share.

// A task whose picture is a board.
class BoardTask : public Task {
 protected:
  using Task::Task;
  // The column at which to draw the dragged row.
  double column(const Attempt& attempt, const Frame& frame) const {
    return attempt.is_held ? attempt.column : frame.glide(attempt.column, place(attempt));
  }
  virtual Board board(const Attempt& attempt, const Frame& frame, const Words& words) const = 0;

 private:
  void paint(Pen& pen, const Rect& card, const Attempt& attempt, const Frame& frame) const final {
    draw_board(pen, card, board(attempt, frame, pen.words), frame);
  }
};

// Choose: a question of the quiz, with four choices.
std::unique_ptr<Task> make_choice_task(const TaskSpec& spec, const View& view);
// Find, Slide and Search: the pattern is dragged along the text.
std::unique_ptr<Task> make_pattern_task(const TaskSpec& spec, const View& view);
// Border and Borders: a copy of the pattern is dragged along the pattern.
std::unique_ptr<Task> make_border_task(TaskKind kind, const Problem& problem);
// Lengths and Table: cells are filled.
std::unique_ptr<Task> make_table_task(const TaskSpec& spec, const Problem& problem);
// Grow and LookUp: one step towards the last entry is taken.
std::unique_ptr<Task> make_entry_task(TaskKind kind, const View& view);

// The problem's form of KMP, or else its book's.
const kmp::Form& form_for_task(const Options& options);

// The claim that the first `prefix` symbols of a pattern have a border of `length`. A copy of their
// start is laid under their end, and compared from the left up to the first clash.
struct Overlap {
  Overlap(const kmp::Borders& its_borders, int its_prefix, int its_length);

  bool is_possible() const { return length >= 0 && length < prefix; }
  int slide() const { return prefix - length; }
  Look look_in_copy(int k) const;
  Look look_in_string(int k) const { return k < slide() ? Look::Plain : look_in_copy(k - slide()); }
  // Why it is not the longest border, or nothing if it is.
  std::string objection(const Words& words) const;

  const kmp::Borders* borders;
  int prefix;
  int length;
  std::optional<int> clash;  // an index of the copy
};

}  // namespace kmpviz
