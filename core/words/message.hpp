#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kmpviz {

// A value for a {name} in a catalogue sentence.
struct Arg {
  Arg(const char* placeholder, std::string text) : name(placeholder), value(std::move(text)) {}
  Arg(const char* placeholder, std::integral auto number)
      : name(placeholder), value(std::to_string(number)) {}

  const char* name;
  std::string value;
};

using Args = std::vector<Arg>;

// A sentence that has not been put into a language yet.
struct Message {
  std::string key;
  Args args;
};

}  // namespace kmpviz
