#include "app/window/keyboard.hpp"

#include <glad/gl.h>
// glad must come first.
#include <GLFW/glfw3.h>

#include <array>
#include <cctype>
#include <utility>

namespace kmpviz {
namespace {

std::optional<Key> named_key(int key) {
  constexpr std::array<std::pair<int, Key>, 23> kKeys{{
      {GLFW_KEY_LEFT, Key::Left},
      {GLFW_KEY_RIGHT, Key::Right},
      {GLFW_KEY_UP, Key::Up},
      {GLFW_KEY_DOWN, Key::Down},
      {GLFW_KEY_PAGE_UP, Key::PageUp},
      {GLFW_KEY_PAGE_DOWN, Key::PageDown},
      {GLFW_KEY_HOME, Key::Home},
      {GLFW_KEY_END, Key::End},
      {GLFW_KEY_ENTER, Key::Enter},
      {GLFW_KEY_KP_ENTER, Key::Enter},
      {GLFW_KEY_ESCAPE, Key::Escape},
      {GLFW_KEY_TAB, Key::Tab},
      {GLFW_KEY_BACKSPACE, Key::Backspace},
      {GLFW_KEY_DELETE, Key::Delete},
      {GLFW_KEY_INSERT, Key::Insert},
      {GLFW_KEY_F1, Key::F1},
      {GLFW_KEY_F2, Key::F2},
      {GLFW_KEY_F3, Key::F3},
      {GLFW_KEY_F5, Key::F5},
      {GLFW_KEY_F11, Key::F11},
  }};
  for (const auto& [code, named] : kKeys) {
    if (code == key) return named;
  }
  return std::nullopt;
}

// What the keypad's 0 to 9 and its point are without NumLock.
constexpr std::array kUnlockedKeypad{GLFW_KEY_INSERT,    GLFW_KEY_END,   GLFW_KEY_DOWN,
                                     GLFW_KEY_PAGE_DOWN, GLFW_KEY_LEFT,  GLFW_KEY_UNKNOWN,
                                     GLFW_KEY_RIGHT,     GLFW_KEY_HOME,  GLFW_KEY_UP,
                                     GLFW_KEY_PAGE_UP,   GLFW_KEY_DELETE};

// A key follows the layout where that gives it ASCII, and its place on a US keyboard where not.
int character_of(const ReportedKey& reported, const KeyPress& press) {
  const std::string_view name = reported.name;
  if (name.size() != 1) return reported.key;
  if (reported.key < GLFW_KEY_0 || reported.key > GLFW_KEY_9) return name[0];
  // The digits keep their places, but French has its minus sign among them, and Czech its plus.
  const bool is_sign = name == "-" || (name == "+" && !press.control);
  return is_sign && !press.alt && !press.shift ? name[0] : reported.key;
}

}  // namespace

std::optional<KeyPress> translate_key(const ReportedKey& reported) {
  const auto has = [&](int modifier) { return (reported.modifiers & modifier) != 0; };
  KeyPress press{
      .control = has(GLFW_MOD_CONTROL), .shift = has(GLFW_MOD_SHIFT), .alt = has(GLFW_MOD_ALT)};
  // Windows reports AltGr, which types characters, as Ctrl and Alt together.
  if (press.control && press.alt) return std::nullopt;

  const bool is_keypad = reported.key >= GLFW_KEY_KP_0 && reported.key <= GLFW_KEY_KP_DECIMAL;
  // On Windows, Alt and the keypad's digits spell a character's code.
  if (is_keypad && press.alt) return std::nullopt;
  const bool is_unlocked = is_keypad && !has(GLFW_MOD_NUM_LOCK);
  const int key = is_unlocked ? kUnlockedKeypad.at(reported.key - GLFW_KEY_KP_0) : reported.key;
  if (const auto named = named_key(key)) {
    press.key = *named;
    return press;
  }
  const int character = character_of(reported, press);
  if (is_unlocked || character < ' ' || character > '~') return std::nullopt;
  press.character = static_cast<char>(std::tolower(character));
  return press;
}

}  // namespace kmpviz
