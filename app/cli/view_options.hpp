// The declared options of a view, as flags of the command line.

#pragma once

#include <string>
#include <string_view>

#include "app/cli/command.hpp"
#include "core/view/option.hpp"

namespace kmpviz {

// `help` is a catalogue key, for a command that words the option in its own way.
OptionSpec flag_for(std::string_view name, const std::string& help = "");

// Sets those options of the scope that the call gives. Throws UsageError.
void read_given(const Call& call, Option::Scope scope, View& view);
// The options of the reading and of the run. `fallback` supplies whatever the call leaves out.
// It refuses an option that applies to none of the algorithms that will run.
Options read_options(const Call& call, Options fallback = {});

}  // namespace kmpviz
