#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <sstream>
#include <vector>

#include "app/os/desktop.hpp"
#include "app/os/system.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

bool is_on_path(const std::string& program) {
  const char* path = std::getenv("PATH");
  std::istringstream folders(path == nullptr ? "" : path);
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (access(folder.append("/").append(program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

std::vector<std::string> dialog_command(const FileQuestion& question) {
  std::error_code ignored;
  // An absolute path cannot be taken for an option.
  const std::string start = std::filesystem::current_path(ignored) / question.suggestion;
  if (!is_on_path("zenity")) {
    return {"kdialog", "--title", question.title,
            question.saves ? "--getsavefilename" : "--getopenfilename", start};
  }
  std::vector<std::string> command{"zenity", "--file-selection", "--title=" + question.title,
                                   "--filename=" + start};
  if (question.saves) command.insert(command.end(), {"--save", "--confirm-overwrite"});
  return command;
}

// A program whose output is read. It gets its arguments directly, with no shell between.
class Child {
 public:
  explicit Child(std::vector<std::string> command) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
      throw InputError("error.dialog", {{"reason", std::strerror(errno)}});
    std::vector<char*> arguments(command.size() + 1);
    for (std::size_t k = 0; k < command.size(); k++) arguments[k] = command[k].data();
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    const int error =
        posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    if (error != 0) {
      close(ends[0]);
      throw InputError("error.dialog", {{"reason", std::strerror(error)}});
    }
    output_ = fdopen(ends[0], "rb");
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    std::fclose(output_);
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }

  std::string read_all(Progress& progress) {
    std::string text;
    std::array<char, 4096> buffer{};
    for (std::ptrdiff_t count = -1; count != 0; progress.report(0)) {
      count = read_available(output_, buffer);
      if (count > 0) text.append(buffer.data(), count);
    }
    return text;
  }

 private:
  pid_t id_ = 0;
  std::FILE* output_ = nullptr;
};

}  // namespace

bool has_file_dialog() { return is_on_path("zenity") || is_on_path("kdialog"); }

std::optional<std::string> choose_file(const FileQuestion& question, Progress& progress) {
  std::string path = Child(dialog_command(question)).read_all(progress);
  if (path.ends_with('\n')) path.pop_back();
  return path.empty() ? std::nullopt : std::optional(path);
}

// Here the window manager already lets other windows cover a full-screen one.
void let_others_cover_window() {}

// GLFW gives X11's input methods a window of their own, which they place themselves.
void place_input_method(std::optional<Rect> /*caret*/) {}

}  // namespace kmpviz
