#include <map>
#include <nlohmann/json.hpp>
#include "core/modes/mode.hpp"
#include "core/modes/tables/report.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

Problem problem_in(const std::string& book, const std::string& pattern) {
  return {Text(), Text(pattern), Options().in_book(book_named(book))};
}

std::string csv_of(const Problem& problem) {
  return format_tables(problem, TableFormat::Csv, kEnglish);
}

std::vector<std::string> story_of(const Problem& problem) {
  const auto replay = make_replay(problem, Mode::Tables);
  std::vector<std::string> story;
  for (int step = 0; step <= replay->last_step(); step++) {
    const Narration said = replay->narration({.step = step}, kEnglish);
    story.push_back(said.what + " " + said.why);
  }
  return story;
}

TEST(Tables, StartWithEachBooksOwnRows) {
  const std::string from_0 = "index,0,1,2,3,4,5\npattern,a,a,b,a,a,f\n";
  const std::string from_1 = "index,1,2,3,4,5,6\npattern,a,a,b,a,a,f\n";
  const std::map<std::string, std::string> expected{
      {"plain", from_0 + "prefix table,0,1,0,1,2,0\nprefix minus one,-1,0,-1,0,1,-1\n"},
      {"wangdao", from_1 + "PM,0,1,0,1,2,0\nnext,0,1,2,1,2,3\nnextval,0,0,2,0,0,3\n"},
      {"408", from_0 + "PM,0,1,0,1,2,0\nnext,-1,0,1,0,1,2\nnextval,-1,-1,1,-1,-1,2\n"
                       "slide j - next[j],1,1,1,3,3,3\nslide j - nextval[j],1,2,1,4,5,3\n"},
      {"carl", from_0 + "next,0,1,0,1,2,0\nnext (minus one),-1,0,-1,0,1,-1\n"},
      {"acwing", from_1 + "ne,0,1,0,1,2,0\n"},
      {"clrs", from_1 + "π,0,1,0,1,2,0\n"},
      {"lps", from_0 + "lps,0,1,0,1,2,0\n"},
      {"sedgewick", from_0 + "next,-1,0,1,0,1,2\n"},
      {"wikipedia", from_0 + "T,-1,-1,1,-1,-1,2\nprefix table,0,1,0,1,2,0\n"}};
  for (const std::string& book : book_names()) {
    Problem problem = problem_in(book, "aabaaf");
    problem.options.algorithm = book_named(book).kmp_form;
    const std::string csv = csv_of(problem);
    EXPECT_THAT(csv, testing::StartsWith(expected.at(book)));
    EXPECT_EQ(std::ranges::count(csv, '\n'), 8) << "each convention once, in " << book;
  }
  EXPECT_THAT(format_tables(problem_in("clrs", "aa"), TableFormat::Latex, kEnglish),
              HasSubstr("$\\pi$ & 0 & 1"));
}

TEST(Tables, FollowAFormAndABaseChosenByHand) {
  Problem problem = problem_in("clrs", "aab");
  problem.options.algorithm = "nextval";
  EXPECT_THAT(csv_of(problem), HasSubstr("b\nπ,0,1,0\nnext,0,1,2\nnextval,0,0,2\n"));
  problem = problem_in("acwing", "aab");
  problem.options.base = 0;
  EXPECT_THAT(csv_of(problem), HasSubstr("b\npi,0,1,0\nne,-1,0,-1\n"));
}

TEST(Tables, OpenOnTheTableThatStepThroughBuilds) {
  for (const Book& book : books()) {
    if (book.rows.empty()) continue;
    for (Options options : all_options()) {
      if (options.stop_early || !is_kmp(algorithm_named(options.algorithm))) continue;
      options.book = book.name;
      const Problem problem{Text("a"), Text("aabaaab"), options};
      const auto run = record_run(problem);
      std::string row =
          std::string(notation_of(*run.algorithm, options, Phase::Search).table) + " =";
      for (const int value : run.trace.table())
        row += " " + std::to_string(value +
                                    (run.algorithm->traits.table.holds_indices ? options.base : 0));
      EXPECT_THAT(make_replay(problem, Mode::Tables)->narration({}, kEnglish).what,
                  testing::EndsWith(row))
          << book.name << " " << options.algorithm;
    }
  }
}

TEST(Tables, DeriveABooksRowsInItsOwnWay) {
  EXPECT_THAT(story_of(problem_in("wangdao", "aab")),
              ElementsAre(HasSubstr("next = 0 1 2"), HasSubstr("PM[1] = 0"), HasSubstr("PM[2] = 1"),
                          HasSubstr("PM[3] = 0. T[3] ≠ T[2]"), HasSubstr("in front: -1 0 1"),
                          HasSubstr("Add 1 to every entry: next = 0 1 2"),
                          HasSubstr("nextval[1] = 0"), HasSubstr("nextval[2] = nextval[1] = 0"),
                          HasSubstr("nextval[3] = 2"), HasSubstr("Each arc")));
  const auto clrs = story_of(problem_in("clrs", "aabaaab"));
  EXPECT_THAT(clrs.at(5), HasSubstr("π[5] = 2. P[5] = P[2], so the previous border, \"a\", grows"));
  EXPECT_THAT(clrs.at(6), HasSubstr("π[6] = 2. P[6] ≠ P[3], so the previous border, \"aa\", cannot "
                                    "grow. The new border starts from a shorter"));
  EXPECT_THAT(story_of(problem_in("wikipedia", "ABCDABD")).at(6),
              HasSubstr("cnd = 1, but W[1] = W[5] = 'B'. So T[5] = T[1] = 0."));
}

// Saved lessons point at these steps.
TEST(Tables, KeepTheirStepNumbersWithNoBook) {
  for (const int base : {0, 1}) {
    const auto entry = [&](int index) {
      return HasSubstr("nextval[" + std::to_string(index + base) + "] =");
    };
    EXPECT_THAT(story_of({Text(), Text("aab"), {"nextval", base}}),
                ElementsAre(HasSubstr("Books print"), HasSubstr("prefix table: 0 1 0"),
                            HasSubstr("entry: -1 0 -1"), HasSubstr("in front: -1 0 1"),
                            HasSubstr("Minus one gives -1 0 -1. Shifting right gives -1 0 1"),
                            HasSubstr("from 1: 0 1 2"), entry(0), entry(1), entry(2),
                            HasSubstr(base == 0 ? "from 1: 0 0 2" : "from 0: -1 -1 1"),
                            HasSubstr("next[j]: 1 1 1"), HasSubstr("Each arc")));
  }
  EXPECT_THAT(story_of({Text(), Text("aaa")}).at(4), HasSubstr("give the same table"));
}

TEST(Tables, ListEveryBorderInJson) {
  for (const std::string& pattern : binary_strings(6)) {
    std::vector<int> borders;
    for (int length = 1; length < std::ssize(pattern); length++) {
      if (pattern.ends_with(pattern.substr(0, length))) borders.push_back(length);
    }
    const auto json = nlohmann::json::parse(
        format_tables(problem_in("wangdao", pattern), TableFormat::Json, kEnglish));
    EXPECT_EQ(json.at("borders").get<std::vector<int>>(), borders) << pattern;
  }
}

}  // namespace
}  // namespace kmpviz
