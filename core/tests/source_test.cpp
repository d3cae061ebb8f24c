// Judging a program from its source.
#include "core/code/lower/parse.hpp"
#include "core/judge/right_answer.hpp"
#include "core/judge/source/sentences.hpp"
#include "core/modes/code/examples.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

using source::SourceVerdict;

SourceVerdict verdict_on(const std::string& program, const source::Wishes& wishes = {}) {
  return source::judge_source(program, wishes, Progress::unwatched(), 150);
}

std::string refusal_to_judge(const std::string& program, const source::Wishes& wishes = {}) {
  try {
    return "judged " + verdict_on(program, wishes).entry;
  } catch (const code::Fault& fault) {
    return kEnglish(fault.sentence());
  }
}

std::string blame_of(const SourceVerdict& verdict) {
  if (!verdict.blame) return "";
  const Words words = source::with_pointers(kEnglish, *verdict.blame);
  return source::say(verdict.blame->what, words);
}

std::string with(std::string program, const std::string& old, const std::string& fresh) {
  const std::size_t at = program.find(old);
  EXPECT_NE(at, std::string::npos) << old;
  return program.replace(at, old.size(), fresh);
}

std::string example(int number) { return programs_with_a_bug().at(number - 1); }
std::string right_method() { return with(example(1), "if (len > 0", "while (len > 0"); }
std::string right_python() {
  return with(example(2), "            j = 0", "            j = pi[j - 1]");
}
std::string right_from_one() {
  return with(example(5), "int i = 1, j = 0;", "int i = 1, j = next[1] = 0;");
}

void expect_right(const std::string& program, const std::string& call) {
  const SourceVerdict verdict = verdict_on(program);
  EXPECT_FALSE(verdict.blame) << blame_of(verdict) << program;
  EXPECT_THAT(source::say(verdict.call, kEnglish) + source::verdict_in_words(verdict, kEnglish).why,
              HasSubstr(call));
}

TEST(RightAnswers, AreThoseOfTheQuizzes) {
  for (const Rubric& rubric : table_rubrics()) {
    for (const JudgeCase& input : chosen_cases(ProgramTask::Table))
      ASSERT_EQ(right_answer(rubric, input), mark(rubric, input, {}).question.key)
          << rubric.convention << input.pattern;
  }
  for (const ProgramTask task : {ProgramTask::Position, ProgramTask::Positions}) {
    const Rubric rubric = rubric_of(task, {.base = 1});
    for (const JudgeCase& input : chosen_cases(task))
      ASSERT_EQ(right_answer(rubric, input), mark(rubric, input, {}).question.key);
  }
}

TEST(Source, EveryBooksProgramIsRightAndLinear) {
  int number = 0;
  for (const Book& book : books()) {
    for (const CodeLanguage language : code::kSourceLanguageNames.values()) {
      Options options = Options().in_book(book);
      options.algorithm = books_kmp(options).name();
      const ProgramTask task = kProgramTaskNames.values()[number++ % 3];
      const std::string program =
          write_program(books_kmp(options), options, task, language, kChinese);
      const SourceVerdict verdict = verdict_on(program);
      EXPECT_FALSE(verdict.blame) << blame_of(verdict) << program;
      EXPECT_EQ(verdict.entry, "main") << program;
      EXPECT_EQ(verdict.rubric.convention, rubric_of(task, options).convention) << program;
      EXPECT_EQ(verdict.is_linear, true) << program;
    }
  }
}

TEST(Source, OtherAlgorithmsAreRightToo) {
  int number = 0;
  for (const Algorithm* algorithm : algorithms()) {
    if (Options{algorithm->name()}.has_many_patterns()) continue;
    const CodeLanguage language = code::kSourceLanguageNames.values()[number++ % 4];
    const SourceVerdict verdict = verdict_on(
        write_program(*algorithm, {algorithm->name()}, ProgramTask::Position, language, kEnglish));
    EXPECT_FALSE(verdict.failure) << algorithm->name() << blame_of(verdict);
    if (algorithm->name() == "bf") {
      EXPECT_EQ(verdict.is_linear, false);
    }
  }
}

