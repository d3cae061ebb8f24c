// Reading and writing users' files. Paths are UTF-8. Failures throw InputError naming the path.
#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

#include "core/memory/large_buffer.hpp"
#include "core/progress.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {

std::filesystem::path to_path(std::string_view utf8);
std::string from_path(const std::filesystem::path& path);

// In lower case, without the dot.
std::string extension_of(const std::string& path);

inline constexpr std::string_view kStandardInput = "-";

std::string read_file(const std::string& path, Progress& progress = Progress::unwatched(),
                      std::size_t limit = kMaxFileBytes);
// The same, into storage that is faster to fill with megabytes.
LargeVector<char> read_large_file(const std::string& path, Progress& progress);

// Writes beside the target and moves into place on commit(), so that a failure, a crash or a
// cancelled job leaves no partial file and does not harm an existing one.
class AtomicFile {
 public:
  explicit AtomicFile(const std::string& path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void write(std::string_view bytes);
  // Frees the handle early, for a job that commits many files at its end.
  void close();
  void commit();

 private:
  [[noreturn]] void fail(const std::string& reason) const;

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  std::FILE* file_ = nullptr;
};

// Removes the unfinished files that a kmpviz left in the folder when it was killed.
void remove_abandoned_parts(const std::filesystem::path& folder);

void write_file(const std::string& path, std::string_view bytes);

}  // namespace kmpviz
