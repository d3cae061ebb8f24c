#include "core/questions/quiz.hpp"
#include "core/algorithms/automaton/descriptor.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::automaton {
namespace {

// The rows one after another, each for the first `states` states.
Numbers entries_of(const Run& run, int states) {
  const Dfa& dfa = run.built<Dfa>();
  Numbers entries;
  for (int row = 0; row < dfa.alphabet.size(); row++) {
    for (int state = 0; state < states; state++) entries.push_back(dfa.at(row, state));
  }
  return entries;
}

class AutomatonQuiz : public Quiz {
 public:
  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || kind == QuestionKind::Predict ||
           kind == QuestionKind::Comparisons || is_position(kind);
  }

  std::optional<Prediction> prediction(const Moment& moment) const override {
    const State& now = moment.now;
    if (now.is(kWriteRestart))
      return Prediction{moment.written_value(), {"automaton.ask.restart", building_values(moment)}};
    if (now.compares()) return Prediction{now.j, {"automaton.ask.read", reading_values(moment)}};
    return std::nullopt;
  }

  int write_of_entry(const Run& run, int entry) const override {
    const int states = run.pattern.size() + 1;
    return write_of_transition(run.built<Dfa>(), entry / states, entry % states);
  }

  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"dfa", "delta", "δ"};
  }

  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return Quiz::wrong_answers(question, run);
    return {{kOtherConvention, entries_of(run, run.pattern.size()), "no_final_state"}};
  }

  std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const override {
    if (run.pattern.empty()) return std::nullopt;
    return table_question(kind, run, entries_of(run, run.pattern.size() + 1));
  }

  std::optional<TableHeads> table_heads(const Run& run, const Words& words) const override {
    const Alphabet& alphabet = run.built<Dfa>().alphabet;
    TableHeads heads{.corner = words("automaton.state_row"), .keys = TableHeads::Keys::Down};
    for (int state = 0; state <= run.pattern.size(); state++)
      heads.across.push_back(std::to_string(state));
    for (int row = 0; row < alphabet.size(); row++)
      heads.down.push_back(visible_symbol(run.pattern.at(alphabet.first_at(row))));
    return heads;
  }
};

}  // namespace

const Quiz& quiz() {
  static const AutomatonQuiz part;
  return part;
}

}  // namespace kmpviz::automaton
