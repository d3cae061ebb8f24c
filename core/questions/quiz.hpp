#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/algorithm.hpp"
#include "core/questions/question.hpp"
#include "core/random.hpp"

namespace kmpviz {

// The part of an algorithm that sets questions and knows the mistakes in them. This class itself
// asks what fits any search: positions, counts, the first mismatch, and Predict.
class Quiz {
 public:
  Quiz() = default;
  Quiz(const Quiz&) = delete;
  Quiz& operator=(const Quiz&) = delete;
  virtual ~Quiz() = default;

  virtual bool asks(QuestionKind kind) const {
    return (is_about_search(kind) && kind != QuestionKind::Spurious) ||
           kind == QuestionKind::Predict;
  }
  // Poses a kind that depends on what the algorithm has built. Empty if the run has no answer. By
  // default the answer is the values that were written, in their order.
  virtual std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const;
  // Empty unless Predict asks about this step. By default it asks at each jump and each write.
  virtual std::optional<Prediction> prediction(const Moment& moment) const {
    return usual_prediction(moment);
  }
  // A problem worth working by hand, at a level from 1. If this is empty, the student gets a
  // problem that was invented for the book's form of KMP.
  virtual std::optional<Problem> invent(const Algorithm& /*algorithm*/, Random& /*random*/,
                                        int /*level*/, const Options& /*options*/) const {
    return std::nullopt;
  }

  // Empty if the table has one entry for each symbol of the pattern, from left to right.
  virtual std::optional<TableHeads> table_heads(const Run& /*run*/, const Words& /*words*/) const {
    return std::nullopt;
  }
  // The table that the one asked for is worked out from, if the book teaches it that way.
  virtual std::optional<GivenTable> given_table(const Run& /*run*/) const { return std::nullopt; }
  // The write step, counted from 0, that settles an entry of the answer to Table.
  virtual int write_of_entry(const Run& /*run*/, int entry) const { return entry; }
  // The labels that the right row may have in a pasted table, the most telling first.
  virtual std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const {
    return {};
  }
  // Some books add an entry after the last symbol. This is its value, if the key lacks it.
  virtual std::optional<int> extra_entry(const Question& /*question*/, const Run& /*run*/) const {
    return std::nullopt;
  }

  // The answers that known mistakes lead to, the likeliest first. A mistake that makes no
  // difference to this problem leads to the right answer.
  virtual std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const;
  // The convention that a wrong table is closest to. Empty if it is far from all of them.
  virtual std::optional<Nearest> nearest_convention(const Numbers& /*given*/,
                                                    const Run& /*run*/) const {
    return std::nullopt;
  }
};

// The algorithm's own quiz, or else the plain one.
const Quiz& quiz_of(const Algorithm& algorithm);
inline const Quiz& quiz_of(const Run& run) { return quiz_of(*run.algorithm); }

// Empty if the algorithm has no such question, or the run has no answer to it, as when there is no
// mismatch. Predict is about what follows step `after`.
std::optional<Question> pose(QuestionKind kind, const Run& run, int after = -1);

inline std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) {
  return quiz_of(run).wrong_answers(question, run);
}

}  // namespace kmpviz
