#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <span>
#include "core/names.hpp"
#include "core/words/message.hpp"
#include "core/words/notation.hpp"

namespace kmpviz {

enum class Language : std::uint8_t { English, Chinese };
inline constexpr Names<Language> kLanguageNames{{Language::English, "en"},
                                                {Language::Chinese, "zh"}};

// The sentences of one language, from its catalogue in assets/messages. English stands in for any
// that it lacks.
// In a sentence, {n} is the argument n, and {n:cell/cells} is the word that agrees with it.
// A role between backquotes, such as `j`, is the name that the notation has for it.
class Words {
 public:
  explicit Words(Language language) : language_(language) {}

  Language language() const { return language_; }

  Words in(const Notation& notation) const {
    Words named = *this;
    named.notation_ = notation;
    return named;
  }
  // There must be one.
  const Notation& notation() const { return notation_.value(); }

  static bool has(std::string_view key);

  // Throws std::logic_error for a key that no catalogue has, and for a role with no notation.
  std::string operator()(std::string_view key, const Args& args = {}) const;
  std::string operator()(const Message& message) const {
    return (*this)(message.key, message.args);
  }

  // Two sentences, with a space between them if the language puts one.
  std::string joined(const std::string& first, const std::string& second) const {
    const bool spaced = language_ != Language::Chinese && !first.empty() && !second.empty();
    return first + (spaced ? " " : "") + second;
  }

 private:
  Language language_;
  std::optional<Notation> notation_;
};

// 1234567 as "1,234,567".
std::string grouped(long long number);

// Up to a dozen numbers with commas between them, and dots if there are more.
inline constexpr int kMostListed = 12;
std::string some_numbers(std::span<const int> numbers);

}  // namespace kmpviz
