#include "core/scene/theme.hpp"

#include <array>

namespace kmpviz {

Rgb colour_of(Ink ink, Theme theme) {
  using Shades = std::array<Rgb, kThemeNames.size()>;
  static constexpr std::array kShades{
      Shades{0x000000, 0x000000, 0x000000},  // None
      Shades{0xEEF1F6, 0x12161D, 0x000000},  // Page
      Shades{0xFFFFFF, 0x1D232D, 0x000000},  // Card
      Shades{0xE2E7EF, 0x2A323F, 0x262626},  // Well
      Shades{0xCFD6E1, 0x434E60, 0xBDBDBD},  // Edge
      Shades{0x1A2230, 0xF0F3F8, 0xFFFFFF},  // Text
      Shades{0x505C6E, 0xB4BECD, 0xEDEDED},  // Muted
      Shades{0xFFFFFF, 0x10141A, 0x000000},  // OnAccent
      Shades{0x0A5DC2, 0x74B4FF, 0x8CCBFF},  // I
      Shades{0xDDEBFC, 0x1A3252, 0x00264D},  // ITint
      Shades{0x8433B5, 0xD5A3FA, 0xEDB8FF},  // J
      Shades{0xF1E2FA, 0x3B2852, 0x38104D},  // JTint
      Shades{0x00704D, 0x5CD9A6, 0x5CFFB0},  // Equal
      Shades{0xD5F1E5, 0x143D30, 0x00361E},  // EqualTint
      Shades{0xB23600, 0xFF9C73, 0xFFB08F},  // Unequal
      Shades{0xFFE0D2, 0x4F2618, 0x4F1500},  // UnequalTint
      Shades{0x855A00, 0xF5C651, 0xFFE14D},  // Border
      Shades{0xFFECB8, 0x453712, 0x3B3000},  // BorderTint
      Shades{0x006B7D, 0x4FD0E3, 0x4DF0FF},  // KmpCurve
      Shades{0xB31B6B, 0xFF92C6, 0xFFA8D6},  // NextvalCurve
  };
  static_assert(kShades.size() == kInkCount);
  return kShades.at(static_cast<int>(ink)).at(static_cast<int>(theme));
}

}  // namespace kmpviz
