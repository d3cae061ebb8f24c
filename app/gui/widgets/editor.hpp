#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "app/gui/widgets/stand_ins.hpp"
#include "app/render/imgui_compat.hpp"
#include "core/scene/pen.hpp"
#include "core/scene/sizes.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

inline constexpr double kFieldPadding = 10;  // between a field's edge and its text

struct FieldSpec {
  std::string id;
  std::string value;
  const Text* symbols = nullptr;  // in place of `value`, for the text and the pattern
  std::string hint;
  bool is_prose = false;
  bool is_spent = false;   // so that a click selects all of it, to be typed over
  bool has_lines = false;  // it wraps, and takes line breaks

  TextStyle style() const {
    return {is_prose ? text_size::kNote : text_size::kBody, Ink::Text,
            is_prose ? Font::Interface : Font::Mono};
  }
};

struct FieldResult {
  std::optional<std::string> edited;
  bool entered = false;
};

// The one field that is being edited. ImGui's InputText does the editing, unseen and on
// stand-ins; the text, the caret and the selection are drawn here.
class Editor {
 public:
  Editor(std::function<std::string()> read_clipboard,
         std::function<void(const std::string&)> write_clipboard);
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;

  enum class Caret : std::uint8_t { SelectsAll, AtMouse, AtEnd };

  // Editing starts when the field is next drawn.
  void focus(const std::string& id, Caret caret = Caret::SelectsAll);
  void leave() { id_.clear(); }
  void enter() { entered_ = true; }

  const std::string& id() const { return id_; }
  bool is_open() const { return !id_.empty(); }
  // ImGui needs a frame or two before it takes keys, and newer releases one more for shortcuts.
  bool is_starting() const { return is_open() && !settled_; }

  void type(char32_t code_point);
  // Up and Down, in a field of several lines.
  void move_by_row(int direction);
  // Runs the widget and draws it within `rect`. `scale` is pixels to a unit.
  FieldResult edit(Pen& pen, const Rect& rect, double scale, const FieldSpec& spec);
  // In place of edit(), for a field that does its own editing.
  void stay_open() { drawn_ = settled_ = true; }
  // Leaves the field if this frame did not draw it.
  void end_frame();

  ClipboardHooks clipboard;

 private:
  // A place that the caret can have.
  struct Stop {
    int offset = 0;
    int row = 0;
    double x = 0;
    std::string face;  // of the character after it
  };

  void lay_out(const Pen& pen, double width, const FieldSpec& spec);
  const Stop& stop_at(int offset) const;
  int offset_near(int row, double x) const;
  void scroll_to_caret(double width, int rows);
  void load(const FieldSpec& spec, const Words& words);
  std::string paste(const std::string& utf8);
  void place_caret(ImGuiInputTextCallbackData& data);
  void draw(Pen& pen, const Rect& rect, double scale, const FieldSpec& spec);

  std::string id_;
  int generation_ = 0;
  int frames_ = 0;
  bool drawn_ = false;
  bool active_ = false;
  bool settled_ = false;
  bool entered_ = false;
  bool selects_all_ = false;
  bool goes_to_end_ = false;
  bool dragging_ = false;

  StandIns stand_ins_;
  std::vector<char> buffer_;
  std::vector<Stop> stops_;
  int first_row_ = 0;
  // These are byte offsets into the buffer.
  int caret_ = 0;
  int anchor_ = 0;
  std::optional<int> under_mouse_;
  std::optional<int> drag_start_;
  std::optional<int> wanted_caret_;
  int first_shown_ = 0;
};

// A long text in a few words.
std::string preview_of(const Text& text, const Words& words);

}  // namespace kmpviz
