#include "app/render/canvas.hpp"

#include "app/render/imgui_compat.hpp"
#include "app/render/opengl.hpp"
#include "app/render/painter.hpp"

namespace kmpviz {

Canvas::Canvas(const Fonts& fonts)
    : fonts_(fonts),
      atlas_(fonts),
      outer_(ImGui::GetCurrentContext()),
      context_(ImGui::CreateContext()) {
  make_current();
  imgui_set_up();
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = 0;
  // ImGui's widgets take the input, but all that is seen comes from scenes.
  for (ImVec4& colour : style.Colors) colour.w = 0;
  renderer().start();
  restore_outer_context();
}

Canvas::~Canvas() {
  make_current();
  renderer().stop();
  ImGui::DestroyContext(context_);
  restore_outer_context();
}

void Canvas::renew() {
  make_current();
  atlas_.clear();
  renderer().stop();
  renderer().start();
  restore_outer_context();
}

void Canvas::make_current() { ImGui::SetCurrentContext(context_); }

void Canvas::restore_outer_context() {
  if (outer_ != nullptr) ImGui::SetCurrentContext(outer_);
}

void Canvas::begin_frame(Size pixels, double seconds) {
  make_current();
  atlas_.trim();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {static_cast<float>(pixels.width), static_cast<float>(pixels.height)};
  io.DeltaTime = static_cast<float>(std::max(seconds, 1e-4));
  renderer().new_frame();
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(io.DisplaySize);
  ImGui::Begin(
      "canvas", nullptr,
      ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground);
}

void Canvas::end_frame(std::span<const Scene> scenes, double scale, Theme theme,
                       std::optional<Rgb> ground) {
  paint(scenes, scale, theme, fonts_, atlas_);
  ImGui::End();
  ImGui::Render();
  const Rgb page = ground.value_or(colour_of(Ink::Page, theme));
  const auto share = [&](int shift) { return static_cast<float>((page >> shift) & 0xFF) / 255; };
  glClearColor(share(16), share(8), share(0), 1);
  glClear(GL_COLOR_BUFFER_BIT);
  renderer().draw(ImGui::GetDrawData());
  restore_outer_context();
}

}  // namespace kmpviz
