#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace kmpviz {

// A file of assets/, compiled into the program by assets/embed.cmake.
struct Asset {
  std::string_view path;
  std::string_view content;
};

std::span<const Asset> all_assets();

inline std::string_view asset(std::string_view path) {
  for (const Asset& file : all_assets()) {
    if (file.path == path) return file.content;
  }
  throw std::logic_error("no asset " + std::string(path));
}

}  // namespace kmpviz
