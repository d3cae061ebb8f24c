#include "core/words/words.hpp"

#include <fmt/args.h>
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include <fmt/ranges.h>
#include "core/assets.hpp"

// The part after the colon in {n:cell/cells} holds the singular and the plural.
template <>
struct fmt::formatter<kmpviz::Arg> {
  std::string_view forms;

  constexpr auto parse(format_parse_context& context) {
    const auto* end = std::find(context.begin(), context.end(), '}');
    forms = {context.begin(), static_cast<std::size_t>(end - context.begin())};
    return end;
  }

  auto format(const kmpviz::Arg& arg, format_context& context) const {
    std::string_view text = arg.value;
    if (const auto slash = forms.find('/'); slash != std::string_view::npos) {
      text = arg.value == "1" ? forms.substr(0, slash) : forms.substr(slash + 1);
    }
    return std::copy(text.begin(), text.end(), context.out());
  }
};

namespace kmpviz {
namespace {

using Catalogue = std::map<std::string, std::string, std::less<>>;

template <Language Wanted>
const Catalogue& catalogue() {
  static const auto sentences =
      nlohmann::json::parse(asset("messages/" + kLanguageNames[Wanted] + ".json"))
          .template get<Catalogue>();
  return sentences;
}

// Each catalogue is read at its first use, so a run in one language does not pay for the other.
const std::string* sentence_for(std::string_view key, Language language) {
  const Catalogue& own = language == Language::Chinese ? catalogue<Language::Chinese>()
                                                       : catalogue<Language::English>();
  if (const auto entry = own.find(key); entry != own.end()) return &entry->second;
  const Catalogue& fallback = catalogue<Language::English>();
  const auto entry = fallback.find(key);
  return entry == fallback.end() ? nullptr : &entry->second;
}

// Done before the arguments go in, so that a backquote in a user's text stays as it is.
std::string with_names(std::string_view sentence, const std::optional<Notation>& notation) {
  std::string named;
  for (std::size_t open = sentence.find('`'); open != std::string_view::npos;
       open = sentence.find('`')) {
    const std::size_t close = sentence.find('`', open + 1);
    const auto name =
        notation ? notation->name_of(sentence.substr(open + 1, close - open - 1)) : std::nullopt;
    if (!name || close == std::string_view::npos)
      throw std::logic_error(fmt::format("no name for {}", sentence.substr(open)));
    named.append(sentence.substr(0, open)).append(*name);
    sentence.remove_prefix(close + 1);
  }
  return named.append(sentence);
}

// English says "symbol", which suits a word too. Chinese says 字符, which does not, apart from the
// fixed terms 坏字符 and 字符串.
std::string about_words(std::string sentence) {
  constexpr std::string_view kCharacter = "字符";
  for (std::size_t at = sentence.find(kCharacter); at != std::string::npos;
       at = sentence.find(kCharacter, at + 1)) {
    const std::string_view all = sentence;
    if (!all.substr(0, at).ends_with("坏") && !all.substr(at).starts_with("字符串"))
      sentence.replace(at, kCharacter.size(), "词");
  }
  return sentence;
}

}  // namespace

bool Words::has(std::string_view key) { return sentence_for(key, Language::English) != nullptr; }

std::string Words::operator()(std::string_view key, const Args& args) const {
  const std::string* sentence = nullptr;
  if (notation_ && !notation_->book.empty())
    sentence = sentence_for(fmt::format("{}.{}", notation_->book, key), language_);
  if (sentence == nullptr) sentence = sentence_for(key, language_);
  if (sentence == nullptr)
    throw std::logic_error(fmt::format("assets/messages/en.json has no key {}", key));
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  store.reserve(args.size(), args.size());
  for (const Arg& arg : args) store.push_back(fmt::arg(arg.name, std::cref(arg)));
  const std::string named = with_names(*sentence, notation_);
  return fmt::vformat(notation_ && notation_->of_words ? about_words(named) : named, store);
}

std::string grouped(long long number) { return fmt::format("{}", fmt::group_digits(number)); }

std::string some_numbers(std::span<const int> numbers) {
  if (std::ssize(numbers) <= kMostListed) return fmt::format("{}", fmt::join(numbers, ", "));
  return fmt::format("{}, …", fmt::join(numbers.first(kMostListed), ", "));
}

}  // namespace kmpviz
