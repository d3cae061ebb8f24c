#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace kmpviz {

struct Decoded {
  std::string_view
      utf8;  // into the caller's bytes if they were UTF-8 already, else into `converted`
  std::string encoding;
  bool guessed = false;  // the user must be told, since a guess can be wrong
  std::unique_ptr<const std::string> converted;
};

// A file's bytes as UTF-8, without a byte-order mark. With no `encoding`, the mark decides, then
// UTF-8, then a guess. Throws InputError with the offset of a byte that does not decode.
// `bytes` must outlive the result.
Decoded decode(std::string_view bytes, const std::string& encoding = "");

bool is_known_encoding(const std::string& encoding);

}  // namespace kmpviz
