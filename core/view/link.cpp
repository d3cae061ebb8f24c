// A link is a view's JSON under the command line's names, so one reader checks both.
#include "core/view/link.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <climits>

#include "core/picture/frame.hpp"
#include "core/text/lines.hpp"
#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/view/option.hpp"
#include "core/view/view_json.hpp"

namespace kmpviz {
namespace {

constexpr std::string_view kAroundLink = " \t\r\n";

struct LinkKey {
  std::string name;
  Option::Type type = Option::Type::Name;
};

// The options' keys and a few others, in the order in which released links have them.
std::vector<LinkKey> list_link_keys() {
  std::vector<LinkKey> keys{{"text"}, {"pattern"}};
  for (const Option& option : declared_options()) {
    keys.push_back({option.name, option.type});
    if (option.name == "read") keys.push_back({"fasta"});
    if (option.name == "passes")
      keys.insert(keys.end(), {{"row"}, {"index", Option::Type::Number}});
    if (option.name == "why")
      keys.insert(keys.end(), {{"listing"}, {"lang"}, {"zoom-out", Option::Type::Number}});
  }
  return keys;
}

const std::vector<LinkKey>& link_keys() {
  static const std::vector<LinkKey> keys = list_link_keys();
  return keys;
}

JsonValue::json_pointer place_in_json(std::string_view name) {
  std::string key(name);
  std::ranges::replace(key, '-', '_');
  return JsonValue::json_pointer((key == "row" || key == "index" ? "/selected/" : "/") + key);
}

// A value of the wrong kind stays text, for read_view() to refuse.
JsonValue value_in_json(Option::Type type, const std::string& value) {
  if (type == Option::Type::Number || type == Option::Type::Position) {
    if (const auto number = whole_number(value, 0, INT_MAX)) return *number;
  } else if (type == Option::Type::Flag) {
    if (value.empty() || value == "1" || value == "true") return true;
    if (value == "0" || value == "false") return false;
  } else if (type == Option::Type::Lanes) {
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

// Chat programs and sites add these to a link that passes through them.
bool is_tracking_key(std::string_view name, std::string_view value) {
  return name.starts_with("utm_") || name == "fbclid" || name == "gclid" || name == "spm" ||
         name == "isappinstalled" ||
         (name == "from" && (value.starts_with("timeline") || value.ends_with("message")));
}

// Only the text, the pattern and a program can hold any symbol. After another key's value,
// punctuation or a word of Chinese is the sentence that the link stood in, and ? or # begins an
// addition.
std::string without_tail(const std::string& value) {
  const auto end = std::ranges::find_if(value, [](char byte) {
    return !is_ascii(byte) ||
           std::string_view(" ?#()[]<>!;:'\"").find(byte) != std::string_view::npos;
  });
  const std::string kept(value.begin(), end);
  const std::size_t last = kept.find_last_not_of(".,");
  return last == std::string::npos ? value : kept.substr(0, last + 1);
}

JsonValue fragment_as_json(std::string_view fragment) {
  JsonValue json{{"read", kReadNames[Read::Auto]}};
  while (!fragment.empty()) {
    std::string_view value = take_until(fragment, "&");
    if (value.empty()) continue;
    const std::string_view name = take_until(value, "=");
    if (is_tracking_key(name, value)) continue;
    const auto key = std::ranges::find(link_keys(), name, &LinkKey::name);
    if (key == link_keys().end()) {
      constexpr std::size_t kLongestName = 40;
      throw InputError("link.unknown", {{"key", printable(name.substr(0, kLongestName))}});
    }
    try {
      const bool is_input = kFieldNames.find(name) || key->type == Option::Type::Program;
      const std::string decoded = percent_decoded(value);
      json[place_in_json(name)] =
          value_in_json(key->type, is_input ? decoded : without_tail(decoded));
      // What follows an addition is its own keys.
      if (!is_input && value.find_first_of("?#") != std::string_view::npos) break;
    } catch (InputError& error) {
      error.add_place(std::string(name));
      throw;
    }
  }
  return json;
}

}  // namespace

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

bool is_link(std::string_view text) {
  std::string_view fragment = without_outer_spaces(text, kAroundLink);
  const std::string_view address = take_until(fragment, "#");
  if (address.find('\n') != std::string_view::npos || fragment.find('\n') != std::string_view::npos)
    return false;
  const bool is_address = address.empty() || address.ends_with(".html") ||
                          address.starts_with("http://") || address.starts_with("https://") ||
                          address.starts_with("file://");
  return is_address &&
         (fragment.starts_with("text=") || fragment.starts_with(kLessonInLink) ||
          fragment.starts_with("pattern=") || fragment.find("&pattern=") != std::string_view::npos);
}

Link read_link(std::string_view text) {
  std::string_view fragment = without_outer_spaces(text, kAroundLink);
  take_until(fragment, "#");
  JsonValue json = fragment_as_json(fragment);
  JsonObject reader(json, "");
  const auto listing = reader.choice("listing", kCodeLanguageNames);
  const auto language = reader.choice("lang", kLanguageNames);
  const int zoomed_out = reader.number("zoom_out", 0, -kSmallestZoom).value_or(0);
  const View view = read_view(reader);
  finish_view(reader);
  return {view, listing, language, zoomed_out};
}

std::optional<Language> language_of_link(std::string_view text) {
  take_until(text, "#");
  while (!text.empty()) {
    std::string_view value = take_until(text, "&");
    if (take_until(value, "=") == "lang")
      return kLanguageNames.find(without_tail(std::string(value.substr(0, value.find('%')))));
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
  JsonValue json = view_as_json(link.view, ViewForm::Link);
  if (link.listing) json["listing"] = kCodeLanguageNames[*link.listing];
  if (link.language) json["lang"] = kLanguageNames[*link.language];

  if (link.zoomed_out > 0) json["zoom_out"] = link.zoomed_out;
  std::string fragment;
  for (const LinkKey& key : link_keys()) {
    const auto place = place_in_json(key.name);
    if (!json.contains(place)) continue;

    fragment +=
        fmt::format("{}{}={}", fragment.empty() ? '#' : '&', key.name, value_in_link(json[place]));
  }
  return fragment.size() > kLongestLink ? "" : fragment;
}

}  // namespace kmpviz
