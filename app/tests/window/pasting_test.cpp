#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

using Pasting = InterfaceTest;

TEST_F(Pasting, AJudgesExampleOffersToFillBothFieldsAndCanBeUndone) {
  const std::string example = R"(haystack = "Hello", needle = "he")";
  window_.set_clipboard(example);
  click("text");
  control('a');
  control('v');
  EXPECT_EQ(text(), example);
  click("remedy.fill");
  EXPECT_EQ(text() + " " + pattern(), "Hello he");
  EXPECT_THAT(words_on_screen(), HasSubstr("match at 0 if case were ignored"));
  click("remedy.case");
  EXPECT_TRUE(model().replay->problem().pattern.reading().ignore_case);
  EXPECT_TRUE(model().advice.empty());
  control('z');
  EXPECT_FALSE(model().view.problem.options.reading.ignore_case);
  click("advice.0.close");
  EXPECT_TRUE(model().advice.empty());
}

TEST_F(Pasting, FastaSaysSoAndItsRecordAndReadingCanBeChanged) {
  write_file("g.fa", ">a\nGAA\nTTC\n>b\nCC\n");
  send({Dropped{{"g.fa"}}});
  EXPECT_EQ(text(), "GAATTC");
  EXPECT_THAT(words_on_screen(), HasSubstr("read as FASTA"));
  click("advice.0.change");
  fill("reading.record", "2");
  EXPECT_EQ(text(), "CC");
  gui_.controller().dispatch(act::GoToStep{1});
  EXPECT_TRUE(model().advice.empty());
  click("read.1");
  EXPECT_EQ(text(), ">a\nGAA\nTTC\n>b\nCC");
  EXPECT_FALSE(model().view.problem.pattern.reading().ignore_case);
}

TEST_F(Pasting, OpenTakesAProblemInAChosenReading) {
  write_file("p.txt", "11, 2, 1, 2\n1 2\n");
  for (const char* id : {"menu.open", "open.as.2", "read.3"}) click(id);
  fill("path", "p.txt\n");
  EXPECT_EQ(text() + "|" + pattern(), "11 2 1 2|1 2");
  EXPECT_EQ(model().view.problem.text.size(), 4);
}

}  // namespace
}  // namespace kmpviz
