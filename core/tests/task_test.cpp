#include "core/tasks/task.hpp"
#include "core/modes/entry/last_entry.hpp"
#include "core/tests/support.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

std::shared_ptr<const Task> task_of(TaskKind kind, const std::string& text,
                                    const std::string& pattern, const Options& options = {}) {
  return make_task({kind}, {{Text(text), Text(pattern), options}});
}

// Every other value of every part must be refused, with a reason.
std::vector<int> answers_of(const Task& task) {
  std::vector<int> answers;
  for (Attempt attempt = task.start(); !attempt.is_done; attempt = task.shown(attempt)) {
    const auto [least, most, answer] = task.part(attempt);
    answers.push_back(answer);
    for (int value = least + (task.input() == Task::Input::Drag ? 1 : 0); value <= most; value++) {
      const Attempt tried = task.tried(attempt, value);
      EXPECT_EQ(tried.is_done || tried.part > attempt.part, value == answer);
      for (const Words& words : {kEnglish, kChinese}) {
        const Reply reply = task.reply(tried, words);
        EXPECT_NE(reply.text, "");
        EXPECT_EQ(reply.ink == Ink::Unequal, value != answer) << reply.text;
      }
    }
  }
  return answers;
}

// From the longest down, by the definition.
std::vector<int> border_lengths(const std::string& whole) {
  std::vector<int> lengths;
  for (int length = static_cast<int>(whole.size()) - 1; length > 0; length--) {
    if (whole.ends_with(whole.substr(0, length))) lengths.push_back(length);
  }
  return lengths;
}

int longest_border_of(const std::string& whole) {
  return border_lengths(whole).empty() ? 0 : border_lengths(whole).front();
}

std::string reply_to(const Task& task, int value) {
  return task.reply(task.tried(task.start(), value), kEnglish).text;
}

TEST(Tasks, AboutBordersFollowTheDefinition) {
  for (const std::string& pattern : binary_strings(7)) {
    const int size = static_cast<int>(pattern.size());
    if (size < 2) continue;
    SCOPED_TRACE(pattern);
    std::vector<int> lengths;
    for (int k = 1; k <= size; k++) lengths.push_back(longest_border_of(pattern.substr(0, k)));
    EXPECT_EQ(answers_of(*task_of(TaskKind::Lengths, "", pattern)), lengths);
    EXPECT_THAT(answers_of(*task_of(TaskKind::Grow, "", pattern)), ElementsAre(lengths.back()));
    EXPECT_THAT(answers_of(*task_of(TaskKind::Border, "", pattern)),
                ElementsAre(size - lengths.back()));
    std::vector<int> slides = border_lengths(pattern);
    for (int& slide : slides) slide = size - slide;
    if (!slides.empty()) EXPECT_EQ(answers_of(*task_of(TaskKind::Borders, "", pattern)), slides);
  }
}

TEST(Tasks, AskForEachFormsTableInEitherBase) {
  const auto table = [](const char* algorithm, int base) {
    return answers_of(*task_of(TaskKind::Table, "", "abaabc", {algorithm, base, true}));
  };
  EXPECT_THAT(table("prefix", 0), ElementsAre(0, 0, 1, 1, 2, 0));
  EXPECT_THAT(table("minus-one", 0), ElementsAre(-1, -1, 0, 0, 1, -1));
  EXPECT_THAT(table("minus-one", 1), ElementsAre(0, 0, 1, 1, 2, 0));
  EXPECT_THAT(table("next", 0), ElementsAre(-1, 0, 0, 1, 1, 2));
  EXPECT_THAT(table("next", 1), ElementsAre(0, 1, 1, 2, 2, 3));
  EXPECT_THAT(table("nextval", 0), ElementsAre(-1, 0, -1, 1, 0, 2));
  EXPECT_THAT(table("nextval", 1), ElementsAre(0, 1, 0, 2, 1, 3));
  EXPECT_EQ(table("bm", 0), table("prefix", 0));
}

TEST(Tasks, ASlideGoesToTheFirstPlaceThatCouldMatch) {
  for (const std::string& pattern : binary_strings(6)) {
    if (pattern.size() < 2) continue;
    const std::string read =
        pattern.substr(0, pattern.size() - 1) + (pattern.back() == 'a' ? "b" : "a");
    int slide = 1;
    while (!pattern.starts_with(read.substr(slide))) slide++;
    EXPECT_THAT(answers_of(*task_of(TaskKind::Slide, read + pattern, pattern)), ElementsAre(slide));
  }
}

TEST(Tasks, ASearchIsDrivenThroughTheStartsOfItsPasses) {
  for (const char* algorithm : {"bf", "prefix", "minus-one", "three-branch", "next", "nextval"}) {
    for (const std::string& text : binary_strings(6)) {
      const auto run = run_of(text, "aaba", {algorithm});
      std::vector<int> starts;
      for (int pass = 2; pass <= run.trace.totals(Phase::Search).passes; pass++)
        starts.push_back(pass_at(run.trace, pass).shift);
      if (!starts.empty())
        EXPECT_EQ(answers_of(*task_of(TaskKind::Search, text, "aaba", {algorithm})), starts)
            << text;
    }
  }
}

