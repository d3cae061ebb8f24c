#pragma once

#include <cstdint>
#include <string_view>

#include "core/names.hpp"

namespace kmpviz {

enum class Phase : std::uint8_t { Table, Search };
inline constexpr Names<Phase> kPhaseNames{{Phase::Table, "table"}, {Phase::Search, "search"}};

// The classes of step that `kmpviz trace` reports.
// A Read looks a text symbol up, which comes to a slide and one comparison. A Hash moves the
// pattern to a window, and compares no symbols.
enum class Kind : std::uint8_t { Start, Compare, Advance, Jump, Write, Match, End, Read, Hash };
inline constexpr Names<Kind> kKindNames{
    {Kind::Start, "start"}, {Kind::Compare, "compare"}, {Kind::Advance, "advance"},
    {Kind::Jump, "jump"},   {Kind::Write, "write"},     {Kind::Match, "match"},
    {Kind::End, "end"},     {Kind::Read, "read"},       {Kind::Hash, "hash"}};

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
  bool keeps_up_to_j = false;       // the symbols before j are known to match
  bool counts_as_mismatch = false;  // although the symbol fits further left
  bool is_noted = false;            // counted in Counts::noted, for the algorithm's own use

  constexpr bool compares() const { return kind == Kind::Compare || kind == Kind::Read; }
  [[gnu::always_inline]] constexpr bool slides() const {
    return kind == Kind::Jump || kind == Kind::Read || kind == Kind::Hash;
  }

  // Whether each step here must say where the pointers and the pattern have gone.
  [[gnu::always_inline]] constexpr bool varies() const {
    return (kind == Kind::Start || kind == Kind::Advance || slides()) && i == 0 && j == 0;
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
