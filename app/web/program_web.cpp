// The program as the page's scripts see it. They own the loop, and call it a turn at a time.
#include <emscripten/bind.h>

#include "app/gui/loop.hpp"
#include "app/gui/spoken.hpp"
#include "app/gui/start.hpp"
#include "app/os/system.hpp"
#include "app/web/page_surface_web.hpp"
#include "core/text/limits.hpp"
#include "core/view/link.hpp"

namespace kmpviz {
namespace {

constexpr Names<Key> kBrowserKeys{{Key::Left, "ArrowLeft"}, {Key::Right, "ArrowRight"},
                                  {Key::Up, "ArrowUp"},     {Key::Down, "ArrowDown"},
                                  {Key::PageUp, "PageUp"},  {Key::PageDown, "PageDown"},
                                  {Key::Home, "Home"},      {Key::End, "End"},
                                  {Key::Enter, "Enter"},    {Key::Escape, "Escape"},
                                  {Key::Tab, "Tab"},        {Key::Backspace, "Backspace"},
                                  {Key::Delete, "Delete"},  {Key::Insert, "Insert"},
                                  {Key::F1, "F1"},          {Key::F2, "F2"},
                                  {Key::F3, "F3"},          {Key::F5, "F5"},
                                  {Key::F11, "F11"},        {Key::Character, ""}};

class Program {
 public:
  Program(const std::string& address, const std::string& fragment)
      : Program(Launch{.link = fragment,
                       .page_address = address,
                       .is_reload = page()["isReload"].as<bool>()}) {}

  explicit Program(const Launch& launch)
      : gui_(surface_, fonts_, opening_model(launch, store_)),
        link_(launch.link.empty() ? "" : gui_.model().link()) {
    finish_start(gui_, launch, store_);
  }

  // Returns the seconds until the next turn, or -1 if only an event calls for one.
  double turn(bool is_damaged) {
    if (loop_.turn(is_damaged || has_events())) {
      const Model& model = gui_.model();
      if (const std::string link = model.link(); std::exchange(link_, link) != link)
        page().call<void>("setFragment", link);
      page().call<void>("announce", spoken_view(gui_), spoken_focus(gui_),
                        kLanguageNames[model.words().language()]);
    }
    return loop_.seconds_until_turn().value_or(-1);
  }

  bool has_events() const { return !surface_.events.empty(); }
  bool has_lesson_at_risk() const { return loop_.has_lesson_at_risk(); }
  void keep_settings() { loop_.keep_settings(); }
  void open_link(const std::string& fragment) { gui_.dispatch(act::OpenLink{fragment}); }
  void set_above_keyboard(bool is_above) { gui_.set_above_keyboard(is_above); }
  void stop_presenting() { gui_.dispatch(act::Present{.on = false}); }
  void report(const std::string& key) { gui_.dispatch(act::Notify{error_notice(InputError(key))}); }
  void renew_canvas() {
    if (gui_.controller().is_exporting()) gui_.dispatch(act::Cancel{});
    gui_.renew_canvas();
  }

  // `name` is the browser's, or one ASCII character in lower case.
  void press(const std::string& name, bool control, bool shift, bool repeat) {
    const Key key = kBrowserKeys.find(name).value_or(Key::Character);
    surface_.queue({key, key == Key::Character ? name.at(0) : '\0', control, shift, false, repeat});
  }
  void type(int code_point) { add(Typed{static_cast<char32_t>(code_point)}); }
  void move_mouse(double x, double y) { add(MouseMove{{x, y}}); }
  void press_mouse(bool down) { add(MouseButton{down}); }
  void right_click() { add(RightClick{}); }
  bool is_over_field() const { return !gui_.field_under_mouse().empty(); }
  bool has_use_for_wheel() const { return gui_.has_use_for_wheel(); }
  void turn_wheel(double notches, bool sideways) { add(Wheel{notches, sideways}); }
  void touch(int stage, double x, double y, double seconds) {
    add(Touch{static_cast<Touch::Stage>(stage), {x, y}, seconds});
  }
  void drop(const std::string& path) { add(Dropped{{path}}); }
  void choose(const std::string& path) { add(Chosen{path}); }

  // The middle of a control in pixels, or null. Tests of the page find their way by it.
  emscripten::val place_of(const std::string& id) const {
    const auto found = std::ranges::find(gui_.controls(), id, &Control::id);
    if (found == gui_.controls().end() || found->is_scrolled_away) return emscripten::val::null();
    const Point middle = found->rect.centre();
    return emscripten::val::array(std::vector{middle.x * gui_.scale(), middle.y * gui_.scale()});
  }

 private:
  void add(InputEvent event) { surface_.events.push_back(std::move(event)); }

  PageSurface surface_;
  Fonts fonts_;
  Store store_{settings_folder()};
  Gui gui_;
  Loop loop_{gui_, surface_, store_};
  std::string link_;  // a damaged link stays in the address until this changes
};

}  // namespace

EMSCRIPTEN_BINDINGS(kmpviz) {
  emscripten::constant("largestFile", static_cast<int>(kMaxFileBytes));
  emscripten::class_<Program>("Program")
      .constructor<std::string, std::string>()
      .function("turn", &Program::turn)
      .function("hasEvents", &Program::has_events)
      .function("hasLessonAtRisk", &Program::has_lesson_at_risk)
      .function("keepSettings", &Program::keep_settings)
      .function("openLink", &Program::open_link)
      .function("setAboveKeyboard", &Program::set_above_keyboard)
      .function("stopPresenting", &Program::stop_presenting)
      .function("report", &Program::report)
      .function("renewCanvas", &Program::renew_canvas)
      .function("press", &Program::press)
      .function("type", &Program::type)
      .function("moveMouse", &Program::move_mouse)
      .function("pressMouse", &Program::press_mouse)
      .function("rightClick", &Program::right_click)
      .function("isOverField", &Program::is_over_field)
      .function("hasUseForWheel", &Program::has_use_for_wheel)
      .function("turnWheel", &Program::turn_wheel)
      .function("touch", &Program::touch)
      .function("drop", &Program::drop)
      .function("placeOf", &Program::place_of)
      .function("choose", &Program::choose);
}

}  // namespace kmpviz
