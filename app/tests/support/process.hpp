// Other programs, for the tests and the benchmark.
#pragma once

#include <sys/resource.h>
#include <sys/types.h>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace kmpviz {

using Arguments = std::vector<std::string>;

// A program in the background. Its output goes to files in the current folder, if they are named.
class Process {
 public:
  explicit Process(Arguments command, const std::string& out = "/dev/null",
                   const std::string& err = "/dev/null");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t id() const { return id_; }
  // The exit status, or 128 and the signal.
  int wait(rusage* usage = nullptr);

 private:
  pid_t id_ = 0;
};

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

Outcome execute(const Arguments& command);
Outcome kmpviz(Arguments arguments);
// In bash, with the program as $K.
Outcome shell(const std::string& script);

// Polls for up to twenty seconds, so that a slow machine is no failure.
bool eventually(const std::function<bool()>& holds);

// While it lives, the current folder is a new one that also takes the settings, the language is
// English, and there is no display.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
  std::filesystem::path folder_;
};

// An X server of its own, as $DISPLAY. It needs a Scratch.
class Display {
 public:
  explicit Display(const std::string& size = "1280x720");

 private:
  Process server_;
};

}  // namespace kmpviz
