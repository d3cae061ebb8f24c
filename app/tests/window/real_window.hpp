#pragma once

#include <memory>

#include "app/tests/command_test.hpp"

namespace kmpviz {

// The program as a user starts it, under Xvfb, with real keys, mouse and clipboard.
class RealWindow : public CommandTest {
 protected:
  void start(Arguments arguments) {
    arguments.insert(arguments.begin(), PROGRAM);
    program_.reset();
    program_ = std::make_unique<Process>(arguments, "/dev/null", "errors");
    ASSERT_TRUE(eventually([&] {
      window_ = execute({"xdotool", "search", "--name", "^kmpviz - "}).out;
      return !window_.empty();
    })) << read_file("errors");
    window_.pop_back();
    execute({"xdotool", "mousemove", "2", "2", "windowfocus", "--sync", window_});
  }

  // GLFW takes two presses of a key within one millisecond for an input method's echo.
  static void keys(const std::string& names) { shell("xdotool key --delay 4 " + names); }
  static void type(const std::string& text) {
    execute({"xdotool", "type", "--delay", "4", "--", text});
  }
  static void click(int x, int y) {
    execute({"xdotool", "mousemove", std::to_string(x), std::to_string(y), "click", "1"});
  }
  static std::string clipboard() {
    return execute({"timeout", "5", "xclip", "-o", "-selection", "clipboard"}).out;
  }

  static void put_on_clipboard(const std::string& text) {
    write_file("clip", text);
    shell("xclip -selection clipboard clip >/dev/null 2>&1");
    ASSERT_TRUE(eventually([&] { return clipboard() == text; }));
  }

  void expect_title(const std::string& ending) {
    std::string title;
    const auto shows = [&] {
      return (title = execute({"xdotool", "getwindowname", window_}).out) ==
             "kmpviz - " + ending + "\n";
    };
    ASSERT_TRUE(eventually(shows)) << title << "is not " << ending << read_file("errors");
  }

  static void expect_copy(const std::string& part) {
    keys("ctrl+c");
    EXPECT_TRUE(eventually([&] { return clipboard().find(part) != std::string::npos; }))
        << clipboard() << "lacks " << part;
  }

  Display display_;
  std::unique_ptr<Process> program_;
  std::string window_;
};

}  // namespace kmpviz
