#include "app/tests/support/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <stdexcept>
#include <thread>
#include <utility>

#include "app/os/files.hpp"

namespace kmpviz {

Process::Process(Arguments command, const std::string& out, const std::string& err) {
  std::vector<char*> arguments(command.size() + 1);
  for (std::size_t k = 0; k < command.size(); k++) arguments[k] = command[k].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot start " + command[0]);
}

Process::~Process() {
  if (id_ == 0) return;
  kill(id_, SIGTERM);
  wait();
}

int Process::wait(rusage* usage) {
  int status = 0;
  wait4(std::exchange(id_, 0), &status, 0, usage);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

Outcome execute(const Arguments& command) {
  Outcome outcome{Process(command, ".out", ".err").wait(), read_file(".out"), read_file(".err")};
  std::filesystem::remove(".out");
  std::filesystem::remove(".err");
  return outcome;
}

Outcome kmpviz(Arguments arguments) {
  arguments.insert(arguments.begin(), PROGRAM);
  return execute(arguments);
}

Outcome shell(const std::string& script) {
  // With no IFS, a space in the program's path does not split it.
  return execute({"env", std::string("K=") + PROGRAM, "bash", "-c", "IFS=; " + script});
}

bool eventually(const std::function<bool()>& holds) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(20);
  while (!holds()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return true;
}

Scratch::Scratch() {
  std::string name = std::filesystem::temp_directory_path() / "kmpviz-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  folder_ = name;
  std::filesystem::current_path(folder_);
  setenv("XDG_CONFIG_HOME", (name + "/config").c_str(), 1);
  setenv("LC_ALL", "C.UTF-8", 1);
  for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "LANGUAGE", "XMODIFIERS",
                               "KMPVIZ_FONTS", "MESA_GL_VERSION_OVERRIDE"})
    unsetenv(variable);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::current_path(before_, ignored);
  std::filesystem::remove_all(folder_, ignored);
}

Display::Display(const std::string& size)
    : server_(
          {"Xvfb", "-displayfd", "1", "-screen", "0", size + "x24", "-nolisten", "tcp", "-noreset"},
          "display") {
  if (!eventually([] { return read_file("display").ends_with('\n'); }))
    throw std::runtime_error("Xvfb did not start");
  setenv("DISPLAY", (":" + std::to_string(std::stoi(read_file("display")))).c_str(), 1);
  // The graphics driver leaks as it is unloaded. Windows opened in this process are still checked.
  setenv("ASAN_OPTIONS", "detect_leaks=0", 1);
}

}  // namespace kmpviz
