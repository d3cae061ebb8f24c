#include "core/modes/tables.hpp"
#include "core/tests/generators.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

struct Worked {
  std::vector<std::pair<int, int>> compared;  // i and j
  std::vector<int> slides;

  bool operator==(const Worked&) const = default;
};

// From the definition: the least slide that leaves no different symbol under the window's last.
Worked by_definition(const std::string& s, const std::string& p, const Options& options) {
  const int m = static_cast<int>(p.size());
  Worked worked;
  for (int pos = options.from; m > 0 && pos + m <= std::ssize(s); pos += worked.slides.back()) {
    for (int j = m - 1; j >= 0; j--) {
      worked.compared.emplace_back(pos + j, j);
      if (s[pos + j] != p[j]) break;
    }
    if (!options.all && s.compare(pos, m, p) == 0) break;
    int slide = 1;
    while (slide < m && p[m - 1 - slide] != s[pos + m - 1]) slide++;
    worked.slides.push_back(slide);
  }
  return worked;
}

Worked as_recorded(const Run& run) {
  Worked worked;
  for (Moment moment(run, run.trace.search_start()); !moment.is_last(); moment.advance()) {
    if (moment.now.kind() == Kind::Compare)
      worked.compared.emplace_back(moment.now.i, moment.now.j);
    if (moment.now.kind() == Kind::Jump) worked.slides.push_back(moment.slide());
  }
  return worked;
}

TEST(Horspool, MakesEveryComparisonAndSlideOfItsDefinitionOnEveryShortInput) {
  for (const std::string& text : binary_strings(8)) {
    for (const std::string& pattern : binary_strings(4)) {
      const Options options{.algorithm = "horspool", .all = true};
      ASSERT_EQ(as_recorded(run_of(text, pattern, options)), by_definition(text, pattern, options))
          << pattern << " in " << text;
    }
  }
}

TEST(Horspool, DoesSoUnderEveryOption) {
  EXPECT_TRUE(rc::check([] {
    Case drawn = any_case();
    drawn.options.algorithm = "horspool";
    RC_ASSERT(as_recorded(drawn.run()) == by_definition(drawn.text, drawn.pattern, drawn.options));
  }));
}

// The figures are those of Levitin's exercises, read second-hand.
TEST(Horspool, GivesThePublishedTableAndAlignments) {
  const Problem problem{
      Text("TTATAGATCTCGTATTCTTTTATAGATCTCCTATTCTT"), Text("TCCTATTCTT"), {"horspool"}};
  EXPECT_THAT(format_tables(problem, TableFormat::Json, kEnglish),
              testing::AllOf(HasSubstr(R"("shift":{"T":1,"C":2,"A":5},"shift_other":10)"),
                             HasSubstr("nextval")));
  EXPECT_EQ(format_tables(problem, TableFormat::Csv, kEnglish),
            "symbol,T,C,A,other\nshift,1,2,5,10\n");
  const auto run = record_run(problem);
  std::vector<int> starts;
  for (int number = 1; number <= run.trace.totals(Phase::Search).passes; number++)
    starts.push_back(pass_at(run.trace, number).shift);
  EXPECT_THAT(starts, ElementsAre(0, 1, 3, 4, 9, 10, 11, 12, 17, 18, 20, 22, 23, 28));
}

TEST(Horspool, SaysWhichSymbolDecidesASlideAndAsksForIt) {
  const auto run = run_of("JIM_SAW_ME", "BARBER", {"horspool"});
  const Moment slide(run, run.trace.when(Phase::Search, &Counts::jumps, 1).step);
  EXPECT_EQ(narrate(slide, kEnglish).what,
            "s[5] = 'A' was under the pattern's end, so the slide is shift['A'] = 4.");
  EXPECT_THAT(narrate(slide, kEnglish).why, HasSubstr("p[1]"));
  EXPECT_THAT(pose(Ask::Predict, run, run.trace.search_start()).value_or(Question()).key,
              ElementsAre(4));
  EXPECT_FALSE(pose(Ask::Slides, run).has_value());
}

}  // namespace

}  // namespace kmpviz
