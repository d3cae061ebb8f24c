#include "core/code/streams.hpp"

#include <algorithm>
#include <charconv>

#include "core/code/fault.hpp"

namespace kmpviz::code {

bool Streams::begin_reading() {
  has_asked = true;
  if (at_ == input_.size() && has_just_printed_) throw Exit();
  has_just_printed_ = false;
  has_failed = has_failed || at_ == input_.size();
  return at_ < input_.size();
}

std::optional<Value> Streams::symbol() {
  if (!begin_reading()) return std::nullopt;
  return input_[at_++];
}

std::optional<Cells> Streams::word() {
  skip_spaces();
  if (!begin_reading()) return std::nullopt;
  Cells letters;
  while (at_ < input_.size() && !is_blank(input_[at_])) letters.push_back(input_[at_++]);
  return letters;
}

std::optional<Cells> Streams::line() {
  if (!begin_reading()) return std::nullopt;
  Cells letters;
  while (at_ < input_.size() && input_[at_++].number != '\n') letters.push_back(input_[at_ - 1]);
  return letters;
}

std::optional<Value> Streams::integer() {
  const std::size_t start = at_;
  const std::optional<Value> number = parse_integer(word().value_or(Cells()));
  if (number) return number;
  at_ = start;
  has_failed = true;
  return std::nullopt;
}

void Streams::skip_spaces() {
  while (at_ < input_.size() && is_blank(input_[at_])) at_++;
}

std::optional<Integer> Streams::peek() const {
  return at_ < input_.size() ? std::optional(input_[at_].number) : std::nullopt;
}

bool Streams::has_word() const {
  return !std::all_of(input_.begin() + static_cast<std::ptrdiff_t>(at_), input_.end(), is_blank);
}

void Streams::print(const Node& printer, std::string text) {
  if (text.empty()) return;
  if (text.size() > room_to_print_) throw Fault(Fault::Cause::Output, "fault.output");
  room_to_print_ -= text.size();
  has_just_printed_ = true;
  printed_.push_back({&printer, std::move(text)});
}

std::optional<Value> parse_integer(const Cells& digits) {
  std::string spelling;
  for (const Value& digit : digits)
    spelling += static_cast<char>(std::min<Integer>(digit.number, 127));
  Integer number = 0;
  const char* end = spelling.data() + spelling.size();
  const auto [last, error] = std::from_chars(spelling.data(), end, number);
  if (error != std::errc() || last != end) return std::nullopt;
  return value_of(Kind::Long, number, digits.front().origin());
}

}  // namespace kmpviz::code