TEST(Source, EachExampleIsBlamedAtItsBug) {
  const SourceVerdict once = verdict_on(example(1));
  EXPECT_EQ(blame_of(once),
            "Line 10 stores lps[3] = 1, but it should be 0. \"aaab\" has no border.");
  EXPECT_EQ(once.blame->line, 7);
  EXPECT_EQ(once.blame->diagnosis, "single_fallback");

  const SourceVerdict overlap = verdict_on(example(2));
  EXPECT_EQ(overlap.input, (JudgeCase{"aaa", "aa"}));
  EXPECT_EQ(blame_of(overlap), "Line 24 slides the pattern past the match at 1.");
  EXPECT_EQ(overlap.blame->diagnosis, "overlaps_missed");

  const SourceVerdict endless = verdict_on(example(3));
  EXPECT_EQ(endless.failure, Failure::Timeout);
  EXPECT_THAT(blame_of(endless), HasSubstr("loop at line 12"));

  const SourceVerdict lengths = verdict_on(example(4));
  EXPECT_EQ(lengths.blame->diagnosis, "unsigned_length");
  EXPECT_EQ(lengths.blame->line, 16);

  const SourceVerdict unset = verdict_on(example(5));
  EXPECT_EQ(unset.failure, Failure::Uninitialised);
  EXPECT_THAT(blame_of(unset), HasSubstr("reads next[1]"));
}

TEST(Source, FalseAndMisplacedMatchesAreBlamed) {
  const SourceVerdict assumed = verdict_on(with(right_method(), "while (j > 0", "if (j > 0"));
  EXPECT_EQ(assumed.blame->sort, source::Blame::Sort::Assumption);
  EXPECT_EQ(assumed.blame->line, 19);
  // Elsewhere this could be a position from 1, but not on LeetCode.
  const SourceVerdict shifted = verdict_on(with(right_method(), "i - j + 1", "i - j + 2"));
  EXPECT_THAT(blame_of(shifted), HasSubstr("Line 22 reports a match at 1"));
  EXPECT_EQ(verdict_on(with(right_python(), "i - j + 1", "i")).blame->diagnosis, "end_for_start");
  EXPECT_EQ(
      verdict_on(with(right_method(), "i < txt.size()", "i + 1 < txt.size()")).blame->diagnosis,
      "match_at_end_missed");
  EXPECT_EQ(verdict_on(with(right_method(), "int r = 1; r < pat", "int r = 1; r <= pat")).failure,
            Failure::OutOfBounds);
  EXPECT_TRUE(
      verdict_on(with(right_python(), "pi = prefix_table(p)", "pi = prefix_table(s + p)")).failure);
}

TEST(Source, AWrongTableThatDoesNoHarmIsPointedOut) {
  // A search for the first match never reads the last entry.
  const SourceVerdict verdict =
      verdict_on(with(right_method(), "return lps;", "lps[pat.size() - 1] = 0; return lps;"));
  EXPECT_FALSE(verdict.failure);
  EXPECT_THAT(blame_of(verdict), HasSubstr("Line 12 stores lps[1] = 0, but it should be 1."));
}

TEST(Source, FindsTheCallOfEachShape) {
  expect_right(right_method(), "calls strStr(text, pattern)");
  expect_right(
      with(right_python(), "find_all(s, p)", "find_all(a, b):\n    return g(b, a)\ndef g(s, p)"),
      "find_all(pattern, text)");
  expect_right(
      with(right_from_one(), "typedef struct {\n  char ch[256];\n  int length;\n} SString;", ""),
      "The strings start at cell 1.");
  const std::string given_table =
      with(right_from_one(), "SString T) {\n  int next[256];\n  get_next(T, next);\n  int i = 1",
           "SString T, int next[], int pos) {\n  int i = pos");
  expect_right(given_table, "get_next(pattern, table), Index_KMP(text, pattern, table, 1)");
  expect_right(given_table.substr(given_table.find("int Index_KMP")), "kmpviz supplies the table.");
  expect_right(given_table.substr(0, given_table.find("int Index_KMP")), "as next numbered from 1");
  expect_right(R"(void get_next(SString T, int *next) {
    int i = 1, j = next[1] = 0;
    while (i < T[0]) if (j == 0 || T[i] == T[j]) next[++i] = ++j; else j = next[j]; })",
               "length in cell 0");
  expect_right(with(right_python(), "return found", "return len(found)"), "the number of matches");
  expect_right(with(right_python(), "return found", "return len(found) > 0"),
               "whether there is a match");
  expect_right(
      with(right_python(), "return found", "print(pi)\n    for k in found: print('at', k)"),
      "what line 26 prints");
}

