#pragma once

#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

enum class Mode : std::uint8_t { Steps, Tables, Compare, Practice };
inline constexpr Names<Mode, 4> kModeNames{{"steps", "tables", "compare", "practice"}};

}  // namespace kmpviz
