#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/names.hpp"
#include "core/picture/board.hpp"
#include "core/questions/question.hpp"
#include "core/view/view.hpp"

namespace kmpviz {

// Something for a learner to do in a picture. Every try is answered by the picture.

enum class TaskKind : std::uint8_t {
  Find,
  Slide,
  Search,
  Border,
  Borders,
  Lengths,
  Table,
  Grow,
  LookUp,
  Choose
};
inline constexpr Names<TaskKind> kTaskKindNames{
    {TaskKind::Find, "find"},     {TaskKind::Slide, "slide"},     {TaskKind::Search, "search"},
    {TaskKind::Border, "border"}, {TaskKind::Borders, "borders"}, {TaskKind::Lengths, "lengths"},
    {TaskKind::Table, "table"},   {TaskKind::Grow, "grow"},       {TaskKind::LookUp, "look-up"},
    {TaskKind::Choose, "choose"}};

// A task must fit on a screen, and be quick to do by hand.
inline constexpr int kLongestTaskText = 40;
inline constexpr int kLongestTaskPattern = 16;

// What is asked about a view. docs/formats.md describes each kind.
struct TaskSpec {
  TaskKind kind = TaskKind::Slide;
  std::vector<int> cells;  // the entries to fill, counted from 0; none for all of them
  // In Practice the picture must not tell a right place before the learner lets go.
  bool is_scored = false;
  QuestionKind question = QuestionKind::Predict;  // what Choose asks
  int asks_until =
      0;  // it goes on to the next prediction until one is decided at this step or later

  bool operator==(const TaskSpec&) const = default;
};

// How far a learner has got.
struct Attempt {
  int part = 0;
  std::optional<int> value;  // the place or the number that is being tried for that part
  bool is_final = false;     // the learner has let go, so the try counts
  bool is_done = false;      // the last part has been right once, and the learner may go on
  // The column at which the dragged row is held, or else the one that it glides from.
  double column = 0;
  bool is_held = false;
  bool has_tens = false;  // a 1 has been typed, which a second digit may follow

  bool operator==(const Attempt&) const = default;
};

struct Reply {
  std::string text;
  Ink ink = Ink::Text;
};

class Task {
 public:
  // A row is dragged to a place, a number is given, a cell is picked by its index, or one
  // of the choices A to D is.
  enum class Input : std::uint8_t { Drag, Number, Cell, Choice };
  // The parts are answered one after another, each with a value in [least, most].
  struct Part {
    int least;
    int most;
    int answer;
  };

  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  virtual ~Task() = default;

  Input input() const { return input_; }
  // Whether an arrow key only moves the row, and Enter then makes the try count.
  bool waits_for_enter() const { return waits_for_enter_; }
  const Part& part(const Attempt& attempt) const { return parts_.at(attempt.part); }
  // Where the dragged row rests. It starts each part at the least value.
  int place(const Attempt& attempt) const { return attempt.value.value_or(part(attempt).least); }
  bool is_right(const Attempt& attempt) const {
    return attempt.is_final && attempt.value == part(attempt).answer;
  }

  Attempt start() const { return {.column = 1.0 * parts_.front().least}; }
  // The row follows the hand to `column`, and nothing counts yet.
  Attempt held_at(Attempt attempt, double column) const;
  // A final try that is right leads to the next part.
  Attempt tried(Attempt attempt, int value, bool is_final = true) const;
  // Without its try, or if it has none, at the part before.
  Attempt taken_back(const Attempt& attempt) const;
  Attempt shown(const Attempt& attempt) const { return tried(attempt, part(attempt).answer); }

  // The question, for a page that has no words of its own.
  virtual std::string question(const Words& words, const Attempt& attempt) const;
  // Frame::hides_table leaves out any table that the answers could be read from.
  void draw(Pen& pen, const Rect& card, const Attempt& attempt, const Frame& frame) const;
  Reply reply(const Attempt& attempt, const Words& words) const {
    return comment(attempt, words.in(notation_));
  }

 protected:
  Task(TaskKind kind, Input input, const Notation& notation)
      : kind_(kind), input_(input), notation_(notation) {}

  virtual void paint(Pen& pen, const Rect& card, const Attempt& attempt,
                     const Frame& frame) const = 0;
  virtual Reply comment(const Attempt& attempt, const Words& words) const = 0;

  TaskKind kind_;
  Input input_;
  Notation notation_;
  // A kind's constructor fills these in, and leaves no parts if the view has nothing to ask.
  std::vector<Part> parts_;
  bool waits_for_enter_ = false;

  friend std::shared_ptr<const Task> make_task(const TaskSpec& spec, const View& view);
};

// Throws InputError if the view is too long, or has nothing of that kind to ask.
std::shared_ptr<const Task> make_task(const TaskSpec& spec, const View& view);

}  // namespace kmpviz
