// KMP's answers to what shared code asks. The work is done in the folders beside this file.
#include "core/algorithms/kmp/descriptor.hpp"

#include "core/algorithms/kmp/borders/borders_replay.hpp"
#include "core/algorithms/kmp/cost/cost_replay.hpp"
#include "core/algorithms/kmp/picture/picture.hpp"
#include "core/algorithms/kmp/practice/questions.hpp"
#include "core/algorithms/kmp/sentences.hpp"
#include "core/algorithms/kmp/tables/convention_row.hpp"
#include "core/algorithms/kmp/tables/report.hpp"
#include "core/algorithms/kmp/tables/tables_replay.hpp"

namespace kmpviz {
namespace {

class Kmp : public Algorithm {
 public:
  explicit Kmp(const kmp::Form& form) : Algorithm(form.traits), form_(form) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    const Options& options = problem.options;
    form_.search(problem.text.symbols(), p, form_.build(p, options, record), options, record);
    return {};
  }

  Narration narrate(Narrator& narrator) const override { return kmp::narrate(form_, narrator); }

  bool unfolds(const Moment& jump) const override { return jump.before.matched.size() > 0; }
  void draw_reason(const Stage& stage) const override { kmp::draw_kept_border(stage); }
  void draw_building(const Stage& stage) const override { kmp::draw_building(form_, stage); }
  Rect draw_table(const Stage& stage, Rect rect) const override {
    return kmp::draw_table(form_, stage, rect);
  }
  void draw_aside(const Stage& stage) const override { kmp::draw_aside(form_, stage); }

  double table_height(const Moment& moment) const override {
    return kmp::table_height(form_, moment);
  }

  TableGrid table_grid(const Problem& problem, const Words& words) const override {
    return conventions_grid(problem, BookRows(problem.options, form_), words);
  }
  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    add_convention_keys(problem, json);
  }
  std::shared_ptr<const Replay> explain_tables(const Problem& problem) const override {
    return std::make_shared<TablesReplay>(problem, form_,
                                          notation_of(*this, problem.options, Phase::Search));
  }

  std::shared_ptr<const Replay> explain_borders(const Problem& problem) const override {
    return std::make_shared<kmp::BordersReplay>(problem, form_,
                                                notation_of(*this, problem.options, Phase::Search));
  }
  std::shared_ptr<const Replay> explain_cost(const Problem& problem, Phase phase,
                                             Progress& progress) const override {
    return std::make_shared<kmp::CostReplay>(*this, form_, problem, phase, progress);
  }

  std::vector<std::string> table_rows() const override { return TablesReplay::row_names(); }

  bool asks(QuestionKind /*kind*/) const override { return true; }
  std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const override {
    return Algorithm::asks(kind) ? Algorithm::pose(kind, run, after)
                                 : kmp::pose_about_table(form_, kind, run);
  }
  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    return kmp::wrong_answers(form_, question, run, {kmp_next(), kmp_nextval()});
  }
  std::optional<Nearest> nearest_convention(const Numbers& given, const Run& run) const override {
    return kmp::nearest_convention(given, run,
                                   {kmp_prefix(), kmp_minus_one(), {kmp_next(), kmp_nextval()}});
  }
  std::optional<int> extra_entry(const Question& question, const Run& run) const override {
    return kmp::extra_entry(form_, question, run);
  }
  std::vector<std::string> row_labels(QuestionKind kind, const Run& run) const override {
    return kmp::row_labels(form_, kind, run);
  }
  std::optional<Problem> invent(Random& random, int level, const Options& options) const override {
    return kmp::invent_problem(form_, random, level, options, {kmp_next(), kmp_nextval()});
  }

 private:
  const kmp::Form& form_;
};

}  // namespace

const Algorithm& kmp_prefix() {
  static const Kmp descriptor(kmp::prefix_form());
  return descriptor;
}

const Algorithm& kmp_next() {
  static const Kmp descriptor(kmp::next_form());
  return descriptor;
}

const Algorithm& kmp_nextval() {
  static const Kmp descriptor(kmp::nextval_form());
  return descriptor;
}

const Algorithm& kmp_minus_one() {
  static const Kmp descriptor(kmp::minus_one_form());
  return descriptor;
}

const Algorithm& kmp_three_branch() {
  static const Kmp descriptor(kmp::three_branch_form());
  return descriptor;
}

}  // namespace kmpviz
