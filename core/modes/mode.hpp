#pragma once

#include <array>
#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

enum class Mode : std::uint8_t { Steps, Tables, Compare, Practice, Borders, Linear, LinearTable };
inline constexpr Names<Mode> kModeNames{{Mode::Steps, "steps"},
                                        {Mode::Tables, "tables"},
                                        {Mode::Compare, "compare"},
                                        {Mode::Practice, "practice"},
                                        {Mode::Borders, "borders"},
                                        {Mode::Linear, "linear"},
                                        {Mode::LinearTable, "linear-table"}};

// The window has a tab for each of these. The other modes are in the Show menu of their tab.
inline constexpr std::array kTabs{Mode::Steps, Mode::Tables, Mode::Compare, Mode::Practice};
constexpr Mode tab_of(Mode mode) {
  if (mode == Mode::Borders) return Mode::Tables;
  return mode == Mode::Linear || mode == Mode::LinearTable ? Mode::Compare : mode;
}

// The others are about the pattern alone.
constexpr bool uses_text(Mode mode) {
  return tab_of(mode) != Mode::Tables && mode != Mode::LinearTable;
}
// The others explain one family of algorithms, and show the book's own in place of any other.
constexpr bool shows_any_algorithm(Mode mode) {
  return mode == Mode::Steps || mode == Mode::Compare || mode == Mode::Practice;
}

}  // namespace kmpviz
