// Which states of the trie are drawn, and where.

#include <algorithm>
#include <map>
#include <set>

#include "core/algorithms/aho_corasick/picture.hpp"

namespace kmpviz::ac {
namespace {

// A state has a greater number than its parent, so in this order each follows those above it.
using StateSet = std::set<int>;

// An edge passes over the ancestors that are left out. They are looked for only this far.
int nearest_drawn_ancestor(const Trie& trie, const StateSet& states, int state) {
  constexpr int kFurthest = 32;
  for (int tries = 0; tries < kFurthest; tries++) {
    state = trie[state].parent;
    if (states.contains(state)) return state;
  }
  return 0;
}

Sketch arranged(const Trie& trie, const StateSet& states) {
  Sketch sketch{.places = {{}}, .is_whole = std::ssize(states) == trie.size()};
  auto& places = sketch.places;
  std::map<int, int> index_of{{0, 0}};
  std::vector<std::vector<int>> below(states.size());
  for (const int state : states) {
    if (state == 0) continue;
    const int above = index_of.at(nearest_drawn_ancestor(trie, states, state));
    below[above].push_back(index_of[state] = static_cast<int>(places.size()));
    places.push_back({state, above, places[above].column + 1});
    sketch.columns = std::max(sketch.columns, places.back().column + 1);
  }
  // Each leaf takes the next row, in the order of a walk that goes depth first.
  sketch.rows = 0;
  for (std::vector<int> waiting{0}; !waiting.empty();) {
    const int index = waiting.back();
    waiting.pop_back();
    if (below[index].empty()) places[index].row = sketch.rows++;
    waiting.insert(waiting.end(), below[index].rbegin(), below[index].rend());
  }
  for (auto index = std::ssize(places) - 1; index >= 0; index--) {
    if (below[index].empty()) continue;
    places[index].row = (places[below[index].front()].row + places[below[index].back()].row) / 2;
  }
  return sketch;
}

StateSet states_in_play(const Shown& shown, int generations, int children) {
  const Trie& trie = shown.trie();
  StateSet states{0};
  const int link_to = shown.link_from ? trie[*shown.link_from].fail : 0;
  for (int state : {shown.current.value_or(0), shown.tried.value_or(0), shown.link_from.value_or(0),
                    link_to, shown.edge_to, shown.coming, shown.kept_at}) {
    for (int left = generations; left > 0; left--, state = trie[state].parent) states.insert(state);
  }
  for (int child = trie[shown.tried.value_or(shown.current.value_or(0))].first_child;
       child != 0 && child < shown.made && children-- > 0; child = trie[child].next_sibling)
    states.insert(child);
  return states;
}

}  // namespace

const Sketch::Place* Sketch::find(int state) const {
  const auto place = std::ranges::find(places, state, &Place::state);
  return place == places.end() ? nullptr : &*place;
}

Sketch sketch_trie(const Shown& shown, int most_columns, int most_rows) {
  const Trie& trie = shown.trie();
  const auto fits = [&](const Sketch& sketch) {
    return sketch.columns <= most_columns && sketch.rows <= most_rows;
  };
  if (trie.size() <= most_columns * most_rows) {
    Sketch whole = arranged(trie, {trie.by_depth.begin(), trie.by_depth.end()});
    if (fits(whole)) return whole;
  }
  constexpr int kMostGenerations = 6;
  for (int generations = kMostGenerations;; generations--) {
    Sketch part = arranged(trie, states_in_play(shown, generations, generations - 1));
    if (fits(part) || generations == 1) return part;
  }
}

}  // namespace kmpviz::ac
