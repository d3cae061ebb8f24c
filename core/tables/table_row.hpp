// A table in the forms that books print, with the working of each entry.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/model/narration.hpp"

namespace kmpviz {

// How one entry comes about. All indices are the pattern's.
struct Working {
  Narration said;
  std::optional<int> slide;  // of a copy of the pattern, which is drawn under it
  Span equal;
  std::optional<int> unequal;
  Span marked;
};

struct TableRow {
  // For rows that do not have an entry under each symbol of the pattern.
  struct Heads {
    std::string key;  // in the catalogue. Neighbours with one key share their heads.
    std::function<std::string(int, const Words&)> of;
    // If the entries are by symbol: the one for the symbol at an index of the pattern.
    std::function<int(int)> entry_at;
  };

  std::string key;          // the catalogue has its title as row.KEY, and row.KEY.rule
  std::vector<int> values;  // as they are printed
  std::function<Working(int, const Words&)> work;  // for a row that is worked entry by entry
  std::optional<Heads> heads;
  std::function<std::string(const Words&)> own_title;  // in place of the catalogue's
  bool is_of_other_books = false;
  bool is_titled_by_symbol = false;  // so the title is the user's text

  std::string title(const Words& words) const {
    return own_title ? own_title(words) : words("row." + key);
  }
};

}  // namespace kmpviz
