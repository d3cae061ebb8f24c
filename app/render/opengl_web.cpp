#include "app/render/opengl.hpp"

#include <imgui_impl_opengl3.h>

namespace kmpviz {

Renderer renderer() {
  return {[] { return ImGui_ImplOpenGL3_Init("#version 300 es"); }, ImGui_ImplOpenGL3_Shutdown,
          ImGui_ImplOpenGL3_NewFrame, ImGui_ImplOpenGL3_RenderDrawData, true};
}

}  // namespace kmpviz
