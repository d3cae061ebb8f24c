#pragma once

#include <cstdint>
#include <string>

#include "app/gui/widgets/ui.hpp"

namespace kmpviz {

inline constexpr double kRoundButtonSize = 42;
inline constexpr double kRoundButtonGap = 5;

enum class Icon : std::uint8_t { First, Previous, Play, Pause, Next, Last, Back, Forward };

bool icon_button(Ui& ui, const std::string& id, const Rect& rect, Icon icon,
                 Emphasis emphasis = Emphasis::Normal);
// Takes its place off the left of `row`.
bool round_button(Ui& ui, const std::string& id, Rect& row, Icon icon,
                  Emphasis emphasis = Emphasis::Normal);

}  // namespace kmpviz
