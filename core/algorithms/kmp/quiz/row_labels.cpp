#include "core/algorithms/kmp/quiz/pieces.hpp"
#include "core/algorithms/kmp/tables/book_rows.hpp"

namespace kmpviz::kmp {

// "next" means three different tables, so the labels that can mean only one come first.
std::vector<std::string> row_labels(const Form& form, QuestionKind kind, const Run& run) {
  const BookRows book_rows(run.options, form);
  const Notation notation = run.notation(Phase::Search);
  const Convention slides = form.skips_hopeless ? Convention::NextvalSlide : Convention::NextSlide;
  const ConventionRow row =
      book_rows.row_of(kind == QuestionKind::Slides ? slides : book_rows.convention_of(form));
  std::vector<std::string> labels;
  const auto add_titles = [&](const BookRows& named_by) {
    for (const Language language : kLanguageNames.values())
      labels.push_back(named_by.title(row, Words(language).in(notation)));
  };
  add_titles(BookRows(row.base));
  labels.push_back(kConventionNames[row.convention]);
  if (row.convention == Convention::Prefix)
    labels.insert(labels.end(), {"PM", "PMT", "lps", "π", "pi", "border", "部分匹配", "前缀函数",
                                 "最长相等前后缀"});
  if (book_rows.has(row.convention)) add_titles(book_rows);
  if (kind == QuestionKind::Slides) {
    labels.insert(labels.end(), {"slide", "slides", "shift", "滑动", "右滑"});
  } else {
    labels.insert(labels.end(), {std::string(notation.table), "ne", "nxt", "fail", "failure"});
  }
  return labels;
}

}  // namespace kmpviz::kmp
