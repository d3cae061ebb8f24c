#include "app/export/palette.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace kmpviz {
namespace {

constexpr std::array kChannels{16, 8, 0};

int channel(Rgb colour, int shift) { return static_cast<int>(colour >> shift & 0xFF); }

int squared_distance(Rgb a, Rgb b) {
  int sum = 0;
  for (const int shift : kChannels)
    sum += (channel(a, shift) - channel(b, shift)) * (channel(a, shift) - channel(b, shift));
  return sum;
}

}  // namespace

Palette::Palette(Theme theme) {
  using enum Ink;
  constexpr std::array<std::pair<Ink, Ink>, 25> kEdges{{
      {Text, Card},       {Muted, Card},          {Edge, Card},         {I, Card},
      {J, Card},          {Equal, Card},          {Unequal, Card},      {Border, Card},
      {FirstCurve, Card}, {SecondCurve, Card},    {Keyword, Card},      {Literal, Card},
      {Text, Page},       {Text, Well},           {Text, ITint},        {Text, JTint},
      {Text, EqualTint},  {Text, UnequalTint},    {Text, BorderTint},   {J, JTint},
      {Equal, EqualTint}, {Unequal, UnequalTint}, {Border, BorderTint}, {Muted, Page},
      {Edge, Page},
  }};
  constexpr int kBlends = (kUnchanged - kInkCount) / static_cast<int>(kEdges.size());
  for (int ink = 0; ink < kInkCount; ink++)
    colours_.push_back(colour_of(static_cast<Ink>(ink), theme));
  for (const auto& [ink, ground] : kEdges) {
    for (int share = 1; share <= kBlends; share++) {
      Rgb blend = 0;
      for (const int shift : kChannels) {
        const int from = channel(colour_of(ground, theme), shift);
        blend |= static_cast<Rgb>(from + (channel(colour_of(ink, theme), shift) - from) * share /
                                             (kBlends + 1))
                 << shift;
      }
      colours_.push_back(blend);
    }
  }
}

std::uint8_t Palette::nearest(Rgb colour) {
  const auto [entry, is_new] = nearest_.try_emplace(colour);
  if (is_new) {
    const auto best = std::ranges::min_element(
        colours_, {}, [&](Rgb other) { return squared_distance(colour, other); });
    entry->second = static_cast<std::uint8_t>(best - colours_.begin());
  }
  return entry->second;
}

std::vector<std::uint8_t> Palette::index(const std::vector<Rgb>& pixels) {
  std::vector<std::uint8_t> indices(pixels.size());
  for (std::size_t k = 0; k < pixels.size(); k++) {
    indices[k] = k > 0 && pixels[k] == pixels[k - 1] ? indices[k - 1] : nearest(pixels[k]);
  }
  return indices;
}

}  // namespace kmpviz
