#include "core/questions/quiz.hpp"
#include "core/algorithms/z/descriptor.hpp"
#include "core/tables/tables.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz::z {
namespace {

class ZQuiz : public Quiz {
 public:
  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || (Quiz::asks(kind) && kind != QuestionKind::Mismatch);
  }

  std::optional<Prediction> prediction(const Moment& moment) const override {
    const State& now = moment.now;
    const Args args{{"position", now.shift + moment.run.options.base}};
    if (copies(now)) return Prediction{now.j, {"z.ask.copy", args}, now.step - 1};
    // The picture stops where the position is reached, before any comparing.
    if (!now.is(kNewBox) || moment.before.pass == PassSoFar::NotBegun) return std::nullopt;
    return Prediction{
        now.j, {"z.ask.length", args}, first_at_shift(moment.run.trace, now.phase, now.shift).step};
  }

  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"z"};
  }

  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return Quiz::wrong_answers(question, run);
    const std::vector<TableRow> rows = tables().rows(run);
    return {{kOtherConvention, rows.back().values, "z_whole"},
            {kOtherConvention, rows.at(1).values, "prefix"}};
  }
};

}  // namespace

const Quiz& quiz() {
  static const ZQuiz part;
  return part;
}

}  // namespace kmpviz::z
