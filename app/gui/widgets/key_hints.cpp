#include "app/gui/widgets/key_hints.hpp"

#include <algorithm>
#include <utility>

namespace kmpviz {
namespace {

bool has_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(
      parts, [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

}  // namespace

bool names_a_browsers_key(std::string_view text) {
  return has_any(text, {"Alt+", "F1", "F3", "F5", "F6", "F7"}) ||
         (has_any(text, {"Ctrl"}) &&
          !has_any(text, {"Ctrl+←", "Ctrl+→", "Ctrl+C", "Ctrl+M", "Ctrl+Z"}));
}

bool names_a_key(std::string_view text) {
  return names_a_browsers_key(text) || has_any(text, {"Enter", "回车", "Esc", "F2"});
}

std::string without_key_hints(std::string text, bool (*is_useless)(std::string_view hint)) {
  using Brackets = std::pair<std::string_view, std::string_view>;
  for (const auto& [opening, closing] : {Brackets(" (", ")"), Brackets("（", "）")}) {
    std::size_t start = text.find(opening);
    while (text.find(closing, start) != std::string::npos) {
      const std::size_t length = text.find(closing, start) + closing.size() - start;
      const bool goes = is_useless(std::string_view(text).substr(start, length));
      if (goes) text.erase(start, length);
      start = text.find(opening, goes ? start : start + length);
    }
  }
  return text;
}

}  // namespace kmpviz
