#pragma once

#include "app/surface/surface.hpp"
#include "core/page_web.hpp"

namespace kmpviz {

// The page's canvas. Program, in program_web.cpp, fills its events.
class PageSurface final : public Surface {
 public:
  Size pixels() const override {
    const emscripten::val canvas = page()["canvas"];
    return {canvas["width"].as<double>(), canvas["height"].as<double>()};
  }
  double density() const override { return page()["density"].as<double>(); }
  void set_title(const std::string& title) override { page().call<void>("setTitle", title); }
  void set_full_screen(bool wanted) override { page().call<void>("setFullScreen", wanted); }
  void expect_text(bool expected) override { page().call<void>("expectText", expected); }
  void show_frame(bool /*paced*/) override { page().call<void>("noteFrame"); }
  void wake() override { page().call<void>("wake"); }
  std::string clipboard() const override { return page()["pasted"].as<std::string>(); }
  void set_clipboard(const std::string& utf8) override { page().call<void>("copy", utf8); }
  void ask_for_paste() override { page().call<void>("askForPaste"); }
};

}  // namespace kmpviz
