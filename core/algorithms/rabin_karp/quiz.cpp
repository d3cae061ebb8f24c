#include "core/questions/quiz.hpp"
#include "core/algorithms/rabin_karp/descriptor.hpp"
#include "core/algorithms/rabin_karp/sums.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz::rk {
namespace {

class HashQuiz : public Quiz {
 public:
  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || kind == QuestionKind::Spurious ||
           (Quiz::asks(kind) && kind != QuestionKind::Mismatch);
  }

  std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const override {
    if (kind == QuestionKind::Spurious)
      return Question{kind, spurious_hits(run),
                      run.trace.when(Phase::Search, &Counts::noted, 1).step};
    return table_question(kind, run, {static_cast<int>(run.built<Hashes>().wanted)});
  }

  std::optional<Prediction> prediction(const Moment& moment) const override {
    const State& now = moment.now;
    const Run& run = moment.run;
    if (now.is(kWrite))
      return Prediction{moment.written_value(),
                        {"rk.ask.write", {{"head", excerpt(run.pattern, 0, now.j + 1)}}},
                        now.step - 1};
    if (now.kind() != Kind::Hash) return std::nullopt;
    return Prediction{static_cast<int>(hash_at(run, now.shift)),
                      {"rk.ask.window", {{"window", excerpt(run.text, now.shift, now.i + 1)}}},
                      now.step - 1};
  }

  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Spurious) return Quiz::wrong_answers(question, run);
    Numbers hits = question.key;
    for (const int match : match_positions(run.trace)) hits.push_back(match + run.options.base);
    std::ranges::sort(hits);
    return {{"matches_as_spurious", hits}};
  }

  std::optional<TableHeads> table_heads(const Run& /*run*/, const Words& words) const override {
    return TableHeads{.across = {""}, .down = {words("rk.hash")}};
  }

  int write_of_entry(const Run& run, int /*entry*/) const override {
    return run.pattern.size() - 1;
  }

  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {Words(Language::English)("row.hash_so_far"),
            Words(Language::Chinese)("row.hash_so_far"), "hash", "哈希值"};
  }

  // Digits, with a match and at least one spurious hit before it.
  std::optional<Problem> invent(const Algorithm& algorithm, Random& random, int level,
                                const Options& options) const override {
    const auto digits = [&](int count) {
      std::string drawn(count, '0');
      for (char& digit : drawn) digit = static_cast<char>('0' + random.below(10));
      return drawn;
    };
    while (true) {
      const std::string pattern = digits(level + 1);
      const std::string before = digits(2 * level + 3);
      const Problem problem{
          Text(before + pattern + digits(1)),
          Text(pattern),
          {.algorithm = algorithm.name(), .base = options.base, .book = options.book}};
      if (record_run(algorithm, problem).trace.totals(Phase::Search).noted > 0) return problem;
    }
  }
};

}  // namespace

const Quiz& quiz() {
  static const HashQuiz part;
  return part;
}

}  // namespace kmpviz::rk
