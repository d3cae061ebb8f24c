#include "core/picture/picture.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

ReadMarks::ReadMarks(const Run& run, const State& now, const Columns& columns)
    : first_(columns.begin()) {
  const Span shown{first_, columns.end(run.text.size())};
  if (!picture_of(run).style.greys_unread_text || now.phase == Phase::Table || shown.size() <= 0)
    return;
  reads_ = read_counts(run.trace, now, shown);
  for (int k = shown.begin; k < shown.end && run.algorithm->traits.looks_ahead;
       k = columns.after(k)) {
    const int window = k - run.pattern.size();
    if (reads_[k - first_] == 0 && window >= 0 && now.shift > window &&
        first_at_shift(run.trace, Phase::Search, window).shift == window)
      reads_[k - first_]++;
  }
}

Look ReadMarks::greyed(int position, Look look) const {
  const bool is_unread = position - first_ < std::ssize(reads_) && reads_[position - first_] == 0;
  return look == Look::Plain && is_unread ? Look::Unread : look;
}

}  // namespace kmpviz
