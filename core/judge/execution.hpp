// One run of somebody's program. The system's part is in app/os/subprocess.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "core/names.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

enum class Failure : std::uint8_t {
  WrongAnswer,
  Crash,
  Timeout,
  TooMuchOutput,
  // Only a program that kmpviz runs from its source is caught at these two.
  OutOfBounds,
  Uninitialised
};
inline constexpr Names<Failure> kFailureNames{
    {Failure::WrongAnswer, "wrong_answer"},  {Failure::Crash, "crash"},
    {Failure::Timeout, "timeout"},           {Failure::TooMuchOutput, "too_much_output"},
    {Failure::OutOfBounds, "out_of_bounds"}, {Failure::Uninitialised, "uninitialised"}};

struct Execution {
  std::string output;
  std::string errors;              // the start of its standard error
  std::optional<Failure> failure;  // empty if it ended well, whatever it printed
  Message crash;                   // for a crash, how it ended
};

// Runs the program afresh on `input`, and stops it if it prints more than `most_output` bytes.
using Execute = std::function<Execution(const std::string& input, std::size_t most_output)>;

}  // namespace kmpviz