TEST(Source, RunsWholeProgramsInTheLayoutsOfOnlineJudges) {
  const std::string search = R"(
    const int N = 1e6 + 10; CELL s[N], p[N]; int ne[N], n, m;
    int main() { READ
      for (int i = 2, j = 0; i <= m; i++) { while (j && p[i] != p[j + 1]) j = ne[j]; ne[i] = j += p[i] == p[j + 1]; }
      for (int i = 1, j = 0; i <= n; i++) { while (j && s[i] != p[j + 1]) j = ne[j]; if (s[i] == p[j + 1]) j++;
        if (j == m) { FOUND j = ne[j]; } }
      END })";
  const auto program = [&](const char* cell, const char* read, const char* found, const char* end) {
    return with(with(with(with(search, "CELL", cell), "READ", read), "FOUND", found), "END", end);
  };
  expect_right(program("char", "cin >> m >> p + 1 >> n >> s + 1;", R"(printf("%d ", i - m);)", ""),
               "reads: m, pattern, n, text.");
  expect_right(
      program("char", R"(scanf("%s%s", s + 1, p + 1); n = strlen(s + 1), m = strlen(p + 1);)",
              "cout << i - m + 1 << endl;", "for (int i = 1; i <= m; i++) cout << ne[i] << ' ';"),
      "the prefix table follows them");
  expect_right(program("int",
                       "int t; cin >> t >> n >> m; for (int k = 1; k <= n; k++) cin >> s[k]; for "
                       "(int k = 1; k <= m; k++) cin >> p[k];",
                       "cout << i - m + 1; return 0;", "puts(\"-1\");"),
               "count from 1, and -1 means no match");
  expect_right(
      program(
          "char",
          R"(strcpy(s + 1, "abcabd"); strcpy(p + 1, "abd"); n = strlen(s + 1), m = strlen(p + 1);)",
          "cout << i - m << ' ';", ""),
      "in place of its fixed ones");
}

TEST(Source, JudgesTheKmpBesideABruteForce) {
  const std::string both =
      "def a_search(s, p):\n    return [k for k in range(len(s)) if s[k:k + len(p)] == p]\n" +
      example(2);
  EXPECT_EQ(verdict_on(both).entry, "find_all");
  EXPECT_FALSE(verdict_on(both, {.entry = "a_search"}).failure);
  EXPECT_FALSE(verdict_on(both, {.task = ProgramTask::Table}).failure);
}

TEST(Source, AnArrayThatIsOnlySmallIsNoFault) {
  const SourceVerdict verdict =
      verdict_on(with(with(right_from_one(), "ch[256]", "ch[12]"), "next[256]", "next[12]"));
  EXPECT_FALSE(verdict.failure) << blame_of(verdict);
  EXPECT_LT(verdict.cases, 150);
}

TEST(Source, GivesNoVerdictOnWhatItCannotRunOrDoesNotUnderstand) {
  EXPECT_THAT(refusal_to_judge(with(right_method(), "int j = 0;", "int j = rand() % 1;")),
              HasSubstr("Line 17 uses rand"));
  EXPECT_THAT(refusal_to_judge(
                  with(right_python(), "found = []", "found = []\n    if len(s) > 30: sorted(s)")),
              HasSubstr("Line 16 uses sorted"));
  EXPECT_THAT(
      refusal_to_judge("def distance(a, b):\n    return sum(x != y for x, y in zip(a, b))\n"),
      HasSubstr("found no search"));
  EXPECT_THAT(refusal_to_judge(right_method(), {.entry = "absent"}), HasSubstr("named absent"));
}

