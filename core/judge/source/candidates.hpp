#pragma once

#include <string>
#include <vector>

#include "core/judge/source/call.hpp"

namespace kmpviz::source {

// A function that might be the one to judge, or the whole program.
struct Entry {
  std::string name;
  const code::Function* function = nullptr;  // null for the whole program
  bool searches = false;                     // otherwise it is given the pattern alone
  bool has_telling_name = false;             // such as kmp or getNext
  std::vector<Call> calls;                   // the most usual first
  bool is_named_kmp = false;                 // it can hardly be anything but the search
  bool is_leetcode = false;  // its problem 28 fixes how the method is called, and what it returns
};

// Those that are more likely to be meant come first: a program that reads its input, the searches
// that no other one calls, the other searches, and the tables.
std::vector<Entry> entries_of(const code::Program& program, bool reads_input);

// The ways to put the input in the place of the fixed strings of a program that reads nothing.
std::vector<Call> replacements_in(const code::Program& program, bool searches);

}  // namespace kmpviz::source
