#include "app/gui/model/kept.hpp"
#include "app/tests/window/lesson_test.hpp"
#include "core/saved/settings_json.hpp"

namespace kmpviz {
namespace {

using Undoing = LessonTest;

TEST_F(Undoing, TakesBackEveryEditOfALessonAndRedoesIt) {
  skip(1);
  press(Key::Right);
  control('l');
  std::vector<Lesson> versions{model().lesson.content};
  for (const char* button :
       {"lesson.update", "lesson.down", "lesson.remove", "lesson.remove", "lesson.add_text"}) {
    click(button);
    ASSERT_NE(model().lesson.content, versions.back()) << button;
    versions.push_back(model().lesson.content);
  }
  fill("lesson.slide_title", "One");
  type(" more");
  const Lesson last = model().lesson.content;

  std::ranges::reverse(versions);
  for (const Lesson& version : versions) {
    click("lesson.undo");
    EXPECT_EQ(model().lesson.content, version);
  }
  EXPECT_FALSE(model().lesson.is_unsaved());
  EXPECT_FALSE(model().lesson_history.can_move(-1));
  EXPECT_EQ(model().lesson.playing, 1);
  press(Key::Escape);
  for (std::size_t k = 0; k < versions.size(); k++) control('y');
  EXPECT_EQ(model().lesson.content, last);
  EXPECT_TRUE(model().lesson.is_unsaved());
}

TEST_F(Undoing, ReturnsFromAWhatIfThatPassedThroughThePagesOwnPattern) {
  skip(1);
  press(Key::Right);
  const Place left = place();
  for (const std::string typed : {"aabaafx", "aabaaf"}) {
    control('p');
    for (const char symbol : typed) type(std::string(1, symbol));
    press(Key::Enter);
    send({KeyPress{.key = Key::Left, .control = true}});
    EXPECT_EQ(place(), left) << typed;
    EXPECT_EQ(model().page.caption.title, prose_of("The search"));
  }
}

TEST_F(Undoing, StaysWhereItIsIfTheEarlierInputCannotBeRun) {
  skip(1);
  const auto run = [&](const Action& action) {
    gui_.dispatch(action);
    settle();
  };
  run(act::EditField{Field::Text, std::string(60'000, 'a')});
  run(act::EditField{Field::Pattern, std::string(2000, 'a') + "b"});
  run(act::EditField{Field::Pattern, "ab"});
  run(act::SetOptions{{.algorithm = "bf"}});
  control('z');
  EXPECT_EQ(pattern(), "ab");
  run(act::SetOptions{});
  control('z');
  EXPECT_EQ(pattern().size(), 2001U);
}

TEST_F(Undoing, StaysOnItsPageWhenAnotherWindowRemovesAnEarlierOne) {
  control('l');
  click("lesson.add");
  click("slide.2");
  const Settings sent = settings_of(model());
  Settings stored = sent;
  auto& pages = stored.drafts.at(sent.open_draft).lesson.pages;
  pages.erase(pages.begin());
  gui_.dispatch(act::TakeUp{sent, stored});
  EXPECT_EQ(model().lesson.playing, 1);
  EXPECT_EQ(model().lesson.selected, 1);
  EXPECT_FALSE(model().lesson_history.can_move(-1));
}

TEST_F(Undoing, ADraftThatWasStoredSavesOverItsOwnFileUnasked) {
  control('l');
  click("lesson.save");
  click("lesson.add");
  const Settings sent = settings_of(model());
  Settings stored = sent;
  stored.drafts["back"] = read_draft(draft_as_json(sent.drafts.at(sent.open_draft)));
  gui_.dispatch(act::TakeUp{sent, stored});
  gui_.dispatch(act::OpenDraft{"back"});
  settle();
  click("lesson.save");
  EXPECT_EQ(load_lesson("lesson.json").lesson.pages.size(), 6U);
}

}  // namespace

}  // namespace kmpviz
