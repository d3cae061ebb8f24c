// The algorithms beyond KMP, slowly, from their definitions alone. None uses a table.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "core/model/options.hpp"

namespace kmpviz::oracle {

struct Worked {
  std::vector<std::pair<int, int>> compared;  // a text position, and the pattern's shift
  std::vector<int> values;                    // each slide, state, length or hash, in order

  bool operator==(const Worked&) const = default;
};

// The least slide that leaves no different symbol under `position`.
inline int slide_to_fit(const std::string& s, const std::string& p, int pos, int position) {
  int slide = 1;
  while (position - pos - slide >= 0 && p[position - pos - slide] != s[position]) slide++;
  return slide;
}

// For a mismatch at j, or -1 for a match.
inline int good_suffix(const std::string& p, int j) {
  for (int slide = 1;; slide++) {
    bool fits = j < slide || p[j - slide] != p[j];
    for (int k = std::max(j + 1, slide); k < std::ssize(p); k++)
      fits = fits && p[k - slide] == p[k];
    if (fits) return slide;
  }
}

inline Worked by_sliding(const std::string& s, const std::string& p, const Options& options) {
  const std::string& name = options.algorithm;
  const int m = static_cast<int>(p.size());
  Worked worked;
  for (int pos = options.from; pos + m <= std::ssize(s); pos += worked.values.back()) {
    int failed = -1;
    for (int k = 0; k < m && failed < 0; k++) {
      const int j = name == "sunday" ? k : m - 1 - k;
      worked.compared.emplace_back(pos + j, pos);
      if (s[pos + j] != p[j]) failed = j;
    }
    if ((failed < 0 && !options.all) || (name == "sunday" && pos + m == std::ssize(s))) break;
    const int bad = failed < 0 ? 1 : failed - static_cast<int>(p.rfind(s[pos + failed]));
    int slide = std::max(bad, name == "bm" ? good_suffix(p, failed) : 1);
    if (name == "horspool") slide = slide_to_fit(s, p, pos, pos + m - 1);
    if (name == "sunday") slide = slide_to_fit(s, p, pos, pos + m);
    worked.values.push_back(slide);
  }
  return worked;
}

inline int longest_prefix_ending(const std::string& read, const std::string& p) {
  int length = static_cast<int>(p.size());
  while (!read.ends_with(p.substr(0, length))) length--;
  return length;
}

inline Worked by_states(const std::string& s, const std::string& p, const Options& options) {
  Worked worked;
  for (int i = options.from; i < std::ssize(s); i++) {
    const int state = longest_prefix_ending(s.substr(options.from, i + 1 - options.from), p);
    worked.compared.emplace_back(i, i + 1 - std::max(state, 1));
    worked.values.push_back(state);
    if (state == std::ssize(p) && !options.all) break;
  }
  return worked;
}

inline int common_start(const std::string& one, const std::string& other) {
  return static_cast<int>(std::ranges::mismatch(one, other).in1 - one.begin());
}

// Only symbols beyond the furthest match so far are compared, and only if this one gets there.
inline Worked by_lengths(const std::string& s, const std::string& p, const Options& options) {
  const int m = static_cast<int>(p.size());
  Worked worked;
  for (int pos = options.from, furthest = 0; pos < std::ssize(s); pos++) {
    const int length = common_start(s.substr(pos), p);
    const int last = std::min({pos + length, pos + m - 1, static_cast<int>(s.size()) - 1});
    for (int i = std::max(pos, furthest); i <= last; i++) worked.compared.emplace_back(i, pos);
    furthest = std::max(furthest, pos + length);
    worked.values.push_back(length);
    if (length == m && !options.all) break;
  }
  return worked;
}

inline int hash_of(const std::string& letters, const Options& options) {
  long long hash = 0;
  for (const char letter : letters)
    hash = (hash * options.own_or("radix", 256) + letter) % options.own_or("modulus", 101);
  return static_cast<int>(hash);
}

inline Worked by_hashes(const std::string& s, const std::string& p, const Options& options) {
  const int m = static_cast<int>(p.size());
  Worked worked;
  for (int pos = options.from; pos + m <= std::ssize(s); pos++) {
    worked.values.push_back(hash_of(s.substr(pos, m), options));
    if (worked.values.back() != hash_of(p, options)) continue;
    const int length = common_start(s.substr(pos, m), p);
    for (int k = 0; k <= std::min(length, m - 1); k++) worked.compared.emplace_back(pos + k, pos);
    if (length == m && !options.all) break;
  }
  return worked;
}

inline Worked by_definition(const std::string& s, const std::string& p, const Options& options) {
  if (options.algorithm == "automaton") return by_states(s, p, options);
  if (options.algorithm == "z") return by_lengths(s, p, options);
  return options.algorithm == "rabin-karp" ? by_hashes(s, p, options) : by_sliding(s, p, options);
}

}  // namespace kmpviz::oracle
