#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace kmpviz {

// Where records lie, by name: files in a folder, or entries of the browser's storage.
// Failures throw InputError.
class Shelf {
 public:
  // In the page, `folder` only tells whether there is any storage. An empty one has none.
  explicit Shelf(std::filesystem::path folder) : folder_(std::move(folder)) {}

  bool exists() const { return !folder_.empty(); }
  std::vector<std::string> names() const;
  std::optional<std::string> read(const std::string& name) const;
  // The record is replaced whole or not at all.
  void write(const std::string& name, const std::string& bytes) const;
  void remove(const std::string& name) const;
  // Other windows that ask for this wait until the result is let go, as far as the system allows.
  std::shared_ptr<void> lock() const;
  // How a message names the record.
  std::string place_of(const std::string& name) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace kmpviz
