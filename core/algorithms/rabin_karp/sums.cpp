#include "core/algorithms/rabin_karp/sums.hpp"

#include <fmt/format.h>

#include "core/text/visible.hpp"

namespace kmpviz::rk {

Wide hash_at(const Run& run, int position) {
  const auto& hashes = run.built<Hashes>();
  const Symbols s = run.text.symbols();
  const int windows = position - run.options.from;
  Wide hash = hashes.milestones.at(windows / Hashes::kWindowsApart);
  for (int pos = position - windows % Hashes::kWindowsApart; pos < position; pos++)
    hash = hashes.hashing.rolled(hash, s[pos], s[pos + run.pattern.size()]);
  return hash;
}

std::string horner_sum(const Run& run, int index) {
  const auto& [hashing, pattern, wanted, milestones] = run.built<Hashes>();
  const auto table = run.trace.table();
  return fmt::format("({} × {} + {}) mod {} = {}", index > 0 ? table[index - 1] : 0, hashing.radix,
                     hashing.value(pattern[index]), hashing.modulus, table[index]);
}

std::string window_sum(const Run& run, int position) {
  constexpr int kMostSpelt = 5;
  const Hashing& hashing = run.built<Hashes>().hashing;
  const Symbols s = run.text.symbols();
  const int m = run.pattern.size();
  std::string sum;
  if (position > run.options.from) {
    sum = fmt::format("({} - {} × {}) × {} + {}", hash_at(run, position - 1),
                      hashing.value(s[position - 1]), hashing.high, hashing.radix,
                      hashing.value(s[position + m - 1]));
  } else if (m > kMostSpelt) {
    sum = fmt::format("({} × {} + …) × {} + {}", hashing.value(s[position]), hashing.radix,
                      hashing.radix, hashing.value(s[position + m - 1]));
  } else {
    sum = std::to_string(hashing.value(s[position]));
    for (int k = 1; k < m; k++)
      sum = fmt::format("{}×{} + {}", k > 1 ? fmt::format("({})", sum) : sum, hashing.radix,
                        hashing.value(s[position + k]));
  }
  return fmt::format("({}) mod {} = {}", sum, hashing.modulus, hash_at(run, position));
}

Narration narrate_write(const Run& run, int index, const Words& words) {
  const Args args{{"head", excerpt(run.pattern, 0, index + 1)},
                  {"hash", run.trace.table()[index]},
                  {"sum", horner_sum(run, index)}};
  return {words("rk.write", args), words("rk.write.why", args)};
}

}  // namespace kmpviz::rk
