#include "core/algorithms/rabin_karp/hashing.hpp"

#include <algorithm>

#include "core/text/utf8.hpp"

namespace kmpviz::rk {

Hashing::Hashing(const Problem& problem, Symbols p) {
  const Symbols s = problem.text.symbols();
  const auto is_digit = [](Symbol symbol) { return symbol >= '0' && symbol <= '9'; };
  const bool has_digits =
      !p.empty() && std::ranges::all_of(p, is_digit) && std::ranges::all_of(s, is_digit);
  const auto [usual_radix, usual_modulus] = has_digits ? kForDigits : kForText;
  radix = problem.options.own_or("radix", usual_radix);
  modulus = problem.options.own_or("modulus", usual_modulus);
  zero = has_digits ? '0' : 0;
  for (std::size_t k = 1; k < p.size(); k++) high = high * radix % modulus;

  const auto add_sum = [&](Symbol symbol, const Text& owner, Symbol own_number) {
    if (symbol < kFirstCluster || sums_.contains(symbol)) return;
    Wide& sum = sums_[symbol];
    for (const char32_t point : to_code_points(owner.spelling(own_number))) sum += point;
  };
  for (const Symbol symbol : s) add_sum(symbol, problem.text, symbol);
  for (std::size_t k = 0; k < p.size(); k++)
    add_sum(p[k], problem.pattern, problem.pattern.symbols()[k]);
}

}  // namespace kmpviz::rk
