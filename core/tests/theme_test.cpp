#include "core/scene/theme.hpp"

#include <cmath>

#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

// As WCAG 2 defines them.
double luminance(Rgb colour) {
  const auto linear = [&](int shift) {
    const double value = (colour >> shift & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
}

double contrast(Ink ink, Ink ground, Theme theme) {
  const double ratio =
      (luminance(colour_of(ink, theme)) + 0.05) / (luminance(colour_of(ground, theme)) + 0.05);
  return std::max(ratio, 1 / ratio);
}

TEST(Themes, KeepTextReadableOnEveryGround) {
  using enum Ink;
  std::vector<std::pair<Ink, Ink>> pairs{
      {OnAccent, I}, {OnAccent, J},      {OnAccent, Text},       {I, ITint},
      {J, JTint},    {Equal, EqualTint}, {Unequal, UnequalTint}, {Border, BorderTint}};
  for (const Ink ground : {Page, Card, Well, ITint, JTint, EqualTint, UnequalTint, BorderTint}) {
    pairs.insert(pairs.end(),
                 {{Text, ground}, {Muted, ground}, {Keyword, ground}, {Literal, ground}});
  }
  for (const Ink ink : {I, J, Equal, Unequal, Border, FirstCurve, SecondCurve, ThirdCurve})
    pairs.insert(pairs.end(), {{ink, Card}, {ink, Well}});
  for (const Theme theme : kThemeNames.values()) {
    for (const auto& [ink, ground] : pairs) {
      EXPECT_GE(contrast(ink, ground, theme), theme == Theme::HighContrast ? 7 : 4.5)
          << kThemeNames[theme] << ": ink " << static_cast<int>(ink) << " on "
          << static_cast<int>(ground);
    }
  }
}

}  // namespace
}  // namespace kmpviz
