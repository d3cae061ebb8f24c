#include "core/text/wide_windows.hpp"
// windows.h must come first.
#include <commdlg.h>
#include <imm.h>
#include <objbase.h>

#include <chrono>
#include <filesystem>
#include <future>
#include <thread>
#include <utility>

#include "app/os/desktop.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

HWND own_foreground_window() {
  HWND window = GetForegroundWindow();
  DWORD process = 0;
  GetWindowThreadProcessId(window, &process);
  return process == GetCurrentProcessId() ? window : nullptr;
}

std::optional<std::string> run_dialog(const FileQuestion& question) {
  const std::filesystem::path suggestion = to_wide(question.suggestion);
  const std::wstring title = to_wide(question.title);
  const std::wstring folder = suggestion.parent_path().make_preferred();
  const std::wstring extension = suggestion.extension();
  std::wstring path = suggestion.filename();
  // The dialog will not open on a name that no file can have.
  if (path.find_first_of(L"<>:\"|?*") != std::wstring::npos) path.clear();
  path.resize(UNICODE_STRING_MAX_CHARS);

  OPENFILENAMEW dialog{};
  dialog.lStructSize = sizeof dialog;
  dialog.hwndOwner = own_foreground_window();
  dialog.lpstrFile = path.data();
  dialog.nMaxFile = static_cast<DWORD>(path.size());
  dialog.lpstrInitialDir = folder.empty() ? nullptr : folder.c_str();
  dialog.lpstrTitle = title.c_str();
  dialog.lpstrDefExt = question.saves && !extension.empty() ? extension.c_str() + 1 : nullptr;
  dialog.Flags = OFN_NOCHANGEDIR | OFN_PATHMUSTEXIST | OFN_HIDEREADONLY |
                 (question.saves ? OFN_OVERWRITEPROMPT : OFN_FILEMUSTEXIST);
  CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
  const bool chosen = (question.saves ? GetSaveFileNameW : GetOpenFileNameW)(&dialog) != FALSE;
  const DWORD error = chosen ? 0 : CommDlgExtendedError();
  CoUninitialize();
  if (error != 0) throw InputError("error.dialog", {{"reason", std::to_string(error)}});
  return chosen ? std::optional(from_wide(path.substr(0, path.find(L'\0')))) : std::nullopt;
}

}  // namespace

bool has_file_dialog() { return true; }

std::optional<std::string> choose_file(const FileQuestion& question, Progress& progress) {
  // Closing the dialog needs the window's thread, which may be the one waiting for this job to
  // stop. So the dialog has a thread that nobody joins.
  std::packaged_task task([question] { return run_dialog(question); });
  auto answer = task.get_future();
  std::thread(std::move(task)).detach();
  while (answer.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
    progress.report(0);
  return answer.get();
}

void let_others_cover_window() {
  HWND window = GetActiveWindow();
  if (window == nullptr || (GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_TOPMOST) == 0) return;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): windows.h defines HWND_NOTOPMOST so.
  SetWindowPos(window, HWND_NOTOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
}

void place_input_method(std::optional<Rect> caret) {
  HWND window = GetActiveWindow();
  if (window == nullptr) return;
  HIMC context = ImmGetContext(window);
  if ((context != nullptr) != caret.has_value())
    ImmAssociateContextEx(window, nullptr, caret ? IACE_DEFAULT : 0);
  if (context != nullptr && caret) {
    const POINT top{static_cast<LONG>(caret->x), static_cast<LONG>(caret->y)};
    COMPOSITIONFORM composition{.dwStyle = CFS_FORCE_POSITION, .ptCurrentPos = top};
    CANDIDATEFORM candidates{.dwStyle = CFS_EXCLUDE,
                             .ptCurrentPos = top,
                             .rcArea = {top.x, top.y, top.x, static_cast<LONG>(caret->bottom())}};
    ImmSetCompositionWindow(context, &composition);
    ImmSetCandidateWindow(context, &candidates);
  }
  if (context != nullptr) ImmReleaseContext(window, context);
}

}  // namespace kmpviz
