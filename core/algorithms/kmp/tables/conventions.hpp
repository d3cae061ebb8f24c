#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/model/options.hpp"
#include "core/names.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

// The tables that books print for one pattern. The names are the keys of `kmpviz table`'s JSON.
enum class Convention : std::uint8_t {
  Prefix,
  PrefixMinusOne,
  Next,
  NextSlide,
  Nextval,
  NextvalSlide
};
inline constexpr Names<Convention> kConventionNames{
    {Convention::Prefix, "prefix"},   {Convention::PrefixMinusOne, "prefix_minus_one"},
    {Convention::Next, "next"},       {Convention::NextSlide, "next_slide"},
    {Convention::Nextval, "nextval"}, {Convention::NextvalSlide, "nextval_slide"}};

// Every convention for a pattern, read from recorded runs of the three table algorithms.
class Conventions {
 public:
  // With options.all, next, nextval and their slides have one more entry.
  Conventions(const Text& pattern, const Options& options);

  // The row, with indices that count from 0.
  const std::vector<int>& operator[](Convention convention) const {
    return rows_.at(kConventionNames.index_of(convention));
  }

  // The values as they are printed. Only the tables that hold indices depend on `base`.
  int shown(Convention convention, int index, int base) const;
  std::vector<int> shown(Convention convention, int base) const;

  // The lengths of all proper, non-empty borders of the first `length` symbols, rising.
  std::vector<int> borders(int length) const;
  // The shortest; 0 for the empty pattern.
  int period() const;

  // What building the prefix table took.
  int prefix_comparisons() const { return prefix_comparisons_; }

 private:
  void set(Convention convention, std::vector<int> row) {
    rows_.at(kConventionNames.index_of(convention)) = std::move(row);
  }

  std::array<std::vector<int>, kConventionNames.size()> rows_;
  int prefix_comparisons_ = 0;
};

}  // namespace kmpviz
