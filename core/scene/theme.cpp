#include "core/scene/theme.hpp"

namespace kmpviz {
namespace {

struct Shades {
  Rgb light;
  Rgb dark;
  Rgb high_contrast;
};

constexpr Shades shades_of(Ink ink) {
  switch (ink) {
    case Ink::Page: return {0xEEF1F6, 0x12161D, 0x000000};
    case Ink::Card: return {0xFFFFFF, 0x1D232D, 0x000000};
    case Ink::Well: return {0xE2E7EF, 0x2A323F, 0x262626};
    case Ink::Edge: return {0xCFD6E1, 0x434E60, 0xBDBDBD};
    case Ink::Text: return {0x1A2230, 0xF0F3F8, 0xFFFFFF};
    case Ink::Muted: return {0x505C6E, 0xB4BECD, 0xEDEDED};
    case Ink::OnAccent: return {0xFFFFFF, 0x10141A, 0x000000};
    case Ink::I: return {0x0A5DC2, 0x74B4FF, 0x8CCBFF};
    case Ink::ITint: return {0xDDEBFC, 0x1A3252, 0x00264D};
    case Ink::J: return {0x8433B5, 0xD5A3FA, 0xEDB8FF};
    case Ink::JTint: return {0xF1E2FA, 0x3B2852, 0x38104D};
    case Ink::Equal: return {0x00704D, 0x5CD9A6, 0x5CFFB0};
    case Ink::EqualTint: return {0xD5F1E5, 0x143D30, 0x00361E};
    case Ink::Unequal: return {0xB23600, 0xFF9C73, 0xFFB08F};
    case Ink::UnequalTint: return {0xFFE0D2, 0x4F2618, 0x4F1500};
    case Ink::Border: return {0x855A00, 0xF5C651, 0xFFE14D};
    case Ink::BorderTint: return {0xFFECB8, 0x453712, 0x3B3000};
    case Ink::FirstCurve: return {0x006B7D, 0x4FD0E3, 0x4DF0FF};
    case Ink::SecondCurve: return {0xB31B6B, 0xFF92C6, 0xFFA8D6};
    case Ink::ThirdCurve: return {0x566400, 0xC3D35A, 0xDDF25C};
    case Ink::Keyword: return {0x2B4C8C, 0xA3BAE3, 0xBFD1F5};
    case Ink::Literal: return {0x7D5236, 0xD8B99C, 0xEBD0B5};
    case Ink::None: break;
  }
  return {};
}

}  // namespace

Rgb colour_of(Ink ink, Theme theme) {
  switch (theme) {
    case Theme::Dark: return shades_of(ink).dark;
    case Theme::HighContrast: return shades_of(ink).high_contrast;
    case Theme::Light: break;
  }
  return shades_of(ink).light;
}

}  // namespace kmpviz
