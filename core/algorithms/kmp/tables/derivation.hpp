// The steps of Tables mode: how each row of a book comes from those before it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>
#include "core/algorithms/kmp/tables/book_rows.hpp"
#include "core/model/narration.hpp"
#include "core/model/run.hpp"

namespace kmpviz {

class Derivation {
 public:
  enum class Topic : std::uint8_t {
    Overview,
    Prefix,
    Borders,  // the prefix table, with one step for each entry
    MinusOne,
    ShiftRight,
    Contrast,
    AddOne,
    Nextval,  // one step for each entry
    OtherBase,
    Slides,
    Links
  };

  // The steps on one topic.
  struct Part {
    Topic topic = Topic::Overview;
    ConventionRow source;
    ConventionRow target;
    int first = 0;
    int steps = 1;
  };

  struct Step : Part {
    ConventionEntry entry;  // the one that the step is about, or else one that makes a good example
  };

  // The pattern must not be empty.
  Derivation(const Problem& given, BookRows shown);

  const std::vector<Part>& parts() const { return parts_; }
  int last_step() const { return parts_.back().first; }
  Step at(int step) const;

  int size(ConventionRow row) const { return static_cast<int>(tables[row.convention].size()); }
  int value(ConventionRow row, int index) const {
    return tables.shown(row.convention, index, row.base);
  }
  // How many of the row's entries have been derived by `step`. The overview has them all.
  int known(ConventionRow row, int step) const;

  Problem problem;
  BookRows book_rows;
  Conventions tables;

 private:
  void add(Topic topic, ConventionRow source, ConventionRow target);
  void plan_all_books();
  void plan_one_book();

  std::vector<Part> parts_;
  int longest_border_at_ = 0;
};

Narration narrate_derivation(const Derivation& derivation, int step, const Words& words);

}  // namespace kmpviz