TEST(Tasks, SayWhatIsWrongWithATry) {
  const auto slide = task_of(TaskKind::Slide, "aabaabaafa", "aabaaf");
  EXPECT_EQ(reply_to(*slide, 1), "Not here: the text has b where the pattern has a.");
  EXPECT_THAT(reply_to(*slide, 4), HasSubstr("you would miss that match"));
  EXPECT_THAT(reply_to(*task_of(TaskKind::Find, "bababa", "aba"), 3), HasSubstr("an earlier one"));
  EXPECT_THAT(reply_to(*task_of(TaskKind::Border, "", "ababa"), 4), HasSubstr("a longer overlap"));
  const auto next = make_task({TaskKind::Table, {5}}, {{Text(), Text("aabaaf"), {"next", 1}}});
  EXPECT_EQ(reply_to(*next, 4),
            "The entry 4 stands for a border of length 3. \"aabaa\" starts with \"aab\", but it "
            "ends with \"baa\".");
  const auto nextval = make_task({TaskKind::Table, {2}}, {{Text(), Text("aaab"), {"nextval"}}});
  EXPECT_THAT(reply_to(*nextval, 1), HasSubstr("would fail again"));
  const auto look_up = task_of(TaskKind::LookUp, "", "abcabdabcabc", {.base = 1});
  EXPECT_THAT(answers_of(*look_up), ElementsAre(5));
  EXPECT_THAT(reply_to(*look_up, 8), HasSubstr("entry for \"abcabdab\""));
}

TEST(Tasks, CountNothingWhileThePatternIsHeld) {
  const auto task = task_of(TaskKind::Slide, "aabaabaafa", "aabaaf");
  const Attempt held = task->held_at(task->start(), 3.2);
  EXPECT_FALSE(held.is_done);
  EXPECT_EQ(task->reply(task->held_at(held, 0.8), kEnglish).ink, Ink::Unequal);
  EXPECT_TRUE(task->tried(held, task->place(held)).is_done);
}

TEST(Tasks, AreTakenBackOnePartAtATime) {
  const auto task = task_of(TaskKind::Lengths, "", "abab");
  const Attempt third = task->shown(task->shown(task->start()));
  EXPECT_EQ(task->taken_back(task->tried(third, 0)).part, 2);
  EXPECT_EQ(task->taken_back(third).part, 1);
}

TEST(Tasks, AskTheReadersOfTheAutomatonAboutKmpsMismatch) {
  EXPECT_THAT(answers_of(*task_of(TaskKind::Slide, "aabaabaafa", "aabaaf", {"automaton"})),
              ElementsAre(3));
}

TEST(Tasks, ThatHaveNothingToAskAreRefusedByCause) {
  const auto refusal = [](TaskKind kind, const std::string& text, const std::string& pattern) {
    return refusal_of([&] { task_of(kind, text, pattern); });
  };
  EXPECT_THAT(refusal(TaskKind::Find, "abc", "ba"), HasSubstr("occurs in the text"));
  EXPECT_THAT(refusal(TaskKind::Slide, "abc", "ab"), HasSubstr("needs a mismatch"));
  EXPECT_THAT(refusal(TaskKind::Slide, "aabaab", "aabaaf"), HasSubstr("enough text"));
  EXPECT_THAT(refusal(TaskKind::Search, "", "ab"), HasSubstr("two passes"));
  EXPECT_THAT(refusal(TaskKind::Borders, "", "ab"), HasSubstr("has a border"));
  EXPECT_THAT(refusal(TaskKind::LookUp, "", "aaa"), HasSubstr("cannot extend"));
  EXPECT_THAT(refusal(TaskKind::Table, "", "a"), HasSubstr("two symbols"));
  EXPECT_THAT(refusal(TaskKind::Table, "", repeated("a", 17)), HasSubstr("at most 16"));
}

TEST(LastEntry, TriesTheOldBordersFromTheLongestUntilOneGrows) {
  using Idea = kmp::LastEntry::Idea;
  for (const std::string& pattern : binary_strings(9)) {
    if (pattern.size() < 2) continue;
    std::vector<int> expected = border_lengths(pattern.substr(0, pattern.size() - 1));
    expected.push_back(0);
    std::erase_if(expected, [&](int length) { return length < longest_border_of(pattern) - 1; });
    const kmp::LastEntry entry({Text(), Text(pattern)});
    std::vector<int> tried;
    for (int step = 0; step <= entry.last_step(); step++) {
      if (entry.step(step).idea == Idea::Compare) tried.push_back(entry.step(step).border);
    }
    EXPECT_EQ(tried, expected) << pattern;
    EXPECT_EQ(entry.value(), longest_border_of(pattern));
  }
}

}  // namespace
}  // namespace kmpviz
