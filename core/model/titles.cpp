#include "core/model/titles.hpp"

#include "core/model/algorithm.hpp"

namespace kmpviz {
namespace {

std::string entry_for(const std::string& group, const Algorithm& algorithm, const Options& options,
                      const Words& words, Args args = {}) {
  for (const Arg& arg : base_words(options.base)) args.push_back(arg);
  return words.in(notation_of(algorithm, options, Phase::Search))(group + algorithm.name(), args);
}

// A book that teaches one form of an algorithm need not say which.
std::string title_for(const std::string& group, const Algorithm& algorithm, const Options& options,
                      const Words& words) {
  const auto& titles = book_named(options.book).titles;
  const auto own = titles.find(algorithm.traits.name);
  return own == titles.end() ? entry_for(group, algorithm, options, words) : own->second;
}

}  // namespace

Args base_words(int base) {
  // `origin` is the number in a table's name: its first value in base 0, its first index in base 1.
  return {{"first", base}, {"none", base - 1}, {"origin", base == 0 ? -1 : 1}};
}

std::string algorithm_title(const Algorithm& algorithm, const Options& options,
                            const Words& words) {
  return title_for("algorithm.", algorithm, options, words);
}

std::string lane_title(const Algorithm& algorithm, const Options& options, const Words& words) {
  return title_for("lane.", algorithm, options, words);
}

std::string phase_title_key(Phase phase, const Run& run) {
  return phase == Phase::Table ? "phase." + run.algorithm->name() : "phase.search";
}

std::string definition(const Run& run, const Words& words) {
  return entry_for("definition.", *run.algorithm, run.options, words,
                   run.algorithm->listing_values(run));
}

}  // namespace kmpviz
