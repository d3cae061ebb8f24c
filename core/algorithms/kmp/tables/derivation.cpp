#include "core/algorithms/kmp/tables/derivation.hpp"
#include <algorithm>
#include <utility>

namespace kmpviz {
namespace {

using Topic = Derivation::Topic;

bool goes_by_entry(Topic topic) { return topic == Topic::Borders || topic == Topic::Nextval; }

}  // namespace

Derivation::Derivation(const Problem& given, BookRows shown)
    : problem(given), book_rows(std::move(shown)), tables(given.pattern, given.options) {
  add(Topic::Overview, book_rows.main_row(), book_rows.main_row());
  const auto& prefix = tables[Convention::Prefix];

  const auto longest = std::ranges::max_element(prefix);
  longest_border_at_ =
      static_cast<int>((*longest > 0 ? longest : prefix.end() - 1) - prefix.begin());
  if (book_rows.is_one_book()) {
    plan_one_book();
  } else {
    plan_all_books();
  }
}

void Derivation::add(Topic topic, ConventionRow source, ConventionRow target) {
  const int first = parts_.empty() ? 0 : parts_.back().first + parts_.back().steps;
  parts_.push_back({topic, source, target, first, goes_by_entry(topic) ? size(target) : 1});
}

// Saved lessons point at these step numbers.
void Derivation::plan_all_books() {
  using enum Convention;
  const int base = problem.options.base;
  add(Topic::Prefix, {Prefix}, {Prefix});
  add(Topic::MinusOne, {Prefix}, {PrefixMinusOne});
  add(Topic::ShiftRight, {Prefix}, {Next});
  add(Topic::Contrast, {PrefixMinusOne}, {Next});
  add(Topic::AddOne, {Next}, {Next, 1});
  add(Topic::Nextval, {Next, base}, {Nextval, base});
  add(Topic::OtherBase, {Nextval, base}, {Nextval, 1 - base});
  add(Topic::Slides, {Next}, {NextSlide});
  add(Topic::Links, {Next, base}, {Next, base});
}

void Derivation::plan_one_book() {
  const ConventionRow prefix = book_rows.row_of(Convention::Prefix);
  const ConventionRow next = book_rows.row_of(Convention::Next);
  const ConventionRow shifted{Convention::Next, 0};
  for (const ConventionRow row : book_rows.rows()) {
    switch (row.convention) {
      case Convention::Prefix: add(Topic::Borders, row, row); break;
      case Convention::PrefixMinusOne: add(Topic::MinusOne, prefix, row); break;
      case Convention::Next:
        add(Topic::ShiftRight, prefix, shifted);
        if (row != shifted) add(Topic::AddOne, shifted, row);
        break;
      case Convention::Nextval: add(Topic::Nextval, next, row); break;
      case Convention::NextSlide:
      case Convention::NextvalSlide: add(Topic::Slides, table_behind(row), row); break;
    }
  }
  const ConventionRow linked = book_rows.has(Convention::Next) ? next : book_rows.main_row();
  add(Topic::Links, linked, linked);
}

Derivation::Step Derivation::at(int step) const {
  const Part& part = *(std::ranges::upper_bound(parts_, step, {}, &Part::first) - 1);
  if (goes_by_entry(part.topic)) return {part, {part.target, step - part.first}};
  // The example is the entry with the longest border, unless showing it would scroll the start of
  // the pattern out of view.
  constexpr int kNearStart = 12;
  const int example = longest_border_at_ <= kNearStart ? longest_border_at_ : kNearStart / 2;
  const bool is_shown = std::ranges::count(book_rows.rows(), part.target) > 0;
  const ConventionRow row = is_shown ? part.target : part.source;
  return {part, {row, includes_own_symbol(row) ? example : std::min(example + 1, size(row) - 1)}};
}

int Derivation::known(ConventionRow row, int step) const {
  if (step == 0) return size(row);
  auto part = std::ranges::find(parts_.begin() + 1, parts_.end(), row, &Part::target);
  // With all books, one step serves both rows of slides.
  if (part == parts_.end()) part = std::ranges::find(parts_, Topic::Slides, &Part::topic);
  if (goes_by_entry(part->topic)) return std::clamp(step - part->first + 1, 0, size(row));
  return step >= part->first ? size(row) : 0;
}

}  // namespace kmpviz
