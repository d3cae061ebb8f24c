// The options that say what to run, shared by the subcommands.
#pragma once

#include <vector>

#include "app/cli/command.hpp"
#include "core/algorithms/run.hpp"

namespace kmpviz {

// The shared options, followed by `more`.
std::vector<OptionSpec> input_options(const std::vector<OptionSpec>& more);

bool gives(const Call& call, Field field);
void require(const Call& call, Field field);

// `fallback` supplies whatever the call leaves out.
Options read_options(const Call& call, Options fallback = {});
Problem read_problem(const Call& call, Problem fallback = {});

}  // namespace kmpviz
