#include "app/render/opengl.hpp"

#include <imgui_impl_opengl2.h>
#include <imgui_impl_opengl3.h>

namespace kmpviz {

Renderer renderer() {
  const bool has_framebuffers = glGenFramebuffers != nullptr;
  if (GLAD_GL_VERSION_3_0 == 0) {
    return {ImGui_ImplOpenGL2_Init, ImGui_ImplOpenGL2_Shutdown, ImGui_ImplOpenGL2_NewFrame,
            ImGui_ImplOpenGL2_RenderDrawData, has_framebuffers};
  }
  return {[] { return ImGui_ImplOpenGL3_Init("#version 130"); }, ImGui_ImplOpenGL3_Shutdown,
          ImGui_ImplOpenGL3_NewFrame, ImGui_ImplOpenGL3_RenderDrawData, has_framebuffers};
}

}  // namespace kmpviz
