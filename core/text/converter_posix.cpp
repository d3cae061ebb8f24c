#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "core/text/converter.hpp"

namespace kmpviz {

std::optional<Conversion> convert_to_utf8(std::string_view bytes, const std::string& encoding) {
  // iconv reads an empty name as the locale's, and //IGNORE as leave to skip bytes.
  if (encoding.empty() || encoding.find('/') != std::string::npos) return std::nullopt;
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  Conversion result;
  char* in = const_cast<char*>(bytes.data());  // iconv only reads through it
  std::size_t in_left = bytes.size();
  std::array<char, 1 << 16> buffer{};
  for (bool flushed = false; !flushed && !result.bad_offset;) {
    // A last call with no input releases a letter that was held back for a combining mark.
    flushed = in_left == 0;
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    const std::size_t status = iconv(opened, flushed ? nullptr : &in, &in_left, &out, &out_left);
    if (status == SIZE_MAX && errno != E2BIG) result.bad_offset = bytes.size() - in_left;
    result.utf8.append(buffer.data(), buffer.size() - out_left);
  }
  return result;
}

}  // namespace kmpviz
