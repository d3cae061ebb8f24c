#include "core/lesson/for_reader.hpp"
#include "core/modes/compare/race.hpp"
#include "core/modes/mode.hpp"
#include "core/saved/settings_json.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

// These files were saved by a release. They are never edited, and must always open.
std::string fixture(const std::string& name) {
  return contents_of(SOURCE_DIR "/core/tests/fixtures/" + name);
}

TEST(LessonFormat1, OpensWhole) {
  const Lesson lesson = parse_lesson(fixture("lesson-format-1.json"));
  const LessonPage full{
      {{{"Every key", "Every key"}}, {{"Watch j.", "注意 j。"}}},
      ViewPage{{.problem = {Text("上海 aabaabaafa"), Text("aabaaf"), {"nextval", 1, true, 2, true}},
                .mode = Mode::Compare,
                .step = 4,
                .passes = true,
                .why = false},
               9}};
  EXPECT_EQ(lesson, (Lesson{{{"Week 5", "第五周"}},
                            {full, page_of({.problem = {Text(), Text("abab")}, .why = false})}}));
  EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
}

TEST(SettingsFormat1, OpensWhole) {
  const SettingsJson settings = read_settings(JsonObject::parse(fixture("settings-format-1.json")));
  const SettingsJson expected{
      {Language::Chinese, Theme::HighContrast, CodeLanguage::Python, false, true, 4, 2},
      Place{{.problem = {Text("abcabd"), Text("abd"), {"next"}}, .mode = Mode::Tables}},
      Lesson{{{"Draft", "Draft"}}, {page_of({.problem = {Text("aa"), Text("a")}, .why = false})}}};
  EXPECT_EQ(settings, expected);
  EXPECT_EQ(read_settings(preferences_as_json(settings.preferences)).preferences,
            settings.preferences);
  EXPECT_EQ(read_settings(preferences_as_json({})), SettingsJson());
}

TEST(SettingsFormat1, FollowsTheBookWhereItHasTheDefaultListing) {
  EXPECT_EQ(read_settings(JsonObject::parse(R"({"format": 1, "listing": "cpp"})")).preferences.code,
            std::nullopt);
}

TEST(LessonFormat1, ComparesTheLanesThatItDid) {
  for (const auto& [algorithm, lane] :
       {std::pair("bf", "bf"), std::pair("prefix", "next"), std::pair("next", "next"),
        std::pair("nextval", "nextval")}) {
    const std::string json =
        R"({"format":1,"problems":[{"text":"aab","pattern":"ab","mode":"compare","algorithm":")" +
        std::string(algorithm) + "\"}]}";
    const std::string saved = format_lesson(parse_lesson(json));
    EXPECT_THAT(saved, HasSubstr(R"("format": 3)"));
    const View view = view_of(parse_lesson(saved).pages.at(0));
    const Race race(view.problem, Progress::unwatched(), view.lane);
    EXPECT_EQ(race.lanes.size(), 3U);
    EXPECT_EQ(race.lanes.at(race.chosen).run.algorithm->name(), lane);
    EXPECT_EQ(view.problem.options, Options{algorithm});
  }
}

TEST(LessonFormat2, OpensWhole) {
  const Lesson lesson = parse_lesson(fixture("lesson-format-2.json"));
  const LessonPage full{{{{"Every key", "Every key"}}, {{"Watch q.", "注意 q。"}}},
                        ViewPage{{.problem = {Text("上海 aabaabaafa"),
                                              Text("aabaaf"),
                                              {"prefix", 0, true, 3, true, "clrs"}},
                                  .mode = Mode::Compare,
                                  .step = 4,
                                  .passes = true,
                                  .lane = "bf",
                                  .pace = Pace::Jumps,
                                  .why = true},
                                 9}};
  const LessonPage words{{{{"Three questions", "Three questions"}},
                          {{"Is it right?\nIs it fast?", "Is it right?\nIs it fast?"}}},
                         TextPage()};
  const View by_the_book{
      .problem = {Text(), Text("aabaab"), {.algorithm = "next", .base = 1, .book = "wangdao"}},
      .mode = Mode::Tables,
      .selected = TablesCell{"nextval1", 4}};
  EXPECT_EQ(lesson,
            (Lesson{{{"Week 6", "Week 6"}},
                    {full, page_of(by_the_book), page_of({{Text(), Text("abab")}}), words}}));
  EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
}

TEST(SettingsFormat2, OpensWhole) {
  const SettingsJson settings = read_settings(JsonObject::parse(fixture("settings-format-2.json")));
  const SettingsJson expected{
      {Language::Chinese, Theme::Dark, CodeLanguage::Cpp, false, true, 4, 2, "wangdao", false},
      Place{{.problem = {Text("abcabd"), Text("abd"), {.algorithm = "nextval", .book = "408"}},
             .mode = Mode::Compare,
             .lane = "bf",
             .pace = Pace::Comparisons}},
      Lesson{{{"Draft", "Draft"}},
             {page_of({{Text("aa"), Text("a"), {.algorithm = "three-branch", .book = "lps"}}})}},
      {{{QuestionKind::Predict, {3, 2, 1}}},
       {{{{Text("ab"), Text("aab"), {.algorithm = "next", .base = 1, .book = "wangdao"}},
          QuestionKind::Predict,
          4},
         "",
         Result::Wrong}}}};
  EXPECT_EQ(settings, expected);
  EXPECT_EQ(read_settings(preferences_as_json(settings.preferences)).preferences,
            settings.preferences);
}

