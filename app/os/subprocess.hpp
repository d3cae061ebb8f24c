// Somebody's program, run within limits. One source file for each system.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/judge/execution.hpp"

namespace kmpviz {

struct ProgramLimits {
  std::chrono::milliseconds time;
  std::size_t output;  // in bytes
};

// Standard error has no limit, since people debug there, but no more than this is kept.
inline constexpr std::size_t kMostErrorBytes = 1 << 16;
// How soon a wait notices Ctrl+C.
inline constexpr int kWatchMilliseconds = 20;

// Starts `command` with no shell, and gives it `input`. Nothing that it started outlives the call,
// or kmpviz. Throws InputError if it cannot be started, and Cancelled on Ctrl+C.
// No other thread may be running.
Execution run_program(const std::vector<std::string>& command, std::string_view input,
                      const ProgramLimits& limits);

// What starts this kmpviz from the user's shell, quoted where it has to be.
std::string own_command();

}  // namespace kmpviz
