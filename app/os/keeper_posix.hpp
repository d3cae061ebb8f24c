// A process that stands between kmpviz and a program, and ends all that the program leaves behind.
// Orphans pass to it, so even a daemon cannot get away, and it outlives a kmpviz that is killed.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace kmpviz {

struct KeeperReport {
  int start_error = 0;  // an errno
  int status = 0;       // as from waitpid
};

// For a child just forked, which must hold no other end of the pipes. It runs `command` on the
// three standard `streams` until that ends, SIGTERM comes or `parent` dies. Then it ends every
// descendant, writes a KeeperReport to `report`, and exits.
[[noreturn]] void become_keeper(std::vector<std::string> command, std::array<int, 3> streams,
                                int report, int parent);

}  // namespace kmpviz
