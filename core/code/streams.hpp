#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/code/tree.hpp"

namespace kmpviz::code {

// A program's standard input and output, which are all that it can reach.
class Streams {
 public:
  struct Printed {
    const Node* printer = nullptr;
    std::string text;
  };

  Streams(Cells input, std::size_t most_output)
      : input_(std::move(input)), room_to_print_(most_output) {}

  // Each of these is empty at the end of the input. But a program that asks for more after it has
  // printed something would wait at a terminal with its answer on show, so there it exits.
  std::optional<Value> symbol();
  std::optional<Cells> word();
  std::optional<Cells> line();  // without its line feed
  // The number has the origin of its first digit. Empty too if the next word is no number.
  std::optional<Value> integer();

  void skip_spaces();
  std::optional<Integer> peek() const;
  bool has_word() const;

  void print(const Node& printer, std::string text);
  const std::vector<Printed>& printed() const { return printed_; }
  std::string all_printed() const {
    std::string all;
    for (const Printed& each : printed_) all += each.text;
    return all;
  }

  bool has_asked = false;   // for any input at all
  bool has_failed = false;  // to get what it asked for

 private:
  bool begin_reading();

  Cells input_;
  std::size_t at_ = 0;
  std::size_t room_to_print_;
  bool has_just_printed_ = false;
  std::vector<Printed> printed_;
};

inline bool is_blank(const Value& letter) {
  return letter.number == ' ' || (letter.number >= '\t' && letter.number <= '\r');
}

// The whole of `digits` as a number, with the origin of the first.
std::optional<Value> parse_integer(const Cells& digits);

}  // namespace kmpviz::code
