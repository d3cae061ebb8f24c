#pragma once

#include <cstdint>
#include <string_view>

#include "core/names.hpp"

namespace kmpviz {

enum class Phase : std::uint8_t { Table, Search };
inline constexpr Names<Phase> kPhaseNames{{Phase::Table, "table"}, {Phase::Search, "search"}};

// The classes of step that `kmpviz trace` reports.
enum class Kind : std::uint8_t { Start, Compare, Advance, Jump, Write, Match, End };
inline constexpr Names<Kind> kKindNames{{Kind::Start, "start"},     {Kind::Compare, "compare"},
                                        {Kind::Advance, "advance"}, {Kind::Jump, "jump"},
                                        {Kind::Write, "write"},     {Kind::Match, "match"},
                                        {Kind::End, "end"}};

// A place in an algorithm at which a step is taken. Sites are constants, told apart by address.
struct Site {
  Kind kind;
  std::string_view statement;  // the tag of its line in the listings

  // For an advance that is the same every time: how far i and j go. The pattern stays.
  int i = 0;
  int j = 0;
  bool equal = false;     // how a comparison came out
  bool is_aside = false;  // a comparison that is counted, but neither grows nor ends the match
  // If the pattern slides, the matched text that is still under it is known to match.
  bool keeps_matched = false;

  // Whether each step here must say where the pointers and the pattern have gone.
  constexpr bool varies() const {
    return (kind == Kind::Start || kind == Kind::Advance || kind == Kind::Jump) && i == 0 && j == 0;
  }
};

// The sites that every algorithm has. Each declares its others beside its code.
inline constexpr Site kStartTable{Kind::Start, "start"};
inline constexpr Site kStartSearch{Kind::Start, "start"};
inline constexpr Site kEqual{.kind = Kind::Compare, .statement = "compare", .equal = true};
inline constexpr Site kUnequal{Kind::Compare, "compare"};
inline constexpr Site kMatch{Kind::Match, "match"};
inline constexpr Site kEndFound{Kind::End, "found"};
inline constexpr Site kEnd{Kind::End, "end"};

}  // namespace kmpviz
