#pragma once

#include <cstdint>
#include <string>

#include "core/algorithms/kmp/tables/conventions.hpp"
#include "core/algorithms/kmp/tables/report.hpp"

namespace kmpviz {

// The rows of Tables mode: each convention, in each base that changes its values.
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
// In the order in which they are drawn, from the top. Lessons save these names.
inline constexpr Names<TableRow> kTableRowNames{
    {TableRow::Prefix, "prefix"},   {TableRow::MinusOne, "minus_one"},
    {TableRow::Next0, "next0"},     {TableRow::Nextval0, "nextval0"},
    {TableRow::Next1, "next1"},     {TableRow::Nextval1, "nextval1"},
    {TableRow::NextSlide, "slide"}, {TableRow::NextvalSlide, "nextval_slide"}};

constexpr Convention convention_of(TableRow row) {
  switch (row) {
    case TableRow::Prefix: return Convention::Prefix;
    case TableRow::MinusOne: return Convention::PrefixMinusOne;
    case TableRow::Next0:
    case TableRow::Next1: return Convention::Next;
    case TableRow::Nextval0:
    case TableRow::Nextval1: return Convention::Nextval;
    case TableRow::NextSlide: return Convention::NextSlide;
    case TableRow::NextvalSlide: return Convention::NextvalSlide;
  }
  return Convention::Prefix;
}

// Whether entry k is about p[0..k]. In the other rows it is about the symbols before p[k].
constexpr bool includes_own_symbol(TableRow row) {
  return row == TableRow::Prefix || row == TableRow::MinusOne;
}
constexpr bool holds_slides(TableRow row) {
  return row == TableRow::NextSlide || row == TableRow::NextvalSlide;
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
