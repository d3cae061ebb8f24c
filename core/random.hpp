#pragma once

#include <cstdint>
#include <random>

namespace kmpviz {

inline constexpr int kLargestSeed = 2'147'483'647;

// The standard fixes mt19937 and seed_seq but not the distributions, so none of those is used,
// and a seed gives the same problems on every platform.
class Random {
 public:
  // Each `stream` of a seed is independent of the others.
  explicit Random(int seed, int stream = 0) : engine_(seeded(seed, stream)) {}

  int below(int bound) { return static_cast<int>(engine_() % static_cast<std::uint32_t>(bound)); }
  int between(int least, int most) { return least + below(most - least + 1); }

 private:
  static std::mt19937 seeded(int seed, int stream) {
    std::seed_seq sequence{seed, stream};
    return std::mt19937(sequence);
  }

  std::mt19937 engine_;
};

// Short enough to write on a board.
inline int fresh_seed() { return static_cast<int>(std::random_device()() % 9000 + 1000); }

}  // namespace kmpviz
