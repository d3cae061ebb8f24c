#include "app/os/files.hpp"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <climits>
#include <cstring>
#include <memory>
#include <optional>
#include <random>
#include <utility>

#include "app/os/system.hpp"
#include "core/text/lines.hpp"
#include "core/text/number.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

namespace fs = std::filesystem;

// A pipe or device that was named as a file may never end. Standard input may take its time.
constexpr std::chrono::seconds kLongestWait{5};

InputError read_error(int code) {
  if (code == ENOENT || code == ENOTDIR) return InputError("error.file_missing");
  if (code == EACCES || code == EPERM) return InputError("error.file_denied");
  return InputError("error.file_unreadable", {{"reason", std::strerror(code)}});
}

InputError too_large(std::size_t limit) {
  return InputError("error.file_too_large", {{"limit", limit >> 20}});
}

// Bytes is a string or a vector of char. `size` is known only for a regular file.
template <class Bytes>
Bytes read_stream(std::FILE* stream, std::optional<std::size_t> size, std::size_t limit,
                  Progress& progress) {
  constexpr std::size_t kSmallestBuffer = 1 << 12;
  constexpr std::size_t kBytesPerReport = 1 << 20;
  const bool may_stall = !size && stream != stdin;
  // Growing the buffer is not the pipe's delay, so only the reads are timed.
  std::chrono::steady_clock::duration waited{};
  Bytes bytes;
  // The spare byte lets the last read find the end without growing the buffer.
  bytes.resize(std::max(size.value_or(0) + 1, kSmallestBuffer));
  std::size_t filled = 0;
  while (true) {
    progress.report(0);
    if (may_stall && waited > kLongestWait) {
      throw InputError("error.file_stalled", {{"seconds", kLongestWait.count()}});
    }
    if (filled == bytes.size()) bytes.resize(std::min(2 * filled, limit + 1));
    const auto start = std::chrono::steady_clock::now();
    const std::ptrdiff_t count =
        read_available(stream, {&bytes[filled], std::min(bytes.size() - filled, kBytesPerReport)});
    waited += std::chrono::steady_clock::now() - start;
    if (count == 0) break;
    if (count < 0 && errno != EAGAIN && errno != EINTR) throw read_error(errno);
    if (count > 0) filled += count;
    if (filled > limit) throw too_large(limit);
  }
  bytes.resize(filled);
  return bytes;
}

template <class Bytes>
Bytes read_named(const fs::path& path, std::size_t limit, Progress& progress) {
  std::error_code error;
  if (fs::is_directory(path, error)) throw InputError("error.file_is_folder");
  const bool regular = fs::is_regular_file(path, error);
  std::optional<std::size_t> size;
  if (regular) size = fs::file_size(path, error);
  if (regular && error) size = 0;
  if (size > limit) throw too_large(limit);
  const auto close = [](std::FILE* opened) { std::fclose(opened); };
  const std::unique_ptr<std::FILE, decltype(close)> file(open_for_reading(path), close);
  if (!file) throw read_error(errno);
  return read_stream<Bytes>(file.get(), size, limit, progress);
}

template <class Bytes>
Bytes read_whole(const std::string& path, std::size_t limit, Progress& progress) {
  try {
    if (path == kStandardInput) return read_stream<Bytes>(stdin, std::nullopt, limit, progress);
    return read_named<Bytes>(to_path(path), limit, progress);
  } catch (InputError& error) {
    error.add_place(printable(path));
    throw;
  }
}

}  // namespace

fs::path to_path(std::string_view utf8) { return {std::u8string(utf8.begin(), utf8.end())}; }

std::string from_path(const fs::path& path) {
  const std::u8string utf8 = path.u8string();
  return {utf8.begin(), utf8.end()};
}

std::string extension_of(const std::string& path) {
  const std::size_t dot = path.find_last_of("./\\");
  return dot != std::string::npos && path[dot] == '.' ? lowered(path.substr(dot + 1)) : "";
}

std::string read_file(const std::string& path, Progress& progress, std::size_t limit) {
  return read_whole<std::string>(path, limit, progress);
}

LargeVector<char> read_large_file(const std::string& path, Progress& progress) {
  return read_whole<LargeVector<char>>(path, kMaxFileBytes, progress);
}

// An unfinished file is called .kmpviz-PROCESS-NUMBER.part. Released versions left out the process.
void remove_abandoned_parts(const fs::path& folder) {
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    const std::string name = from_path(entry->path().filename());
    std::string_view rest = name;
    if (take_until(rest, "-") != ".kmpviz" || !rest.ends_with(".part")) continue;
    const std::string_view numbers = take_until(rest, ".");
    if (numbers.find_first_not_of("0123456789-") != std::string_view::npos) continue;
    const std::size_t dash = numbers.find('-');
    const auto process = dash == std::string_view::npos
                             ? std::nullopt
                             : whole_number(numbers.substr(0, dash), 1, INT_MAX);
    std::error_code ignored;
    if (!process || !is_running(*process)) fs::remove(entry->path(), ignored);
  }
}

AtomicFile::AtomicFile(const std::string& path) : name_(path), target_(to_path(path)) {
  std::error_code error;
  const fs::file_status existing = fs::status(target_, error);
  if (fs::is_directory(existing)) throw InputError("error.file_is_folder").at(printable(name_));
  if (fs::exists(existing)) {
    if (!fs::is_regular_file(existing)) fail(std::strerror(EINVAL));
    if ((existing.permissions() & fs::perms::owner_write) == fs::perms::none) {
      fail(std::strerror(EACCES));
    }
    // Saving through a link must change the file and keep the link.
    if (fs::is_symlink(target_, error)) target_ = fs::canonical(target_, error);
  }
  const fs::path folder = target_.parent_path();
  if (!folder.empty() && !fs::exists(folder, error) && !error)
    throw InputError("error.no_folder", {{"folder", printable(from_path(folder))}})
        .at(printable(name_));
  // A series of files looks through its folder once. This is no thread_local path, since MinGW
  // frees such a variable before it runs its destructor.
  static std::atomic<std::size_t> last_tidied = 0;
  const std::size_t mark = fs::hash_value(folder / ".");
  if (last_tidied.exchange(mark) != mark) remove_abandoned_parts(folder);
  draft_ = folder / (".kmpviz-" + std::to_string(own_process_id()) + "-" +
                     std::to_string(std::random_device()()) + ".part");
  file_ = open_for_writing(draft_);
  if (file_ == nullptr) fail(std::strerror(errno));
  if (fs::exists(existing)) fs::permissions(draft_, existing.permissions(), error);
}

AtomicFile::~AtomicFile() {
  if (file_ != nullptr) std::fclose(file_);
  std::error_code ignored;
  fs::remove(draft_, ignored);
}

void AtomicFile::write(std::string_view bytes) {
  if (bytes.empty()) return;
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail(std::strerror(errno));
}

void AtomicFile::close() {
  if (file_ == nullptr) return;
  if (!flush_to_disk(file_) || std::fclose(std::exchange(file_, nullptr)) != 0) {
    fail(std::strerror(errno));
  }
}

void AtomicFile::commit() {
  close();
  const std::error_code error = replace_file(draft_, target_);
  if (error == std::errc::device_or_resource_busy)
    throw InputError("error.file_in_use").at(printable(name_));
  if (error) fail(error.message());
}

void AtomicFile::fail(const std::string& reason) const {
  throw InputError("error.file_unwritable", {{"reason", printable(reason)}}).at(printable(name_));
}

void write_file(const std::string& path, std::string_view bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace kmpviz
