#pragma once

#include "app/gui/widgets/ui.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {

// A panel: a card that drops from the toolbar, filled a row at a time from the top.
// It works on a copy of the forms, which it sends back if that was changed.
class Form {
 public:
  enum class Width : std::uint8_t { Narrow, Wide, Full };

  Form(Ui& owner, const Screen& screen, const std::string& title_key, Width width = Width::Narrow);
  // A list that fills `card`, and is no panel: it has no title, and nothing closes it.
  Form(Ui& owner, const Rect& card);
  Form(const Form&) = delete;
  Form& operator=(const Form&) = delete;

  // Draws the card under the rows, which scroll if they do not fit. A click beside it closes it.
  void finish();

  const Rect& rest() const { return rest_; }
  Rect row(double height) { return rest_.take_top(height, kControlGap); }
  Rect row() { return row(ui.control_height); }
  // Places side by side in one row, or in the narrow layout in several.
  std::vector<Rect> grid(int count, int most_across_if_wrapped);
  // The part of a row to the right of its label, or a row under it.
  Rect labelled(const std::string& key);
  void note(const std::string& text);
  void check(const std::string& key, bool& value);
  // A field for one of `forms`' strings. Returns whether Enter was pressed in it.
  bool input(const std::string& id, const Rect& rect, std::string& value,
             const std::string& hint = "");
  // A path field, the system's dialog where there is one, and the button that uses the path.
  void path_row(PathUse use, const std::string& verb_key);

  template <class Enum, std::size_t Count>
  bool choice(const std::string& key, const Names<Enum, Count>& names, Enum& value) {
    const bool picked = ui.choice(key, labelled(key), names, value);
    changed = changed || picked;
    return picked;
  }

  Ui& ui;
  Forms forms;
  bool changed = false;

 private:
  void begin_rows();
  void scroll(const Rect& viewport, double height);
  void cut_to(const Rect& viewport);

  bool is_panel_ = true;
  double& scrolled_;
  Rect card_;
  Rect rest_;
  // Where the rows, which scroll, begin.
  double top_ = 0;
  std::size_t first_shape_ = 0;
  std::size_t first_label_ = 0;
  std::size_t first_control_ = 0;
};

// `rect` cut into equal parts side by side.
std::vector<Rect> split(const Rect& rect, int parts);

}  // namespace kmpviz
