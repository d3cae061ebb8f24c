// Slow answers for brute force and KMP, straight from the definitions. Nothing here shares code
// with the algorithms.
#pragma once

#include <string>
#include <vector>

#include "core/model/run.hpp"

namespace kmpviz::oracle {

inline const std::vector<std::string> kAlgorithms{"bf",      "prefix",    "next",
                                                  "nextval", "minus-one", "three-branch"};
inline bool knows(const Options& options) {
  return std::ranges::count(kAlgorithms, options.algorithm) > 0;
}

// How far j stands left of the symbol that is compared.
inline int lag(const Options& options) { return options.algorithm == "minus-one" ? 1 : 0; }

inline bool is_border(const std::string& s, int length, int border) {
  return s.compare(0, border, s, length - border, border) == 0;
}

// Of s[0..length); -1 for the empty string.
inline int longest_border(const std::string& s, int length) {
  int border = length - 1;
  while (border > 0 && !is_border(s, length, border)) border--;
  return border;
}

// Where j lands when p[j] fails, or at j = m after a match.
inline int landing(const std::string& p, int j, const std::string& algorithm) {
  if (algorithm != "nextval" || j == std::ssize(p)) return longest_border(p, j);
  int border = j - 1;
  while (border >= 0 && (!is_border(p, j, border) || p[border] == p[j])) border--;
  return border;
}

inline std::vector<int> table(const std::string& p, const Options& options) {
  std::vector<int> values;
  const int m = static_cast<int>(p.size());
  if (m == 0 || options.algorithm == "bf") return values;
  const bool prefix = options.algorithm != "next" && options.algorithm != "nextval";
  for (int k = prefix ? 1 : 0; k < m + (prefix || options.all ? 1 : 0); k++)
    values.push_back(landing(p, k, options.algorithm) - lag(options));
  return values;
}

inline std::vector<int> matches(const std::string& s, const std::string& p,
                                const Options& options) {
  std::vector<int> found;
  for (auto at = s.find(p, options.from); at != std::string::npos; at = s.find(p, at + 1)) {
    found.push_back(static_cast<int>(at));
    if (!options.all || p.empty()) break;
  }
  return found;
}

struct Search {
  std::vector<std::pair<int, int>> compared;  // i and j
  int passes = 0;
};

// In terms of alignments: compare from what is known until something stops it, then slide.
inline Search search(const std::string& s, const std::string& p, const Options& options) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  Search result;
  int known = 0;
  for (int shift = options.from;
       m > 0 && shift + known < n && (!options.stop_early || shift + m <= n);) {
    result.passes++;
    int j = known;
    for (; j < m && shift + j < n; j++) {
      result.compared.emplace_back(shift + j, j);
      if (s[shift + j] != p[j]) break;
    }
    if (j == m ? !options.all : shift + j == n) break;
    const bool by_force = options.algorithm == "bf";
    known = by_force ? 0 : std::max(0, landing(p, j, options.algorithm));
    shift += by_force ? 1 : j - landing(p, j, options.algorithm);
  }
  return result;
}

}  // namespace kmpviz::oracle
