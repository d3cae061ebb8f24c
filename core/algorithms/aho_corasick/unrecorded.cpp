// `kmpviz search` needs no steps. It takes one look-up a symbol, and calculates the totals that the
// recorded search would have had.

#include "core/algorithms/aho_corasick/aho_corasick.hpp"
#include "core/memory/large_buffer.hpp"
#include "core/text/alphabet.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::ac {
namespace {

// The state after each state and symbol. It is a table where that fits, and else follows the links.
class Transitions {
 public:
  Transitions(const Trie& trie, Symbols p)
      : trie_(trie), alphabet_(p), width_(alphabet_.size() + 1) {
    constexpr std::int64_t kMostEntries = 1 << 25;
    if (std::int64_t{trie.size()} * width_ > kMostEntries) return;
    table_.resize(static_cast<std::size_t>(trie.size()) * width_);
    std::fill_n(table_.begin(), width_, 0);
    for (const int state : trie.by_depth) {
      if (state != 0) std::copy_n(row(trie[state].fail), width_, row(state));
      for (int child = trie[state].first_child; child != 0; child = trie[child].next_sibling)
        row(state)[alphabet_[p[trie[child].end - 1]]] = child;
    }
  }

  int after(int state, Symbol symbol) const {
    if (!table_.empty()) return table_[state * width_ + alphabet_[symbol]];
    for (;; state = trie_[state].fail) {
      if (const int next = trie_.child(state, symbol); next != 0 || state == 0) return next;
    }
  }

 private:
  int* row(int state) { return &table_[static_cast<std::size_t>(state) * width_]; }

  const Trie& trie_;
  Alphabet alphabet_;
  int width_;
  LargeVector<int> table_;
};

// Reaching a state takes it some links further from the root than its parent was, and each link
// that the search follows takes it one nearer. So the gains add up to the links followed.
struct Arrival {
  int gain = 0;
  bool reports = false;
};

}  // namespace

SearchReport search_unrecorded(const Problem& problem) {
  check_start(problem);
  const std::vector<Symbol> p = problem.pattern.comparable_with(problem.text);
  SearchReport report{.steps = 3};  // the two starts and the end
  const Trie trie(problem.pattern, p, [&](const Site& site, int /*state*/, int /*other*/) {
    report.steps++;
    if (site.compares()) report.table_comparisons++;
  });

  std::vector<int> links_to_root(trie.size());
  std::vector<Arrival> arrivals(trie.size());
  for (const int state : std::span(trie.by_depth).subspan(1)) {
    links_to_root[state] = links_to_root[trie[state].fail] + 1;
    arrivals[state] = {links_to_root[state] - links_to_root[trie[state].parent],
                       trie[state].output != 0};
  }

  const Transitions transitions(trie, p);
  const Symbols s = problem.text.symbols().subspan(problem.options.from);
  int state = 0;
  int falls = 0;
  int passed_by = 0;
  for (int end = problem.options.from; const Symbol symbol : s) {
    state = transitions.after(state, symbol);
    end++;
    falls += arrivals[state].gain;
    passed_by += static_cast<int>(state == 0);
    if (arrivals[state].reports) add_matches(report.found, trie, state, end);
  }
  falls -= links_to_root[state];

  report.comparisons = static_cast<int>(s.size()) + falls;
  report.passes = falls + passed_by + static_cast<int>(state != 0);
  report.steps += 2 * report.comparisons + static_cast<int>(report.found.size());
  report.patterns = trie.patterns;
  return report;
}

}  // namespace kmpviz::ac
