#pragma once

#include "app/tests/window/interface_test.hpp"

namespace kmpviz {

inline Prose prose_of(const std::string& text) { return {{text, text}}; }

// The interface with a lesson open that has each kind of slide.
class LessonTest : public InterfaceTest {
 protected:
  static Lesson mixed_lesson() {
    const Problem classic{Text("aabaabaafa"), Text("aabaaf")};
    return {.slides = {
                {.title = prose_of("Today"), .note = prose_of("Is it right?"), .text_only = true},
                {.title = prose_of("The search"),
                 .problem = classic,
                 .step = 27,
                 .last_step = 45,
                 .pace = Pace::Jumps,
                 .why = false},
                {.problem = {Text(), Text("aba")}, .mode = Mode::Tables},
                {.problem = classic, .mode = Mode::Practice},
                {.title = prose_of("The end"), .text_only = true}}};
  }

  void SetUp() override {
    gui_.controller().dispatch(act::TakeLesson{{mixed_lesson()}});
    settle();
  }

  using Place = std::pair<int, int>;  // a slide and a step
  Place place() const { return {model().lesson.playing, step()}; }
  void skip(int slides) {
    for (int k = 0; k < slides; k++) send({KeyPress{.key = Key::Right, .control = true}});
  }
  // As a real keyboard sends it.
  void letter(char character) {
    send({KeyPress{.character = character}, Typed{static_cast<char32_t>(character)}});
  }
  bool has(const std::string& id) const {
    return std::ranges::count(gui_.controls(), id, &Control::id) > 0;
  }
};

}  // namespace kmpviz
