#pragma once

#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

// Colours by meaning. A tint is the ground on which its ink, Text and Muted can be read.
enum class Ink : std::uint8_t {
  None,
  Page,
  Card,
  Well,
  Edge,
  Text,
  Muted,
  OnAccent,
  I,
  ITint,
  J,
  JTint,
  Equal,
  EqualTint,
  Unequal,
  UnequalTint,
  Border,
  BorderTint,
  // For the curves of a chart, which have no colour of their own.
  FirstCurve,
  SecondCurve,
  ThirdCurve,
  // For code. They are duller than the inks that carry a meaning.
  Keyword,
  Literal,
};
inline constexpr int kInkCount = enumerator_count<Ink>();

enum class Theme : std::uint8_t { Light, Dark, HighContrast };
inline constexpr Names<Theme> kThemeNames{
    {Theme::Light, "light"}, {Theme::Dark, "dark"}, {Theme::HighContrast, "contrast"}};

using Rgb = std::uint32_t;  // 0xRRGGBB

Rgb colour_of(Ink ink, Theme theme);

}  // namespace kmpviz
