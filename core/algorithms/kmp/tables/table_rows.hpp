#pragma once

#include <cstdint>
#include <string>

#include "core/algorithms/kmp/conventions.hpp"
#include "core/stage/table_text.hpp"

namespace kmpviz {

// The rows of Tables mode, from the top: each convention, in each base that changes its values.
enum class TableRow : std::uint8_t {
  Prefix,
  MinusOne,
  Next0,
  Nextval0,
  Next1,
  Nextval1,
  NextSlide,
  NextvalSlide
};
inline constexpr Names<TableRow> kTableRowNames{
    {TableRow::Prefix, "prefix"},   {TableRow::MinusOne, "minus_one"},
    {TableRow::Next0, "next0"},     {TableRow::Nextval0, "nextval0"},
    {TableRow::Next1, "next1"},     {TableRow::Nextval1, "nextval1"},
    {TableRow::NextSlide, "slide"}, {TableRow::NextvalSlide, "nextval_slide"}};

constexpr Convention convention_of(TableRow row) {
  using enum Convention;
  return std::array{Prefix, PrefixMinusOne, Next, Nextval, Next, Nextval, NextSlide, NextvalSlide}
      .at(static_cast<int>(row));
}

constexpr int base_of(TableRow row) {
  return row == TableRow::Next1 || row == TableRow::Nextval1 ? 1 : 0;
}
constexpr TableRow next_row(int base) { return base == 0 ? TableRow::Next0 : TableRow::Next1; }
constexpr TableRow nextval_row(int base) {
  return base == 0 ? TableRow::Nextval0 : TableRow::Nextval1;
}

inline std::string row_title(TableRow row, const Words& words) {
  return convention_title(convention_of(row), base_of(row), words);
}

}  // namespace kmpviz
