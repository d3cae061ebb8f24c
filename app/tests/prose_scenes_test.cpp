#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/lesson/playing.hpp"

namespace kmpviz {
namespace {

Scene text_slide_scene(const std::string& title, const std::string& note, const Screen& screen) {
  Pen pen(real_fonts(), kEnglish);
  draw_text_page(pen, screen, {.title = {{title}}, .note = {{note}}});
  return pen.scene;
}

TEST(TextSlides, KeepLineBreaksAndShowAnyTextAsText) {
  const Screen screen({1280, 720}, {});
  const Scene scene = text_slide_scene("`i` {0} %s", "一\r\n\n<b>two</b>\n\x1B", screen);
  EXPECT_THAT(texts_in(scene), ElementsAre("`i` {0} %s", "一", "<b>two</b>", "⟨U+001B⟩"));
  for (const Label& label : scene.labels) EXPECT_GE(label.style.size * screen.scale, 32);
}

TEST(TextSlides, StayOnTheirCardHoweverLong) {
  for (const Screen& screen : {Screen({1024, 768}, {}), Screen({1280, 720}, {.controls = true})}) {
    for (const int lines : {0, 1, 12, 5000}) {
      const Scene scene = text_slide_scene(repeated("Title ", lines),
                                           repeated("相等前后缀 border\n", lines), screen);
      EXPECT_EQ(layout_fault(scene, screen.body), "") << lines;
      EXPECT_EQ(scene.lost.empty(), lines <= 12) << lines;
    }
  }
}

TEST(Captions, ShowALongNoteWholeAndLarge) {
  const std::string title = "Why the table may look itself up";
  for (const Size pixels : {Size{1024, 768}, Size{1280, 720}}) {
    for (const bool controls : {false, true}) {
      for (int count = 0; count <= 10; count++) {
        for (const std::string& note : {repeated("No match was passed over. ", count),
                                        repeated("所以不会漏掉任何匹配，", count),
                                        repeated("A line\n", std::min(count, 4))}) {
          const Screen screen(
              pixels, {.controls = controls, .caption = true, .title = title, .note = note});
          Pen pen(real_fonts(), kEnglish);
          draw_caption(pen, screen.caption, title, note);
          EXPECT_EQ(layout_fault(pen.scene, screen.caption.inset(0, -space::kSmall)), "") << note;
          EXPECT_THAT(pen.scene.lost, testing::IsEmpty());
          for (const Label& label : pen.scene.labels)
            EXPECT_GE(label.style.size, text_size::kNote) << note;
        }
      }
    }
  }
}

}  // namespace
}  // namespace kmpviz
