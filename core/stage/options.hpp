#pragma once

#include <string>

#include "core/stage/book.hpp"
#include "core/text/reading.hpp"

namespace kmpviz {

struct Options {
  std::string algorithm = books().front().algorithm;
  int base = 0;  // only ever added when a number is shown
  bool all = false;
  int from = 0;  // counted from 0 in either base
  bool stop_early = false;
  std::string book = books().front().name;
  Reading reading;  // as it was asked for; each Text knows what that came to

  // With the book's names, its form of KMP and its base.
  Options in_book(const Book& other) const {
    return {other.algorithm, other.base, all, from, stop_early, other.name, reading};
  }

  bool operator==(const Options&) const = default;
};

}  // namespace kmpviz
