// Which question comes next.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "core/model/algorithm.hpp"
#include "core/practice/history.hpp"

namespace kmpviz {

enum class Activity : std::uint8_t { Predict, Table, Exam, Construct, Mixed };
inline constexpr Names<Activity> kActivityNames{{Activity::Predict, "predict"},
                                                {Activity::Table, "table"},
                                                {Activity::Exam, "exam"},
                                                {Activity::Construct, "construct"},
                                                {Activity::Mixed, "mixed"}};

enum class QuestionSource : std::uint8_t { Own, Generated, Missed };
inline constexpr Names<QuestionSource> kQuestionSourceNames{
    {QuestionSource::Own, "own"},
    {QuestionSource::Generated, "generated"},
    {QuestionSource::Missed, "missed"}};

struct PracticeSession {
  Activity activity = Activity::Predict;
  std::optional<QuestionKind> only;  // one kind of question, in place of the activity's
  QuestionSource source = QuestionSource::Generated;
  bool wants_choices = false;
  int level = 1;
  int seed = 0;
  int serial = 0;  // of the question under this seed, or among the missed ones
  QuestionKind last = QuestionKind::Predict;
  PracticeHistory history;

  // The student's own pattern would be the answer to Construct.
  bool only_constructs() const {
    return only ? only == QuestionKind::Construct : activity == Activity::Construct;
  }
  bool uses_own_input() const { return source == QuestionSource::Own && !only_constructs(); }
  bool repeats() const { return source == QuestionSource::Missed; }

  // Each starts afresh on the activity, or on the one kind.
  void take_up(Activity chosen, std::optional<QuestionKind> only_kind = std::nullopt);
  void draw_from(QuestionSource chosen);

  // A kind that was missed is likelier, until it has been answered rightly as often.
  // The activity and the kind must be the algorithm's.
  QuestionKind draw_kind(const Algorithm& algorithm) const;
  // The problem for the question, made from `own` or from the seed.
  Problem draw_problem(const Problem& own) const;

  bool operator==(const PracticeSession&) const = default;
};

// The kinds of the Exam activity, which can come with choices.
constexpr bool is_exam_question(QuestionKind kind) {
  return is_count(kind) || kind == QuestionKind::Mismatch || kind == QuestionKind::LongestSlide;
}

// Those that have a question for the algorithm. Predict, the first, always has.
std::vector<Activity> activities_for(const Algorithm& algorithm);

}  // namespace kmpviz
