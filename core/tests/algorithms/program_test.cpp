// Every listing that can be shown in a real language is run inside its whole program, and must give
// what the trace has. Our own interpreter must agree with the compilers on them.
#include "core/listing/program.hpp"
#include <fmt/format.h>
#include <cstdlib>
#include <filesystem>
#include "core/code/lower/parse.hpp"
#include "core/code/machine.hpp"
#include "core/listing/listing.hpp"
#include "core/questions/quiz.hpp"
#include "core/tests/support.hpp"
#include "core/text/lines.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

struct ProgramCase {
  Options options;
  ProgramTask task;
};

// Every option in the plain book, and in each other book the names of every algorithm.
std::vector<ProgramCase> program_cases() {
  std::vector<Options> all = all_options();
  for (Options& options : all) options.from = options.stop_early == options.all ? 0 : 2;
  for (const Book& book : std::span(books()).subspan(1)) {
    for (const std::string& algorithm : names_for_one_pattern()) {
      all.push_back({.algorithm = algorithm,
                     .base = book.base,
                     .all = all.size() % 2 == 0,
                     .from = all.size() % 3 == 0 ? 2 : 0,
                     .stop_early = book.own_loops.contains(algorithm),
                     .book = book.name});
    }
  }
  std::vector<ProgramCase> cases;
  for (const Options& options : all) {
    cases.push_back({options, options.all ? ProgramTask::Positions : ProgramTask::Position});
    const bool is_usual = options.book == "plain"
                              ? !options.all && !options.stop_early
                              : options.algorithm == book_named(options.book).algorithm;
    if (is_usual && has_program(algorithm_of(options), ProgramTask::Table)) {
      cases.push_back({options, ProgramTask::Table});
      cases.back().options.all = false;
    }
  }
  return cases;
}

const std::vector<std::pair<std::string, std::string>> kProgramInputs{
    {"aabaabaafaabaafa", "aabaaf"},
    {"abababcabababa", "ababa"},
    {"aaabaaaba", "aaaab"},
    {" a a a ", "a a "},
    {"bbab", "b"},
    {"ab", "abc"},
    {"ab", ""}};

std::string expected_numbers(const Run& run, ProgramTask task) {
  Numbers numbers;
  if (task == ProgramTask::Table) {
    if (!run.pattern.empty()) numbers = pose(QuestionKind::Table, run).value_or(Question()).key;
  } else {
    for (const int position : match_positions(run.trace))
      numbers.push_back(position + run.options.base);
    if (numbers.empty() && task == ProgramTask::Position) numbers.push_back(run.options.base - 1);
  }
  return fmt::format("{}", fmt::join(numbers, " "));
}

// How to run many programs in one process, and one by itself. In `part`, {0} is a program and {1}
// its number. `call` runs that one {0} times, each on the next {2} lines of the input.
struct Toolchain {
  CodeLanguage language;

  std::string file;
  std::string compile;
  std::string run;
  std::string opening;
  std::string part;
  std::string before_calls;
  std::string call;
  std::string closing;
};

Toolchain c_toolchain(CodeLanguage language, const std::string& flags) {
  std::string part;
  for (const std::string name :
       {"main", "make_table", "search", "find_pattern", "read_line", "code"})
    part += fmt::format("#undef {0}\n#define {0} {0}_{{1}}\n", name);
  return {
      .language = language,
      .file = "main.c",
      .compile = "'" CXX_COMPILER "' " + flags + " -Wall -Wextra -pedantic -Werror main.c -o main",
      .run = "./main",
      .opening =
          "#include <stdlib.h>\n" + std::string(language == CodeLanguage::Cpp
                                                    ? "#include <iostream>\n#include <vector>\n"
                                                    : ""),
      .part = part + "{0}",
      .before_calls = "#undef main\nint main(void) {\n",
      .call = "for (int k = 0; k < {0}; k++) main_{1}();\n",
      .closing = "}\n"};
}

