// The controls. ImGui decides what the mouse did to each, and a pen draws it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "app/gui/model/actions.hpp"
#include "app/gui/widgets/editor.hpp"
#include "core/modes/screen.hpp"
#include "core/scene/cells.hpp"
#include "core/scene/sizes.hpp"

namespace kmpviz {

inline constexpr double kControlHeight = 32;
inline constexpr double kControlGap = space::kMedium;
inline constexpr double kGroupGap = 2 * kControlGap;  // between controls that are not related
inline constexpr TextStyle kControlStyle{text_size::kNote};

inline Rect control_band(const Rect& rect) { return rect.middle(kControlHeight); }

// What the mouse did to one control in this frame.
struct MouseState {
  bool hovered = false;
  bool pressed = false;  // the button went down on it
  bool held = false;
  bool clicked = false;  // the button came up on it again
};

// Where a control was drawn.
struct Control {
  std::string id;
  Rect rect;
  bool is_field = false;
};

enum class Emphasis : std::uint8_t { Normal, Primary, Quiet, Disabled };

// One frame of the interface. Of two controls at one place the first made gets the mouse, so
// what lies on top is made first. The exception is an open menu, which alone gets the mouse.
class Ui {
 public:
  enum class Layer : std::uint8_t { Base, Panel, Notice, Menu };

  Ui(const Model& shown, const TextMetrics& metrics, Editor& editor, const Screen& screen);

  void draw_on(Layer layer) { layer_ = layer; }
  Layer layer() const { return layer_; }
  Pen& pen() { return pens_.at(layer_); }
  // One for each layer, from back to front.
  std::vector<Scene> take_scenes();

  void send(Action action) { actions.push_back(std::move(action)); }
  // Sends what `make` returns, or a notice if it throws InputError.
  void send_checked(const std::function<Action()>& make);

  Point mouse() const;
  MouseState track_mouse(const std::string& id, const Rect& rect);

  // A control's id is the catalogue key of its label, unless a label is given.
  void label(const Rect& rect, const std::string& key);
  // Takes as much off the left of `row` as the label needs.
  void leading_label(Rect& row, const std::string& key);
  void tick(Point centre, Ink ink);
  bool button(const std::string& id, const Rect& rect, Emphasis emphasis = Emphasis::Normal,
              const std::string& text = "");
  bool checkbox(const std::string& id, const Rect& rect, bool& value);
  // Returns the segment that was clicked, if it is not the chosen one.
  std::optional<int> segments(const std::string& id, const Rect& rect,
                              const std::vector<std::string>& labels, int chosen);
  FieldResult field(const Rect& rect, const FieldSpec& spec);

  // Segments for an enum, labelled by the keys "id.name".
  template <class Enum, std::size_t Count>
  bool choice(const std::string& id, const Rect& rect, const Names<Enum, Count>& names,
              Enum& value) {
    return choice(id, rect, names, names.values(), value);
  }
  // The same for some of its values.
  template <class Enum, std::size_t Count, class Values>
  bool choice(const std::string& id, const Rect& rect, const Names<Enum, Count>& names,
              const Values& offered, Enum& value) {
    std::vector<std::string> labels(offered.size());
    std::ranges::transform(offered, labels.begin(),
                           [&](Enum each) { return words(id + "." + names[each]); });
    const auto picked = segments(
        id, rect, labels, static_cast<int>(std::ranges::find(offered, value) - offered.begin()));
    if (picked) value = offered.at(*picked);
    return picked.has_value();
  }

  const Model& model;
  const Words words;
  const Rect whole;  // the window
  std::vector<Action> actions;
  std::vector<Control> controls;
  std::optional<Wheel> wheel;
  std::optional<Key> menu_key;        // Up, Down or Enter, for the open menu
  bool mouse_in_use = false;          // the mouse has moved since the last key
  bool mouse_has_just_moved = false;  // in the last few seconds of presenting

  Columns columns;  // as the last frame showed them

 private:
  Editor& editor_;
  double scale_;
  std::map<Layer, Pen> pens_;
  Layer layer_ = Layer::Base;
};

}  // namespace kmpviz
