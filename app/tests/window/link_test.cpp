#include <fmt/format.h>

#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Links : public InterfaceTest {
 protected:
  void paste(const std::string& text) {
    window_.set_clipboard(text);
    control('v');
  }
};

TEST_F(Links, ThatAreCopiedOpenTheSameViewWhenPasted) {
  paste("https://example.org/kmpviz.html#text=abab%20c&pattern=ab&book=wangdao&all&step=7\n");
  EXPECT_EQ(gui_.title(), fmt::format("kmpviz - ab - 7 / {}", model().replay->last_step()));
  const LessonPage shown = model().current_page();
  click("link.copy");
  const std::string copied = window_.clipboard();
  EXPECT_EQ(copied,
            "kmpviz.html#text=abab%20c&pattern=ab&book=wangdao&algorithm=next&base=1&all=1&why=1&"
            "listing=c&step=7");
  fill("pattern", "c");
  paste(copied);
  EXPECT_EQ(model().current_page(), shown);
}

TEST_F(Links, SetTheLanguageAloneOrWhenDamaged) {
  gui_.dispatch(act::OpenLink{"#lang=zh"});
  EXPECT_EQ(model().words().language(), Language::Chinese);
  EXPECT_EQ(notice(), "");
  paste("#pattern=a&lang=en&ste");
  EXPECT_EQ(model().words().language(), Language::English);
  EXPECT_THAT(notice(), HasSubstr("ste"));
}

TEST_F(Links, ThatAreDamagedChangeNothingAndOtherAddressesStayText) {
  paste("#text=ab&pattern=a%2");
  EXPECT_THAT(notice(), HasSubstr("pattern: \"%2\" is not"));
  EXPECT_EQ(pattern(), "aabaaf");
  paste("#text=ab&pattern=a&step=999");
  EXPECT_EQ(step(), model().replay->last_step());
  EXPECT_NE(notice(), "");
  control('t');
  paste("https://example.org/#top");
  EXPECT_EQ(text(), "https://example.org/#top");
}

}  // namespace
}  // namespace kmpviz
