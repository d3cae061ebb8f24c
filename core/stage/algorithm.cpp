#include "core/stage/algorithm.hpp"

#include "core/stage/mistakes.hpp"
#include "core/stage/step_text.hpp"

namespace kmpviz {

std::string Algorithm::picture_as_text(const Moment& moment) const {
  const bool uses_table = has_table() && (moment.in_table() || moment.now.kind() == Kind::Jump);
  return alignment_as_text(moment) + (uses_table ? table_as_text(moment) : "");
}

Algorithm::Entry Algorithm::entry_written(const Moment& moment) const {
  return {.index = moment.written_index() + moment.run.options.base,
          .value = moment.run.shown_value(moment.written_value())};
}

std::optional<Question> Algorithm::pose(Ask ask, const Run& run, int after) const {
  return ask == Ask::Predict ? pose_prediction(run, after) : pose_about_search(ask, run);
}

std::vector<WrongAnswer> Algorithm::wrong_answers(const Question& question, const Run& run) const {
  return common_wrong_answers(question, run);
}

}  // namespace kmpviz
