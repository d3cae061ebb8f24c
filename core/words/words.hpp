#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/names.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

enum class Language : std::uint8_t { English, Chinese };
inline constexpr Names<Language> kLanguageNames{{Language::English, "en"},
                                                {Language::Chinese, "zh"}};

// The catalogues in assets/messages, in one language.
// In a sentence, {n} is the argument n, and {n:cell/cells} is the word that agrees with it.
class Words {
 public:
  explicit Words(Language language) : language_(language) {}

  Language language() const { return language_; }

  // Throws std::logic_error for a key that no catalogue has.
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
};

// 1234567 as "1,234,567".
std::string grouped(long long number);

}  // namespace kmpviz
