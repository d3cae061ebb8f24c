#include "core/stage/titles.hpp"

#include "core/stage/algorithm.hpp"

namespace kmpviz {
namespace {

std::string entry_for(const std::string& group, const Algorithm& algorithm, const Options& options,
                      const Words& words) {
  return words.in(notation_of(algorithm, options, Phase::Search))(group + algorithm.name(),
                                                                  base_words(options.base));
}

}  // namespace

Args base_words(int base) {
  // `origin` is the number in a table's name: its first value in base 0, its first index in base 1.
  return {{"first", base}, {"none", base - 1}, {"origin", base == 0 ? -1 : 1}};
}

std::string algorithm_title(const Algorithm& algorithm, const Options& options,
                            const Words& words) {
  return entry_for("algorithm.", algorithm, options, words);
}

std::string phase_title_key(Phase phase, const Run& run) {
  return phase == Phase::Table ? "phase." + run.algorithm->name() : "phase.search";
}

std::string table_title(const Run& run, const Words& words) {
  return entry_for("table.", *run.algorithm, run.options, words);
}

std::string definition(const Run& run, const Words& words) {
  return entry_for("definition.", *run.algorithm, run.options, words);
}

}  // namespace kmpviz
