// Between UTF-8 and the UTF-16 that Windows speaks.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>

namespace kmpviz {

inline std::wstring to_wide(std::string_view utf8) {
  std::wstring wide(utf8.size(), 0);
  const int size = static_cast<int>(utf8.size());
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, wide.data(), size));
  return wide;
}

inline std::string from_wide(std::wstring_view wide) {
  constexpr int kMostBytesAUnit = 3;
  const int size = static_cast<int>(wide.size());
  std::string utf8(wide.size() * kMostBytesAUnit, 0);
  utf8.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), size, utf8.data(),
                                  size * kMostBytesAUnit, nullptr, nullptr));
  return utf8;
}

}  // namespace kmpviz
