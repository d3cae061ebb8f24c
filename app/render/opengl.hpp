// OpenGL, and Dear ImGui's renderer for it.
#pragma once

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

struct ImDrawData;

namespace kmpviz {

// These act on Dear ImGui's current context.
struct Renderer {
  bool (*start)();
  void (*stop)();
  void (*new_frame)();
  void (*draw)(ImDrawData*);
  bool has_framebuffers;
};

// The one that suits the current OpenGL context.
Renderer renderer();

}  // namespace kmpviz