std::vector<Toolchain> toolchains() {
  return {c_toolchain(CodeLanguage::C, "-x c -std=c99"),
          c_toolchain(CodeLanguage::Cpp, "-x c++ -std=c++11 -D_GLIBCXX_ASSERTIONS"),
          {.language = CodeLanguage::Java,
           .file = "Main.java",
           .compile = "javac -J-XX:TieredStopAtLevel=1 -encoding ascii Main.java",
           .run = "java -XX:TieredStopAtLevel=1 Main",
           .opening = "import java.io.*;\nimport java.util.*;\n",
           .part = "class Part{1} {{ {0} }}\n",
           .before_calls = R"(public class Main {
  static Scanner in = new Scanner(System.in).useDelimiter("\n");
  static void feed(int lines) {
    System.setIn(new ByteArrayInputStream((in.next() + "\n" + (lines > 1 ? in.next() + "\n" : "")).getBytes()));
  }
  public static void main(String[] args) throws IOException {
)",
           .call = "for (int k = 0; k < {0}; k++) {{ feed({2}); Part{1}.Program.main(args); }}\n",
           .closing = "} }\n"},
          {.language = CodeLanguage::JavaScript,
           .file = "main.cjs",
           .compile = "true",
           .run = "node main.cjs",
           .opening = R"(const input = require("fs").readFileSync(0, "utf8").split("\n");
const feed = lines => () => ({readFileSync: () => input.splice(0, lines).join("\n") + "\n"});
)",
           .part = "function part{1}(require) {{\n{0}}}\n",
           .call = "for (let k = 0; k < {0}; k++) part{1}(feed({2}));\n"},
          {.language = CodeLanguage::Python,
           .file = "main.py",
           .compile = "true",
           .run = "python3 main.py",
           .part = "part{1} = compile(r'''{0}''', 'part', 'exec')\n",
           .call = "for k in range({0}): exec(part{1}, {{}})\n"}};
}

class Programs : public testing::TestWithParam<int> {
 protected:
  void SetUp() override {
    folder_ = SCRATCH_DIR "/programs/" +
              std::string(testing::UnitTest::GetInstance()->current_test_info()->name());
    std::filesystem::create_directories(folder_);
    if (tools_.language == CodeLanguage::Java && !succeeds("command -v javac > out"))
      GTEST_SKIP() << "Java was skipped: scripts/install-packages java";
  }

  bool succeeds(const std::string& command) const {
    return std::system(("cd '" + folder_ + "' && " + command).c_str()) == 0;
  }

  bool compiles(const std::string& source) const {
    std::ofstream(folder_ + "/" + tools_.file) << source;
    return succeeds(tools_.compile);
  }

  std::vector<std::string> lines_printed(const std::string& input) const {
    std::ofstream(folder_ + "/in", std::ios::binary) << input;
    EXPECT_TRUE(succeeds(tools_.run + " < in > out"));
    std::istringstream output(contents_of(folder_ + "/out"));
    std::vector<std::string> lines;
    for (std::string line; std::getline(output, line);)
      lines.emplace_back(without_outer_spaces(line));
    return lines;
  }

  std::string program_of(const ProgramCase& wanted, const Words& words) const {
    return write_program(algorithm_of(wanted.options), wanted.options, wanted.task, tools_.language,
                         words);
  }

  // Java allows imports only at the top of a file.
  static std::string as_part(const std::string& program) {
    constexpr std::string_view kClass = "public class Main";
    const std::size_t at = program.find(kClass);
    return at == std::string::npos ? program
                                   : "static class Program" + program.substr(at + kClass.size());
  }

  void expect_holds_listings(const std::string& program, const kmpviz::Run& run) const {
    std::size_t at = 0;
    for (const Phase phase : {Phase::Table, Phase::Search}) {
      if (run.trace.begin(phase) == run.trace.end(phase)) continue;
      const Listing listing(run, phase, tools_.language);
      for (const Listing::Line& line : listing.lines()) {
        at = program.find(std::string(without_outer_spaces(line.code)) + "\n", at);
        ASSERT_NE(at, std::string::npos) << line.code << " is not in\n" << program;
      }
    }
  }

