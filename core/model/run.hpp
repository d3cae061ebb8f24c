#pragma once

#include <any>

#include "core/model/options.hpp"
#include "core/text/text.hpp"
#include "core/trace/trace.hpp"
#include "core/words/notation.hpp"

namespace kmpviz {

class Algorithm;

struct Problem {
  Text text;
  Text pattern;
  Options options;

  Text& field(Field which) { return which == Field::Text ? text : pattern; }
  const Text& field(Field which) const { return which == Field::Text ? text : pattern; }
  // How many letters a cell must have room for.
  int widest() const { return std::max(text.widest(), pattern.widest()); }

  bool has_input_of(const Problem& other) const {
    return text == other.text && pattern == other.pattern;
  }
  bool operator==(const Problem&) const = default;
};

// A problem, and every step that its algorithm took on it.
struct Run : Problem {
  const Algorithm* algorithm = nullptr;
  Trace trace;
  std::any tables;  // what the algorithm built, in a type of its own

  // For an empty pattern nothing was built, and this is a default one.
  template <class Built>
  const Built& built() const {
    static const Built none{};
    return tables.has_value() ? std::any_cast<const Built&>(tables) : none;
  }

  // What i walks along: the pattern itself while the table is built.
  const Text& subject(Phase phase) const { return phase == Phase::Table ? pattern : text; }
  bool has_table() const { return trace.search_start() > 0; }
  Notation notation(Phase phase) const;
  // A value of the table, as it is printed in the run's base.
  int shown_value(int value) const;
};

// Throws InputError if `from` lies beyond the text.
void check_start(const Problem& problem);
// Throws the same, and InputError if the run is too long, and Cancelled.
Run record_run(const Algorithm& algorithm, const Problem& problem,
               Progress& progress = Progress::unwatched());

// Records only the building of the table. The run keeps the text, but does not search it.
Run record_table(const Algorithm& algorithm, Problem problem);

Notation notation_of(const Algorithm& algorithm, const Options& options, Phase phase);

}  // namespace kmpviz
