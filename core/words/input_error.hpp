#pragma once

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

  // The same error, said of a file or of a place in one. `place` must be safe to show.
  InputError at(const std::string& place) const {
    InputError located = *this;
    located.places_ = place + ": " + places_;
    return located;
  }

  const Message& message() const { return message_; }
  std::string say(const Words& words) const { return places_ + words(message_); }
  const char* what() const noexcept override { return message_.key.c_str(); }

 private:
  Message message_;
  std::string places_;
};

}  // namespace kmpviz
