// Everything that differs between the releases of Dear ImGui, from 1.86 to 1.92.
#pragma once

#include <imgui.h>

#include <functional>
#include <span>
#include <string>

#include "app/surface/input.hpp"

namespace kmpviz {

struct ClipboardHooks {
  std::function<std::string()> read;
  std::function<void(const std::string&)> write;
  std::string last_read;  // ImGui borrows it
};

// These act on the current context.
void imgui_set_up();
void imgui_use_clipboard(ClipboardHooks& hooks);
void imgui_move_mouse(Point pixel);
void imgui_press_mouse(bool down);
// Returns false for a key that editing text has no use for.
bool imgui_press_key(const KeyPress& press);
void imgui_release_key(const KeyPress& press);

void imgui_outline(ImDrawList& list, ImVec2 min, ImVec2 max, ImU32 colour, float radius,
                   float thickness);
void imgui_polyline(ImDrawList& list, std::span<const ImVec2> points, ImU32 colour,
                    float thickness);
void imgui_image(ImDrawList& list, unsigned texture, ImVec2 min, ImVec2 max, ImVec2 uv_min,
                 ImVec2 uv_max, ImU32 colour);

// A TrueType file with ASCII in it, for a machine that has no other font.
std::string imgui_builtin_font();

}  // namespace kmpviz
