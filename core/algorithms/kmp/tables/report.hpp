// Every convention for a pattern, as `kmpviz table` prints it and the window copies it.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "core/algorithms/kmp/tables/conventions.hpp"
#include "core/stage/run.hpp"
#include "core/stage/table_text.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// A row's heading, which says which of the tables called "next" it is.
std::string convention_title(Convention convention, int base, const Words& words);

TableGrid conventions_grid(const Problem& problem, const Words& words);
void add_convention_keys(const Problem& problem, nlohmann::ordered_json& json);

}  // namespace kmpviz