TEST(Lessons, MayWatchALaneThatTheBookLacks) {
  const Race race({Text("aab"), Text("ab")}, Progress::unwatched(), "horspool");
  EXPECT_EQ(race.lanes.size(), 4U);
  EXPECT_EQ(race.lanes.at(race.chosen).run.algorithm->name(), "horspool");
}

TEST(Lessons, KeepAnyText) {
  const Lesson lesson{.pages = {page_of({{Text(std::string("\"\\\0😀 \n", 9)), Text("\t")}})}};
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
  EXPECT_THAT(fault(R"({"format":4,"slides":7})"), HasSubstr("format 4, from a newer kmpviz"));
  EXPECT_THAT(fault(R"({"problems":[]})"), HasSubstr("format: This key is missing"));
  EXPECT_THAT(fault(repeated("[", 100'000)), HasSubstr("levels"));
  EXPECT_THAT(in_problem(R"("patern":"a")"), HasSubstr("problems[1].patern"));
  EXPECT_THAT(in_problem(R"("pattern":5)"), HasSubstr("problems[1].pattern: Text"));
  EXPECT_THAT(in_problem(R"("pattern":"a","algorithm":"kmp")"),
              HasSubstr("bf, prefix, next, nextval"));
  EXPECT_THAT(in_problem(R"("pattern":"a","step":99999999999)"), HasSubstr("problems[1].step"));
  EXPECT_THAT(in_problem(R"("pattern":"a","text":"ab","from":3)"), HasSubstr("from 0 to 2"));
  EXPECT_THAT(in_problem(R"("pattern":"a","pattern":"b")"), HasSubstr("twice"));
  EXPECT_THAT(in_problem(R"("pattern":"a","book":"knuth")"),
              HasSubstr("book: One of plain, wangdao"));
  EXPECT_THAT(in_problem(R"("pattern":"a","pace":"fast")"), HasSubstr("pace: One of statements"));
  EXPECT_THAT(in_problem(R"("pattern":"a","why":"on")"), HasSubstr("why: true or false"));
  EXPECT_THAT(in_problem(R"("pattern":"a","text_only":true)"),
              HasSubstr("pattern: A text page can have only"));
  EXPECT_THAT(in_problem(R"("pattern":"a","lane":"kmp")"), HasSubstr("lane: One of bf"));
  EXPECT_THAT(in_problem(R"("pattern":"a","selected":{"row":3,"index":0})"),
              HasSubstr("selected.row: One of"));
  EXPECT_THAT(in_problem(R"("pattern":"a","selected":{"row":"prefix"})"),
              HasSubstr("selected.index: This key is missing"));
  EXPECT_THAT(in_problem(R"("pattern":"a","base":1,"selected":{"row":"prefix","index":0})"),
              HasSubstr("from 1 to 2"));
}

TEST(Lessons, OfFormat3OpenWholeAndFollowTheBook) {
  const Lesson written =
      parse_lesson(contents_of(SOURCE_DIR "/core/tests/fixtures/lesson-format-3.json"));
  EXPECT_EQ(parse_lesson(format_lesson(written)), written);
  EXPECT_EQ(for_reader(written, book_named("wangdao")).pages.size(), 4U);
  const Lesson lesson = for_reader(written, book_named("clrs"));
  ASSERT_EQ(lesson.pages.size(), 3U);
  const LessonPage& first = lesson.pages.front();
  EXPECT_EQ(first.chapter.in(Language::English), "Tables");
  EXPECT_EQ(first.caption.note.in(Language::English), "Fill in π, and leave `code` alone.");
  EXPECT_EQ(first.caption.reply.in(Language::Chinese), "好。");
  EXPECT_EQ(first.task_page()->task, (TaskSpec{TaskKind::Table, {1, 2}}));
  EXPECT_EQ(lesson.pages.back().hidden, (PageParts{PagePart::Side, PagePart::Notes}));
}

TEST(Lessons, NameTheFaultInATask) {
  for (const auto& [keys, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"("task":"drag")", "problems[0].task: One of find"},
           {R"("task":"slide")", "problems[0].task: This task needs a mismatch"},
           {R"("task":"table","cells":[2])", "cells: A whole number from 0 to 1"},
           {R"("task":"table","cells":1)", "cells: A list"},
           {R"("task":"border","cells":[1])", "cells: This key is not known"},
           {R"("hide":["code"])", "hide: One of side"},
           {R"("books":["clrs"])", "follows_book"}}) {
    const std::string json = R"({"format":3,"problems":[{"pattern":"ab",)" + keys + "}]}";
    EXPECT_THAT(refusal_of([&] { parse_lesson(json); }), HasSubstr(cause));
  }
}

TEST(ShippedLessons, AreInBothLanguagesAndOpenOnRealSteps) {
  for (const Lesson& lesson :
       {examples(), parse_lesson(contents_of(
                        SOURCE_DIR "/core/tests/fixtures/shipped-lesson-format-2.json"))}) {
    for (const LessonPage& page : lesson.pages) {
      EXPECT_NE(page.caption.note.in(Language::English), page.caption.note.in(Language::Chinese));
      if (page.view_page() == nullptr) continue;
      const auto& [view, last_step] = *page.view_page();
      EXPECT_LE(last_step.value_or(view.step), make_replay(view.problem, view.mode)->last_step());
    }
  }
}

}  // namespace
}  // namespace kmpviz
