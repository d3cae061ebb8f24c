// Which question comes next.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "core/practice/record.hpp"
#include "core/stage/algorithm.hpp"

namespace kmpviz {

enum class Activity : std::uint8_t { Predict, Table, Exam, Construct, Mixed };
inline constexpr Names<Activity> kActivityNames{{Activity::Predict, "predict"},
                                                {Activity::Table, "table"},
                                                {Activity::Exam, "exam"},
                                                {Activity::Construct, "construct"},
                                                {Activity::Mixed, "mixed"}};

enum class QuizSource : std::uint8_t { Own, Generated, Missed };
inline constexpr Names<QuizSource> kQuizSourceNames{
    {QuizSource::Own, "own"}, {QuizSource::Generated, "generated"}, {QuizSource::Missed, "missed"}};

struct Quiz {
  Activity activity = Activity::Predict;
  std::optional<Ask> only;  // one kind of question, in place of the activity's
  QuizSource source = QuizSource::Generated;
  bool wants_choices = false;
  int level = 1;
  int seed = 0;
  int serial = 0;  // of the question under this seed, or among the missed ones
  Ask last = Ask::Predict;
  Record record;

  // The student's own pattern would be the answer to Construct.
  bool only_constructs() const {
    return only ? only == Ask::Construct : activity == Activity::Construct;
  }
  bool uses_own_input() const { return source == QuizSource::Own && !only_constructs(); }
  bool repeats() const { return source == QuizSource::Missed; }

  // Each starts afresh on the activity, or on the one kind.
  void take_up(Activity chosen, std::optional<Ask> kind = std::nullopt);
  void draw_from(QuizSource chosen);

  // A kind that was missed is likelier, until it has been answered rightly as often.
  // The activity and the kind must be the algorithm's.
  Ask draw_kind(const Algorithm& algorithm) const;
  // The problem for the question, made from `own` or from the seed.
  Problem draw_problem(const Problem& own) const;

  bool operator==(const Quiz&) const = default;
};

// The kinds of the Exam activity, which can come with choices.
constexpr bool is_exam_question(Ask ask) {
  return is_count(ask) || ask == Ask::Mismatch || ask == Ask::LongestSlide;
}

// Those that have a question for the algorithm. Predict, the first, always has.
std::vector<Activity> activities_for(const Algorithm& algorithm);

}  // namespace kmpviz