TEST(Source, TheStepsComeFromOriginsAndNotFromNames) {
  const std::string program = R"(
def same(x, y): return x == y
def kmp(s, p):
    w = list(p + '#' + s)
    t = [0] * len(w)
    for a in range(1, len(w)):
        b = t[a - 1]
        while b and not same(w[a], w[b]): b = t[b - 1]
        t[a] = b + same(w[b], w[a])
    return [a - 2 * len(p) for a in range(len(w)) if t[a] == len(p)])";
  const source::Showing showing({Text("文 文 "), Text("文 "), {.code = program}}, {},
                                Progress::unwatched());
  std::string seen;
  for (const source::Comparison& each : showing.recording.comparisons)
    seen += kPhaseNames[each.phase] + std::to_string(each.i.letter.position) +
            std::to_string(each.j.letter.position) + each.j.index->text +
            (each.equal ? "= " : "! ");
  EXPECT_EQ(seen, "table10b! search00b= search11b= search11b= search20b= search31b= search31b= ");
  EXPECT_EQ(showing.recording.table_name, "t");
  EXPECT_EQ(showing.recording.outcome.answer, (Numbers{0, 2}));
}

// Lessons and links save these numbers.
TEST(Source, KeepsItsStepNumbers) {
  const source::Showing showing({Text("aab"), Text("ab"), {.code = right_method()}}, {},
                                Progress::unwatched());
  std::string lines;
  for (const source::Step& step : showing.recording.steps)
    lines += source::kStepKindNames[step.kind].substr(0, 1) + std::to_string(step.line) + " ";
  EXPECT_EQ(lines,
            "s15 s3 s4 s5 s6 s6 s7 c9 w10 s6 s6 s12 s16 s17 s18 s18 s19 c21 s21 s22 s18 s18 c19 "
            "s20 s19 c21 s21 s22 s18 s18 c19 c21 s21 s22 s22 e22 ");
}

constexpr const char* kFunctions = R"(int t[5000];
void build(string p) {
  for (int i = 1, k = t[0] = 0; i < p.size(); t[i++] = k) {
    while (k > 0 && p[i] != p[k]) k = t[k - 1];
    if (p[i] == p[k]) k++;
  }
}
int kmp(string s, string p) {
  build(p);
  int i = 0, j = 0;
  for (; i < s.size() && j < p.size(); i++) {
    while (j > 0 && s[i] != p[j]) j = t[j - 1];
    if (s[i] == p[j]) j++;
  }
  return j == p.size() ? i - j : -1;
}
)";

std::string with_main(const std::string& printing) {
  return kFunctions + ("int main() { string s, p; cin >> s >> p; " + printing + " }");
}

TEST(Source, ABrokenPartIsNotExcusedByAPartThatWorks) {
  const SourceVerdict never_compares = verdict_on(with(kFunctions, "i < s.size()", "i > s.size()"));
  EXPECT_EQ(never_compares.entry, "kmp");
  EXPECT_TRUE(never_compares.failure);
  EXPECT_TRUE(
      verdict_on(with_main(R"(int k = kmp(s, p + "\n"); if (k < 0) puts("no"); else cout << k;)"))
          .failure);
  EXPECT_TRUE(verdict_on(with(kFunctions, "int t[", "char t[")).failure);
  expect_right(with_main(R"(puts(kmp(s, p) < 0 ? "no" : "yes");)"), "kmp(text, pattern)");
  EXPECT_THAT(
      refusal_to_judge(
          R"(int main() { string s, p; cin >> s >> p; puts(s.find(p) < s.size() ? "yes" : "no"); })"),
      HasSubstr("no position and no count"));
}

TEST(Source, TheTableAfterThePositionsIsJudgedToo) {
  const std::string program = with(
      with_main("kmp(s, p); for (int k = 0; k < p.size(); k++) cout << t[k] << ' ';"),
      "    if (s[i] == p[j]) j++;",
      R"(if (s[i] == p[j]) j++; if (j == p.size()) { cout << i - j + 2 << "\n"; j = t[j - 1]; })");
  expect_right(program, "the prefix table follows");
  const SourceVerdict verdict = verdict_on(with(program, "int k = 0; k < p", "int k = 1; k < p"));
  EXPECT_THAT(blame_of(verdict), HasSubstr("with a wrong answer"));
  EXPECT_THAT(verdict.blame.value().diagnosis, "");
}

TEST(Source, ARightProgramIsNotBlamedForAnotherArrayOrItsWayToSayNo) {
  expect_right(with(kFunctions, "  int i = 0", "  int tally[2]; tally[0] = 3; int i = 0"),
               "prefix table");
  expect_right(with(kFunctions, "j == p.size() ? i - j : -1", "i - j"), "too late for the pattern");
}

}  // namespace
}  // namespace kmpviz
