#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

class IncludeCheck : public CommandTest {
 protected:
  static void add(const std::filesystem::path& file, const std::string& header) {
    std::filesystem::create_directories(file.parent_path());
    write_file(file.string(), "#include " + header + "\n");
  }
  static Outcome check() { return execute({SOURCE_DIR "/scripts/check-includes", "."}); }
};

TEST_F(IncludeCheck, NamesEachArrowOfACycle) {
  add("app/a/a.hpp", "\"app/b/b.hpp\"");
  add("app/b/b.hpp", "\"app/b/c/c.hpp\"");
  add("core/tests/t.cpp", "\"app/a/a.hpp\"");
  EXPECT_EQ(check().status, 0);
  add("app/b/c/c.hpp", "\"../../a/a.hpp\"");
  expect_refusal(check(), 1,
                 "cycle: app/a -> app/b -> app/b/c -> app/a\n"
                 "  app/a/a.hpp:1 includes app/b/b.hpp\n"
                 "  app/b/b.hpp:1 includes app/b/c/c.hpp\n"
                 "  app/b/c/c.hpp:1 includes app/a/a.hpp\n");
}

TEST_F(IncludeCheck, KeepsPicturesOutOfTheAlgorithmsThemselves) {
  add("core/algorithms/z/picture.cpp", "\"core/picture/stage.hpp\"");
  EXPECT_EQ(check().status, 0);
  add("core/algorithms/z/descriptor.cpp", "\"core/picture/stage.hpp\"");
  expect_refusal(check(), 1, "only an algorithm's picture, tables and quiz");
}

TEST_F(IncludeCheck, KeepsCoreInLayersAndFreeOfTheWindow) {
  add("core/text/t.hpp", "\"core/words/w.hpp\"");
  EXPECT_EQ(check().status, 0);
  add("core/text/t.hpp", "\"core/algorithms/kmp/k.hpp\"");
  expect_refusal(check(), 1, "core/text must not include core/algorithms");
  for (const char* header : {"<imgui.h>", "\"app/a/a.hpp\""}) {
    add("core/text/t.hpp", header);
    expect_refusal(check(), 1, "core must not include app/ or a GUI header");
  }
}

}  // namespace
}  // namespace kmpviz
