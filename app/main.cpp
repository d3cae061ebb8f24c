#include <array>

#include "app/cli/commands.hpp"
#include "app/os/system.hpp"

int main(int argc, char** argv) {
  using namespace kmpviz;
  const std::array commands{window_command(), table_command(),  search_command(),
                            trace_command(),  check_command(),  worksheet_command(),
                            mark_command(),   export_command(), listing_command(),
                            judge_command(),  use_command()};
  return run_command_line(commands, start_process(argc, argv));
}
