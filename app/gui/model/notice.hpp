#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "app/gui/model/forms.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

// A line of news under the picture, good or bad.
struct Notice {
  // A passing one goes at the next step, or in a few seconds. The others wait to be closed.
  enum class Kind : std::uint8_t { Passing, Lasting, Error };
  static constexpr double kPassingSeconds = 6;

  Message message;
  Kind kind = Kind::Passing;
  std::string places;                // what the message is about, as in InputError::places()
  std::string advice;                // the catalogue key of a sentence to follow it, if any
  std::optional<FileChoice> reopen;  // a file to offer in another encoding
  bool offers_undo = false;  // it leads back to the last input, which stays stored while this shows
  bool is_old = false;       // the user has stepped since it came, so it is not read out again
  double seconds_left = kPassingSeconds;

  std::string say(const Words& words) const { return places + words(message); }
};

inline Notice passing_notice(std::string key, Args args = {}) {
  return {{std::move(key), std::move(args)}, Notice::Kind::Passing};
}

inline Notice lasting_notice(std::string key, Args args = {}) {
  return {{std::move(key), std::move(args)}, Notice::Kind::Lasting};
}

inline Notice error_notice(const InputError& error, std::string advice = "") {
  return {error.message(), Notice::Kind::Error, error.places(), std::move(advice)};
}

}  // namespace kmpviz
