#pragma once

#include "app/gui/gui.hpp"
#include "app/tests/command_test.hpp"
#include "app/window/window.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {

inline constexpr MouseButton kMouseDown{.down = true};
inline constexpr MouseButton kMouseUp{.down = false};

// The real interface in this process, so that tests can find controls by name and read the model.
class InterfaceTest : public CommandTest {
 protected:
  static Model opening_model() {
    Model opening{.preferences = {.motion = false}};
    Wanted wanted = wanted_page(examples().pages.front());
    wanted.practice = {.seed = 7};
    update(opening, act::Show{prepare(wanted)});
    return opening;
  }

  void SetUp() override { settle(); }

  const Model& model() const { return gui_.model(); }
  int step() const { return model().frame.step; }
  std::string text() const { return model().view.problem.text.utf8(); }
  std::string pattern() const { return model().view.problem.pattern.utf8(); }
  std::string notice() const {
    const auto& shown = model().notice;
    return shown ? shown->say(kEnglish) : "";
  }

  void settle() {
    do {
      gui_.draw_frame(size_, 0.05, density_);
    } while (gui_.seconds_until_frame() == 0 || model().busy);
  }
  void send(const std::vector<InputEvent>& events) {
    window_.events.insert(window_.events.end(), events.begin(), events.end());
    settle();
  }
  void press(Key key) { send({KeyPress{key}}); }
  void control(char character) { send({KeyPress{.character = character, .control = true}}); }
  void type(const std::string& typed) {
    for (const char32_t point : to_code_points(typed))
      window_.events.emplace_back(point == '\n' ? InputEvent(KeyPress{Key::Enter}) : Typed{point});
    settle();
  }

  MouseMove move_to(Point unit) const { return {{unit.x * gui_.scale(), unit.y * gui_.scale()}}; }
  void click_at(Point unit) { send({move_to(unit), kMouseDown, kMouseUp}); }
  Rect place_of(const std::string& id) const {
    const auto found = std::ranges::find(gui_.controls(), id, &Control::id);
    if (found == gui_.controls().end()) throw std::runtime_error("no control " + id);
    return found->rect;
  }
  bool has(const std::string& id) const {
    return std::ranges::count(gui_.controls(), id, &Control::id) > 0;
  }
  // The control that must be clicked first, to reach an item of a menu or of the lesson's panel.
  static std::string way_to(const std::string& id) {
    const std::string name = id.substr(id.find('.') + 1);
    if (id.starts_with("menu.") || id == "link.copy") return "menu";
    if (id.starts_with("task.") || id.starts_with("kind.") || name == "add_text")
      return "lesson.add_other";
    if (kPageEditNames.find(name) || name == "undo" || name == "redo") return "lesson.edit";
    return id.starts_with("lesson.") ? "lesson.file" : id;
  }
  void click(const std::string& id) {
    if (!has(id)) click_at(place_of(way_to(id)).centre());
    click_at(place_of(id).centre());
  }
  void open_example(const std::string& title) {
    const auto& pages = examples().pages;
    const auto found = std::ranges::find(pages, title, [](const LessonPage& page) {
      return page.caption.title.in(Language::English);
    });
    const auto index = static_cast<int>(found - pages.begin());
    click("mode.learn");
    click("examples." + std::to_string(chapter_at(chapters_of(examples()), index) + 1));
    click("example." + std::to_string(index));
  }
  // Question `number` of those on the input in the view. The first is Predict, and the second
  // Table.
  void ask_about_input(int number) {
    PracticePlace place =
        model().practice.place.opening(own_questions(model().view.problem), PracticePage::Question);
    place.round.at = number;
    gui_.dispatch(act::SetMode{Mode::Practice});
    settle();
    gui_.dispatch(act::SetPractice{place});
    settle();
  }
  void fill(const std::string& id, const std::string& typed) {
    click(id);
    control('a');
    type(typed);
  }
  void click_hotspot(Hotspot::Target target, int index, const std::string& row = {}) {
    for (const Hotspot& hotspot : gui_.scenes().front().hotspots) {
      if (hotspot.target == target && hotspot.index == index && hotspot.row == row)
        return click_at(hotspot.rect.centre());
    }
    FAIL() << "no hotspot " << index;
  }
  std::string words_on_screen() const {
    std::string words;
    for (const Scene& scene : gui_.scenes()) {
      for (const Label& label : scene.labels) {
        if (label.continues) words.pop_back();
        words += label.text + " ";
      }
    }
    return words;
  }

  Size size_{320, 180};  // small, since a frame in software costs by the pixel
  std::optional<double> density_;
  Display display_;
  Window window_{Window::Visibility::Hidden};
  Fonts fonts_;
  Gui gui_{window_, fonts_, opening_model()};
};

}  // namespace kmpviz
