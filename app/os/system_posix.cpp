#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "app/os/system.hpp"

namespace kmpviz {
namespace {

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

std::vector<std::string> start_process(int argc, char** argv) {
  // X11's input methods need the user's locale before GLFW starts.
  if (std::setlocale(LC_CTYPE, "") == nullptr || MB_CUR_MAX == 1) {
    std::setlocale(LC_CTYPE, "C.UTF-8");
  }
  // A closed pipe or a file-size limit is then an error from write, which is handled.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return {argv + 1, argv + argc};
}

bool write_to_terminal(std::FILE* stream, std::string_view utf8) {
  return std::fwrite(utf8.data(), 1, utf8.size(), stream) == utf8.size() &&
         std::fflush(stream) == 0;
}

void report_failure(const std::string& utf8) {
  write_to_terminal(stderr, "kmpviz: " + utf8 + "\n");
}

Language system_language() {
  std::string locale;
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    if (locale.empty()) locale = environment(name);
  }
  // As in gettext, LANGUAGE outranks the locale unless that is C.
  if (locale != "C" && locale != "POSIX" && !environment("LANGUAGE").empty()) {
    locale = environment("LANGUAGE");
  }
  return locale.starts_with("zh") ? Language::Chinese : Language::English;
}

bool has_display() {
  return !environment("DISPLAY").empty() || !environment("WAYLAND_DISPLAY").empty();
}

bool prefers_x11() { return !environment("DISPLAY").empty(); }

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

bool was_interrupted() {
  static volatile std::sig_atomic_t interrupted = 0;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP})
    std::signal(signal, [](int /*signal*/) { interrupted = 1; });
  return interrupted != 0;
}

std::filesystem::path program_folder() {
  std::error_code ignored;
  return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

std::filesystem::path settings_folder() {
  if (const auto config = environment("XDG_CONFIG_HOME"); !config.empty())
    return config + "/kmpviz";
  const std::string home = environment("HOME");
  return home.empty() ? "" : home + "/.config/kmpviz";
}

std::vector<std::filesystem::path> system_font_folders() {
  return {"/usr/share/fonts", "/usr/local/share/fonts",
          environment("HOME") + "/.local/share/fonts"};
}

std::shared_ptr<void> lock_folder(const std::filesystem::path& folder) {
  constexpr int kMostTries = 400;
  constexpr std::chrono::milliseconds kPause{5};
  const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return nullptr;
  for (int tries = 0;
       tries < kMostTries && flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
       tries++)
    std::this_thread::sleep_for(kPause);
  return {nullptr, [descriptor](void* /*nothing*/) { close(descriptor); }};
}

unsigned long own_process_id() { return getpid(); }

bool is_running(unsigned long process_id) {
  return kill(static_cast<pid_t>(process_id), 0) == 0 || errno == EPERM;
}

std::FILE* open_for_reading(const std::filesystem::path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  return descriptor < 0 ? nullptr : fdopen(descriptor, "rb");
}

std::FILE* open_for_writing(const std::filesystem::path& path) {
  return std::fopen(path.c_str(), "wbx");
}

bool flush_to_disk(std::FILE* file) {
  return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL);
}

std::error_code replace_file(const std::filesystem::path& draft,
                             const std::filesystem::path& target) {
  std::error_code error;
  std::filesystem::rename(draft, target, error);
  return error;
}

std::ptrdiff_t read_available(std::FILE* stream, std::span<char> buffer) {
  constexpr int kWaitMilliseconds = 50;
  pollfd watched{.fd = fileno(stream), .events = POLLIN};
  if (poll(&watched, 1, kWaitMilliseconds) <= 0) {
    errno = EAGAIN;
    return -1;
  }
  return read(watched.fd, buffer.data(), buffer.size());
}

}  // namespace kmpviz
