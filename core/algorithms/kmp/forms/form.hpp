#pragma once

#include <span>
#include <vector>

#include "core/model/algorithm.hpp"

namespace kmpviz::kmp {

// One of the ways in which books write KMP. They differ in their loops, and in how the table notes
// a border; every sentence, picture and question of KMP works from these few facts.
class Form : public Algorithm {
 public:
  using Build = std::vector<int>(Symbols p, const Options& options, Recorder& record);
  using Search = void(Symbols s, Symbols p, std::span<const int> table, const Options& options,
                      Recorder& record);

  struct Loops {
    Build* build = nullptr;
    Search* search = nullptr;
    bool entry_includes_own = false;
    bool skips_hopeless = false;
  };

  Form(const Traits& its_traits, const Loops& loops);

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override;
  Narration narrate(Narrator& narrator) const override;

  // The entry about the pattern's first `length` symbols, and the other way round.
  int entry_about(int length) const { return entry_includes_own ? length - 1 : length; }
  int length_of_entry(int entry) const { return entry_includes_own ? entry + 1 : entry; }
  // The length of the border that j, or a value of the table, stands for. -1 is "not even empty".
  int border_at(int j) const { return j + traits.j_lag; }
  // The border that is kept when the symbol after `length` matched ones fails.
  int kept_of(int length, std::span<const int> table) const {
    return entry_about(length) < 0 ? -1 : border_at(table[entry_about(length)]);
  }
  // The entry that a jump reads.
  int entry_read(const Moment& jump) const { return entry_about(border_at(jump.before.j)); }

  // The table phase alone. The pattern must not be empty.
  Trace record_table(const Text& pattern, const Options& options) const;

  // Whether entry k is about the symbols up to and including p[k], or only those before it.
  const bool entry_includes_own;
  // Whether it leaves out the borders that are followed by the symbol that has just failed.
  const bool skips_hopeless;

 private:
  Build* build_;
  Search* search_;
};

// Null if the algorithm is no form of KMP.
inline const Form* as_form(const Algorithm& algorithm) {
  return dynamic_cast<const Form*>(&algorithm);
}
// The run must be one of KMP.
inline const Form& form_of(const Run& run) { return dynamic_cast<const Form&>(*run.algorithm); }

// Whether the jump passes over the longest border, as nextval's can.
bool skips_a_border(const Form& form, const Moment& jump);

const Form& prefix_form();
const Form& next_form();
const Form& nextval_form();
const Form& minus_one_form();
const Form& three_branch_form();

// All forms share these parts, which are defined in the folders of the same names.
const Picture& picture();
const Tables& tables();
const Quiz& quiz();

}  // namespace kmpviz::kmp
