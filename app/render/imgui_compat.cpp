#include "app/render/imgui_compat.hpp"

#include <array>
#include <cstdint>

namespace kmpviz {
namespace {

struct EditKey {
  Key key;
  char character;
  ImGuiKey imgui;
};

constexpr std::array kEditKeys{
    EditKey{Key::Left, 0, ImGuiKey_LeftArrow},      EditKey{Key::Right, 0, ImGuiKey_RightArrow},
    EditKey{Key::Home, 0, ImGuiKey_Home},           EditKey{Key::End, 0, ImGuiKey_End},
    EditKey{Key::Backspace, 0, ImGuiKey_Backspace}, EditKey{Key::Delete, 0, ImGuiKey_Delete},
    EditKey{Key::Insert, 0, ImGuiKey_Insert},       EditKey{Key::Character, 'a', ImGuiKey_A},
    EditKey{Key::Character, 'c', ImGuiKey_C},       EditKey{Key::Character, 'v', ImGuiKey_V},
    EditKey{Key::Character, 'x', ImGuiKey_X},       EditKey{Key::Character, 'y', ImGuiKey_Y},
    EditKey{Key::Character, 'z', ImGuiKey_Z},
};

const char* read_clipboard(void* hooks) {
  auto& clipboard = *static_cast<ClipboardHooks*>(hooks);
  clipboard.last_read = clipboard.read();
  return clipboard.last_read.c_str();
}

void write_clipboard(void* hooks, const char* text) {
  static_cast<ClipboardHooks*>(hooks)->write(text);
}

bool send_key(const KeyPress& press, bool down) {
  ImGuiIO& io = ImGui::GetIO();
  for (const EditKey& key : kEditKeys) {
    if (key.key != press.key || key.character != press.character) continue;
    if (press.alt || (key.key == Key::Character && !press.control)) return false;
#if IMGUI_VERSION_NUM < 18700
    io.KeyCtrl = down && press.control;
    io.KeyShift = down && press.shift;
    io.KeysDown[key.imgui] = down;
#elif IMGUI_VERSION_NUM < 18900
    io.AddKeyEvent(ImGuiKey_ModCtrl, down && press.control);
    io.AddKeyEvent(ImGuiKey_ModShift, down && press.shift);
    io.AddKeyEvent(key.imgui, down);
#else
    io.AddKeyEvent(ImGuiMod_Ctrl, down && press.control);
    io.AddKeyEvent(ImGuiMod_Shift, down && press.shift);
    io.AddKeyEvent(key.imgui, down);
#endif
    return true;
  }
  return false;
}

}  // namespace

void imgui_set_up() {
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.LogFilename = nullptr;
#if IMGUI_VERSION_NUM < 18700
  for (const EditKey& key : kEditKeys) io.KeyMap[key.imgui] = key.imgui;
#else
  // Events are handed over one frame's worth at a time already.
  io.ConfigInputTrickleEventQueue = false;
#endif
}

void imgui_use_clipboard(ClipboardHooks& hooks) {
#if IMGUI_VERSION_NUM < 19110
  ImGuiIO& io = ImGui::GetIO();
  io.ClipboardUserData = &hooks;
  io.GetClipboardTextFn = read_clipboard;
  io.SetClipboardTextFn = write_clipboard;
#else
  ImGuiPlatformIO& io = ImGui::GetPlatformIO();
  io.Platform_ClipboardUserData = &hooks;
  io.Platform_GetClipboardTextFn = [](ImGuiContext* /*context*/) {
    return read_clipboard(ImGui::GetPlatformIO().Platform_ClipboardUserData);
  };
  io.Platform_SetClipboardTextFn = [](ImGuiContext* /*context*/, const char* text) {
    write_clipboard(ImGui::GetPlatformIO().Platform_ClipboardUserData, text);
  };
#endif
}

void imgui_move_mouse(Point pixel) {
#if IMGUI_VERSION_NUM < 18700
  ImGui::GetIO().MousePos = {static_cast<float>(pixel.x), static_cast<float>(pixel.y)};
#else
  ImGui::GetIO().AddMousePosEvent(static_cast<float>(pixel.x), static_cast<float>(pixel.y));
#endif
}

void imgui_press_mouse(bool down) {
#if IMGUI_VERSION_NUM < 18700
  ImGui::GetIO().MouseDown[ImGuiMouseButton_Left] = down;
#else
  ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down);
#endif
}

bool imgui_press_key(const KeyPress& press) { return send_key(press, /*down=*/true); }
void imgui_release_key(const KeyPress& press) { send_key(press, /*down=*/false); }

void imgui_outline(ImDrawList& list, ImVec2 min, ImVec2 max, ImU32 colour, float radius,
                   float thickness) {
#if IMGUI_VERSION_NUM < 19276
  list.AddRect(min, max, colour, radius, ImDrawFlags_None, thickness);
#else
  list.AddRect(min, max, colour, radius, thickness, ImDrawFlags_None);
#endif
}

void imgui_polyline(ImDrawList& list, std::span<const ImVec2> points, ImU32 colour,
                    float thickness) {
  const int count = static_cast<int>(points.size());
#if IMGUI_VERSION_NUM < 19276
  list.AddPolyline(points.data(), count, colour, ImDrawFlags_None, thickness);
#else
  list.AddPolyline(points.data(), count, colour, thickness, ImDrawFlags_None);
#endif
}

void imgui_image(ImDrawList& list, unsigned texture, ImVec2 min, ImVec2 max, ImVec2 uv_min,
                 ImVec2 uv_max, ImU32 colour) {
#if IMGUI_VERSION_NUM < 19140
  // NOLINTNEXTLINE(performance-no-int-to-ptr): this is how ImGui holds an OpenGL name.
  list.AddImage(reinterpret_cast<ImTextureID>(std::uintptr_t{texture}), min, max, uv_min, uv_max,
                colour);
#else
  list.AddImage(ImTextureID{texture}, min, max, uv_min, uv_max, colour);
#endif
}

std::string imgui_builtin_font() {
  ImFontAtlas atlas;
  atlas.AddFontDefault();
#if IMGUI_VERSION_NUM < 19190
  const ImFontConfig& source = atlas.ConfigData[0];
#else
  const ImFontConfig& source = atlas.Sources[0];
#endif
  return {static_cast<const char*>(source.FontData), static_cast<std::size_t>(source.FontDataSize)};
}

}  // namespace kmpviz
