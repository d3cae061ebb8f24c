#include "core/judge/printed.hpp"

#include <cctype>
#include <charconv>

#include "core/text/decode.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// A prompt is too short for its encoding to be guessed. Bytes that fit neither stay as they are.
std::string as_utf8(std::string_view bytes) {
  for (const char* encoding : {"UTF-8", "GB18030"}) {
    try {
      return std::string(decode(bytes, encoding).utf8);
    } catch (const InputError&) {
      continue;
    }
  }
  return std::string(bytes);
}

}  // namespace

std::string plain_output(std::string_view bytes) {
  const std::string text = as_utf8(bytes);
  std::string plain;
  for (std::size_t at = 0; at < text.size(); at++) {
    const std::size_t end = text.compare(at, 2, "\x1b[") == 0
                                ? text.find_first_not_of("0123456789;", at + 2)
                                : std::string::npos;
    if (end != std::string::npos && text[end] == 'm') {
      at = end;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

Numbers numbers_printed(std::string_view output) {
  const auto is_in_word = [&](std::size_t at) {
    return at < output.size() && std::isalnum(static_cast<unsigned char>(output[at])) != 0;
  };
  Numbers numbers;
  for (std::size_t at = 0; at < output.size();) {
    int number = 0;
    const char* end =
        std::from_chars(output.data() + at, output.data() + output.size(), number).ptr;
    const bool is_number = end != output.data() + at && !is_in_word(at - 1);
    if (is_number) numbers.push_back(number);
    at = is_number ? end - output.data() : at + 1;
  }
  return numbers;
}

}  // namespace kmpviz
