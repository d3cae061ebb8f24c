#include "core/algorithms/kmp/tables/book_rows.hpp"
#include <algorithm>
#include <array>
#include <set>
#include "core/model/titles.hpp"

namespace kmpviz {
namespace {

constexpr std::array<ConventionRow, 8> kRowsOfAllBooks{{{Convention::Prefix, 0},
                                                        {Convention::PrefixMinusOne, 0},
                                                        {Convention::Next, 0},
                                                        {Convention::Nextval, 0},
                                                        {Convention::Next, 1},
                                                        {Convention::Nextval, 1},
                                                        {Convention::NextSlide, 0},
                                                        {Convention::NextvalSlide, 0}}};

// Each row follows those that it is derived from.
constexpr std::array kOrderInABook{Convention::Prefix,    Convention::PrefixMinusOne,
                                   Convention::Next,      Convention::Nextval,
                                   Convention::NextSlide, Convention::NextvalSlide};

Words with_table(std::string_view name, const Words& words) {
  Notation notation = words.notation();
  notation.table = name;
  return words.in(notation);
}

}  // namespace

BookRows::BookRows(int base) : base_(base), rows_(kRowsOfAllBooks.begin(), kRowsOfAllBooks.end()) {}

BookRows::BookRows(const Options& options, const kmp::Form& chosen) : BookRows(options.base) {
  const Book& book = book_named(options.book);
  if (book.rows.empty()) return;
  book_ = &book;
  chosen_ = &chosen;
  std::set<Convention> wanted;
  for (const std::string& name : book.rows) wanted.insert(kConventionNames.find(name).value());
  // A form that the book lacks brings along the rows that its table is derived from.
  if (wanted.insert(convention_of(chosen)).second) {
    wanted.insert(Convention::Prefix);
    if (chosen.skips_hopeless) wanted.insert(Convention::Next);
  }
  if (base_ == 1) wanted.erase(Convention::PrefixMinusOne);
  rows_.clear();
  for (const Convention convention : kOrderInABook) {
    if (wanted.contains(convention)) rows_.push_back(row_of(convention));
  }
}

bool BookRows::has(Convention convention) const {
  return std::ranges::find(rows_, convention, &ConventionRow::convention) != rows_.end();
}

ConventionRow BookRows::main_row() const {
  return is_one_book() ? row_of(convention_of(*chosen_)) : rows_.front();
}

// From base 1 a border's last index is its length, so the minus-one form builds the prefix table.
Convention BookRows::convention_of(const kmp::Form& form) const {
  if (!form.entry_includes_own) return form.skips_hopeless ? Convention::Nextval : Convention::Next;
  return form.traits.j_lag > base_ ? Convention::PrefixMinusOne : Convention::Prefix;
}

// Of the forms that build the row, the chosen one comes first, and then the book's own.
const kmp::Form& BookRows::form_of(ConventionRow row) const {
  const Convention convention = table_behind(row).convention;
  if (convention_of(*chosen_) == convention) return *chosen_;
  if (convention == Convention::Next) return kmp::next_form();
  if (convention == Convention::Nextval) return kmp::nextval_form();
  if (convention == Convention::PrefixMinusOne) return kmp::minus_one_form();
  for (const kmp::Form* form : {&kmp::minus_one_form(), &kmp::three_branch_form()}) {
    if (form->traits.name == book_->algorithm && convention_of(*form) == convention) return *form;
  }
  return kmp::prefix_form();
}

std::string_view BookRows::table_name(ConventionRow row) const {
  const Algorithm::Traits& traits = form_of(row).traits;
  const auto renamed = book_->tables.find(traits.name);
  return renamed == book_->tables.end() ? traits.table.name : std::string_view(renamed->second);
}

std::string BookRows::entry_name(ConventionEntry entry) const {
  return std::string(table_name(entry.row)) + "[" + std::to_string(entry.index + entry.row.base) +
         "]";
}

std::string BookRows::landing_name(const std::string& index) const {
  if (!has(Convention::Next)) return book_->pointers.in_table.j;
  return std::string(table_name(row_of(Convention::Next))) + "[" + index + "]";
}

// A book with pointers of their own for the table defines it by the one that walks along it.
std::string_view BookRows::index_letter() const {
  return book_->pointers.in_table.j == book_->pointers.in_search.j ? book_->pointers.in_search.j
                                                                   : book_->pointers.in_table.i;
}

std::string BookRows::title(ConventionRow row, const Words& words) const {
  const std::string convention = kConventionNames[row.convention];
  if (!is_one_book()) return words("table." + convention, base_words(row.base));
  // Two rows are only passed through: next before 1 is added, and next in a book that has none.
  if (row.base != base_) return words("own.shifted");
  if (!has(row.convention)) return landing_name("");
  if (holds_slides(row)) return define("own.slide", row, words);
  const bool has_namesake = std::ranges::any_of(rows_, [&](ConventionRow other) {
    return other != row && !holds_slides(other) && table_name(other) == table_name(row);
  });
  if (has_namesake && row != main_row()) return define("own.namesake." + convention, row, words);
  return std::string(table_name(row));
}

std::string BookRows::rule(ConventionRow row, const Words& words) const {
  const ConventionRow read_as = j_lag(row) > 0 ? ConventionRow{Convention::PrefixMinusOne} : row;
  return with_table(table_name(row), words)("rule." + kConventionNames[read_as.convention],
                                            base_words(row.base));
}

std::string BookRows::define(const std::string& key, ConventionRow row, const Words& words) const {
  Notation notation = words.notation();
  notation.j = index_letter();
  Args args = base_words(row.base);
  args.emplace_back("landing", landing_name(std::string(index_letter())));
  return with_table(table_name(row), words.in(notation))(key, args);
}

}  // namespace kmpviz
