// The controls. ImGui decides what the mouse did to each, and a pen draws it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "app/gui/model/actions.hpp"
#include "app/gui/widgets/focus.hpp"
#include "app/gui/widgets/layout.hpp"
#include "app/gui/widgets/source_editor.hpp"
#include "core/scene/cells.hpp"
#include "core/scene/sizes.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {

inline constexpr double kControlHeight = 32;
inline constexpr double kControlGap = space::kMedium;
inline constexpr double kGroupGap = 2 * kControlGap;  // between controls that are not related
inline constexpr TextStyle kControlStyle{text_size::kNote};

// What the widgets remember from one frame to the next.
struct Interaction {
  Editor editor;
  Focus focus;
  SourceEditor source;  // it has the keys while `editor` is open on kSourceField
  double panel_scroll = 0;
  double list_scroll = 0;
  struct PageList {
    int first = 0;
    int followed = -1;  // the selected page that it last scrolled to
  } page_list;
};

enum class Emphasis : std::uint8_t { Normal, Primary, Quiet, Disabled };

// One frame of the interface. Of two controls at one place the first made gets the mouse, so
// what lies on top is made first. The exception is an open menu, which alone gets the mouse.
class Ui {
 public:
  Ui(const Model& shown, const TextMetrics& metrics, Interaction& kept, const Screen& screen,
     const Layout& chosen);

  void draw_on(Layer layer) { layer_ = layer; }
  Layer layer() const { return layer_; }
  Pen& pen() { return pens_.at(layer_); }
  const Scene& scene_of(Layer layer) const { return pens_.at(layer).scene; }
  // One for each layer, from back to front.
  std::vector<Scene> take_scenes();

  void send(Action action) { actions.push_back(std::move(action)); }
  // Sends what `make` returns, or a notice if it throws InputError.
  void send_checked(const std::function<Action()>& make);

  Rect control_band(const Rect& rect) const { return rect.middle(control_height); }
  // A sentence of the catalogue, without its hints at keys that are of no use here.
  std::string worded(const std::string& key) const;

  Point mouse() const;
  // Whether a double tap has just ended. Its second half may land on what the first has opened.
  static bool is_second_tap();
  Rect in_pixels(const Rect& rect) const {
    return {rect.x * scale_, rect.y * scale_, rect.width * scale_, rect.height * scale_};
  }
  // A control for the mouse and the keys.
  ControlState track(const std::string& id, const Rect& rect,
                     Control::Kind kind = Control::Kind::Button);
  ControlState backdrop(const std::string& id, const Rect& rect) {
    return track(id, rect, Control::Kind::Backdrop);
  }
  void focus_ring(const Rect& rect);

  // A control's id is the catalogue key of its label, unless a label is given.
  void label(const Rect& rect, const std::string& key);
  // Takes as much off the left of `row` as the label needs.
  void leading_label(Rect& row, const std::string& key);
  void tick(Point centre, Ink ink);
  bool button(const std::string& id, const Rect& rect, Emphasis emphasis = Emphasis::Normal,
              const std::string& text = "", double size = kControlStyle.size);
  bool checkbox(const std::string& id, const Rect& rect, bool& value);
  // One of several choices that stand side by side. Returns whether it was clicked.
  bool segment(const std::string& id, const Rect& rect, const std::string& text, bool is_chosen);
  // Returns the segment that was clicked, if it is not the chosen one. In a layout that
  // wraps its rows, segments that do not fit become a drop-down.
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
  const Layout& layout;
  const LayoutStyle& style;
  const double control_height;
  std::vector<Action> actions;
  std::vector<Control> controls;
  std::optional<Wheel> wheel;
  std::optional<Key> keystroke;  // for the open menu, or else for the control that has the focus
  bool mouse_in_use = false;     // the mouse has moved since the last key
  bool mouse_has_just_moved = false;  // in the last few seconds of presenting

  Columns columns;  // as the last frame showed them
  Interaction& interaction;
  std::optional<Rect> viewport;  // set while a panel's rows are made; none beyond it gets the mouse
  bool wants_another_frame = false;

 private:
  double scale_;
  std::map<Layer, Pen> pens_;
  Layer layer_ = Layer::Base;
};

}  // namespace kmpviz
