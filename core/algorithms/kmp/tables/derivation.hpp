// The steps of Tables mode: how each convention comes from the one before it.
#pragma once

#include <array>
#include <cstdint>

#include "core/algorithms/kmp/tables/table_rows.hpp"
#include "core/stage/narration.hpp"
#include "core/stage/run.hpp"

namespace kmpviz {

class Derivation {
 public:
  enum class Topic : std::uint8_t {
    Overview,
    Prefix,
    MinusOne,
    ShiftRight,
    Contrast,
    AddOne,
    Nextval,  // one step for each entry
    OtherBase,
    Slides,
    Links
  };
  static constexpr std::array kTopicOrder{
      Topic::Overview, Topic::Prefix,  Topic::MinusOne,  Topic::ShiftRight, Topic::Contrast,
      Topic::AddOne,   Topic::Nextval, Topic::OtherBase, Topic::Slides,     Topic::Links};

  struct Step {
    Topic topic = Topic::Overview;
    TableRow source = TableRow::Prefix;
    TableRow target = TableRow::Prefix;
    int index = 0;  // the entry that the step is about, or else one that makes a good example
  };

  explicit Derivation(const Problem& given);

  int first_step(Topic topic) const;
  int steps_in(Topic topic) const;
  int last_step() const { return problem.pattern.empty() ? 0 : first_step(kTopicOrder.back()); }
  Step at(int step) const;

  int size(TableRow row) const { return static_cast<int>(tables[convention_of(row)].size()); }
  int value(TableRow row, int index) const {
    return tables.shown(convention_of(row), index, base_of(row));
  }
  // How many of the row's entries have been derived by `step`. The overview has them all.
  int known(TableRow row, int step) const;

  Narration narrate(int step, const Words& words) const;

  Problem problem;
  Conventions tables;

 private:
  Topic topic_at(int step) const;
  Narration narrate_nextval(int index, const Words& words) const;
  std::string listed(TableRow row) const;

  int longest_border_at_ = 0;
};

}  // namespace kmpviz
