// Every convention for a pattern, as `kmpviz table` prints it and the window copies it.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include "core/algorithms/kmp/tables/book_rows.hpp"
#include "core/stage/run.hpp"
#include "core/stage/table_text.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// One book's rows come first, under its names.
TableGrid conventions_grid(const Problem& problem, const BookRows& book_rows, const Words& words);
void add_convention_keys(const Problem& problem, nlohmann::ordered_json& json);

}  // namespace kmpviz
