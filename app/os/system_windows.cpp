#include <fcntl.h>
#include <io.h>
#include <shlobj.h>
#include <sys/stat.h>

#include <atomic>
#include <cerrno>

#include "app/os/system.hpp"
#include "core/text/wide_windows.hpp"

namespace kmpviz {
namespace {

// Not through the C library, which knows nothing of a console attached after the start.
HANDLE handle_of(std::FILE* stream) {
  return GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
}

// True of kmpviz.exe unless its output is redirected. The first call decides.
bool started_without_terminal() {
  static const bool without = GetFileType(handle_of(stderr)) == FILE_TYPE_UNKNOWN;
  return without;
}

std::filesystem::path known_folder(REFKNOWNFOLDERID id) {
  wchar_t* found = nullptr;
  std::filesystem::path folder;
  if (SHGetKnownFolderPath(id, 0, nullptr, &found) == S_OK) folder = found;
  CoTaskMemFree(found);
  return folder;
}

// A console takes UTF-16, which it shows rightly whatever its code page is.
bool write_to_console(HANDLE console, std::wstring_view wide) {
  constexpr std::size_t kMostUnits = 8192;
  while (!wide.empty()) {
    auto count = static_cast<DWORD>(std::min(wide.size(), kMostUnits));
    if (count < wide.size() && IS_HIGH_SURROGATE(wide[count - 1])) count--;
    if (WriteConsoleW(console, wide.data(), count, &count, nullptr) == FALSE) return false;
    wide.remove_prefix(count);
  }
  return true;
}

bool write_to_file(HANDLE file, std::string_view bytes) {
  for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count)) {
    if (WriteFile(file, bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr) == FALSE)
      return false;
  }
  return true;
}

}  // namespace

std::vector<std::string> start_process(int /*argc*/, char** /*argv*/) {
  if (started_without_terminal()) AttachConsole(ATTACH_PARENT_PROCESS);
  _setmode(_fileno(stdin), _O_BINARY);
  // argv is in the system's code page, which cannot hold every character.
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int k = 1; k < count; k++) arguments.push_back(from_wide(wide[k]));
  LocalFree(wide);
  return arguments;
}

bool write_to_terminal(std::FILE* stream, std::string_view utf8) {
  if (is_terminal(stream) ? write_to_console(handle_of(stream), to_wide(utf8))
                          : write_to_file(handle_of(stream), utf8))
    return true;
  switch (GetLastError()) {
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED: errno = EPIPE; break;
    case ERROR_DISK_FULL: errno = ENOSPC; break;
    default: errno = EIO;
  }
  return false;
}

void report_failure(const std::string& utf8) {
  write_to_terminal(stderr, "kmpviz: " + utf8 + "\n");
  if (started_without_terminal())
    MessageBoxW(nullptr, to_wide(utf8).c_str(), L"kmpviz", MB_OK | MB_ICONERROR);
}

Language system_language() {
  return PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_CHINESE ? Language::Chinese
                                                                   : Language::English;
}

bool has_display() { return true; }

bool prefers_x11() { return false; }

bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != FALSE;
}

bool was_interrupted() {
  static std::atomic<bool> interrupted = false;
  [[maybe_unused]] static const BOOL listening = SetConsoleCtrlHandler(
      [](DWORD event) -> BOOL {
        interrupted = true;
        // When the console is closed, the process ends as this returns, so it waits for the
        // clean-up.
        constexpr DWORD kCleanUpMilliseconds = 4000;
        if (event == CTRL_CLOSE_EVENT) Sleep(kCleanUpMilliseconds);
        return TRUE;
      },
      TRUE);
  return interrupted;
}

std::filesystem::path program_folder() {
  std::wstring path(UNICODE_STRING_MAX_CHARS, 0);
  path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
  return std::filesystem::path(path).parent_path();
}

std::filesystem::path settings_folder() {
  const std::filesystem::path roaming = known_folder(FOLDERID_RoamingAppData);
  return roaming.empty() ? roaming : roaming / "kmpviz";
}

std::vector<std::filesystem::path> system_font_folders() { return {known_folder(FOLDERID_Fonts)}; }

std::shared_ptr<void> lock_folder(const std::filesystem::path& /*folder*/) {
  constexpr DWORD kLongestWait = 2000;
  HANDLE mutex = CreateMutexW(nullptr, FALSE, L"Local\\kmpviz-records");
  if (mutex == nullptr) return nullptr;
  WaitForSingleObject(mutex, kLongestWait);
  return {mutex, [](HANDLE held) {
            ReleaseMutex(held);
            CloseHandle(held);
          }};
}

unsigned long own_process_id() { return GetCurrentProcessId(); }

bool is_running(unsigned long process_id) {
  HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, process_id);
  if (process == nullptr) return GetLastError() == ERROR_ACCESS_DENIED;
  const bool runs = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
  CloseHandle(process);
  return runs;
}

std::FILE* open_for_reading(const std::filesystem::path& path) {
  return _wfopen(path.c_str(), L"rb");
}

std::FILE* open_for_writing(const std::filesystem::path& path) {
  const int descriptor =
      _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IREAD | _S_IWRITE);
  return descriptor < 0 ? nullptr : _fdopen(descriptor, "wb");
}

bool flush_to_disk(std::FILE* file) {
  return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

std::error_code replace_file(const std::filesystem::path& draft,
                             const std::filesystem::path& target) {
  // A virus scanner or a sync client holds a file for a moment after each change.
  constexpr int kTries = 20;
  constexpr DWORD kPauseMilliseconds = 50;
  for (int tries = 0; tries < kTries; tries++) {
    if (MoveFileExW(draft.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING) != FALSE) return {};
    const DWORD error = GetLastError();
    if (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION)
      return {static_cast<int>(error), std::system_category()};
    Sleep(kPauseMilliseconds);
  }
  return std::make_error_code(std::errc::device_or_resource_busy);
}

std::ptrdiff_t read_available(std::FILE* stream, std::span<char> buffer) {
  constexpr DWORD kWaitMilliseconds = 10;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library returns handles as integers.
  auto* handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
  DWORD waiting = 0;
  if (stream != stdin && GetFileType(handle) == FILE_TYPE_PIPE &&
      PeekNamedPipe(handle, nullptr, 0, nullptr, &waiting, nullptr) != FALSE && waiting == 0) {
    Sleep(kWaitMilliseconds);
    errno = EAGAIN;
    return -1;
  }
  return _read(_fileno(stream), buffer.data(), static_cast<unsigned>(buffer.size()));
}

}  // namespace kmpviz
