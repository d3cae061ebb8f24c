#include "core/algorithms/by_symbol/quiz.hpp"
#include "core/algorithms/boyer_moore/descriptor.hpp"
#include "core/algorithms/boyer_moore/rules.hpp"
#include "core/tables/tables.hpp"

namespace kmpviz::bm {
namespace {

class BadCharacterQuiz : public by_symbol::SymbolQuiz {
 public:
  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return Quiz::wrong_answers(question, run);
    Numbers other_base = question.key;
    for (int& index : other_base) index += 1 - 2 * run.options.base;
    std::vector<WrongAnswer> wrong{
        {kOtherConvention, bad_character_tables().rows(run).back().values, "delta1"},
        {kOtherConvention, other_base, "from_" + std::to_string(1 - run.options.base)}};
    // An answer that leaves out the entry for other symbols is read as having the right one.
    for (WrongAnswer shorter : std::vector(wrong)) {
      shorter.answer.back() = question.key.back();
      wrong.push_back(std::move(shorter));
    }
    return wrong;
  }
};

// With both rules, the table that questions are about is good.
class BothRulesQuiz : public by_symbol::SymbolQuiz {
 public:
  std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const override {
    return table_question(kind, run, run.built<ShiftTables>().good);
  }

  // While good is built, the picture gives each value away.
  std::optional<Prediction> prediction(const Moment& moment) const override {
    if (builds_good(moment.now)) return std::nullopt;
    auto asked = usual_prediction(moment);
    if (asked && moment.in_table())
      asked->question.key = moment.now.is(kFillAll) ? "bm.ask.fill" : "bm.ask.last";
    return asked;
  }

  std::optional<TableHeads> table_heads(const Run& /*run*/, const Words& /*words*/) const override {
    return std::nullopt;
  }

  int write_of_entry(const Run& run, int entry) const override { return write_of_good(run, entry); }

  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"good", "good_suffix", "bmGs", "gs", "好后缀"};
  }

  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return Quiz::wrong_answers(question, run);
    std::vector<WrongAnswer> wrong;
    for (const TableRow& row : both_rules_tables().rows(run)) {
      if (row.key == "good") continue;
      wrong.push_back({kOtherConvention, row.values, row.key});
      // A table by symbol is often given without the entry for other symbols.
      if (row.heads && row.heads->entry_at)
        wrong.push_back({kOtherConvention, {row.values.begin(), row.values.end() - 1}, row.key});
    }
    return wrong;
  }
};

}  // namespace

const Quiz& bad_character_quiz() {
  static const BadCharacterQuiz part;
  return part;
}

const Quiz& both_rules_quiz() {
  static const BothRulesQuiz part;
  return part;
}

}  // namespace kmpviz::bm
