#include "core/lesson/settings.hpp"
#include "core/modes/make_replay.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

// These files were saved by a release. They are never edited, and must always open.
std::string fixture(const std::string& name) {
  return contents_of(SOURCE_DIR "/core/tests/fixtures/" + name);
}

TEST(LessonFormat1, OpensWhole) {
  const Lesson lesson = parse_lesson(fixture("lesson-format-1.json"));
  const Slide full{{{"Every key", "Every key"}},
                   {{"Watch j.", "注意 j。"}},
                   {Text("上海 aabaabaafa"), Text("aabaaf"), {"nextval", 1, true, 2, true}},
                   Mode::Compare,
                   4,
                   9,
                   true};
  EXPECT_EQ(lesson, (Lesson{{{"Week 5", "第五周"}}, {full, {.problem = {Text(), Text("abab")}}}}));
  EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
}

TEST(SettingsFormat1, OpensWhole) {
  const Settings settings = parse_settings(fixture("settings-format-1.json"));
  const Settings expected{
      {Language::Chinese, Theme::HighContrast, CodeLanguage::Python, false, true, 4, 2},
      Slide{.problem = {Text("abcabd"), Text("abd"), {"next"}}, .mode = Mode::Tables},
      Lesson{{{"Draft", "Draft"}}, {{.problem = {Text("aa"), Text("a")}}}}};
  EXPECT_EQ(settings, expected);
  EXPECT_EQ(parse_settings(format_settings(settings)), settings);
  EXPECT_EQ(parse_settings(format_settings({})), Settings());
}

TEST(SettingsFormat1, FollowsTheBookWhereItHasTheDefaultListing) {
  EXPECT_EQ(parse_settings(R"({"format": 1, "listing": "cpp"})").preferences.code, std::nullopt);
}

TEST(Lessons, KeepAnyText) {
  const Lesson lesson{.slides = {{.problem = {Text(std::string("\"\\\0😀 \n", 9)), Text("\t")}}}};
  EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
}

TEST(Lessons, NameThePlaceOfAFault) {
  const auto fault = [](const std::string& json) {
    return refusal_of([&] { parse_lesson(json); });
  };
  const auto in_problem = [&](const std::string& keys) {
    return fault(R"({"format":1,"problems":[{"pattern":"a"},{)" + keys + "}]}");
  };
  EXPECT_THAT(fault("{\n  \"format\": 1\n  \"title\""), HasSubstr("Line 3"));
  EXPECT_THAT(fault(""), HasSubstr("Line 1, column 1"));
  EXPECT_THAT(fault(R"({"format":2,"slides":7})"), HasSubstr("format 2, from a newer kmpviz"));
  EXPECT_THAT(fault(R"({"problems":[]})"), HasSubstr("format: This key is missing"));
  EXPECT_THAT(fault(repeated("[", 100'000)), HasSubstr("levels"));
  EXPECT_THAT(in_problem(R"("patern":"a")"), HasSubstr("problems[1].patern"));
  EXPECT_THAT(in_problem(R"("pattern":5)"), HasSubstr("problems[1].pattern: Text"));
  EXPECT_THAT(in_problem(R"("pattern":"a","algorithm":"kmp")"),
              HasSubstr("bf, prefix, next, nextval"));
  EXPECT_THAT(in_problem(R"("pattern":"a","step":99999999999)"), HasSubstr("problems[1].step"));
  EXPECT_THAT(in_problem(R"("pattern":"a","text":"ab","from":3)"), HasSubstr("from 0 to 2"));
  EXPECT_THAT(in_problem(R"("pattern":"a","pattern":"b")"), HasSubstr("twice"));
}

TEST(ShippedLessons, AreInBothLanguagesAndOpenOnRealSteps) {
  for (const Lesson* lesson : {&examples(), &shipped_lesson()}) {
    for (const Slide& slide : lesson->slides) {
      EXPECT_NE(slide.note.in(Language::English), slide.note.in(Language::Chinese));
      EXPECT_LE(slide.last_step.value_or(slide.step),
                make_replay(slide.problem, slide.mode)->last_step());
    }
  }
}

}  // namespace
}  // namespace kmpviz
