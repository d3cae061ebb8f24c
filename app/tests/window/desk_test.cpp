// Keyboards, input methods and monitors other than the plainest.
#include "app/platform/keyboard.hpp"
#include "app/tests/window/real_window.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace kmpviz {
namespace {

class Desk : public RealWindow {
 protected:
  static bool keeps(const std::string& part) {
    return eventually([&] {
      return shell("cat config/kmpviz/settings.json").out.find(part) != std::string::npos;
    });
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

}  // namespace
}  // namespace kmpviz
