#include <set>

#include "app/gui/model/kept.hpp"
#include "app/gui/start.hpp"
#include "app/tests/window/real_window.hpp"
#include "core/random.hpp"

namespace kmpviz {
namespace {

// A window without its picture: the real model, the real start and the real store.
struct Sitting {
  Store store{"."};
  Model model = opening_model({}, store);
  // A sync that has written, but whose result has not reached the model yet.
  std::optional<act::TakeUp> on_its_way;
  // What has been done here since the last sync, and what it has discarded.
  int answers = 0;
  std::set<std::string> added;
  std::set<std::string> discarded;
};

class SeveralWindows : public CommandTest, public testing::WithParamInterface<int> {
 protected:
  static void arrive(Sitting& window) {
    if (window.on_its_way) update(window.model, *std::exchange(window.on_its_way, std::nullopt));
  }

  void sync(Sitting& window) {
    arrive(window);
    const Settings sent = settings_of(window.model);
    window.on_its_way = {sent, window.store.sync(sent).settings};
    answers_ += std::exchange(window.answers, 0);
    owed_pages_.merge(window.added);
    window.added.clear();
    discarded_.merge(window.discarded);
    const std::set<std::string> stored = stored_pages();
    // Whoever else discards it, a window's own open lesson is on the shelf after its sync.
    for (const LessonPage& page : window.model.lesson.content.pages)
      EXPECT_TRUE(stored.contains(page.caption.title.versions[0]) ||
                  !window.model.lesson.is_unsaved());
    for (const std::string& title : owed_pages_)
      EXPECT_TRUE(stored.contains(title) || discarded_.contains(title)) << title;
    EXPECT_EQ(Store(".").settings().practice.missed.size(), static_cast<std::size_t>(answers_));
  }

  static std::set<std::string> stored_pages() {
    std::set<std::string> titles;
    const Store store(".");
    for (const auto& [id, draft] : store.settings().drafts) {
      for (const LessonPage& page : draft.lesson.pages)
        titles.insert(page.caption.title.versions[0]);
    }
    return titles;
  }

  static void add_page(Sitting& window, const std::string& title) {
    OpenLesson lesson = window.model.lesson;
    lesson.content.pages.push_back({{{{title, title}}}});
    if (!lesson.is_unsaved()) lesson.draft = fresh_draft_id();
    update(window.model, act::SetLesson{lesson});
    window.added.insert(title);
  }

  static void discard(Sitting& window) {
    for (const LessonPage& page : window.model.lesson.content.pages)
      window.discarded.insert(page.caption.title.versions[0]);
    update(window.model, act::SetLesson{});
  }

  int answers_ = 0;
  std::set<std::string> owed_pages_;
  std::set<std::string> discarded_;
};

TEST_P(SeveralWindows, LoseNothingHoweverTheyInterleave) {
  Random random(GetParam());
  std::array<std::unique_ptr<Sitting>, 3> windows;
  for (int turn = 0; turn < 300 && !HasFailure(); turn++) {
    SCOPED_TRACE(turn);
    auto& window = windows.at(random.below(windows.size()));
    if (!window) window = std::make_unique<Sitting>();
    const int action = random.below(20);
    if (action < 6) {
      add_page(*window, std::to_string(turn));
    } else if (action < 9) {
      window->model.practice.history.update_missed(
          {{{Text(), Text(std::to_string(turn))}}, "", Result::Wrong});
      window->answers++;
    } else if (action < 10) {
      discard(*window);
    } else if (action < 11 && !window->model.other_drafts.empty()) {
      update(window->model, act::SwapDraft{window->model.other_drafts.begin()->first});
    } else if (action < 13) {
      arrive(*window);
    } else {
      // The last two are a close, which syncs first, and a kill, which does not.
      if (action < 19) sync(*window);
      if (action >= 18) window.reset();
    }
  }
  EXPECT_GT(answers_, 10);
  EXPECT_GT(stored_pages().size(), 3U);
}
INSTANTIATE_TEST_SUITE_P(Seeds, SeveralWindows, testing::Values(1, 2, 3));

TEST_F(RealWindow, TwoWindowsKeepEachOthersWork) {
  const auto stored = [] { return Store("config/kmpviz").settings(); };
  start({"--text", "abc", "--pattern", "older"});
  const auto older = std::move(program_);
  const std::string older_window = window_;
  const Process newer(
      {PROGRAM, "--text", "aabaabaafa", "--pattern", "aabaaf", "--mode", "practice"});
  ASSERT_TRUE(eventually([&] {
    return !(window_ = execute({"xdotool", "search", "--name", "^kmpviz - Practice"}).out).empty();
  }));
  window_.pop_back();
  execute({"xdotool", "windowraise", window_, "windowfocus", "--sync", window_});
  keys("7 Return ctrl+0 ctrl+equal");
  ASSERT_TRUE(eventually(
      [&] { return stored().preferences.zoom == 1 && stored().practice.missed.size() == 1; }));

  execute({"xdotool", "windowraise", older_window, "windowfocus", "--sync", older_window});
  keys("w");
  ASSERT_TRUE(eventually([&] { return !stored().preferences.why; }));
  EXPECT_EQ(stored().preferences.zoom, 1);
  EXPECT_EQ(stored().practice.missed.size(), 1U);
  // The older window has taken up the zoom, so it goes on from there.
  keys("Right");
  EXPECT_TRUE(eventually([&] {
    keys("ctrl+minus");
    return stored().preferences.zoom == 0;
  }));
}

}  // namespace

}  // namespace kmpviz
