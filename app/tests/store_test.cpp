#include "app/storage/store.hpp"
#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

class Stores : public CommandTest {
 protected:
  static std::string fixture(const std::string& name) {
    return read_file(SOURCE_DIR "/core/tests/fixtures/" + name);
  }
  static std::string files() { return shell("LC_ALL=C ls *.json* *.txt").out; }
  const std::string draft_file_ = draft_record("0123456789abcdef");
};

TEST_F(Stores, OpenTheReleasedSettingsWholeAndOnlyOnce) {
  for (const std::string name : {"settings-format-1.json", "settings-format-2.json"}) {
    shell("rm -f *.json");
    const SettingsJson released = read_settings(JsonObject::parse(fixture(name)));
    // The second round is as after a kill just before settings.json was rewritten.
    for (int round = 0; round < 3; round++) {
      if (round < 2) write_file("settings.json", fixture(name));
      const Settings kept = Store(".").settings();
      ASSERT_EQ(kept.drafts.size(), 1U);
      EXPECT_EQ((SettingsJson{kept.preferences, kept.place, kept.drafts.begin()->second.lesson,
                              kept.practice}),
                released);
    }
    EXPECT_THAT(read_file("settings.json"), testing::Not(HasSubstr("pattern")));
  }
}

TEST_F(Stores, OpenEachRecordOfFormat1) {
  write_file("place.json", fixture("place-format-1.json"));
  write_file("progress.json", fixture("progress-format-1.json"));
  write_file("course.json", fixture("course-format-1.json"));
  write_file(draft_file_, fixture("draft-format-1.json"));
  const Settings kept = Store(".").settings();
  const Lesson lesson{{{"Week", "Week"}}, {page_of({{Text(), Text("ab")}})}};
  const View view{{Text("abcabd"), Text("abd"), {.algorithm = "bm", .lanes = {"bf", "bm"}}},
                  Mode::Compare};
  EXPECT_EQ(kept.place, (Place{view, {}, "next", "", lesson, "week.json", 0, true}));
  EXPECT_EQ(kept.course,
            (CourseProgress{Bookmark{"kmp", 1, 3}, {{"kmp", 0}, {"which-one-wins", 2}}}));
  EXPECT_EQ(kept.drafts.at("0123456789abcdef"), (Draft{lesson, "week.json"}));
  EXPECT_EQ(kept.practice, (PracticeHistory{{{QuestionKind::Table, {3, 2, 1}}},
                                            {{{{Text(), Text("aab")}}, "", Result::Wrong}}}));
}

TEST_F(Stores, LoseOnlyALongTextWhoseFileHasGoneAndTouchNoForeignFile) {
  write_file("settings.json", R"({"format": 2, "theme": "dark",
      "last": {"text": {"file": "text-70000-1f.txt"}, "pattern": "a", "from": 9},
      "unsaved_lesson": {"format": 2, "problems": [{"text": {"file": "text-70001-2e.txt"}, "pattern": "b"}]}})");
  for (const char* name : {"text-70001-2e.txt", "text-notes.txt", "draft-notes.json"})
    write_file(name, "abc");
  Store store(".");
  const Settings kept = store.settings();
  EXPECT_EQ(store.fault().has_value() ? store.fault()->outcome : "", "notice.text_lost");
  EXPECT_EQ(kept.preferences.theme, Theme::Dark);
  EXPECT_EQ(kept.place.value_or(Place()).view.problem, (Problem{Text(), Text("a")}));
  ASSERT_EQ(kept.drafts.size(), 1U);
  EXPECT_EQ(view_of(kept.drafts.begin()->second.lesson.pages.at(0)).problem.text, Text("abc"));
  store.sync({});
  EXPECT_EQ(files(), "draft-notes.json\nplace.json\nsettings.json\ntext-notes.txt\n");
}

TEST_F(Stores, PutADamagedRecordAsideAndLeaveANewerOneAlone) {
  write_file("progress.json", "{");
  write_file(draft_file_, fixture("draft-format-1.json"));
  Store store(".");
  EXPECT_EQ(read_file("progress.json.damaged"), "{");
  Settings mine = store.settings();
  ASSERT_EQ(mine.drafts.size(), 1U);
  for (const char* name : {"settings.json", "place.json"}) write_file(name, R"({"format":3})");
  mine.preferences.why = false;
  mine.place = Place();
  mine.practice.score[QuestionKind::Table] = {1, 1};
  EXPECT_TRUE(store.sync(mine).failure.has_value());
  EXPECT_EQ(read_file("settings.json") + read_file("place.json"), R"({"format":3}{"format":3})");
  EXPECT_EQ(Store(".").settings().practice, mine.practice);
}

TEST_F(Stores, KeepTheChaptersThatEitherWindowHasFinished) {
  Store one(".");
  Store other(".");
  one.sync({.course = {Bookmark{"kmp", 1}, {{"kmp", 0}}}});
  other.sync({.course = {Bookmark{"kmp", 4}, {{"kmp", 3}}}});
  one.sync({.course = {Bookmark{"kmp", 1}, {{"kmp", 0}}}});
  EXPECT_EQ(Store(".").settings().course,
            (CourseProgress{Bookmark{"kmp", 4}, {{"kmp", 0}, {"kmp", 3}}}));
}

TEST_F(Stores, WriteOnlyTheRecordThatHasChanged) {
  Store store(".");
  Settings mine{.place = Place{{{Text(repeated("ACGT", 50'000)), Text("ACG")}}}};
  store.sync(mine);
  write_file("place.json", "untouched");
  mine.preferences.theme = Theme::Dark;
  store.sync(mine);
  EXPECT_EQ(read_file("place.json"), "untouched");
}

}  // namespace

}  // namespace kmpviz
