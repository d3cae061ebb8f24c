#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"

namespace kmpviz {

Command window_command() {
  return {"", "cli.about", input_options({}),
          [](const Call& call) { print_steps(record_run(read_problem(call)), call.words); }};
}

}  // namespace kmpviz
