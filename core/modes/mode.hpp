#pragma once

#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

enum class Mode : std::uint8_t { Steps, Tables, Compare, Practice };
inline constexpr Names<Mode> kModeNames{{Mode::Steps, "steps"},
                                        {Mode::Tables, "tables"},
                                        {Mode::Compare, "compare"},
                                        {Mode::Practice, "practice"}};

}  // namespace kmpviz
