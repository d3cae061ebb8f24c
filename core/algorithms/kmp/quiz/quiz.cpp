#include "core/algorithms/kmp/quiz/pieces.hpp"

#include <algorithm>

#include "core/text/borders.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz::kmp {
namespace {

Numbers shown_table(const Run& run) {
  Numbers table;
  for (const int value : run.trace.table()) table.push_back(run.shown_value(value));
  return table;
}

// How far a mismatch at each position slides the pattern.
Numbers slides_after_mismatch(const Form& form, const Run& run) {
  const auto table = run.trace.table();
  Numbers slides(table.size());
  for (int k = 0; k < std::ssize(table); k++) slides[k] = k - form.kept_of(k, table);
  return slides;
}

class KmpQuiz : public Quiz {
 public:
  bool asks(QuestionKind kind) const override { return kind != QuestionKind::Spurious; }
  std::optional<GivenTable> given_table(const Run& run) const override;
  std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const override;
  std::optional<int> extra_entry(const Question& question, const Run& run) const override;
  std::optional<Problem> invent(const Algorithm& algorithm, Random& random, int level,
                                const Options& options) const override {
    return invent_problem(*as_form(algorithm), random, level, options);
  }
  std::vector<std::string> row_labels(QuestionKind kind, const Run& run) const override {
    return kmp::row_labels(form_of(run), kind, run);
  }
  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    return kmp::wrong_answers(form_of(run), question, run);
  }
  std::optional<Nearest> nearest_convention(const Numbers& given, const Run& run) const override {
    return kmp::nearest_convention(given, run);
  }
};

std::optional<Question> KmpQuiz::pose_about_table(QuestionKind kind, const Run& run) const {
  const Form& form = form_of(run);
  if (kind == QuestionKind::Period) {
    if (run.pattern.empty()) return std::nullopt;
    return Question{kind,
                    {run.pattern.size() - border_lengths(run.pattern.symbols()).back()},
                    write_of(run.trace, run.pattern.size() - 1).step};
  }
  if (kind != QuestionKind::LongestSlide) {
    return Question{
        kind, kind == QuestionKind::Slides ? slides_after_mismatch(form, run) : shown_table(run),
        write_of(run.trace, run.pattern.size()).step};
  }
  if (run.pattern.empty()) return std::nullopt;
  Numbers slides = slides_after_mismatch(form, run);
  slides.resize(run.pattern.size());
  const auto longest = std::ranges::max_element(slides);
  const int read = form.entry_about(static_cast<int>(longest - slides.begin()));
  return Question{kind, {*longest}, write_of(run.trace, std::max(read, 0)).step};
}

std::optional<GivenTable> KmpQuiz::given_table(const Run& run) const {
  constexpr int kLongestByHand = 100;
  const std::vector<std::string>& taught = book_named(run.options.book).teaches;
  if (!form_of(run).skips_hopeless || run.pattern.empty() || run.pattern.size() > kLongestByHand ||
      std::ranges::count(taught, next_form().name()) == 0)
    return std::nullopt;
  const Run plain = record_run(next_form(), {Text(), run.pattern, run.options});
  return GivenTable{std::string(plain.notation(Phase::Search).table), shown_table(plain)};
}

std::optional<int> KmpQuiz::extra_entry(const Question& question, const Run& run) const {
  const int m = run.pattern.size();
  if (m == 0 || std::ssize(question.key) > m) return std::nullopt;
  const int border = border_lengths(run.pattern.symbols()).back();
  if (question.kind == QuestionKind::Slides) return m - border;
  return form_of(run).entry_includes_own ? std::nullopt : std::optional(run.shown_value(border));
}

}  // namespace

const Quiz& quiz() {
  static const KmpQuiz part;
  return part;
}

}  // namespace kmpviz::kmp
