#include "core/algorithms/aho_corasick/trie.hpp"

#include <utility>

#include "core/algorithms/aho_corasick/patterns.hpp"

namespace kmpviz::ac {

Trie::Trie(const Text& pattern, Symbols symbols, const OnStep& on_step)
    : patterns(split_patterns(pattern)), next_equal_(patterns.size()) {
  edges_.reserve(symbols.size());
  std::vector<int> ends;
  ends.reserve(patterns.size());
  for (const Span& each : patterns) ends.push_back(insert(each, symbols, on_step));
  for (auto index = static_cast<int>(patterns.size()) - 1; index >= 0; index--)
    next_equal_[index] = std::exchange(nodes_[ends[index]].pattern, index);

  // A link leads to a shorter string, so breadth first finds every link that it needs made.
  for (std::size_t head = 0; head < by_depth.size(); head++) {
    for (int state = nodes_[by_depth[head]].first_child; state != 0;
         state = nodes_[state].next_sibling) {
      nodes_[state].rank = static_cast<int>(by_depth.size());
      by_depth.push_back(state);
      link(state, symbols[nodes_[state].end - 1], on_step);
    }
  }
}

int Trie::insert(Span pattern, Symbols symbols, const OnStep& on_step) {
  int state = 0;
  for (int k = pattern.begin; k < pattern.end; k++) {
    const auto [edge, is_new] = edges_.try_emplace(key_of(state, symbols[k]), size());
    if (is_new) {
      const int sibling = std::exchange(nodes_[state].last_child, size());
      (sibling == 0 ? nodes_[state].first_child : nodes_[sibling].next_sibling) = size();
      nodes_.push_back({.parent = state, .depth = nodes_[state].depth + 1, .end = k + 1});
    }
    state = edge->second;
    on_step(is_new ? kGrow : kWalk, state, k);
  }
  return state;
}

void Trie::link(int state, Symbol symbol, const OnStep& on_step) {
  Node& node = nodes_[state];
  if (node.parent != 0) {
    int tried = nodes_[node.parent].fail;
    on_step(kVisit, state, tried);
    for (;; tried = nodes_[tried].fail) {
      node.fail = child(tried, symbol);
      on_step(node.fail != 0 ? kTryFits : kTryFails, state, tried);
      if (node.fail != 0 || tried == 0) break;
    }
  }
  node.output = node.pattern != kNone ? state : nodes_[node.fail].output;
  on_step(kLink, state, node.fail);
}

}  // namespace kmpviz::ac
