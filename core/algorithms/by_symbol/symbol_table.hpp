// A table that is looked up by symbol. It is filled with one value, and then written once for each
// of the pattern's symbols, from the left.
#pragma once

#include <algorithm>
#include <vector>

#include "core/text/alphabet.hpp"
#include "core/trace/site.hpp"

namespace kmpviz {

inline constexpr Site kFillAll{Kind::Write, "fill"};
inline constexpr Site kWriteSymbol{Kind::Write, "write"};
inline constexpr Site kNextSymbol{.kind = Kind::Advance, .statement = "j++", .j = 1};

class SymbolTable {
 public:
  SymbolTable() = default;
  // `symbols` are those that will be written.
  SymbolTable(Symbols symbols, int filling)
      : alphabet_(symbols), values_(alphabet_.size() + 1, filling), writes_(values_.size(), {0}) {}

  // Returns the value.
  int write(Symbol symbol, int value) {
    const int column = alphabet_[symbol];
    columns_.push_back(column);
    writes_[column].push_back(static_cast<int>(columns_.size()));
    return values_[column] = value;
  }
  int operator[](Symbol symbol) const { return values_[alphabet_[symbol]]; }

  // A column for each symbol, and a last for all others.
  const Alphabet& alphabet() const { return alphabet_; }
  const std::vector<int>& values() const { return values_; }
  int column_at(int index) const {
    return index < std::ssize(columns_) ? columns_[index] : alphabet_.size();
  }
  // The last write step that changed the column, among the first `writes`. The filling is step 0.
  int last_write(int column, int writes) const {
    return *(std::ranges::lower_bound(writes_[column], std::max(writes, 1)) - 1);
  }

 private:
  Alphabet alphabet_;
  std::vector<int> values_{0};
  std::vector<std::vector<int>> writes_{{0}};
  std::vector<int> columns_;
};

}  // namespace kmpviz
