// A link is a view's JSON under the command line's names, so one reader checks both.
#include "core/view/link.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <climits>

#include "core/text/lines.hpp"
#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/view/view_json.hpp"

namespace kmpviz {
namespace {

constexpr std::string_view kAroundLink = " \t\r\n";

enum class Holds : std::uint8_t { Words, Number, Flag, List };

struct LinkKey {
  std::string_view name;
  Holds holds = Holds::Words;
  bool is_always_written = false;
};

// In the order in which they are written. A released key never goes or changes its meaning.
constexpr std::array kLinkKeys{
    LinkKey{"text", Holds::Words, true},
    LinkKey{"pattern", Holds::Words, true},
    LinkKey{"book"},
    LinkKey{"algorithm", Holds::Words, true},
    LinkKey{"base", Holds::Number, true},
    LinkKey{"all", Holds::Flag},
    LinkKey{"from", Holds::Number},
    LinkKey{"stop-early", Holds::Flag},
    LinkKey{"read"},
    LinkKey{"fasta"},
    LinkKey{"record", Holds::Number},
    LinkKey{"ignore-case", Holds::Flag},
    LinkKey{"radix", Holds::Number},
    LinkKey{"modulus", Holds::Number},
    LinkKey{"mode"},
    LinkKey{"lanes", Holds::List},
    LinkKey{"lane"},
    LinkKey{"passes", Holds::Flag},
    LinkKey{"row"},
    LinkKey{"index", Holds::Number},
    LinkKey{"pace"},
    LinkKey{"why", Holds::Flag},
    LinkKey{"listing"},
    LinkKey{"lang"},
    LinkKey{"step", Holds::Number, true},
};

JsonValue::json_pointer place_in_json(std::string_view name) {
  std::string key(name);
  std::ranges::replace(key, '-', '_');
  return JsonValue::json_pointer((key == "row" || key == "index" ? "/selected/" : "/") + key);
}

std::string percent_encoded(std::string_view utf8) {
  std::string encoded;
  for (const char byte : utf8) {
    const auto code = static_cast<unsigned char>(byte);
    const bool is_plain = (code < 0x80 && std::isalnum(code) != 0) || byte == '-' || byte == '.';
    encoded += is_plain ? std::string(1, byte) : fmt::format("%{:02X}", code);
  }
  return encoded;
}

std::string percent_decoded(std::string_view encoded) {
  std::string bytes;
  for (std::size_t k = 0; k < encoded.size(); k++) {
    auto code = static_cast<unsigned char>(encoded[k]);
    if (code == '%') {
      const std::string_view digits = encoded.substr(k + 1, 2);
      const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
      if (end - digits.data() != 2)
        throw InputError("link.bad_escape", {{"escape", printable(encoded.substr(k, 3))}});
      k += 2;
    }
    bytes += static_cast<char>(code);
  }
  if (first_invalid_byte(bytes)) throw InputError("link.not_utf8");
  return bytes;
}

// A value of the wrong kind stays text, for read_view() to refuse.
JsonValue value_in_json(Holds holds, const std::string& value) {
  if (holds == Holds::Number) {
    if (const auto number = whole_number(value, 0, INT_MAX)) return *number;
  } else if (holds == Holds::Flag) {
    if (value.empty() || value == "1" || value == "true") return true;
    if (value == "0" || value == "false") return false;
  } else if (holds == Holds::List) {
    JsonValue items = JsonValue::array();
    for (std::string_view rest = value; !rest.empty();) items.push_back(take_until(rest, ","));
    return items;
  }
  return value;
}

std::string value_in_link(const JsonValue& value) {
  if (value.is_string()) return percent_encoded(value.get_ref<const std::string&>());
  if (value.is_boolean()) return value.get<bool>() ? "1" : "0";
  if (value.is_array()) return joined(value.get<std::vector<std::string>>(), ",");
  return value.dump();
}

JsonValue fragment_as_json(std::string_view fragment) {
  JsonValue json{{"read", kReadNames[Read::Auto]}};
  while (!fragment.empty()) {
    std::string_view value = take_until(fragment, "&");
    if (value.empty()) continue;
    const std::string_view name = take_until(value, "=");
    const auto* key = std::ranges::find(kLinkKeys, name, &LinkKey::name);
    if (key == kLinkKeys.end()) {
      constexpr std::size_t kLongestName = 40;
      throw InputError("link.unknown", {{"key", printable(name.substr(0, kLongestName))}});
    }
    try {
      json[place_in_json(name)] = value_in_json(key->holds, percent_decoded(value));
    } catch (InputError& error) {
      error.add_place(std::string(name));
      throw;
    }
  }
  return json;
}

}  // namespace

bool is_link(std::string_view text) {
  std::string_view fragment = without_outer_spaces(text, kAroundLink);
  const std::string_view address = take_until(fragment, "#");
  if (address.find('\n') != std::string_view::npos || fragment.find('\n') != std::string_view::npos)
    return false;
  const bool is_address = address.empty() || address.ends_with(".html") ||
                          address.starts_with("http://") || address.starts_with("https://") ||
                          address.starts_with("file://");
  return is_address && (fragment.starts_with("text=") || fragment.starts_with("pattern=") ||
                        fragment.find("&pattern=") != std::string_view::npos);
}

Link read_link(std::string_view text) {
  std::string_view fragment = without_outer_spaces(text, kAroundLink);
  take_until(fragment, "#");
  JsonValue json = fragment_as_json(fragment);
  JsonObject reader(json, "");
  const auto listing = reader.choice("listing", kCodeLanguageNames);
  const auto language = reader.choice("lang", kLanguageNames);
  const View view = read_view(reader);
  finish_view(reader);
  return {view, listing, language};
}

std::optional<Language> language_of_link(std::string_view text) {
  take_until(text, "#");
  while (!text.empty()) {
    std::string_view value = take_until(text, "&");
    if (take_until(value, "=") == "lang") return kLanguageNames.find(value);
  }
  return std::nullopt;
}

bool names_only_language(std::string_view text) {
  return language_of_link(text) && text.find('&') == std::string_view::npos;
}

bool is_too_long_for_link(const Problem& problem) {
  return problem.text.source_size() + problem.pattern.source_size() > kLongestLink;
}

std::string format_link(const Link& link) {
  if (is_too_long_for_link(link.view.problem)) return "";
  JsonValue json = view_as_json(link.view);
  if (link.listing) json["listing"] = kCodeLanguageNames[*link.listing];
  if (link.language) json["lang"] = kLanguageNames[*link.language];
  const JsonValue usual =
      view_as_json({.problem = {.options = {.base = link.view.problem.options.base}}});
  std::string fragment;
  for (const LinkKey& key : kLinkKeys) {
    const auto place = place_in_json(key.name);
    if (!json.contains(place)) continue;
    if (!key.is_always_written && usual.contains(place) && usual[place] == json[place]) continue;
    fragment +=
        fmt::format("{}{}={}", fragment.empty() ? '#' : '&', key.name, value_in_link(json[place]));
  }
  return fragment.size() > kLongestLink ? "" : fragment;
}

}  // namespace kmpviz
