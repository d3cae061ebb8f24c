// What release 1 printed, but for `say`. The fixture is never edited; later output may add keys.
#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

// A step as the fixture spells it: the values of the released keys, between spaces.
std::string spelled(const json& step) {
  std::string values;
  for (const char* key :
       {"phase", "kind", "i", "j", "line", "equal", "position", "index", "value"}) {
    if (!step.contains(key)) continue;
    values += values.empty() ? "" : " ";
    values += step[key].is_string() ? step[key].get<std::string>() : step[key].dump();
  }
  return values;
}

class ReleasedAnswers : public CommandTest, public testing::WithParamInterface<std::string> {
 protected:
  static json steps_of(Arguments arguments) {
    arguments.insert(arguments.end(), {"--format", "jsonl"});
    std::istringstream lines(kmpviz(arguments).out);
    json steps = json::array();
    for (std::string line; std::getline(lines, line);) {
      const json step = json::parse(line);
      EXPECT_EQ(step["step"], steps.size());
      steps.push_back(spelled(step));
    }
    return steps;
  }

  static void expect_unchanged(const json& pinned) {
    const json& call = pinned["args"];
    if (pinned.contains("steps")) {
      EXPECT_EQ(steps_of(call), pinned["steps"]) << call;
    } else if (pinned.contains("status")) {
      EXPECT_EQ(kmpviz(call).status, pinned["status"]) << call;
    } else {
      const json got = report(call);
      for (const auto& [key, value] : pinned["expect"].items())
        EXPECT_EQ(got.at(key), value) << key << " of " << call;
    }
  }
};

TEST_P(ReleasedAnswers, AreUnchanged) {
  int checked = 0;
  for (const json& pinned :
       json::parse(contents_of(SOURCE_DIR "/app/tests/fixtures/released-answers-1.json"))) {
    if (pinned["args"][0] != GetParam()) continue;
    expect_unchanged(pinned);
    checked++;
  }
  EXPECT_GT(checked, 30);
}

INSTANTIATE_TEST_SUITE_P(Subcommands, ReleasedAnswers,
                         testing::Values("table", "search", "trace", "check"),
                         [](const auto& named) { return named.param; });

}  // namespace
}  // namespace kmpviz
