#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <span>
#include "core/model/moment.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

enum class QuestionKind : std::uint8_t {
  Table,
  Slides,
  Mismatch,  // i and j at the comparison after the first mismatch
  Comparisons,
  Passes,
  LongestSlide,
  Construct,
  Predict,    // the next jump or table write; the window alone asks this
  Position,   // of the first match, or one less than the base if there is none
  Positions,  // of every match; only a run that seeks them all has an answer
  Starts,     // where each pass begins
  Spurious,   // where a hash is hit though there is no match
  Period,     // the pattern's shortest
};
inline constexpr Names<QuestionKind> kQuestionKindNames{
    {QuestionKind::Table, "table"},         {QuestionKind::Slides, "slides"},
    {QuestionKind::Mismatch, "mismatch"},   {QuestionKind::Comparisons, "comparisons"},
    {QuestionKind::Passes, "passes"},       {QuestionKind::LongestSlide, "longest-slide"},
    {QuestionKind::Construct, "construct"}, {QuestionKind::Predict, "predict"},
    {QuestionKind::Position, "position"},   {QuestionKind::Positions, "positions"},
    {QuestionKind::Starts, "starts"},       {QuestionKind::Spurious, "spurious"},
    {QuestionKind::Period, "period"}};

constexpr bool is_count(QuestionKind kind) {
  return kind == QuestionKind::Comparisons || kind == QuestionKind::Passes;
}
constexpr bool is_position(QuestionKind kind) {
  return kind == QuestionKind::Position || kind == QuestionKind::Positions;
}
// How many numbers the answer has is a part of the question.
constexpr bool is_list(QuestionKind kind) {
  return kind == QuestionKind::Positions || kind == QuestionKind::Starts ||
         kind == QuestionKind::Spurious;
}
constexpr bool is_about_search(QuestionKind kind) {
  return is_count(kind) || is_position(kind) || is_list(kind) || kind == QuestionKind::Mismatch;
}

inline constexpr int kHardestLevel = 3;

using Numbers = std::vector<int>;

// A question about one run, which always goes beside it.
struct Question {
  QuestionKind kind = QuestionKind::Table;
  Numbers key;  // in the run's base; for Construct, the table that is given
  int deciding_step = 0;
  int shown_step = 0;  // for Predict, the last step that may be shown

  bool operator==(const Question&) const = default;
};

// What Predict asks about a step.
struct Prediction {
  int value = 0;
  Message question;
  std::optional<int> shown_step;  // by default the last one before it that is no advance
};

// The heads of a table that is not one row under the pattern. Its answer is the rows one after
// another, each with an entry for every head in `across`.
struct TableHeads {
  enum class Keys : std::uint8_t { None, Across, Down };

  std::string corner;  // what `across` are
  std::vector<std::string> across;
  std::vector<std::string> down;
  // Which heads are symbols, and so may come in any order in an answer that names them. Across,
  // the last stands for all other symbols.
  Keys keys = Keys::None;
  // What each of `across` stands for. If there are any, they are shown in place of the pattern.
  std::vector<std::string> strings;
};

struct GivenTable {
  std::string name;
  Numbers entries;
};

// The answer that a known mistake leads to.
struct WrongAnswer {
  // A value of `diagnosis` in the JSON of `kmpviz check`, so it never changes. The catalogues word
  // it as mistake.NAME.
  std::string mistake;
  Numbers answer;
  std::string convention;  // for kOtherConvention: which, as a stable name such as "from_1"
};
inline constexpr const char* kOtherConvention = "other_convention";
inline constexpr const char* kWrongLength = "wrong_length";

// The convention that a wrong table is closest to, which may be the question's own.
struct Nearest {
  std::string convention;
  Numbers table;                   // the right one, in that convention
  std::optional<int> first_wrong;  // counted from 0; empty if the answer is that table
  std::string mistake;             // one that gives the answer in that convention, if any does
};

// The problem as a question takes it: one about the table has no text, and Positions seeks every
// match.
Problem problem_for(QuestionKind kind, Problem problem);

// At how many places two tables differ. An entry that only one has is such a place.
int differences(std::span<const int> one, std::span<const int> other);

// What a search that finds `matches`, counted from 0, answers to Position or Positions.
Numbers positions_answer(QuestionKind kind, Numbers matches, int base);

// A question that is decided once the whole table has been built.
inline Question table_question(QuestionKind kind, const Run& run, Numbers key) {
  return {kind, std::move(key), std::max(0, run.trace.search_start() - 1)};
}

// The questions that any algorithm can be asked.
std::optional<Question> pose_about_search(QuestionKind kind, const Run& run);
std::optional<Prediction> usual_prediction(const Moment& moment);
std::optional<Question> pose_prediction(const Run& run, int after);

}  // namespace kmpviz
