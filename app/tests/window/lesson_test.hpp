#pragma once

#include "app/tests/window/interface_test.hpp"

namespace kmpviz {

inline Prose prose_of(const std::string& text) { return {{text, text}}; }

// The interface with a lesson open among all the controls, as its author has it.
class LessonTest : public InterfaceTest {
 protected:
  static Lesson mixed_lesson() {
    const Problem classic{Text("aabaabaafa"), Text("aabaaf")};
    return {.pages = {
                {{prose_of("Today"), prose_of("Is it right?")}, TextPage()},
                {{prose_of("The search")},
                 ViewPage{{.problem = classic, .step = 27, .pace = Pace::Jumps, .why = false}, 45}},
                page_of({{Text(), Text("aba")}, Mode::Tables}),
                page_of({classic, Mode::Practice}),
                {{prose_of("The end")}, TextPage()}}};
  }

  void SetUp() override {
    gui_.controller().dispatch(act::TakeLesson{{mixed_lesson()}});
    gui_.controller().dispatch(act::Enter{Room::View});
    settle();
  }

  using Place = std::pair<int, int>;  // a page and a step
  Place place() const { return {model().lesson.playing, step()}; }
  void skip(int pages) {
    for (int k = 0; k < pages; k++) send({KeyPress{.key = Key::Right, .control = true}});
  }
  // As a real keyboard sends it.
  void letter(char character) {
    send({KeyPress{.character = character}, Typed{static_cast<char32_t>(character)}});
  }
};

}  // namespace kmpviz
