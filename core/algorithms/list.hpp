#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/algorithm.hpp"

namespace kmpviz {

// All algorithms, in the order in which they are offered.
std::span<const Algorithm* const> algorithms();
std::vector<std::string> algorithm_names();
// Those that search for one pattern, and so can be compared.
std::vector<std::string> names_for_one_pattern();
// Throws std::logic_error for a name that is not in the list.
const Algorithm& algorithm_named(std::string_view name);
// Whether they are two to four different names from the list.
bool are_lanes(const std::vector<std::string>& names);

inline const Algorithm& algorithm_of(const Options& options) {
  return algorithm_named(options.algorithm);
}
// Whether the algorithm is one of the forms in which books write KMP.
bool is_kmp(const Algorithm& algorithm);
// The book's form of KMP. It stands in for an algorithm that has no tables, borders or problems.
inline const Algorithm& books_kmp(const Options& options) {
  return algorithm_named(book_named(options.book).kmp_form);
}

inline Run record_run(const Problem& problem, Progress& progress = Progress::unwatched()) {
  return record_run(algorithm_of(problem.options), problem, progress);
}

}  // namespace kmpviz
