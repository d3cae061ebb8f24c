#include "core/algorithms/kmp/practice/questions.hpp"

#include <algorithm>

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

}  // namespace

std::optional<Question> pose_about_table(const Form& form, QuestionKind kind, const Run& run) {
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

std::optional<int> extra_entry(const Form& form, const Question& question, const Run& run) {
  const int m = run.pattern.size();
  if (m == 0 || std::ssize(question.key) > m) return std::nullopt;
  const int border = prefix_form().record_table(run.pattern, {}).table().back();
  if (question.kind == QuestionKind::Slides) return m - border;
  return form.entry_includes_own ? std::nullopt : std::optional(run.shown_value(border));
}

}  // namespace kmpviz::kmp
