#pragma once

// The patterns as a trie. A state is a start of some pattern, and its link leads to the longest
// proper ending of that string which is a state too. With one pattern that is KMP's longest border.

#include <cstdint>
#include <functional>
#include <unordered_map>
#include <vector>

#include "core/text/text.hpp"
#include "core/trace/site.hpp"
#include "core/trace/state.hpp"

namespace kmpviz::ac {

// The steps of the building. A try is aside, since no pattern slides along anything there.
inline constexpr Site kGrow{Kind::Write, "grow"};
inline constexpr Site kWalk{Kind::Advance, "walk"};
inline constexpr Site kVisit{Kind::Advance, "visit"};
inline constexpr Site kTryFits{
    .kind = Kind::Compare, .statement = "try", .equal = true, .is_aside = true};
inline constexpr Site kTryFails{.kind = Kind::Compare, .statement = "try", .is_aside = true};
inline constexpr Site kLink{Kind::Write, "link"};

inline constexpr int kNone = -1;

class Trie {
 public:
  // States are numbered in the order of their making, so 0 is the root, and can stand for "none".
  struct Node {
    int parent = 0;
    int depth = 0;
    int end = 0;  // its string is the `depth` symbols of the patterns' text before this index
    int first_child = 0;
    int last_child = 0;
    int next_sibling = 0;
    int fail = 0;
    int pattern = kNone;  // the first that ends here
    int output = 0;       // the nearest state along the links, or itself, at which a pattern ends
    int rank = 0;         // its place in the order in which the links are made
  };
  // Called for each step, with the state that it is about. `other` is the index of the symbol that
  // is inserted, or else the state that is tried or linked to.
  using OnStep = std::function<void(const Site& site, int state, int other)>;

  Trie() = default;
  // `symbols` are those of `pattern`, in the numbering of the text. Throws as split_patterns does.
  Trie(const Text& pattern, Symbols symbols, const OnStep& on_step);

  int size() const { return static_cast<int>(nodes_.size()); }
  const Node& operator[](int state) const { return nodes_[state]; }
  Span string_of(int state) const {
    return {nodes_[state].end - nodes_[state].depth, nodes_[state].end};
  }
  int child(int state, Symbol symbol) const {
    const auto edge = edges_.find(key_of(state, symbol));
    return edge == edges_.end() ? 0 : edge->second;
  }
  // Calls found(pattern) for each that ends with the state's string: longer first, then by index.
  template <class Found>
  void each_pattern_at(int state, Found found) const {
    for (int at = nodes_[state].output; at != 0; at = nodes_[nodes_[at].fail].output) {
      for (int pattern = nodes_[at].pattern; pattern != kNone; pattern = next_equal_[pattern])
        found(pattern);
    }
  }

  std::vector<Span> patterns;
  std::vector<int> by_depth{0};  // every state, breadth first

 private:
  static std::uint64_t key_of(int state, Symbol symbol) {
    constexpr int kSymbolBits = 32;
    return static_cast<std::uint64_t>(state) << kSymbolBits | symbol;
  }
  int insert(Span pattern, Symbols symbols, const OnStep& on_step);
  void link(int state, Symbol symbol, const OnStep& on_step);

  std::vector<Node> nodes_{1};
  std::unordered_map<std::uint64_t, int> edges_;
  std::vector<int> next_equal_;  // for each pattern, the next that is the same
};

}  // namespace kmpviz::ac