  Toolchain tools_ = toolchains().at(GetParam());
  std::string folder_;
};

TEST_P(Programs, HoldTheListingsAndGiveTheTracesTablesAndMatches) {
  std::string parts;
  std::string calls;
  std::string input;
  std::vector<std::pair<std::string, std::string>> expected;  // each with what it is for
  int number = 0;
  for (const ProgramCase& wanted : program_cases()) {
    const bool searches = wanted.task != ProgramTask::Table;
    const std::string program = program_of(wanted, number % 2 == 0 ? kEnglish : kChinese);
    parts += fmt::format(fmt::runtime(tools_.part), as_part(program), ++number);
    calls +=
        fmt::format(fmt::runtime(tools_.call), kProgramInputs.size(), number, searches ? 2 : 1);
    for (const auto& [text, pattern] : kProgramInputs) {
      const auto run = run_of(text, pattern, wanted.options);
      if (searches && pattern.size() < 2) expect_holds_listings(program, run);
      if (searches) input += text + "\r\n";
      input += pattern + "\r\n";
      expected.emplace_back(expected_numbers(run, wanted.task),
                            fmt::format("'{}' in '{}' by\n{}", pattern, text, program));
    }
  }
  ASSERT_TRUE(compiles(tools_.opening + parts + tools_.before_calls + calls + tools_.closing));
  const auto printed = lines_printed(input);
  ASSERT_EQ(printed.size(), expected.size());
  for (std::size_t k = 0; k < printed.size(); k++)
    ASSERT_EQ(printed[k], expected[k].first) << expected[k].second;
}

TEST_P(Programs, FindManyPatternsAsTheTraceDoes) {
  const int base = static_cast<int>(GetParam()) % 2;
  const Options options{.algorithm = "aho-corasick", .base = base, .all = true};
  const std::string program = program_of({options, ProgramTask::Positions}, kEnglish);
  expect_holds_listings(program, run_of("a", "a", options));
  ASSERT_TRUE(compiles(program));
  EXPECT_THAT(lines_printed("ushers\nhe she his hers\n"),
              ElementsAre(base == 0 ? "1 2 2" : "2 3 3"));
  EXPECT_THAT(lines_printed("abcd\nabcd bcx cd d\n"), ElementsAre(base == 0 ? "0 2 3" : "1 3 4"));
}

