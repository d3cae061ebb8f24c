#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

using Opening = InterfaceTest;

TEST_F(Opening, ADropGoesToTheFieldUnderIt) {
  write_file("a.txt", "e\u0301😀\r\n");
  send({move_to(place_of("pattern").centre()), Dropped{{"a.txt"}}});
  EXPECT_EQ(pattern(), "é😀");
  EXPECT_EQ(text(), "aabaabaafa");
  send({move_to(place_of("stage").centre()),
        Dropped{{SOURCE_DIR "/core/tests/fixtures/lesson-format-1.json"}}});
  EXPECT_EQ(model().view.mode, Mode::Compare);
  EXPECT_EQ(step(), 4);
}

TEST_F(Opening, AGuessedEncodingIsNamedAndCanBeChanged) {
  write_file("a.txt", "\xC4\xA3\xCA\xBD\xB4\xAE");
  control('o');
  type("a.txt\n");
  EXPECT_EQ(text(), "模式串");
  EXPECT_THAT(notice(), HasSubstr("read as GBK"));
  for (const char* id : {"notice.encoding", "open.encoding.4", "open.open"}) click(id);
  EXPECT_EQ(text(), "耀宒揹");
  write_file("b.txt", "上海");
  control('o');
  type("b.txt\n");
  EXPECT_EQ(text(), "上海");
}

TEST_F(Opening, AnotherEncodingIsOfferedOnlyForUndecodableBytes) {
  for (const char* path : {"bad.txt", "bad.json"}) {
    write_file(path, "模式串匹配\xFF算法");
    send({Dropped{{path}}});
    EXPECT_THAT(notice(), testing::StartsWith(path));
    click("notice.encoding");
    EXPECT_EQ(model().forms.open.path, path);
  }
  send({Dropped{{"absent"}}});
  EXPECT_THROW(place_of("notice.encoding"), std::runtime_error);
}

TEST_F(Opening, TheSystemsDialogIsUsedWhereThereIsOne) {
  write_file("chosen $x.txt", "abc");
  write_file("zenity", "#!/bin/sh\necho 'chosen $x.txt'\n");
  std::filesystem::permissions("zenity", std::filesystem::perms::owner_all);
  const char* path = std::getenv("PATH");
  const std::string before = path == nullptr ? "" : path;
  setenv("PATH", std::filesystem::current_path().c_str(), 1);
  gui_.controller().dispatch(act::Browse{PathUse::Open});
  EXPECT_TRUE(eventually([&] {
    settle();
    return text() == "abc";
  }));
  setenv("PATH", before.c_str(), 1);
}

TEST_F(Opening, ARefusalKeepsTheInputAndTheStep) {
  press(Key::Down);
  write_file("bad.txt", "模式串匹配\xFF算法");
  write_file("bad.json", "{\"format\": 1,\n]");
  const std::vector<std::pair<std::string, std::string>> files{{"absent", "no such file"},
                                                               {".", "folder"},
                                                               {"/dev/zero", "64 MiB"},
                                                               {"bad.txt", "offset 15"},
                                                               {"bad.json", "Line 2"}};
  for (const auto& [path, cause] : files) {
    send({Dropped{{path}}});
    EXPECT_THAT(notice(), HasSubstr(cause));
  }
  window_.set_clipboard(std::string(1'000'001, 'a'));
  control('p');
  control('v');
  EXPECT_THAT(notice(), HasSubstr("1,000,000"));
  EXPECT_EQ(text() + pattern(), "aabaabaafaaabaaf");
  EXPECT_EQ(step(), 26);
}

TEST_F(Opening, ASlowJobShowsProgressAndCanBeCancelled) {
  shell("mkfifo pipe");
  window_.events.emplace_back(Dropped{{"pipe"}});
  gui_.draw_frame(size_, 0.05);
  EXPECT_THAT(words_on_screen(), HasSubstr("Cancel"));
  press(Key::Escape);
  EXPECT_FALSE(model().notice.has_value());
  EXPECT_EQ(text(), "aabaabaafa");
}

TEST_F(Opening, ALessonIsBuiltArrangedSavedAndOpenedAgain) {
  for (const char* algorithm : {"algorithm.0", "algorithm.2", "algorithm.3"}) {
    click("algorithm");
    click(algorithm);
    press(Key::Right);
    for (const char* id : {"menu.lesson", "lesson.add", "strip.close"}) click(id);
  }
  for (const char* id : {"menu.lesson", "lesson.up", "lesson.up"}) click(id);
  fill("lesson.slide_title", "第一 %s\n");
  for (const char* id : {"slide.1", "lesson.remove", "lesson.new"}) click(id);
  EXPECT_EQ(model().panel, Panel::Discard);
  click("discard.keep");
  fill("path", "mine\n");
  const Lesson saved = load_lesson("mine.json").lesson;
  ASSERT_EQ(saved.pages.size(), 2U);
  EXPECT_EQ(saved.pages[0].caption.title.in(Language::English), "第一 %s");
  EXPECT_EQ(view_of(saved.pages[1]).problem.options.algorithm, "next");
  control('o');
  type("mine.json\n");
  EXPECT_EQ(model().view, view_of(saved.pages[0]));
  EXPECT_EQ(model().page.caption, saved.pages[0].caption);
  EXPECT_EQ(step(), 1);
}

