#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/screen/screen.hpp"

namespace kmpviz {

class Ui;

// The wide layout and the narrow one differ in these sizes and habits, and in the parts that the
// functions below arrange. The layout is chosen once a frame, and no widget asks which one it is.
struct LayoutStyle {
  double control_height;
  double least_text_size;
  bool has_keyboard;  // and a mouse, so hints at keys are of use
  bool has_bars;      // they hold the fields and the options, which otherwise are in the menu

  struct Forms {
    Size padding;
    double label_width;  // at 0, a label stands above its control
    double check_height;
    bool wraps_rows;  // controls that do not fit side by side fold into more rows or a drop-down
    int columns;      // of a long list, such as the keys
    double key_line_height;

  } forms;

  struct Menus {
    double free_margin;  // what a list leaves uncovered, so that there is somewhere to dismiss it
    double least_row_height;  // rows that would be lower stand in columns
    bool wraps_notes;         // an item's note may go under its text
    double answer_height;     // these three are of a card that asks a question
    double question_lines;
    double card_padding;
  } menus;
};

class Layout {
 public:
  struct AnswerPlaces {
    Rect next;
    Rect show;
    Rect choices;  // in place of the next two
    Rect check;
    Rect field;
  };
  struct NoticePlaces {
    Rect close;
    Rect button;
    Rect words;
  };

  explicit Layout(const LayoutStyle& its_style) : style(its_style) {}
  Layout(const Layout&) = delete;
  Layout& operator=(const Layout&) = delete;
  virtual ~Layout() = default;

  // The controls above the picture and under it, and those that float over it.
  virtual void draw_bars(Ui& ui, const Screen& screen) const = 0;
  virtual void draw_transport(Ui& ui, const Screen& screen) const = 0;
  virtual void draw_floating_controls(Ui& ui, const Screen& screen) const = 0;

  virtual void draw_caption(Ui& ui, Rect rect, const std::string& title,
                            const std::string& note) const = 0;

  virtual AnswerPlaces answer_places(Rect bar) const = 0;
  // Labels the answer's field, which may take some of its room. Returns the hint for inside it.
  virtual std::string label_answer(Ui& ui, Rect& field) const = 0;
  // Takes the next notice's card off `room`.
  virtual Rect take_notice(Rect& room) const = 0;
  virtual NoticePlaces notice_places(const Rect& card, bool closes, bool has_button) const = 0;

  const LayoutStyle style;
};

}  // namespace kmpviz
