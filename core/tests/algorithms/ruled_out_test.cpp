#include "core/model/ruled_out.hpp"
#include <gtest/gtest.h>
#include "core/model/narration.hpp"
#include "core/tests/support.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

// Returns how many skipped alignments it has checked.
int check_ruled_out(const std::string& s, const std::string& p, const Options& options) {
  const Run run = run_of(s, p, options);
  int checked = 0;
  for (Moment moment(run, run.trace.search_start()); !moment.is_last(); moment.advance()) {
    if (moment.now.kind() != Kind::Jump) continue;
    const std::vector<RuledOut> skipped = ruled_out(moment, kMostRuledOut);
    EXPECT_EQ(std::ssize(skipped), std::min(moment.slide() - 1, kMostRuledOut));
    const Span read = read_before(moment);
    EXPECT_LE(read.end - 1, moment.before.furthest());
    for (const auto& [slide, position] : skipped) {
      const int shift = moment.before.shift + slide;
      if (run.algorithm->traits.looks_ahead && position == moment.before.shift + std::ssize(p)) {
        EXPECT_NE(s.at(position), p.at(position - shift));
        continue;
      }
      EXPECT_TRUE(read.contains(position));
      EXPECT_NE(s.at(position), p.at(position - shift))
          << s << " " << p << " " << options.algorithm;
      for (int k = std::max(shift, read.begin); k < position; k++)
        EXPECT_EQ(s.at(k), p.at(k - shift));
      checked++;
    }
  }
  return checked;
}

TEST(RuledOut, ClashesWhereItIsMarkedAndNowhereSooner) {
  int checked = 0;
  for (const std::string& p : binary_strings(6)) {
    // Each prefix of the pattern is followed by each symbol, so every jump that it has is made.
    std::string s;
    for (std::size_t length = 0; length <= p.size(); length++) {
      for (const char* next : {"ax", "bx", "x"}) s += p.substr(0, length) + next;
    }
    for (const std::string& algorithm : names_for_one_pattern())
      checked += check_ruled_out(s, p, {.algorithm = algorithm, .all = true});
  }
  EXPECT_GT(checked, 10'000);
  EXPECT_EQ(check_ruled_out("abcdefghijkx", "abcdefghijkl", {}), kMostRuledOut);
}

TEST(RuledOut, CanBeTheSymbolThatHasJustFailedWithNextval) {
  const kmpviz::Run run = run_of("aaabaaaab", "aaaab", {"nextval"});
  const Moment jump(run, run.trace.when(Phase::Search, &Counts::jumps, 1).step);
  EXPECT_THAT(
      ruled_out(jump, kMostRuledOut),
      testing::AllOf(testing::SizeIs(3), testing::Each(testing::Field(&RuledOut::position, 3))));
}

TEST(RuledOut, ComparesLongClustersByTheirSpelling) {
  const kmpviz::Run run = run_of("🇫🇷🇨🇳🇨🇳🇩🇪x", "🇨🇳🇨🇳🇩🇪🇫🇷");
  const Moment jump(run, run.trace.when(Phase::Search, &Counts::jumps, 1).step);
  EXPECT_THAT(ruled_out(jump, 1), ElementsAre(testing::Field(&RuledOut::position, 3)));
}

TEST(RuledOut, IsToldOnlyWithWhyOn) {
  const kmpviz::Run run = run_of("aabaabaafa", "aabaaf");
  EXPECT_THAT(narrate(Moment(run, 43), kEnglish, Reasons::Proof).why,
              HasSubstr(R"(shorter than 3 needs a border of "aabaa" longer than "aa")"));
  EXPECT_THAT(narrate(Moment(run, 43), kEnglish).why, HasSubstr("starts and ends with \"aa\""));
}

}  // namespace
}  // namespace kmpviz
