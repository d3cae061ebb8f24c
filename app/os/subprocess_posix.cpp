#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

#include "app/os/keeper_posix.hpp"
#include "app/os/subprocess.hpp"
#include "app/os/system.hpp"
#include "core/progress.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

InputError cannot_start(const std::string& program, int error) {
  const bool is_beside = error == ENOENT && program.find('/') == std::string::npos &&
                         access(program.c_str(), F_OK) == 0;
  return InputError(is_beside ? "judge.not_on_path" : "judge.cannot_start",
                    {{"program", printable(program)}, {"reason", std::strerror(error)}});
}

// A closed end is -1, which poll passes over.
struct Pipe {
  Pipe() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
      throw InputError("judge.no_pipe", {{"reason", std::strerror(errno)}});
    reading = ends[0];
    writing = ends[1];
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    shut(reading);
    shut(writing);
  }

  static void shut(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  // Reads once, and keeps the bytes while `kept` has no more than `most`. False if none came.
  bool read_into(std::string& kept, std::size_t most) {
    std::array<char, 1 << 16> buffer;
    const ssize_t count = reading < 0 ? 0 : read(reading, buffer.data(), buffer.size());
    if (count == 0) shut(reading);
    if (count > 0 && kept.size() <= most) kept.append(buffer.data(), count);
    return count > 0;
  }

  // A program need not read its input, so a broken pipe only ends the writing.
  void write_from(std::string_view& rest) {
    if (writing < 0) return;
    const ssize_t count = write(writing, rest.data(), rest.size());
    if (count > 0) rest.remove_prefix(count);
    if (rest.empty() || (count < 0 && errno == EPIPE)) shut(writing);
  }

  int reading = -1;
  int writing = -1;
};

class RunningProgram {
 public:
  explicit RunningProgram(const std::vector<std::string>& command) {
    const std::array own_ends{&input_.writing, &output_.reading, &errors_.reading,
                              &report_.reading};
    const pid_t parent = getpid();
    keeper_ = fork();
    if (keeper_ < 0) throw cannot_start(command.front(), errno);
    if (keeper_ == 0) {
      for (int* end : own_ends) Pipe::shut(*end);
      become_keeper(command, {input_.reading, output_.writing, errors_.writing}, report_.writing,
                    parent);
    }
    for (int* end : {&input_.reading, &output_.writing, &errors_.writing, &report_.writing})
      Pipe::shut(*end);
    for (const int* end : own_ends) fcntl(*end, F_SETFL, O_NONBLOCK);
  }
  RunningProgram(const RunningProgram&) = delete;
  RunningProgram& operator=(const RunningProgram&) = delete;
  ~RunningProgram() {
    if (!has_ended_) kill(keeper_, SIGTERM);
    while (waitpid(keeper_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  // Waits a moment, and moves what can be moved. Returns the report once there is no more to read.
  std::optional<KeeperReport> exchange(std::string_view& input, Execution& execution,
                                       std::size_t most_output) {
    std::array<pollfd, 4> watched{{{input_.writing, POLLOUT},
                                   {output_.reading, POLLIN},
                                   {errors_.reading, POLLIN},
                                   {report_.reading, POLLIN}}};
    poll(watched.data(), watched.size(), kWatchMilliseconds);
    has_ended_ = watched.back().revents != 0;
    input_.write_from(input);
    const bool printed = output_.read_into(execution.output, most_output);
    const bool complained = errors_.read_into(execution.errors, kMostErrorBytes);
    if (!has_ended_ || printed || complained) return std::nullopt;
    KeeperReport report;
    // With no report, the keeper itself was killed.
    return read(report_.reading, &report, sizeof report) > 0 ? report
                                                             : KeeperReport{.status = SIGKILL};
  }

  bool has_ended() const { return has_ended_; }

 private:
  Pipe input_;
  Pipe output_;
  Pipe errors_;
  Pipe report_;
  pid_t keeper_ = 0;
  bool has_ended_ = false;
};

Message crash_of(int status) {
  if (!WIFSIGNALED(status)) return {"judge.exit_status", {{"status", WEXITSTATUS(status)}}};
  const int signal = WTERMSIG(status);
  return {signal == SIGSEGV || signal == SIGBUS ? "judge.bad_memory" : "judge.signal",
          {{"cause", strsignal(signal)}}};
}

}  // namespace

Execution run_program(const std::vector<std::string>& command, std::string_view input,
                      const ProgramLimits& limits) {
  if (was_interrupted()) throw Cancelled();
  const auto deadline = std::chrono::steady_clock::now() + limits.time;
  RunningProgram program(command);
  Execution execution;
  while (!execution.failure) {
    const bool is_late = std::chrono::steady_clock::now() > deadline;
    const auto report = program.exchange(input, execution, limits.output);
    if (was_interrupted()) throw Cancelled();
    if (report) {
      if (report->start_error != 0) throw cannot_start(command.front(), report->start_error);
      if (report->status == 0) break;
      execution.failure = Failure::Crash;
      execution.crash = crash_of(report->status);
    } else if (execution.output.size() > limits.output) {
      execution.failure = Failure::TooMuchOutput;
    } else if (is_late && !program.has_ended()) {
      execution.failure = Failure::Timeout;
    }
  }
  return execution;
}

std::string own_command() {
  std::string typed = program_invocation_name;
  const auto is_plain = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
           std::string_view("/._-+").find(letter) != std::string_view::npos;
  };
  if (typed.empty() || printable(typed) != typed) return "kmpviz";
  if (std::ranges::all_of(typed, is_plain)) return typed;
  std::string quoted = "'";
  for (const char letter : typed) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

}  // namespace kmpviz
