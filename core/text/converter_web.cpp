// Emscripten's iconv misreads four-byte GB18030 without a word, so the browser decodes.
#include "core/page_web.hpp"
#include "core/text/converter.hpp"

namespace kmpviz {

std::optional<Conversion> convert_to_utf8(std::string_view bytes, const std::string& encoding) {
  const emscripten::val name(encoding);
  const auto result = page().call<emscripten::val>("decode", as_array(bytes), name);
  if (result.isNull()) return std::nullopt;
  if (result.isNumber()) return Conversion{.bad_offset = result.as<std::size_t>()};
  return Conversion{result.as<std::string>()};
}

}  // namespace kmpviz
