#include <filesystem>
#include <nlohmann/json.hpp>
#include <regex>
#include <set>

#include "core/algorithms/list.hpp"
#include "core/assets.hpp"
#include "core/questions/quiz.hpp"
#include "core/tables/tables.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

using Sentences = std::map<std::string, std::string, std::less<>>;
using Strings = std::set<std::string, std::less<>>;

Sentences catalogue_of(const std::string& language) {
  return nlohmann::json::parse(asset("messages/" + language + ".json"));
}

std::string group_of(const std::string& key) { return key.substr(0, key.find('.')); }

std::set<std::string> placeholders(const std::string& sentence) {
  std::set<std::string> names;
  for (auto open = sentence.find('{'); open != std::string::npos;
       open = sentence.find('{', open + 1)) {
    names.insert(sentence.substr(open + 1, sentence.find_first_of(":}", open) - open - 1));
  }
  return names;
}

// Adds each stretch of `source` that stands between `open` and `close`, and could be part of a key.
void add_words(Strings& found, std::string_view source, std::string_view open, char close) {
  for (auto at = source.find(open); at != std::string_view::npos; at = source.find(open, at + 1)) {
    const auto first = at + open.size();
    const auto end = source.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.-", first);
    if (end < source.size() && end > first && source[end] == close)
      found.emplace(source.substr(first, end - first));
  }
}

Strings literals_in_the_code() {
  Strings found;
  for (const char* top : {SOURCE_DIR "/core", SOURCE_DIR "/app"}) {
    for (auto file = std::filesystem::recursive_directory_iterator(top); file != end(file);
         ++file) {
      if (file->path().filename() == "tests") file.disable_recursion_pending();
      if (Strings{".cpp", ".hpp", ".js", ".py"}.contains(file->path().extension().string()))
        add_words(found, contents_of(file->path().string()), "\"", '"');
    }
  }
  return found;
}

// Whether the key is some of the pieces end to end, with or without a dot between two of them.
bool is_spelt_by(const Strings& pieces, std::string_view key) {
  std::vector<bool> reached(key.size() + 1);
  reached[0] = true;
  for (std::size_t from = 0; from < key.size(); from++) {
    if (!reached[from]) continue;
    if (key[from] == '.' || std::isdigit(key[from]) != 0) reached[from + 1] = true;
    for (std::size_t size = 1; from + size <= key.size(); size++) {
      if (pieces.contains(key.substr(from, size))) reached[from + size] = true;
    }
  }
  return reached.back();
}

TEST(Catalogues, HaveEveryKeyThatTheCodeSpellsOut) {
  const Sentences english = catalogue_of("en");
  Strings groups;
  for (const auto& [key, sentence] : english) groups.insert(group_of(key));
  // These look like keys, but name controls that have no label in the catalogue.
  const Strings controls{"bar.back",     "bar.card",     "bar.forward", "busy.card",
                         "chip.read",    "contents.",    "go.match.",   "go.open",
                         "menu.list",    "menu.outside", "narrow.side", "notice.card",
                         "notice.close", "suggest.start"};
  for (const std::string& literal : literals_in_the_code()) {
    if (literal.find('.') == std::string::npos || !groups.contains(group_of(literal))) continue;
    const auto next = english.lower_bound(literal);
    const bool begins_a_key = next != english.end() && next->first.starts_with(literal);
    EXPECT_TRUE(begins_a_key || controls.contains(literal) || literal.ends_with(".json") ||
                literal.ends_with(".html") || literal.ends_with(".csv"))
        << literal;
  }
}

TEST(Catalogues, HaveNoKeyThatTheCodeCannotSpell) {
  Strings pieces = literals_in_the_code();
  // An option's keys have _ for its -, and a tip is named after the end of its control's id.
  for (std::string piece : Strings(pieces)) {
    std::ranges::replace(piece, '-', '_');
    pieces.insert(piece.substr(piece.starts_with('.') ? 1 : 0));
  }
  for (const Book& book : books()) pieces.insert(book.name);
  for (const Asset& file : all_assets()) {
    if (file.path.starts_with("listings/")) add_words(pieces, file.content, "note ", '\n');
    if (file.path.starts_with("pages/")) add_words(pieces, file.content, "\"", '"');
  }
  for (const auto& [key, sentence] : catalogue_of("en"))
    EXPECT_TRUE(is_spelt_by(pieces, key)) << key;
}

// A new algorithm fails here first, with the keys that it still needs.
TEST(Catalogues, HaveTheKeysThatEachAlgorithmIsLookedUpBy) {
  for (const Algorithm* algorithm : algorithms()) {
    const std::string name = algorithm->name();
    Strings keys{"algorithm." + name, "lane." + name, "definition." + name};
    if (algorithm->has_table()) keys.insert("phase." + name);
    if (quiz_of(*algorithm).asks(QuestionKind::Table)) keys.insert("noun." + name);
    const auto run = run_of("abaababcabaabc", "abaabc", {.algorithm = name, .all = true});
    for (int step = 0; step < run.trace.size(); step++) {
      const Moment moment(run, step);
      if (quiz_of(run).prediction(moment))
        keys.insert("hint.predict_" + kKindNames[moment.now.kind()] + "_" + name);
    }
    if (algorithm->parts.tables != nullptr) {
      for (const TableRow& row : algorithm->parts.tables->rows(run)) {
        if (!row.own_title) keys.insert({"row." + row.key, "row." + row.key + ".rule"});
      }
    }
    for (const std::string& key : keys) EXPECT_TRUE(Words::has(key)) << key;
  }
}

TEST(Catalogues, TranslateEverySentenceWithTheSameValues) {
  // The languages name a table differently, English needs a count only to agree with it, and
  // Chinese says that i stays without saying where.
  const std::set<std::string> optional{"none", "origin", "n", "length", "count", "first", "i"};
  // A name may be the same in both languages, and is then left to the English catalogue.
  const Strings names{"algorithm", "lane", "row", "code", "keys"};
  Sentences chinese = catalogue_of("zh");
  for (const auto& [key, sentence] : catalogue_of("en")) {
    const auto translation = chinese.extract(key);
    if (translation.empty()) {
      EXPECT_TRUE(names.contains(group_of(key)) && !key.ends_with(".rule")) << key;
      continue;
    }
    auto in_english = placeholders(sentence);
    auto in_chinese = placeholders(translation.mapped());
    in_english.insert(optional.begin(), optional.end());
    in_chinese.insert(optional.begin(), optional.end());
    EXPECT_EQ(in_english, in_chinese) << key;
  }
  EXPECT_EQ(chinese, Sentences());
}

TEST(Catalogues, FallBackOnEnglish) {
  ASSERT_FALSE(catalogue_of("zh").contains("code.cpp"));
  EXPECT_EQ(kChinese("code.cpp"), "C++");
}

TEST(Catalogues, SpellNoNameOfAStringOrAPointer) {
  // Placeholders and roles are skipped, and so are 's, -s and a unit after a slash.
  const std::regex names(R"((^|[^-A-Za-z'_.])([ij]|[sp]\[)($|[^A-Za-z]))");
  const std::regex skipped(R"(\{[^}]*\}|`[a-z]+`)");
  for (const char* language : {"en", "zh"}) {
    for (const auto& [key, sentence] : catalogue_of(language)) {
      if (key.starts_with("cli.")) continue;
      EXPECT_FALSE(std::regex_search(std::regex_replace(sentence, skipped, "X"), names)) << key;
    }
  }
}

}  // namespace

}  // namespace kmpviz
