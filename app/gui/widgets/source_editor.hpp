#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "app/surface/surface.hpp"

namespace kmpviz {

// The id of the control that edits the user's program.
inline constexpr const char* kSourceField = "mine.source";

// The caret, the selection and the undo of a program's text. Dear ImGui's editing cannot serve
// here, since its lines are not the wrapped ones that are drawn.
class SourceEditor {
 public:
  const std::string& text() const { return now_.text; }
  int caret() const { return now_.caret; }
  int anchor() const { return now_.anchor; }

  // Takes up a text that has come from elsewhere, as a change that can be undone.
  void load(const std::string& text);
  void place(int offset, bool selects = false);
  void select_word();
  void select_all();
  void type(std::string_view utf8);
  // Returns whether the key is one of the editor's.
  bool press(const KeyPress& press, Surface& clipboard);

  // The caret has moved since the card last scrolled to it.
  bool has_moved = false;

 private:
  struct State {
    std::string text;
    int caret = 0;
    int anchor = 0;
  };

  std::string selection() const;
  int line_start(int offset) const;
  int line_end(int offset) const;
  int neighbour(int direction, bool by_word) const;
  int in_next_line(int direction) const;
  int destination(const KeyPress& press) const;
  void replace_selection(std::string_view with, bool joins_last = false);
  void break_line();
  void undo(std::vector<State>& from, std::vector<State>& to);
  bool command(const KeyPress& press, Surface& clipboard);

  State now_;
  std::vector<State> past_;
  std::vector<State> future_;
  bool is_in_word_ = false;  // the last change typed a letter, so the next one is undone with it
};

}  // namespace kmpviz
