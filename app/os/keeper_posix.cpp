#include "app/os/keeper_posix.hpp"

#include <spawn.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>

#include "core/text/number.hpp"

namespace kmpviz {
namespace {

// Returns an errno. The program gets a group of its own, and none of kmpviz's ways with signals.
int spawn(std::vector<std::string>& command, const std::array<int, 3>& streams, pid_t& program) {
  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int k = 0; k < std::ssize(streams); k++)
    posix_spawn_file_actions_adddup2(&actions, streams[k], k);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  return posix_spawnp(&program, arguments[0], &actions, &attributes, arguments.data(), environ);
}

// The program is not reaped here, so that its number cannot pass to a stranger before it is killed.
void wait_for_end_or_order(pid_t program) {
  sigset_t awaited;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGCHLD);
  sigaddset(&awaited, SIGTERM);
  for (siginfo_t ended{}; ended.si_pid == 0 && sigwaitinfo(&awaited, nullptr) != SIGTERM;)
    waitid(P_PID, program, &ended, WEXITED | WNOHANG | WNOWAIT);
}

// Returns one that was killed, or 0.
pid_t kill_children() {
  const std::string own_line = "PPid:\t" + std::to_string(getpid());
  pid_t killed = 0;
  std::error_code ignored;
  for (std::filesystem::directory_iterator entry("/proc", ignored), end; entry != end;
       entry.increment(ignored)) {
    const auto id = whole_number(entry->path().filename().string(), 1);
    if (!id) continue;
    std::ifstream status(entry->path() / "status");
    for (std::string line; std::getline(status, line);) {
      if (line == own_line && kill(*id, SIGKILL) == 0) killed = *id;
    }
  }
  return killed;
}

// The children of a killed child become the keeper's own, and go in the next round.
void end_orphans() {
  for (pid_t reaped = 0; (reaped = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (reaped > 0) continue;
    const pid_t killed = kill_children();
    if (killed == 0) return;
    waitpid(killed, nullptr, 0);
  }
}

}  // namespace

void become_keeper(std::vector<std::string> command, std::array<int, 3> streams, int report,
                   int parent) {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  // Away from the terminal, whose keys are for kmpviz alone.
  setsid();
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  if (getppid() != parent) _exit(0);
  const rlimit no_core_dumps{};
  setrlimit(RLIMIT_CORE, &no_core_dumps);

  pid_t program = 0;
  KeeperReport result{.start_error = spawn(command, streams, program)};
  for (const int stream : streams) close(stream);
  if (result.start_error == 0) {
    wait_for_end_or_order(program);
    kill(-program, SIGKILL);
    kill(program, SIGKILL);  // it may have left its group
    waitpid(program, &result.status, 0);
    end_orphans();
  }
  _exit(write(report, &result, sizeof result) < 0 ? 1 : 0);
}

}  // namespace kmpviz
