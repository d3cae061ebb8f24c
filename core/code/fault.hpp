#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <utility>

#include "core/code/value.hpp"
#include "core/words/words.hpp"

namespace kmpviz::code {

// Why a program has stopped before its end, or could not start.
struct Fault : std::exception {
  enum class Cause : std::uint8_t {
    Syntax,
    Unsupported,  // this one says nothing about whether the program is right
    OutOfBounds,
    Unset,
    Crash,
    Steps,
    Memory,
    Depth,
    Output
  };

  Fault(Cause why, std::string key, Args args = {}, int at = 0)
      : cause(why), message{std::move(key), std::move(args)}, line(at) {}

  const char* what() const noexcept override { return message.key.c_str(); }
  Message sentence() const {
    Message whole = message;
    whole.args.emplace_back("line", line);
    return whole;
  }

  Cause cause;
  Message message;
  int line;
  Integer overflowed = 0;  // the size of the array, if an index lay past its end
  std::string raised;      // the name of the exception, if the program could catch it
};

inline Fault unsupported(const std::string& what, int line = 0) {
  return {Fault::Cause::Unsupported, "fault.unsupported", {{"what", what}}, line};
}

inline Fault raised(const std::string& name) {
  Fault fault(Fault::Cause::Crash, "fault.raised", {{"name", name}});
  fault.raised = name;
  return fault;
}

// Thrown when a program ends well, but not by returning.
struct Exit : std::exception {};

}  // namespace kmpviz::code
