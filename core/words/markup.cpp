#include "core/words/markup.hpp"

#include <algorithm>

#include "core/assets.hpp"

namespace kmpviz {

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    switch (byte) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += byte;
    }
  }
  return escaped;
}

std::string html_language(Language language) {
  return language == Language::Chinese ? "zh-CN" : "en";
}

std::string fill_page(std::string_view asset_path, const Args& values) {
  std::string page;
  for (std::string_view rest = asset(asset_path); !rest.empty();) {
    const auto value = std::ranges::find_if(values, [&](const Arg& arg) {
      return rest[0] == '@' && rest.starts_with("@" + std::string(arg.name) + "@");
    });
    const bool is_blank = value != values.end();
    page += is_blank ? std::string_view(value->value) : rest.substr(0, 1);
    rest.remove_prefix(is_blank ? std::string_view(value->name).size() + 2 : 1);
  }
  return page;
}

}  // namespace kmpviz
