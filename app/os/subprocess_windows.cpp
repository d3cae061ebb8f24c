#include <algorithm>
#include <array>
#include <atomic>
#include <memory>
#include <thread>

#include "app/os/subprocess.hpp"
#include "app/os/system.hpp"
#include "core/progress.hpp"
#include "core/text/visible.hpp"
#include "core/text/wide_windows.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

std::string last_error() {
  const DWORD error = GetLastError();
  std::array<wchar_t, 512> buffer{};
  const DWORD size =
      FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr, error, 0,
                     buffer.data(), static_cast<DWORD>(buffer.size()), nullptr);
  const std::wstring_view said(buffer.data(), size);
  return size == 0 ? std::to_string(error)
                   : from_wide(said.substr(0, said.find_last_not_of(L".。 \r\n") + 1));
}

struct Pipe {
  Pipe() {
    std::array<HANDLE, 2> ends{};
    if (CreatePipe(&ends.front(), &ends.back(), nullptr, 0) == FALSE)
      throw InputError("judge.no_pipe", {{"reason", last_error()}});
    reading.reset(ends.front());
    writing.reset(ends.back());
  }

  Handle reading;
  Handle writing;
};

HANDLE inherited(const Handle& end) {
  SetHandleInformation(end.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return end.get();
}

// The C library splits this back into the same words: backslashes count only before a quote.
std::wstring command_line(const std::vector<std::string>& command) {
  std::string line;
  for (const std::string& word : command) {
    if (!line.empty()) line += ' ';
    if (!word.empty() && word.find_first_of(" \t\n\"") == std::string::npos) {
      line += word;
      continue;
    }
    line += '"';
    std::size_t backslashes = 0;
    for (const char letter : word) {
      if (letter == '"') line.append(backslashes + 1, '\\');
      backslashes = letter == '\\' ? backslashes + 1 : 0;
      line += letter;
    }
    line.append(backslashes, '\\') += '"';
  }
  return to_wide(line);
}

// All that the program starts is in the job too, and ends with it, even if kmpviz is killed.
Handle start_in(const Handle& job, const std::vector<std::string>& command, STARTUPINFOW streams) {
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION rules{};
  rules.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &rules, sizeof rules);
  // The program inherits this, so a crash or a missing DLL opens no dialog.
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  PROCESS_INFORMATION started{};
  const bool has_started = CreateProcessW(nullptr, command_line(command).data(), nullptr, nullptr,
                                          TRUE, CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP,
                                          nullptr, nullptr, &streams, &started) != FALSE;
  Handle process(started.hProcess);
  const Handle thread(started.hThread);
  if (!has_started || AssignProcessToJobObject(job.get(), process.get()) == FALSE) {
    const std::string reason = last_error();
    if (has_started) TerminateProcess(process.get(), 1);
    throw InputError("judge.cannot_start",
                     {{"program", printable(command.front())}, {"reason", reason}});
  }
  ResumeThread(thread.get());
  return process;
}

// Reads to the end. Once `kept` has more than `most` bytes, the rest is dropped.
void read_all(const Handle& end, std::string& kept, std::size_t most,
              std::atomic<bool>* overflows) {
  std::array<char, 1 << 14> buffer{};
  DWORD count = 0;
  while (ReadFile(end.get(), buffer.data(), static_cast<DWORD>(buffer.size()), &count, nullptr) !=
         FALSE) {
    if (kept.size() <= most) kept.append(buffer.data(), count);
    if (kept.size() > most && overflows != nullptr) *overflows = true;
  }
}

Message crash_of(DWORD status) {
  constexpr DWORD kFirstException = 0x8000'0000;
  if (status < kFirstException) return {"judge.exit_status", {{"status", status}}};
  std::array<char, 16> code{};
  std::snprintf(code.data(), code.size(), "0x%08lX", status);
  const bool is_memory = status == STATUS_ACCESS_VIOLATION || status == STATUS_STACK_OVERFLOW;
  return {is_memory ? "judge.bad_memory" : "judge.signal", {{"cause", code.data()}}};
}

}  // namespace

Execution run_program(const std::vector<std::string>& command, std::string_view input,
                      const ProgramLimits& limits) {
  if (was_interrupted()) throw Cancelled();
  Pipe in;
  Pipe out;
  Pipe errors;
  const Handle job(CreateJobObjectW(nullptr, nullptr));
  const Handle process = start_in(job, command,
                                  {.cb = sizeof(STARTUPINFOW),
                                   .dwFlags = STARTF_USESTDHANDLES,
                                   .hStdInput = inherited(in.reading),
                                   .hStdOutput = inherited(out.writing),
                                   .hStdError = inherited(errors.writing)});
  for (Handle* end : {&in.reading, &out.writing, &errors.writing}) end->reset();
  const auto deadline = std::chrono::steady_clock::now() + limits.time;

  // These pipes can only block, so each has a thread, which ends when the job does.
  Execution execution;
  std::atomic<bool> floods = false;
  std::array threads{
      std::thread([&] {
        DWORD count = 0;
        WriteFile(in.writing.get(), input.data(), static_cast<DWORD>(input.size()), &count,
                  nullptr);
        in.writing.reset();
      }),
      std::thread([&] { read_all(out.reading, execution.output, limits.output, &floods); }),
      std::thread([&] { read_all(errors.reading, execution.errors, kMostErrorBytes, nullptr); })};
  bool has_ended = false;
  while (!has_ended && !floods && !was_interrupted() && std::chrono::steady_clock::now() < deadline)
    has_ended = WaitForSingleObject(process.get(), kWatchMilliseconds) == WAIT_OBJECT_0;
  DWORD status = 0;
  GetExitCodeProcess(process.get(), &status);
  TerminateJobObject(job.get(), 1);
  for (std::thread& thread : threads) thread.join();
  // python3 is usually only the Store's stub, which ends with the status of a missing command.
  constexpr DWORD kNoSuchCommand = 9009;
  if (status == kNoSuchCommand)
    throw InputError("judge.only_a_stub", {{"program", printable(command.front())}});

  if (was_interrupted()) throw Cancelled();
  if (floods) {
    execution.failure = Failure::TooMuchOutput;
  } else if (!has_ended) {
    execution.failure = Failure::Timeout;
  } else if (status != 0) {
    execution.failure = Failure::Crash;
    execution.crash = crash_of(status);
  }
  return execution;
}

// It must suit both cmd and PowerShell. The latter takes a line that opens with a quote for a
// string, so only the names within the path are quoted.
std::string own_command() {
  const std::filesystem::path folder = program_folder();
  std::error_code ignored;
  if (std::filesystem::equivalent(folder, L".", ignored)) return ".\\kmpviz.exe";
  // No quoting hides these from both.
  if (folder.native().find_first_of(L"%!$`“”„") != std::wstring::npos) return "kmpviz.exe";
  std::wstring typed = folder.root_path().native();
  for (const std::filesystem::path& part : folder.relative_path()) {
    const std::wstring& name = part.native();
    const bool is_plain = name.find_first_of(L" \u3000&()[]{}^=;,'‘’+@#") == std::wstring::npos;
    typed += (is_plain ? name : L'"' + name + L'"') + L'\\';
  }
  return from_wide(typed) + "kmpviz.exe";
}

}  // namespace kmpviz
