#pragma once

#include <cstddef>

namespace kmpviz {

inline constexpr int kMaxTextSymbols = 10'000'000;
inline constexpr int kMaxPatternSymbols = 1'000'000;
inline constexpr int kMaxSteps = 100'000'000;
inline constexpr int kMaxFileMebibytes = 64;
inline constexpr std::size_t kMaxFileBytes = std::size_t{kMaxFileMebibytes} << 20;
// Normalising takes quadratic time in the marks on one letter. Real symbols have about ten at most.
inline constexpr int kMaxCodePointsInSymbol = 256;

}  // namespace kmpviz
