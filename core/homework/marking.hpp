// A class's answers, marked against the key.
#pragma once

#include "core/homework/sheets.hpp"
#include "core/practice/round.hpp"

namespace kmpviz::homework {

struct MarkedAnswer {
  bool is_correct = false;
  bool is_unreadable = false;
  Mistake mistake;
};

struct MarkedStudent {
  std::string student;
  std::vector<MarkedAnswer> answers;

  int right() const;
};

struct ClassMarks {
  std::vector<MarkedStudent> students;  // in the order of the answers
  std::vector<std::string> unknown;
  std::vector<std::string> repeated;  // only the last row of each is marked
  std::vector<std::string> missing;
  std::vector<std::pair<Mistake, int>> mistakes;  // with their counts, the commonest first
};

// Throws InputError if it cannot tell which column answers which question.
ClassMarks mark_class(const std::vector<StudentSheet>& key, std::string_view answers);

}  // namespace kmpviz::homework
