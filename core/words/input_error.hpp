#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <utility>

#include "core/words/message.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// Input that cannot be used. Whoever catches it knows the language and words it.
class InputError : public std::exception {
 public:
  explicit InputError(std::string key, Args args = {})
      : message_{std::move(key), std::move(args)} {}

  // Says which file, or which place in one, the error is about. `place` must be safe to show.
  void add_place(const std::string& place) { places_ = place + ": " + places_; }

  // The same for a new, plain InputError: `throw InputError(key).at(place);`
  InputError at(const std::string& place) && {
    add_place(place);
    return std::move(*this);
  }
  // A copy of a caught error would lose its type. Call add_place() on it, then `throw;`.
  InputError at(const std::string& place) const& = delete;

  const Message& message() const { return message_; }
  // What goes before the message: "lesson.json: slides: ", or nothing.
  const std::string& places() const { return places_; }
  std::string say(const Words& words) const { return places_ + words(message_); }
  const char* what() const noexcept override { return message_.key.c_str(); }

 private:
  Message message_;
  std::string places_;
};

// Bytes that are not text in the encoding that was tried. Naming another may help.
struct UndecodableError : InputError {
  UndecodableError(const std::string& encoding, std::size_t offset)
      : InputError("error.undecodable", {{"encoding", encoding}, {"offset", offset}}) {}
};

}  // namespace kmpviz
