#pragma once

// The trie, from left to right, and beside it the strings that a step is about.

#include <climits>
#include <optional>

#include "core/algorithms/aho_corasick/aho_corasick.hpp"
#include "core/picture/board.hpp"

namespace kmpviz::ac {

// What a step shows of the trie.
struct Shown {
  const Run& run;
  int made = 1;    // the states below this number exist
  int linked = 0;  // so do the links of the states up to this rank, which are drawn faintly
  // Many links would hide the edges. If this is set, only the links from it to `kept_at` are drawn.
  std::optional<int> links_only_from;
  std::optional<int> current;
  std::optional<int> tried;      // the state whose edge is looked for while a link is made
  std::optional<int> link_from;  // the state whose link is made or followed
  int path = 0;                  // the state whose way from the root is coloured
  int kept = 0;  // so many edges at the end of that way are amber, as is the way to the same string
  int kept_at = 0;  // the state of that string
  int edge_to = 0;  // the state whose edge has just been found, if any
  int coming = 0;   // the state that the next symbol leads to, which a sketch must not leave out
  int inserted = INT_MAX;  // the index in the patterns' text up to which they have been inserted

  const Trie& trie() const { return run.built<Machine>().trie; }
};

// Some states in columns and rows. A parent lies half way between its first child and its last.
struct Sketch {
  struct Place {
    int state = 0;
    int above = 0;  // the index of the place that its edge comes from
    int column = 0;
    double row = 0;
  };

  const Place* find(int state) const;

  std::vector<Place> places;  // each after the one above it
  int columns = 1;
  int rows = 1;
  bool is_whole = true;
};

// The whole trie if it fits in so many columns and rows, and else the states near those in play.
Sketch sketch_trie(const Shown& shown, int most_columns, int most_rows);
void draw_trie(Pen& pen, Rect rect, const Shown& shown, const Frame& frame);

// While patterns are inserted, it has up to `most_rows` of them.
Board board_of_strings(const Moment& moment, const Frame& frame, const Words& words, int most_rows);

}  // namespace kmpviz::ac