TEST_F(Opening, SavingAsksBeforeItUndoesAnEditMadeElsewhere) {
  for (const char* id : {"menu.lesson", "lesson.add", "lesson.save", "lesson.add", "lesson.save"})
    click(id);
  EXPECT_EQ(load_lesson("lesson.json").lesson.pages.size(), 2U);
  save_lesson("lesson.json", examples());
  click("lesson.save");
  EXPECT_THAT(notice(), HasSubstr("has changed"));
  EXPECT_EQ(load_lesson("lesson.json").lesson, examples());
  click("lesson.save");
  EXPECT_EQ(load_lesson("lesson.json").lesson.pages.size(), 2U);
}

TEST_F(Opening, AChosenJsonFileIsALesson) {
  gui_.controller().dispatch(
      act::UsePath{PathUse::Open, SOURCE_DIR "/core/tests/fixtures/lesson-format-1.json"});
  settle();
  EXPECT_EQ(model().lesson.playing, 0);
}

TEST_F(Opening, TypingStaysWithTheProblemThatItWasFor) {
  for (const char* id : {"menu.lesson", "lesson.add", "lesson.add"}) click(id);
  fill("lesson.slide_note", "mine");
  send({move_to(place_of("slide.0").centre()), Wheel{1}});
  EXPECT_EQ(model().lesson.selected, 1);
  click("slide.0");
  type("!");
  EXPECT_EQ(model().lesson.selected, 0);
  EXPECT_EQ(model().lesson.content.pages[0].caption.note, examples().pages.front().caption.note);
}

TEST_F(Opening, AnExportCanBeCancelledWithTheMouseMoving) {
  for (const char* id : {"menu.export", "export.format.2"}) click(id);
  gui_.controller().dispatch(act::UsePath{PathUse::Export, "a.gif"});
  ASSERT_TRUE(gui_.controller().is_exporting());
  gui_.draw_frame(size_, 0.05);
  send({KeyPress{Key::Escape}, move_to({5, 5})});
  EXPECT_EQ(shell("ls -A | grep -c 'gif\\|part'").out, "0\n");
}

TEST_F(Opening, ExportWritesEachFormatAndAsksBeforeReplacing) {
  for (int format = 0; format < 4; format++) {
    click("menu.export");
    click("export.format." + std::to_string(format));
    if (format >= 2) fill("export.last", "3\n");
    if (format == 1) fill("export.size", "320x180\n");
    click("export.write");
  }
  EXPECT_EQ(shell("identify -format '%m %wx%h ' kmpviz.png 'kmpviz.gif[0]'; ls kmpviz-steps.html; "
                  "ls kmpviz.svg")
                .out,
            "PNG 320x180 GIF 320x180 kmpviz-steps.html\nkmpviz.svg\n");
  write_file("kmpviz-steps.html", "mine");
  control('e');
  click("export.write");
  EXPECT_EQ(read_file("kmpviz-steps.html"), "mine");
  press(Key::Enter);
  EXPECT_THAT(read_file("kmpviz-steps.html"), HasSubstr("<!DOCTYPE html>"));
}

TEST_F(Opening, ExportWritesABareFigureAsTheSubcommandDoes) {
  for (const char* id : {"menu.export", "export.bare", "export.write"}) click(id);
  kmpviz({"export", "--text", model().view.problem.text.utf8(), "--pattern",
          model().view.problem.pattern.utf8(), "--step", std::to_string(model().frame.step),
          "--pace", kPaceNames[model().view.pace], "--why", "--bare", "-o", "same.svg"});
  EXPECT_EQ(read_file("kmpviz.svg"), read_file("same.svg"));
}

TEST_F(Opening, ExportFollowsThePaceAndWhy) {
  gui_.controller().dispatch(act::OpenPage{
      page_of({.problem = {Text("aabaabaafa"), Text("aabaaf")}, .pace = Pace::Jumps})});
  for (const char* why : {"--why", ""}) {
    for (const char* id : {"menu.export", "export.format.3", "export.write"}) click(id);
    shell(std::string("$K export --text aabaabaafa --pattern aabaaf --pace jumps -o same.html ") +
          why);
    EXPECT_EQ(read_file("kmpviz-steps.html"), read_file("same.html")) << why;
    shell("rm kmpviz-steps.html");
    gui_.controller().dispatch(act::ToggleWhy{});
  }
}

TEST_F(Opening, ExportWritesTheOpenLessonAsTheSubcommandDoes) {
  write_file("a.json", R"({"format": 1, "problems": [{"pattern": "ab"}, {"pattern": "aa"}]})");
  gui_.controller().dispatch(act::TakeLesson{load_lesson("a.json")});
  settle();
  for (const char* id : {"lesson.leave", "menu.export", "export.scope.3", "export.write"})
    click(id);
  kmpviz({"export", "a.json", "-o", "same.html"});
  EXPECT_EQ(read_file("kmpviz-steps.html"), read_file("same.html"));
}

TEST_F(Opening, OnASlideOfTextExportWritesTheLessonWithTheReadersWhy) {
  write_file("a.json", R"({"format": 2, "problems": [{"title": "Today", "text_only": true},
      {"text": "aabaabaafa", "pattern": "aabaaf", "step": 43, "last_step": 43}]})");
  gui_.controller().dispatch(act::TakeLesson{load_lesson("a.json")});
  control('e');
  click("export.write");
  EXPECT_THAT(read_file("kmpviz-steps.html"),
              testing::AllOf(HasSubstr("Today"), HasSubstr("slide 2")));
}

}  // namespace
}  // namespace kmpviz
