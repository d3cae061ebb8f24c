// A table in the forms that books print, with the working of each entry.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/stage/narration.hpp"
#include "core/stage/table_text.hpp"

namespace kmpviz {

// Places are the pattern's own.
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
  std::function<Working(int, const Words&)> work;
  std::optional<Heads> heads;
};

TableGrid rows_as_grid(const std::vector<TableRow>& rows, const Run& run, const Words& words);

}  // namespace kmpviz
