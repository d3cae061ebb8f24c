#include "app/tests/window/interface_test.hpp"
#include "core/saved/settings_json.hpp"
#include "core/view/link.hpp"
#include "core/view/option.hpp"

namespace kmpviz {
namespace {

class RandomActions : public InterfaceTest, public testing::WithParamInterface<int> {
 protected:
  template <class Items>
  auto any_of(const Items& items) {
    return items[random_.below(static_cast<int>(std::size(items)))];
  }
  bool one_in(int chances) { return random_.below(chances) == 0; }

  Point any_place() {
    const auto& controls = gui_.controls();
    const auto& hotspots = gui_.scenes().front().hotspots;
    const Rect rect =
        !hotspots.empty() && one_in(5) ? any_of(hotspots).rect : any_of(controls).rect;
    return {rect.x + rect.width * random_.between(1, 9) / 10,
            rect.y + rect.height * random_.between(1, 9) / 10};
  }

  // Nothing that is typed or pasted has a slash or a dot, so files stay in the scratch folder.
  std::vector<InputEvent> any_action() {
    switch (random_.below(12)) {
      case 0:
      case 1:
        return {KeyPress{.key = static_cast<Key>(random_.below(enumerator_count<Key>())),
                         .shift = one_in(4)}};
      case 2:
        return {KeyPress{.character = any_of(std::string_view("tpvvacxzy1234=-0olegnm")),
                         .control = true}};
      case 3:
        return {
            KeyPress{.character = any_of(std::string_view("1234ab nlwqh.=-")), .alt = one_in(2)}};
      case 4:
      case 5:
        return {Typed{any_of(std::u32string_view(U"aab012 -%#{上😀\u0301"))},
                Typed{any_of(std::u32string_view(U"ab1"))}};
      case 6:
        return {move_to(any_place()),
                Wheel{.notches = one_in(2) ? 1.0 : -1.0, .control = one_in(3)}};
      case 7: return {move_to(any_place()), kMouseDown, move_to(any_place()), kMouseUp};
      case 8: return any_surprise();
      default: return {move_to(any_place()), kMouseDown, kMouseUp};
    }
  }

  std::vector<InputEvent> any_surprise() {
    size_ = one_in(20) ? Size{1024, 768}
                       : Size{320.0 + random_.below(2) * random_.below(300),
                              240.0 + random_.below(2) * random_.below(200)};
    density_ = one_in(4) ? std::optional(0.6) : std::nullopt;
    window_.set_clipboard(
        any_of(std::vector<std::string>{"", "abab", "👨‍👩‍👧\r\n", repeated("aab", 300),
                                        "0 1 0", "#pattern=ab&algorithm=z&mode=tables", "\xFF"}));
    if (one_in(3)) {
      return {Touch{Touch::Stage::Down, move_to(any_place()).pixel},
              Touch{Touch::Stage::Move, move_to(any_place()).pixel, 1.0 * random_.below(2)},
              Touch{Touch::Stage::Up}};
    }
    if (!one_in(4)) return {};
    return {Dropped{{any_of(std::vector<std::string>{"absent", "text", "lesson-copy.json"})}}};
  }

  Random random_{GetParam()};
};

TEST_P(RandomActions, NeverBreakTheInterface) {
  write_file("text", repeated("abaab上", 40));
  write_file("lesson-copy.json", format_lesson(course_named("kmp")));
  for (int count = 0; count < 1000; count++) {
    for (const InputEvent& event : any_action()) window_.events.push_back(event);
    do {
      gui_.draw_frame(size_, 0.1, density_);
      if (gui_.controller().is_exporting()) gui_.controller().dispatch(act::Cancel{});
    } while (!window_.events.empty());
    if (const std::string link = model().link(); !link.empty())
      ASSERT_EQ(read_link(link).view.problem, without_idle_options(model().view).problem) << link;
    ASSERT_GE(step(), 0);
    ASSERT_LE(step(), model().last_reachable_step()) << "after action " << count;
    ASSERT_LT(model().lesson.playing, std::ssize(model().lesson.content.pages));
  }
  const Draft draft{model().lesson.content};
  EXPECT_EQ(read_draft(draft_as_json(draft)), draft);
  const Place place{model().current_view()};
  EXPECT_EQ(read_place(place_as_json(place)), place);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomActions, testing::Values(1, 2, 3));

}  // namespace
}  // namespace kmpviz
