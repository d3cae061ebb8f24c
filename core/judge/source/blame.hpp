// The first step of a run that goes wrong, and what should have happened there.
#pragma once

#include "core/judge/source/recording.hpp"

namespace kmpviz::source {

struct Blame {
  enum class Sort : std::uint8_t {
    Unsigned,
    Entry,
    Slide,       // past a match
    Assumption,  // that symbols match which do not
    Report,      // of a position that is no match
    Miss,
    Fault
  };

  Sort sort = Sort::Fault;
  int step = 0;
  int line = 0;  // to look at, which may be another than the step's
  std::vector<Message> what;
  std::vector<Message> why;
  std::string diagnosis;  // the name of a mistake, if one fits
  int at = 0;             // the entry, or where the pattern should or should not stand
  std::string name_of_i = "i";
  std::string name_of_j = "j";
};

// Empty if the answer is right, and the table too. Where the answer is wrong, an entry is blamed
// only if the run has used it.
std::optional<Blame> find_blame(Subject& subject, const Recording& recording,
                                const Problem& problem, const JudgeCase& input);

// The entries that the table should have, counted from its first. Empty if that is not known.
Numbers right_entries(const Subject& subject, const JudgeCase& input);

}  // namespace kmpviz::source
