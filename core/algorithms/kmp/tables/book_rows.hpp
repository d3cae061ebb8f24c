#pragma once

#include <string>
#include <string_view>
#include <vector>
#include "core/algorithms/kmp/forms/form.hpp"
#include "core/algorithms/kmp/tables/convention_row.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// The rows that Tables shows together, and what they are called.
class BookRows {
 public:
  // Every convention, in each base that changes its values.
  explicit BookRows(int base);
  // The book's rows and that of the chosen form. A book that names no rows gets all of them.
  BookRows(const Options& options, const kmp::Form& chosen);

  bool is_one_book() const { return !book_->rows.empty(); }
  // The rows, from the top one down.
  const std::vector<ConventionRow>& rows() const { return rows_; }
  bool has(Convention convention) const;
  // In the chosen base.
  ConventionRow row_of(Convention convention) const { return {convention, base_}; }
  // The table that a form builds in that base.
  Convention convention_of(const kmp::Form& form) const;
  // The row that is looked at first.
  ConventionRow main_row() const;

  // How far j stands left of the symbol that is compared, in the code that reads the row.
  int j_lag(ConventionRow row) const { return form_of(row).traits.j_lag; }

  // The table's name in code, and one entry of it: "next" and "next[6]".
  std::string_view table_name(ConventionRow row) const;
  std::string entry_name(ConventionEntry entry) const;
  // Where next sends a mismatch at `index`: "next[6]", or a pointer in a book that has no next.
  std::string landing_name(const std::string& index) const;
  // The letter for an entry's index in a definition.
  std::string_view index_letter() const;

  // These take words in the notation of the search.
  std::string title(ConventionRow row, const Words& words) const;
  // What a mismatch does with the row.
  std::string rule(ConventionRow row, const Words& words) const;
  // A sentence that defines the row. In it `table` is the row, and `j` an index.
  std::string define(const std::string& key, ConventionRow row, const Words& words) const;

 private:
  const kmp::Form& form_of(ConventionRow row) const;

  const Book* book_ = &books().front();
  const kmp::Form* chosen_ = &kmp::prefix_form();
  int base_;
  std::vector<ConventionRow> rows_;
};

}  // namespace kmpviz
