// One source file for each of these.
#pragma once

#include "app/cli/command.hpp"
#include "core/model/run.hpp"

namespace kmpviz {

Command window_command();
Command table_command();
Command search_command();
Command trace_command();
Command check_command();
Command worksheet_command();
Command mark_command();
Command export_command();
Command listing_command();
Command judge_command();
Command use_command();

// The text form of `trace`, which also stands in for the window where there is no display.
void print_steps(const Run& run, const Words& words);
// The same for the program that --code names.
void print_own_steps(const Call& call, const Problem& problem);

}  // namespace kmpviz
