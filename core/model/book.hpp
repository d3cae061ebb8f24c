#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/code_language.hpp"
#include "core/trace/site.hpp"

namespace kmpviz {

// A way of teaching string matching: its form of the algorithm, its base, and its names for things.
// Each is a file in assets/books. The catalogues word it as book.NAME and book.NAME.readers.
struct Book {
  struct Pointers {
    std::string i;
    std::string j;
  };
  struct PhasePointers {
    Pointers in_table;
    Pointers in_search;
  };

  std::string name;
  std::string algorithm;
  // The form of KMP in which the book shows borders and sets problems. Usually it is `algorithm`.
  std::string kmp_form;
  int base = 0;
  CodeLanguage listing = CodeLanguage::Cpp;
  bool returns_shift = false;  // its pseudocode gives a match as the number of symbols before it
  std::vector<std::string> teaches;  // the algorithms that are offered first
  std::vector<std::string> lanes;    // the algorithms that Compare sets side by side, slowest first
  std::vector<std::string> rows;     // those that Tables starts from; with none, it shows them all
  std::vector<std::string>
      stops_early;  // the algorithms whose loop it ends at the last shift that fits

  std::string text;
  std::string pattern;
  PhasePointers pointers;
  // The algorithms that it writes in loops of its own. They hold only in the book's base.
  std::map<std::string, PhasePointers, std::less<>> own_loops;
  bool finds_all = false;  // its searches list every match
                           // By algorithm. One that is left out keeps its own name for its table.
  std::map<std::string, std::string, std::less<>> tables;
  std::map<std::string, std::string, std::less<>> titles;  // likewise, for menus and lanes
};

// All books, in the order in which they are offered. The first is for readers who have named no
// book.
const std::vector<Book>& books();
std::vector<std::string> book_names();
// Throws std::logic_error for a name that no book has.
const Book& book_named(std::string_view name);

}  // namespace kmpviz
