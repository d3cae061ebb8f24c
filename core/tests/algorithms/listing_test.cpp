// Every listing that can be shown is compiled or run, and must give what the trace has.
#include "core/stage/listing.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "core/tests/support.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

std::vector<Run> listed_runs() {
  const std::vector<std::pair<std::string, std::string>> inputs{{"aabaabaafaabaafa", "aabaaf"},
                                                                {"abababcabababa", "ababa"},
                                                                {"aaabaaaba", "aaaab"},
                                                                {"bbab", "b"},
                                                                {"ab", "abc"},
                                                                {"ab", ""}};
  std::vector<Run> runs;
  for (const int from : {0, 2}) {
    for (const Options& options : all_options(from)) {
      for (const auto& [text, pattern] : inputs) runs.push_back(run_of(text, pattern, options));
    }
  }
  return runs;
}

std::string code_of(const Run& run, Phase phase, CodeLanguage language) {
  std::string code;
  if (run.trace.begin(phase) == run.trace.end(phase)) return code;
  const Listing listing(run, phase, language);
  for (const Listing::Line& line : listing.lines()) code += "    " + line.code + "\n";
  return code;
}

// The table, then the result.
std::string expected_line(const Run& run) {
  const int base = run.options.base;
  std::string line;
  for (const int value : pose(Ask::Table, run).value_or(Question()).key)
    line += std::to_string(value) + " ";
  line += "|";
  const auto matches = match_positions(run.trace);
  for (const int position : matches) line += " " + std::to_string(position + base);
  return line + (matches.empty() && !run.options.all ? " " + std::to_string(base - 1) : "") + "\n";
}

// From base 1, strings and tables have an unused cell at the front.
std::string filled(std::string_view form, const Run& run, CodeLanguage language) {
  const std::string pad(run.options.base, ' ');
  return fmt::format(
      fmt::runtime(form), fmt::arg("s", pad + run.text.utf8()),
      fmt::arg("p", pad + run.pattern.utf8()), fmt::arg("n", run.text.size()),
      fmt::arg("m", run.pattern.size()), fmt::arg("base", run.options.base),
      fmt::arg("size", pose(Ask::Table, run).value_or(Question()).key.size() + run.options.base),
      fmt::arg("next", run.algorithm->has_table() ? run.notation(Phase::Search).table : "none"),
      fmt::arg("result", run.options.all ? "Ints" : "int"),
      fmt::arg("table", code_of(run, Phase::Table, language)),
      fmt::arg("search", code_of(run, Phase::Search, language)));
}

void expect_program_agrees(CodeLanguage language, std::string program, std::string_view form,
                           const std::string& ending, const std::string& file,
                           const std::string& command) {
  std::string expected;
  for (const auto& run : listed_runs()) {
    program += filled(form, run, language);
    expected += expected_line(run);
  }
  std::ofstream(SCRATCH_DIR "/" + file) << program << ending;
  ASSERT_EQ(std::system(("cd '" SCRATCH_DIR "' && " + command + " > " + file + ".out").c_str()), 0);
  EXPECT_EQ(contents_of(SCRATCH_DIR "/" + file + ".out"), expected);
}

TEST(Listings, InCppGiveTheTracesTablesAndMatches) {
  expect_program_agrees(
      CodeLanguage::Cpp, R"(
#include <cstdio>
#include <cstdlib>
struct Ints {
  Ints() = default;
  Ints(int only) { push_back(only); }
  void push_back(int value) { items[size++] = value; }
  int& operator[](int k) { if (k < 0 || k >= (size > 0 ? size : 256)) std::abort(); return items[k]; }
  int size = 0, items[256] = {};
};
void show(Ints table, int base, Ints found) {
  for (int k = base; k < table.size; k++) std::printf("%d ", table[k]);
  std::printf("|");
  for (int k = 0; k < found.size; k++) std::printf(" %d", found[k]);
  std::printf("\n");
}
int main() {)",
      R"({{ const char *s = "{s}", *p = "{p}"; int n = {n}, m = {m}; Ints {next}, found; {next}.size = {size} > {base} ? {size} : 0;
{{ {table} }}
show({next}, {base}, [&]() -> {result} {{ {search} }}()); }}
)",
      "}\n", "listings.cpp", "'" CXX_COMPILER "' -w listings.cpp -o listings && ./listings");
}

TEST(Listings, InPythonGiveTheTracesTablesAndMatches) {
  expect_program_agrees(CodeLanguage::Python, "", R"(
s, p, n, m, {next}, found = "{s}", "{p}", {n}, {m}, [None] * {size} if {size} > {base} else {{}}, []
def build():
    pass
{table}
def search():
{search}
build()
result = search()
print(*({next}[{base}:] if {size} > {base} else []), "|", *(result if isinstance(result, list) else [result]))
)",
                        "", "listings.py", "python3 listings.py");
}

std::string_view sign_of_step(const Moment& moment) {
  switch (moment.now.kind()) {
    case Kind::Start: return " = |fromkeys";
    case Kind::Compare: return moment.now.site->statement == "loop" ? "] != p[j" : "] == p[j";
    case Kind::Advance: return "+|for |--|- 1";
    case Kind::Jump: return "j = next|i - j + |pos += ";
    case Kind::Write: return "] = |fromkeys";
    case Kind::Match: return "j == m|j > m|if (j < |if j < |found.|m == 0";
    case Kind::End: break;
  }
  return "return";
}

TEST(Listings, HighlightTheLineThatTheStepPerforms) {
  for (const auto& run : listed_runs()) {
    if (run.options.from > 0) continue;
    for (const CodeLanguage language : kCodeLanguageNames.values()) {
      const Listing search(run, Phase::Search, language);
      const Listing table(run, run.trace.search_start() > 0 ? Phase::Table : Phase::Search,
                          language);
      for (Moment moment(run, 0);; moment.advance()) {
        const Listing& listing = moment.in_table() ? table : search;
        const std::string& code = listing.lines().at(listing.line_of(moment.now) - 1).code;
        std::istringstream signs{std::string(sign_of_step(moment))};
        bool fits = false;
        for (std::string sign; std::getline(signs, sign, '|');)
          fits = fits || code.find(sign) != std::string::npos;
        ASSERT_TRUE(fits) << code << " for " << kKindNames[moment.now.kind()];
        if (moment.is_last()) break;
      }
    }
  }
}

}  // namespace
}  // namespace kmpviz
