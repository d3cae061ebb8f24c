// The steps that the forms of KMP take, beside those that every algorithm has.
#pragma once

#include "core/trace/site.hpp"

namespace kmpviz::kmp {

inline constexpr Site kAdvanceI{Kind::Advance, "i++"};
inline constexpr Site kAdvanceJ{.kind = Kind::Advance, .statement = "j++", .j = 1};
inline constexpr Site kAdvanceBoth{.kind = Kind::Advance, .statement = "advance", .i = 1, .j = 1};

// j falls back through the table: after a mismatch, and after a match.
inline constexpr Site kJump{.kind = Kind::Jump, .statement = "jump", .keeps_matched = true};
inline constexpr Site kResume{.kind = Kind::Jump, .statement = "resume", .keeps_matched = true};

inline constexpr Site kWriteFirst{Kind::Write, "first"};
inline constexpr Site kWrite{Kind::Write, "write"};

// In the for / while / if forms: the while finds a mismatch, or stops the search early.
inline constexpr Site kUnequalInLoop{Kind::Compare, "loop"};
inline constexpr Site kEndInLoop{Kind::End, "stop"};

// nextval's extra test, and the entry that it copies if the symbols are equal.
inline constexpr Site kProbeEqual{
    .kind = Kind::Compare, .statement = "probe", .equal = true, .is_aside = true};
inline constexpr Site kProbeUnequal{.kind = Kind::Compare, .statement = "probe", .is_aside = true};
inline constexpr Site kInherit{Kind::Write, "inherit"};

}  // namespace kmpviz::kmp
