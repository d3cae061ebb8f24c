#include "core/tasks/kinds.hpp"

#include "core/text/visible.hpp"

namespace kmpviz {

Overlap::Overlap(const kmp::Borders& its_borders, int its_prefix, int its_length)
    : borders(&its_borders), prefix(its_prefix), length(its_length) {
  if (!is_possible() || length == 0) return;
  if (const auto position = borders->clash(prefix, slide())) clash = *position - slide();
}

Look Overlap::look_in_copy(int k) const {
  if (!is_possible() || k >= length || k > clash.value_or(length)) return Look::Plain;
  return k == clash ? Look::Unequal : Look::Equal;
}

std::string Overlap::objection(const Words& words) const {
  const Text& pattern = borders->problem.pattern;
  Args args{{"part", excerpt(pattern, 0, prefix)}, {"size", length}};
  if (!is_possible()) return words("task.overlap.whole", args);
  args.insert(args.end(),
              {{"start", excerpt(pattern, 0, length)}, {"end", excerpt(pattern, slide(), prefix)}});
  if (clash) return words("task.overlap.clash", args);
  if (length == borders->longest(prefix)) return "";
  return words(length == 0 ? "task.overlap.none" : "task.overlap.shorter", args);
}

}  // namespace kmpviz
