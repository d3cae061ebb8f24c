#pragma once

// Aho-Corasick is KMP on a trie. Where the state cannot go on with the text's symbol, it follows
// its link, and i stays. With he, she, his and hers, the links are 0 0 0 0 1 2 0 3 0 3.
// The trace's j is the depth of the state, so its shift is where the state's string starts.

#include "core/algorithms/aho_corasick/trie.hpp"
#include "core/model/algorithm.hpp"
#include "core/model/moment.hpp"

namespace kmpviz::ac {

inline constexpr Site kEdge{.kind = Kind::Compare, .statement = "edge", .equal = true};
inline constexpr Site kNoEdge{Kind::Compare, "edge"};
inline constexpr Site kGoOn{
    .kind = Kind::Advance, .statement = "advance", .i = 1, .j = 1, .is_noted = true};
inline constexpr Site kFall{.kind = Kind::Jump, .statement = "jump", .keeps_up_to_j = true};
inline constexpr Site kPassBy{Kind::Jump, "advance"};
inline constexpr Site kReport{Kind::Match, "match"};

inline constexpr int kMostMatches = 10'000'000;

// What a run keeps, so that any step can be drawn at once.
struct Machine {
  // A step of the building, as Trie::OnStep has it.
  struct Step {
    int state = 0;
    int other = 0;
  };

  int state_at(const State& now) const {
    return now.phase == Phase::Table ? building[now.step].state
                                     : states[now.counts.noted + now.counts.jumps];
  }

  Trie trie;
  std::vector<Step> building{1};
  std::vector<int> states{0};  // those that the search is in, one after another
  std::vector<Found> found;
};

// Throws InputError if that would make too many.
void add_matches(std::vector<Found>& found, const Trie& trie, int state, int end);

// The same result and totals as a recorded run, in a fraction of its time.
SearchReport search_unrecorded(const Problem& problem);

Narration narrate_step(Narrator& narrator);
// The values for the sentences about a state: its number and its string.
Args state_values(const Run& run, int state);

// Each part is defined in the file of the same name.
const Picture& picture();
const Tables& tables();
const Quiz& quiz();

}  // namespace kmpviz::ac

namespace kmpviz {
const Algorithm& aho_corasick();
}  // namespace kmpviz
