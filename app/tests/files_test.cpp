#include <unistd.h>
#include <fstream>

#include "app/os/system.hpp"
#include "app/storage/lesson_file.hpp"
#include "app/storage/store.hpp"
#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

using namespace std::string_literals;

class Files : public CommandTest {
 protected:
  // Under a cap of 2 GiB, but for the sanitizers, which reserve far more than they use.
  static Outcome capped(const std::string& call) {
#ifdef KMPVIZ_SANITIZED
    return shell(call);
#else
    return shell("ulimit -v 2097152; " + call);
#endif
  }
};

TEST_F(Files, AreReadByTheRulesForSymbols) {
  write_file("text", "\xEF\xBB\xBF😀\r\ne\u0301😁\r\né😁\r\n\r\n");
  write_file("模式.txt", "\xFF\xFE\n\0\xE9\0\x3D\xD8\x01\xDE\r\0\n\0"s);
  EXPECT_EQ(
      report({"search", "--text-file", "text", "--pattern-file", "模式.txt", "--all"})["matches"],
      json({1, 4}));
  EXPECT_THAT(shell("printf 'ab\\0c\\n' | $K search --text-file - --pattern c").out,
              HasSubstr(": 3\n"));
}

TEST_F(Files, InAGuessedEncodingSaySoAndCanBeOverridden) {
  write_file("gbk", "\xC4\xA3\xCA\xBD\xB4\xAE");
  const Outcome guessed = kmpviz({"search", "--text-file", "gbk", "--pattern", "串"});
  EXPECT_THAT(guessed.out, HasSubstr(": 2\n"));
  EXPECT_THAT(guessed.err, testing::AllOf(HasSubstr("GBK"), HasSubstr("--encoding")));
  EXPECT_EQ(
      kmpviz({"search", "--text-file", "gbk", "--pattern", "串", "--encoding", "gb18030"}).err, "");
  expect_refusal(kmpviz({"table", "--pattern-file", "gbk", "--encoding", "utf8"}), 1, "offset 4");
  expect_refusal(kmpviz({"table", "--pattern-file", "gbk", "--encoding", "utf8"}), 1, "--encoding");
  expect_refusal(kmpviz({"table", "--pattern-file", "gbk", "--encoding", "klingon"}), 2, "klingon");
}

TEST_F(Files, ThatCannotBeUsedAreRefusedByCause) {
  const auto searching = [](const std::string& file) {
    return capped("$K search --pattern a --text-file " + file);
  };
  expect_refusal(searching("absent"), 1, "absent: There is no such file");
  expect_refusal(searching("."), 1, "folder");
  expect_refusal(searching("/dev/zero"), 1, "64 MiB");
  expect_refusal(capped("yes | $K search --pattern a --text-file -"), 1, "64 MiB");
  expect_refusal(capped("truncate -s 3G huge; $K search --pattern a --text-file huge"), 1,
                 "64 MiB");
  expect_refusal(shell("mkfifo pipe; $K search --pattern a --text-file pipe"), 1, "did not end");
  // Nothing is closed to root, so root asks as nobody.
  const std::string as_user =
      geteuid() == 0 ? "chmod 755 .; cp $K k; setpriv --reuid=65534 ./k" : "$K";
  expect_refusal(shell("echo a > shut; chmod 0 shut; " + as_user + " table --pattern-file shut"), 1,
                 "do not have permission");
}

TEST_F(Files, PastALimitAreRefusedWithIt) {
  write_file("pattern", std::string(1'000'001, 'a'));
  expect_refusal(capped("$K table --pattern-file pattern"), 1, "1,000,000");
#ifndef KMPVIZ_SANITIZED
  write_file("text", repeated(std::string(1000, 'a'), 10'000));
  EXPECT_THAT(capped("$K search --text-file text --pattern ab").out, HasSubstr("No match"));
  expect_refusal(capped("$K search --text-file text --pattern aaaaaaaaab --algorithm bf"), 1,
                 "100,000,000 steps");
  expect_refusal(capped("echo a >> text; $K search --text-file text --pattern a"), 1, "10,000,000");
#endif
}

TEST_F(Files, ALessonSavedByNotepadOpens) {
  const std::string fixture = SOURCE_DIR "/core/tests/fixtures/lesson-format-1.json";
  for (const std::string encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
    execute(
        {"bash", "-c",
         R"({ printf '\xEF\xBB\xBF'; sed 's/$/\r/' "$0"; } | iconv -f UTF-8 -t "$1" > lesson.json)",
         fixture, encoding});
    EXPECT_EQ(load_lesson("lesson.json").lesson, load_lesson(fixture).lesson) << encoding;
  }
}

TEST_F(Files, ADamagedOrNewerOneIsNamedAndNotOverwritten) {
  for (const std::string content : {"{\"format\": 1,", R"({"format": 4})"}) {
    write_file("settings.json", content);
    expect_refusal(kmpviz({"settings.json"}), 1, "settings.json: ");
    EXPECT_THAT(refusal_of([] { save_lesson("settings.json", {}); }), HasSubstr("not replaced"));
    Store store(".");
    EXPECT_TRUE(store.fault().has_value());
    EXPECT_TRUE(store.sync({.preferences = {.theme = Theme::Dark}}).failure.has_value());
    EXPECT_EQ(read_file("settings.json"), content);
  }
}

TEST_F(Files, DamagedSettingsAreNamedOnTheTerminalToo) {
  EXPECT_THAT(shell("mkdir -p own/kmpviz; echo '{' > own/kmpviz/settings.json; "
                    "XDG_CONFIG_HOME=$PWD/own DISPLAY=:987 $K")
                  .err,
              HasSubstr("settings.json"));
}

TEST_F(Files, ThatAKilledProgramLeftUnfinishedAreTidied) {
  const std::string own = ".kmpviz-" + std::to_string(own_process_id()) + "-1.part";
  std::filesystem::create_directory("d");
  for (const std::string& name : std::vector<std::string>{
           own, ".kmpviz-123.part", ".kmpviz-2147483000-5.part", ".kmpviz-notes.part"})
    std::ofstream("d/" + name) << "half";
  write_file("d/file", "whole");
  EXPECT_EQ(shell("LC_ALL=C ls -A d").out, own + "\n.kmpviz-notes.part\nfile\n");
}

TEST_F(Files, AreReplacedWholeOrNotAtAll) {
  write_file("file", "old");
  AtomicFile("file").write("half");
  EXPECT_EQ(read_file("file"), "old");
  expect_refusal(shell("echo old > a.md; ulimit -f 1; $K worksheet --count 50 -o a.md"), 1,
                 "cannot be written");
  EXPECT_EQ(shell("cat a.md; ls -A | grep -c part").out, "old\n0\n");
}

}  // namespace
}  // namespace kmpviz