TEST_P(Programs, RunAsPrintedOnEmptyUnfinishedAndLongLines) {
  ASSERT_TRUE(compiles(
      program_of({Options().in_book(book_named("clrs")), ProgramTask::Position}, kChinese)));
  EXPECT_THAT(lines_printed("\nab\n"), ElementsAre("0"));
  EXPECT_THAT(lines_printed("ab a b\na b"), ElementsAre("4"));
  EXPECT_THAT(
      lines_printed(std::string(1'000'000, 'a') + "b\r\n" + std::string(100'000, 'a') + "b\r\n"),
      ElementsAre("900001"));
}

// What the interpreter prints, or nothing if it meets a fault, past which C defines no output.
std::optional<std::string> interpreted(const code::Program& program, const std::string& input) {
  code::Cells cells;
  for (const char byte : input) cells.push_back(code::value_of(code::Kind::Char, byte));
  code::Machine machine(program, {20'000, 200'000}, {cells, 1000});
  try {
    machine.set_up();
    machine.run_main();
  } catch (const code::Fault& fault) {
    EXPECT_NE(fault.cause, code::Fault::Cause::Unsupported) << kEnglish(fault.sentence());
    return std::nullopt;
  }
  std::string printed;
  for (const auto& piece : machine.streams.printed()) printed += piece.text;
  return std::string(trimmed(printed));
}

// The program with one small slip in its listings, which still compiles.
std::string mutant_of(std::string program, Random& random) {
  const std::vector<std::pair<std::string, std::string>> slips{
      {" < ", " <= "},  {" <= ", " < "},  {" > ", " >= "},      {" == ", " != "}, {" != ", " == "},
      {" + 1", " + 2"}, {" - 1", ""},     {" = 0", " = 1"},     {" = 1", " = 0"}, {"++", "--"},
      {" - m", " + m"}, {" - m", " % m"}, {" - m", " * -m / 2"}};
  const std::size_t end = std::min(program.find("read_line("), program.find("readLine("));
  const std::size_t begin = program.find("m = ");
  for (int tries = 0; tries < 100; tries++) {
    const auto& [right, wrong] = slips[random.below(static_cast<int>(slips.size()))];
    const std::size_t at = program.find(right, begin + random.below(static_cast<int>(end - begin)));
    // Python's / gives a fraction, which prints the same only by luck.
    if (at < end && !(wrong.ends_with("/ 2") && program.starts_with('#')))
      return program.replace(at, right.size(), wrong);
  }
  return program;
}

class Interpreter : public Programs {};

TEST_P(Interpreter, PrintsWhatTheCompilerDoesForEveryListingAndItsMutants) {
  Random random(1977);
  std::string parts;
  std::string calls;
  std::string input;
  std::vector<std::pair<std::string, std::string>> expected;
  int number = 0;
  for (const ProgramCase& wanted : program_cases()) {
    const bool searches = wanted.task != ProgramTask::Table;
    const std::string program = program_of(wanted, kChinese);
    const std::string mutant = mutant_of(program, random);
    const auto right = code::parse_program(program, tools_.language);
    const auto slipped = code::parse_program(mutant, tools_.language);
    std::string read;
    std::vector<std::pair<std::string, std::string>> outputs;
    bool differs = false;
    for (const auto& [text, pattern] : kProgramInputs) {
      std::string lines = searches ? text + "\n" : "";
      lines += pattern + "\n";
      // The test above shows that the compiler prints this too.
      const std::string answer =
          expected_numbers(run_of(text, pattern, wanted.options), wanted.task);
      ASSERT_EQ(interpreted(*right, lines), answer) << lines << program;
      const std::optional<std::string> printed = interpreted(*slipped, lines);
      if (!printed) continue;
      differs = differs || printed != answer;
      read += lines;
      outputs.emplace_back(*printed, lines + mutant);
    }
    if (!differs) continue;
    input += read;
    expected.insert(expected.end(), outputs.begin(), outputs.end());
    parts += fmt::format(fmt::runtime(tools_.part), as_part(mutant), ++number);
    calls += fmt::format(fmt::runtime(tools_.call), outputs.size(), number, searches ? 2 : 1);
  }
  EXPECT_GT(number, 50);
  std::cout << number << " mutants, " << expected.size() << " outputs\n";
  // A slip may well deserve a warning.
  if (const std::size_t flag = tools_.compile.find("-Werror"); flag != std::string::npos)
    tools_.compile.insert(flag, "-w ");
  ASSERT_TRUE(compiles(tools_.opening + parts + tools_.before_calls + calls + tools_.closing));
  const auto printed = lines_printed(input);
  ASSERT_EQ(printed.size(), expected.size());
  for (std::size_t k = 0; k < printed.size(); k++)
    ASSERT_EQ(printed[k], expected[k].first) << expected[k].second;
}

std::string language_of(const testing::TestParamInfo<int>& named) {
  return kCodeLanguageNames[toolchains().at(named.param).language];
}

INSTANTIATE_TEST_SUITE_P(In, Interpreter, testing::Values(0, 1, 2, 4), language_of);
INSTANTIATE_TEST_SUITE_P(In, Programs,
                         testing::Range(0, static_cast<int>(kProgramLanguageNames.size())),
                         language_of);

}  // namespace
}  // namespace kmpviz
