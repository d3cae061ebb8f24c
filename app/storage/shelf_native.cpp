#include "app/os/files.hpp"
#include "app/os/system.hpp"
#include "app/storage/shelf.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// A record may hold a text and a lesson, each of which may be as large as a file.
constexpr std::size_t kMostRecordBytes = 4 * kMaxFileBytes;

}  // namespace

std::vector<std::string> Shelf::names() const {
  std::vector<std::string> all;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder_, ignored))
    all.push_back(from_path(entry.path().filename()));
  return all;
}

std::optional<std::string> Shelf::read(const std::string& name) const {
  std::error_code ignored;
  const auto path = folder_ / to_path(name);
  if (!exists() || !std::filesystem::exists(path, ignored)) return std::nullopt;
  return read_file(from_path(path), Progress::unwatched(), kMostRecordBytes);
}

void Shelf::write(const std::string& name, const std::string& bytes) const {
  if (bytes.size() > kMostRecordBytes)
    throw InputError("error.file_too_large", {{"limit", kMostRecordBytes >> 20}})
        .at(place_of(name));
  std::error_code ignored;
  std::filesystem::create_directories(folder_, ignored);
  write_file(from_path(folder_ / to_path(name)), bytes);
}

void Shelf::remove(const std::string& name) const {
  std::error_code ignored;
  std::filesystem::remove(folder_ / to_path(name), ignored);
}

std::shared_ptr<void> Shelf::lock() const {
  remove_abandoned_parts(folder_);
  return lock_folder(folder_);
}

std::string Shelf::place_of(const std::string& name) const {
  return printable(from_path(folder_ / to_path(name)));
}

}  // namespace kmpviz
