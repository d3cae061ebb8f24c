#pragma once

#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

enum class Algorithm : std::uint8_t { BruteForce, Prefix, Next, Nextval };
inline constexpr Names<Algorithm> kAlgorithmNames{{Algorithm::BruteForce, "bf"},
                                                  {Algorithm::Prefix, "prefix"},
                                                  {Algorithm::Next, "next"},
                                                  {Algorithm::Nextval, "nextval"}};

struct Options {
  Algorithm algorithm = Algorithm::Prefix;
  int base = 0;  // only ever added when a number is shown
  bool all = false;
  int from = 0;  // counted from 0 in either base
  bool stop_early = false;

  // next and nextval hold indices, which follow the base. The prefix table holds lengths.
  bool table_holds_indices() const {
    return algorithm == Algorithm::Next || algorithm == Algorithm::Nextval;
  }
  int shown_value(int table_value) const {
    return table_value + (table_holds_indices() ? base : 0);
  }
  const char* table_name() const { return algorithm == Algorithm::Nextval ? "nextval" : "next"; }

  bool operator==(const Options&) const = default;
};

}  // namespace kmpviz
