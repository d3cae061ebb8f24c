#pragma once

#include <string>
#include "core/algorithms/kmp/tables/conventions.hpp"

namespace kmpviz {

// A row of Tables mode: a convention, numbered from a base.
struct ConventionRow {
  Convention convention = Convention::Prefix;
  int base = 0;

  bool operator==(const ConventionRow&) const = default;
};

struct ConventionEntry {
  ConventionRow row;
  int index = 0;
};

// For views and catalogue keys. Lessons save it, so it must not change.
inline std::string row_name(ConventionRow row) {
  switch (row.convention) {
    case Convention::Prefix: return "prefix";
    case Convention::PrefixMinusOne: return "minus_one";
    case Convention::Next: return "next" + std::to_string(row.base);
    case Convention::Nextval: return "nextval" + std::to_string(row.base);
    case Convention::NextSlide: return "slide";
    case Convention::NextvalSlide: return "nextval_slide";
  }
  return "";
}

// Whether entry k is about p[0..k]. In the other rows it is about the symbols before p[k].
constexpr bool includes_own_symbol(ConventionRow row) {
  return row.convention == Convention::Prefix || row.convention == Convention::PrefixMinusOne;
}
constexpr bool holds_slides(ConventionRow row) {
  return row.convention == Convention::NextSlide || row.convention == Convention::NextvalSlide;
}
// The table that a row of slides comes from. Any other row is its own.
constexpr ConventionRow table_behind(ConventionRow row) {
  if (row.convention == Convention::NextSlide) return {Convention::Next, row.base};
  if (row.convention == Convention::NextvalSlide) return {Convention::Nextval, row.base};
  return row;
}

}  // namespace kmpviz
