#include "app/tests/bench/bare_loops.hpp"

#include <stdexcept>

#include "core/algorithms/automaton/automaton.hpp"
#include "core/algorithms/boyer_moore/boyer_moore.hpp"
#include "core/algorithms/horspool/horspool.hpp"
#include "core/algorithms/kmp/forms/next.hpp"
#include "core/algorithms/kmp/forms/prefix.hpp"
#include "core/algorithms/rabin_karp/rabin_karp.hpp"
#include "core/algorithms/sunday/sunday.hpp"
#include "core/algorithms/z/z.hpp"

namespace kmpviz {
namespace {

struct NoRecorder {
  void start_table(auto... /*unused*/) {}
  void start_search(auto... /*unused*/) {}
  static bool compare(bool equal, const auto&... /*unused*/) { return equal; }
  void step(const Site& /*site*/) {}
  void move(const Site& /*site*/, auto... /*unused*/) {}
  void write(const Site& /*site*/, int /*value*/) {}
  void match() { matches++; }
  void end_found() {}
  void end(const Site& /*site*/ = kEnd) {}

  int matches = 0;
};

}  // namespace

int run_bare(const Problem& problem) {
  const Symbols s = problem.text.symbols();
  const Symbols p = problem.pattern.symbols();
  const Options& options = problem.options;
  const std::string& name = options.algorithm;
  NoRecorder nobody;
  if (name == "prefix") {
    kmp::search_with_prefix(s, p, kmp::build_prefix(p, options, nobody), options, nobody);
  } else if (name == "next") {
    kmp::search_with_next(s, p, kmp::build_next(p, options, nobody), options, nobody);
  } else if (name == "automaton") {
    automaton::search(s, p, automaton::build_dfa(p, nobody), options, nobody);
  } else if (name == "z") {
    z::search(s, p, z::build_z(p, nobody), options, nobody);
  } else if (name.starts_with("bm")) {
    bm::ShiftTables tables = bm::build_last(p, nobody);
    if (name == "bm") bm::build_good(p, tables, nobody);
    bm::search(s, p, tables, options, nobody);
  } else if (name == "horspool") {
    horspool::search(s, p, horspool::build_shift(p, nobody), options, nobody);
  } else if (name == "sunday") {
    sunday::search(s, p, sunday::build_shift(p, nobody), options, nobody);
  } else if (name == "rabin-karp") {
    rk::Hashes hashes = rk::hash_pattern(p, {problem, p}, nobody);
    rk::search(s, p, hashes, options, nobody);
  } else {
    throw std::invalid_argument("no bare loop for " + name);
  }
  return nobody.matches;
}

}  // namespace kmpviz
