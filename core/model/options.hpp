#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/book.hpp"
#include "core/text/reading.hpp"

namespace kmpviz {

inline constexpr int kFewestLanes = 2;
inline constexpr int kMostLanes = 4;

// The algorithm for which each line of the pattern is a pattern of its own.
inline constexpr std::string_view kForManyPatterns = "aho-corasick";

struct Options {
  std::string algorithm = books().front().algorithm;
  int base = 0;  // only ever added when a number is shown
  bool all = false;
  int from = 0;  // counted from 0 in either base
  bool stop_early = false;
  std::string book = books().front().name;
  Reading reading;  // as it was asked for; each Text knows what that came to
  // The options that one algorithm declares for itself, by name. Those left out are up to it.
  std::map<std::string, int, std::less<>> own;
  std::vector<std::string> lanes;  // the algorithms that Compare runs; none for the book's
  std::string code;                // the source of the user's own program
  std::string question;  // what that answers, as a name of kProgramTaskNames; empty to find out

  bool has_many_patterns() const { return algorithm == kForManyPatterns; }
  int own_or(std::string_view name, int usual) const {
    const auto given = own.find(name);
    return given == own.end() ? usual : given->second;
  }

  // The same options with the book's names, its form of KMP and its base.
  Options in_book(const Book& other) const {
    Options moved = *this;
    moved.book = other.name;
    moved.algorithm = other.algorithm;
    moved.base = other.base;
    return moved;
  }

  // The same options after a reader has changed the book or the algorithm from `before`: the search
  // then ends where the new book's does.
  Options ending_as_printed(const Options& before) const;

  bool operator==(const Options&) const = default;
};

}  // namespace kmpviz
