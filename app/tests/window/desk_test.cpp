// Keyboards, input methods and monitors other than the plainest.
#include "app/tests/window/real_window.hpp"
#include "app/window/keyboard.hpp"
#include "core/scene/theme.hpp"

#include <fmt/format.h>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace kmpviz {
namespace {

class Desk : public RealWindow {
 protected:
  static bool keeps(const std::string& part) {
    return eventually(
        [&] { return shell("cat config/kmpviz/*.json").out.find(part) != std::string::npos; });
  }
};

TEST_F(Desk, AFrenchKeyboardHasItsMinusSignAndItsDigits) {
  ASSERT_EQ(execute({"setxkbmap", "fr"}).status, 0);
  start({"--step", "3"});
  // By key code: 15 is where a US keyboard has 6, and 12 where it has 3.
  keys("15");
  EXPECT_TRUE(keeps(R"("speed": 0.5)"));
  keys("ctrl+equal ctrl+equal ctrl+15");
  EXPECT_TRUE(keeps(R"("zoom": 1)"));
  keys("alt+12");
  EXPECT_TRUE(keeps(R"("algorithm": "next")"));
}

TEST_F(Desk, TheKeypadStepsWithoutNumLockAndTypesWithIt) {
  start({"--step", "3"});
  keys("KP_Right KP_Right KP_Next KP_Left");
  expect_title("aabaaf - 5 / 56");
  keys("KP_End");
  expect_title("aabaaf - 56 / 56");
  keys("Num_Lock ctrl+g 83 85 KP_Enter");
  expect_title("aabaaf - 46 / 56");
}

TEST(Keyboard, AnAltCodeIsNoShortcut) {
  EXPECT_FALSE(translate_key({GLFW_KEY_KP_2, GLFW_MOD_ALT | GLFW_MOD_NUM_LOCK, "2"}));
  EXPECT_EQ(translate_key({GLFW_KEY_6, GLFW_MOD_ALT, "-"}).value_or(KeyPress()).character, '6');
}

TEST_F(Desk, PresentingSurvivesTheMonitorGoingAndComingBack) {
  const auto is_placed = [&](const std::string& size) {
    return eventually([&] {
      const std::string place = execute({"xdotool", "getwindowgeometry", window_}).out;
      return place.find("Position: 0,0") != std::string::npos && place.ends_with(size + "\n");
    });
  };
  start({"--step", "3"});
  execute({"xdotool", "windowsize", "--sync", window_, "640", "480"});
  keys("F5");
  ASSERT_TRUE(is_placed("1280x720"));
  for (int round = 0; round < 2; round++) {
    execute({"xrandr", "--fb", "1280x720", "--output", "screen", "--off"});
    ASSERT_THAT(execute({"xrandr", "--listactivemonitors"}).out, HasSubstr("Monitors: 0"));
    keys("Next");
    expect_title("aabaaf - " + std::to_string(4 + round) + " / 56");
    // The window may now be anywhere, and a window manager may have shrunk it.
    execute({"xdotool", "windowsize", "--sync", window_, "500", "400"});
    execute({"xrandr", "--output", "screen", "--auto"});
    ASSERT_TRUE(is_placed("1280x720"));
  }
  execute({"xdotool", "windowfocus", "--sync", window_});
  keys("Next");
  expect_title("aabaaf - 6 / 56");
  keys("F5");
  ASSERT_TRUE(is_placed("640x480"));
  keys("F5");
  EXPECT_TRUE(is_placed("1280x720"));
}

TEST_F(Desk, AChangeThatCouldNotBeSavedIsSavedLater) {
  std::filesystem::create_directories("config");
  write_file("config/kmpviz", "in the way of the folder");
  start({"--step", "3"});
  keys("w");
  const auto shows_error = [] {
    return shell("import -window root png:- | convert - -unique-colors -depth 8 txt:")
               .out.find(fmt::format("#{:06X}", colour_of(Ink::UnequalTint, Theme::Light))) !=
           std::string::npos;
  };
  ASSERT_TRUE(eventually(shows_error));
  std::filesystem::remove("config/kmpviz");
  EXPECT_TRUE(keeps(R"("why": false)"));
  EXPECT_TRUE(eventually([&] { return !shows_error(); }));
}

class Pinyin : public Desk {
 protected:
  void SetUp() override {
    if (shell("command -v fcitx").status != 0) GTEST_SKIP() << "fcitx is not installed";
    std::filesystem::create_directories("config/fcitx");
    write_file("config/fcitx/profile",
               "[Profile]\nIMName=pinyin\nEnabledIMList=fcitx-keyboard-us:True,pinyin:True\n");
    setenv("XMODIFIERS", "@im=fcitx", 1);
    server_ = std::make_unique<Process>(Arguments{"fcitx", "-D"});
    ASSERT_TRUE(eventually([] {
      return execute({"xprop", "-root", "XIM_SERVERS"}).out.find("fcitx") != std::string::npos;
    }));
    start({"--text", "abcd", "--pattern", "abcd", "--algorithm", "bf"});
  }
  void TearDown() override { program_.reset(); }

  // On a busy machine, keys that pass through the input method can overtake each other until the
  // field has the focus. It has once its text can be copied.
  static void edit_pattern() {
    keys("ctrl+p");
    ASSERT_TRUE(eventually([] {
      keys("ctrl+c");
      return clipboard() == "abcd";
    }));
  }

  void expect_pattern(const std::string& pattern, int step = 0) {
    const int steps =
        report({"search", "--text", "abcd", "--pattern", pattern, "--algorithm", "bf"})["steps"];
    expect_title(pattern + " - " + std::to_string(step) + " / " + std::to_string(steps - 1));
  }

  std::unique_ptr<Process> server_;
};

TEST_F(Pinyin, IsCorrectedCancelledAndCommittedWithNothingLost) {
  edit_pattern();
  keys("End ctrl+space n i h a o o BackSpace space");
  expect_pattern("abcd你好");
  keys("n i Escape x y z Return");
  expect_pattern("abcd你好xyz");
  // Moving within a composition, and rubbing it all out, leave the field alone.
  keys("n i Left Left BackSpace BackSpace Delete End BackSpace BackSpace");
  expect_pattern("abcd你好xy");
  keys("Return Right");
  expect_pattern("abcd你好xy", 1);
}

TEST_F(Pinyin, LeavesTheKeysAloneWhileItIsOffOrNoFieldIsEdited) {
  edit_pattern();
  keys("End e f BackSpace Left g Return Right");
  expect_pattern("abcdge", 1);
  keys("ctrl+space Right");
  expect_pattern("abcdge", 2);
  keys("minus w Right");
  expect_pattern("abcdge", 3);
  EXPECT_TRUE(keeps(R"("speed": 0.5)"));
}

}  // namespace
}  // namespace kmpviz
