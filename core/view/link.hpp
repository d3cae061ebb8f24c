// A view as the fragment of an address: #text=…&pattern=…&step=…. docs/formats.md has the keys.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/view/view.hpp"

namespace kmpviz {

// In bytes, after encoding. Some browsers refuse little more.
inline constexpr std::size_t kLongestLink = 64'000;

// A fragment that starts with this holds a whole lesson in place of a view.
inline constexpr std::string_view kLessonInLink = "lesson=";

struct Link {
  View view;
  std::optional<CodeLanguage> listing;
  std::optional<Language> language;
  int zoomed_out = 0;  // by so many steps

  bool operator==(const Link&) const = default;
};

std::string percent_encoded(std::string_view utf8);
// Throws InputError.
std::string percent_decoded(std::string_view encoded);

// Whether the text is meant as a link, whole or damaged: one address, with such a fragment.
bool is_link(std::string_view text);
// Reads what follows the first #. Throws InputError, naming the key at fault.
Link read_link(std::string_view text);

// The language that it asks for, however damaged the rest is.
std::optional<Language> language_of_link(std::string_view text);
// Whether that is all it asks for, as in #lang=zh.
bool names_only_language(std::string_view text);

// A quick test. A problem that passes it can still be too long.
bool is_too_long_for_link(const Problem& problem);
// From the # on. Empty if it would be too long.
std::string format_link(const Link& link);

}  // namespace kmpviz
