#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

using Readings = CommandTest;

TEST_F(Readings, FindWhatPeopleLookForInTheirFiles) {
  write_file("g.fa", ">s\nGAA\nTTC\n");
  write_file("masked.txt", ">masked\nACgaattcAC\n");
  write_file("p.FAA", ">p\nMEEPQ\nSD\n>q\nQSQS\n");
  write_file("r.txt", ">s\nCAGCA\n");
  write_file("a.txt", "a red\r\nfox\r\n");
  write_file("s.txt", "GATATATGCATATACTT\nATAT\n");
  const std::vector<std::pair<Arguments, json>> searches{
      {{"--text-file", "g.fa", "--pattern", "GAATTC", "--base", "1"}, json::array({1})},
      {{"--text-file", "masked.txt", "--pattern", "GAATTC"}, json::array({2})},
      {{"--text-file", "p.FAA", "--pattern", "qs"}, json::array({4})},
      {{"--text-file", "p.FAA", "--pattern", "QS", "--record", "2", "--all"}, {0, 2}},
      {{"--text-file", "g.fa", "--pattern", "TTC", "--read", "plain"}, json::array({7})},
      {{"--text-file", "a.txt", "--pattern", "red fox", "--read", "unwrapped"}, json::array({2})},
      {{"--text", "The Fox", "--pattern", "fox", "--ignore-case"}, json::array({4})},
      {{"--problem-file", "s.txt", "--all", "--base", "1"}, {2, 4, 10}},
      {{"--text", "11 2 1 2", "--pattern", "1 2", "--read", "words", "--all"}, json::array({2})}};
  for (auto [arguments, matches] : searches) {
    arguments.insert(arguments.begin(), "search");
    EXPECT_EQ(report(arguments)["matches"], matches) << arguments[2];
  }
  EXPECT_EQ(report({"table", "--pattern-file", "r.txt"})["prefix"], json({0, 0, 0, 1, 2}));
  EXPECT_EQ(report({"check", "--pattern", "a b a b a c a", "--answer=0 0 1 2 3 0 1", "--read",
                    "words"})["correct"],
            true);
}

TEST_F(Readings, AreNamedOnStandardError) {
  write_file("two.fa", ">a\nAC\n>b\nGT\n");
  write_file("a.txt", "a red\r\nfox\r\n");
  EXPECT_THAT(kmpviz({"search", "--text-file", "two.fa", "--pattern", "GT"}).err,
              testing::AllOf(HasSubstr("FASTA"), HasSubstr("2 records"), HasSubstr("--record")));
  const Outcome wrapped = kmpviz({"search", "--text-file", "a.txt", "--pattern", "red fox"});
  EXPECT_THAT(wrapped.out, testing::StartsWith("No match"));
  EXPECT_THAT(wrapped.err, HasSubstr("--read unwrapped"));
  EXPECT_THAT(kmpviz({"check", "--pattern", "a b a b", "--answer=0 0 1 2"}).err,
              HasSubstr("--read words"));
  EXPECT_THAT(kmpviz({"trace", "--text", "Fox", "--pattern", "fox"}).err,
              HasSubstr("--ignore-case"));
  expect_refusal(kmpviz({"search", "--problem-file", "a.txt", "--text", "a"}), 2, "--problem-file");
}

TEST_F(Readings, NameTheGuessedEncodingOfEveryKindOfFile) {
  const std::string korean = "\xB0\xA1\xB3\xAA\xB0\xA1";
  write_file("l.json", R"({"format": 1, "problems": [{"pattern": ")" + korean + "\"}]}");
  write_file("p.txt", korean + "\n" + korean);
  for (const std::string call : {"l.json", "export l.json -o l.html", "search --problem-file p.txt",
                                 "table --pattern-file p.txt"})
    EXPECT_THAT(shell("env -u DISPLAY -u WAYLAND_DISPLAY $K " + call).err, HasSubstr("is a guess"))
        << call;
}

TEST_F(Readings, TakeProblemsAsBooksAndJudgesWriteThem) {
  for (const auto& [written, matches] : std::vector<std::pair<std::string, json>>{
           {"S = ababcabcacbab\nT = abcac\n", json::array({5})},
           {"T: abab\nP: ba\n", json::array({1})},
           {"主串S=ababcabcacbab\n模式串T=abcac\n", json::array({5})},
           {"模式串T：ab，主串S：bab", json::array({1})},
           {"S：他说，注意：abc\nP：abc", json::array({6})},
           {"string: \"cab\"\nstring: \"ab\"", json::array({1})},
           {"2\nab\n4\nabab\n", {0, 2}},
           {"4 2\nabab\nba\n", json::array({1})},
           {"2\nAZA\nAZAZAZA\nVERDI\nAVERDXIVYERDIAN\n", {0, 2, 4}},
           {"1\n3 2\n7 8 9\n8 9\n", json::array({2})}}) {
    write_file("in.txt", written);
    EXPECT_EQ(report({"search", "--all", "--problem-file", "in.txt"})["matches"], matches)
        << written;
  }
  EXPECT_EQ(
      report({"search", "--read", "words", "--base", "1", "--problem-file", "in.txt"})["matches"],
      json::array({2}));
  write_file("in.txt", "3 2\n1 2 3\n1000 1000\n");
  EXPECT_EQ(report({"table", "--read", "words", "--problem-file", "in.txt"})["prefix"],
            json({0, 1}));
  write_file("in.txt", "s = \"abab\"\n");
  EXPECT_EQ(report({"table", "--problem-file", "in.txt"})["prefix"], json({0, 0, 1, 2}));
  write_file("in.txt", "3\nab\n4\nabab\n");
  expect_refusal(kmpviz({"search", "--problem-file", "in.txt"}), 1, "two lines");
}

TEST_F(Readings, TakeATextThatLooksLikeAnOption) {
  EXPECT_EQ(report({"search", "--text", "--a=", "--pattern", "a="})["matches"], json::array({2}));
  EXPECT_EQ(report({"search", "--text", "--text", "--pattern="})["matches"], json::array({0}));
}

TEST_F(Readings, SayThatAPictureIsNoText) {
  write_file("a.png", "\x89PNG\r\n\x1A\n\xFF\xFF");
  expect_refusal(kmpviz({"search", "--text-file", "a.png", "--pattern", "a"}), 1, "not plain text");
}

TEST_F(Readings, SpeakOfWordsInChineseWhenTheyReadWords) {
  const Arguments call{"trace", "--text", "1 2 1 3", "--pattern", "1 3", "--lang", "zh"};
  EXPECT_THAT(kmpviz(call).out, HasSubstr("字符"));
  Arguments of_words = call;
  of_words.insert(of_words.end(), {"--read", "words"});
  EXPECT_THAT(kmpviz(of_words).out,
              testing::AllOf(HasSubstr("词"), testing::Not(HasSubstr("字符"))));
}

TEST_F(Readings, TellManyDifferentWordsApart) {
  std::string numbers;
  for (int k = 0; k < 40'000; k++) numbers += std::to_string(k % 20'000) + " ";
  write_file("n.txt", numbers);
  EXPECT_EQ(report({"search", "--text-file", "n.txt", "--pattern", "1234 1235", "--read", "words",
                    "--all"})["matches"],
            json({1234, 21'234}));
}

}  // namespace
}  // namespace kmpviz
