#include <regex>
#include <set>

#include "core/answers/verdict.hpp"
#include "core/modes/mode.hpp"
#include "core/practice/worksheet.hpp"
#include "core/questions/quiz.hpp"
#include "core/screen/screen.hpp"
#include "core/tests/support.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

struct EvenMetrics : TextMetrics {
  double width_at_size_one(std::string_view utf8, Font /*font*/) const override {
    return 0.3 * static_cast<double>(utf8.size());
  }
  bool can_draw(std::string_view /*symbol*/) const override { return true; }
};

// Books name the parts of KMP. The other algorithms bring variables of their own.
std::vector<std::string> forms_in(const Book& book) {
  std::vector<std::string> forms = book.teaches;
  std::erase_if(forms, [&](const std::string& name) {
    return name != book.algorithm && !algorithm_named(name).traits.table.i.empty();
  });
  return forms;
}

std::set<std::string> names_in(const Book& book) {
  std::set<std::string> names{book.text,
                              book.pattern,
                              book.pointers.in_table.i,
                              book.pointers.in_table.j,
                              book.pointers.in_search.i,
                              book.pointers.in_search.j};
  for (const std::string& name : forms_in(book))
    names.emplace(notation_of(algorithm_named(name), {.book = book.name}, Phase::Search).table);
  names.emplace(
      notation_of(algorithm_named(book.kmp_form), {.book = book.name}, Phase::Search).table);
  names.erase("");
  return names;
}

// Everything that is said or drawn about one problem, in every mode but Tables.
std::string all_words(const Problem& problem, const Words& words) {
  std::string said;
  const auto add = [&](const Narration& narration) {
    said += narration.what + "\n" + narration.why + "\n";
  };
  for (const Mode mode :
       {Mode::Steps, Mode::Compare, Mode::Borders, Mode::Linear, Mode::LinearTable}) {
    const auto replay = make_replay(problem, mode);
    for (int step = 0; step <= replay->last_step(); step++) {
      const EvenMetrics metrics;
      Pen pen(metrics, words);
      draw_replay(pen, Screen({1280, 720}, {}), *replay, {.step = step});
      for (const Label& label : pen.scene.labels) said += label.text + "\n";
      said += replay->as_text({.step = step}, words);
    }
  }
  const Run run = record_run(problem);
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    for (auto question = pose(kind, run); question;
         question = pose(kind, run, question->deciding_step)) {
      add(prompt(*question, run, words));
      add(explain(check_answer(*question, run, {}, "77"), *question, run, words));
      said += solution(*question, run, words) + "\n";
      if (kind != QuestionKind::Predict) break;
    }
  }
  return said +
         format_worksheet(make_worksheet({.options = problem.options, .answers = true}, words),
                          WorksheetFormat::Markdown);
}

// Each run of letters. "next" is an English word too, so there it counts only as a table's name.
std::set<std::string> identifiers_in(const std::string& said, Language language) {
  std::set<std::string> found;
  std::string word;
  for (const char32_t point : to_code_points(said)) {
    if (point == U'π' || point == U'δ' ||
        (point < 0x80 && (std::isalpha(static_cast<int>(point)) != 0 || point == '\''))) {
      append_utf8(word, point);
      continue;
    }
    if (word != "next" || language == Language::Chinese || point == '[') found.insert(word);
    word.clear();
  }
  return found;
}

// All that Tables says or draws about the book's own rows, at each step and for each cell.
std::string words_of_tables(const Problem& problem, const Words& words) {
  const auto replay = make_replay(problem, Mode::Tables);
  std::string said;
  const auto look = [&](const Frame& frame) {
    const EvenMetrics metrics;
    Pen pen(metrics, words);
    draw_replay(pen, Screen({1280, 720}, {}), *replay, frame);
    for (const Label& label : pen.scene.labels) {
      // In a formula's set, k is a bound variable and no pointer.
      if (label.text.starts_with("max{") || label.text.ends_with("such a k")) continue;
      said += label.text + "\n";
    }
    return pen.scene.hotspots;
  };
  for (int step = 1; step <= replay->last_step(); step++) look({.step = step});
  for (const Hotspot& cell : look({})) {
    if (!cell.row.starts_with("all.")) look({.selected = TablesCell{cell.row, cell.index}});
  }
  return said;
}

class Books : public testing::TestWithParam<std::string> {};

TEST_P(Books, UseNoOtherBooksNameForAStringATableOrAPointer) {
  const Book& book = book_named(GetParam());
  std::set<std::string> own = names_in(book);
  // The naive matcher of CLRS has a shift and an index of its own.
  if (book.name == "clrs") own.insert({"s", "j"});
  for (const Language language : kLanguageNames.values()) {
    std::string said;
    for (const std::string& algorithm : forms_in(book)) {
      Options options = Options{.all = language == Language::Chinese}.in_book(book);
      options.algorithm = algorithm;
      said += all_words({Text("aabaxaabaabaaab"), Text("aabaaab"), options}, Words(language));
    }
    const std::set<std::string> used = identifiers_in(said, language);
    for (const std::string& name : own) EXPECT_TRUE(used.contains(name)) << name;
    for (const Book& other : books()) {
      for (const std::string& name : names_in(other)) {
        EXPECT_TRUE(own.contains(name) || !used.contains(name))
            << other.name << "'s " << name << " in " << kLanguageNames[language];
      }
    }
  }
}

TEST_P(Books, UseNoOtherBooksNameForTheirOwnRowsInTables) {
  const Book& book = book_named(GetParam());
  if (book.rows.empty()) return;
  const std::set<std::string> own = names_in(book);
  for (const Language language : kLanguageNames.values()) {
    Options options = Options{.all = language == Language::Chinese}.in_book(book);
    options.algorithm = book.kmp_form;
    const std::set<std::string> used = identifiers_in(
        words_of_tables({Text(), Text("aabaaab"), options}, Words(language)), language);
    EXPECT_TRUE(used.contains(book.pattern));
    for (const Book& other : books()) {
      for (const std::string& name : names_in(other)) {
        EXPECT_TRUE(own.contains(name) || !used.contains(name))
            << other.name << "'s " << name << " in " << kLanguageNames[language];
      }
    }
  }
}

TEST_P(Books, NameRealAlgorithmsAndTeachTheirOwnForm) {
  const Book& book = book_named(GetParam());
  EXPECT_THAT(book.teaches, testing::Contains(book.algorithm));
  for (const auto& named : {book.teaches, book.lanes})
    EXPECT_THAT(named, testing::IsSubsetOf(algorithm_names()));
  EXPECT_NE(kChinese("book." + book.name + ".readers"), kEnglish("book." + book.name + ".readers"));
}

INSTANTIATE_TEST_SUITE_P(All, Books, testing::ValuesIn(book_names()),
                         [](const auto& named) { return named.param; });

}  // namespace

}  // namespace kmpviz
