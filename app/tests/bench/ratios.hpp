// Every target is a ratio of two things measured in turns, so that the machine cancels out.
#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <string>
#include <vector>

#include "core/random.hpp"

namespace kmpviz {

inline constexpr const char* kProbe = "GATTACAGATTC";

inline std::string random_dna(int letters) {
  Random random(1);
  std::string text(letters, 'A');
  for (char& letter : text) letter = "ACGT"[random.below(4)];
  return text;
}

template <class Work>
double seconds_for(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double median(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

// Each of the two returns what it measured. Reports their medians, and the median of their ratios.
template <class Measured, class Baseline>
void report_ratio(benchmark::State& state, double target, Measured measured, Baseline baseline) {
  std::vector<double> tops;
  std::vector<double> bottoms;
  std::vector<double> ratios;
  while (state.KeepRunning()) {
    bottoms.push_back(baseline());
    tops.push_back(measured());
    ratios.push_back(tops.back() / bottoms.back());
  }
  state.counters = {{"ratio", median(ratios)},
                    {"target", target},
                    {"measured", median(tops)},
                    {"baseline", median(bottoms)}};
}

}  // namespace kmpviz
