#include "core/code/lower/parse.hpp"
#include "core/code/machine.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

// What the program prints, followed by the sentence for any fault that stops it.
std::string outcome_of(const std::string& source, CodeLanguage language,
                       const std::string& input = "") {
  std::string printed;
  try {
    const auto program = code::parse_program(source, language);
    code::Cells cells;
    for (const char byte : input) cells.push_back(code::value_of(code::Kind::Char, byte));
    code::Machine machine(*program, {100'000, 100'000}, {cells, 10'000});
    std::string stop;
    try {
      machine.set_up();
      machine.run_main();
    } catch (code::Fault& fault) {
      if (fault.line == 0) fault.line = machine.heap.line;
      stop = kEnglish(fault.sentence());
    } catch (const code::Exit&) {
      stop.clear();
    }
    for (const auto& piece : machine.streams.printed()) printed += piece.text;
    return printed + stop;
  } catch (const code::Fault& fault) {
    return kEnglish(fault.sentence());
  }
}

std::string in_cpp(const std::string& body, const std::string& before = "",
                   const std::string& input = "") {
  return outcome_of(before + " int main() { " + body + " }", CodeLanguage::Cpp, input);
}

std::string in_java(const std::string& body, const std::string& members = "",
                    const std::string& input = "") {
  return outcome_of(
      "class Main { " + members + " public static void main(String[] args) { " + body + " } }",
      CodeLanguage::Java, input);
}

std::string in_python(const std::string& source, const std::string& input = "") {
  return outcome_of(source, CodeLanguage::Python, input);
}

TEST(Interpreting, FollowsEachLanguagesArithmetic) {
  EXPECT_EQ(in_cpp(R"(printf("%d %d %d", -7 / 2, -7 % 2, (char)200);)"), "-3 -1 -56");
  EXPECT_EQ(
      in_cpp(R"(string s = "ab"; int j = -1; cout << (j < s.size()) << ' ' << s.size() - 3;)"),
      "0 18446744073709551615");
  EXPECT_EQ(in_cpp("unsigned u = 1; const int N = 1e6 + 10; cout << u - 2 << ' ' << N << ' ' << "
                   "(1LL << 40);"),
            "4294967295 1000010 1099511627776");
  EXPECT_EQ(
      in_java(
          R"(int k = Integer.MAX_VALUE; char c = 'a'; c++; System.out.print(k + 1 + " " + c + (c + 1) + (-1 >>> 28));)"),
      "-2147483648 b9915");
  EXPECT_EQ(in_python("print(-7 // 2, -7 % 2, 7 / 2, 2 ** 40, 'abc'[-1], 1 < 2 <= 2, 0 or 'x')"),
            "-4 1 3.5 1099511627776 c True x\n");
  EXPECT_THAT(in_python("print(2 ** 64)"), HasSubstr("too large for kmpviz"));
}

TEST(Interpreting, AssignsInEachLanguagesOrder) {
  EXPECT_EQ(
      in_cpp("int a[3] = {0}, i = 0, j = 4; a[++i] = ++j; cout << a[1] << (i++, j--, i + j);"),
      "56");
  EXPECT_EQ(in_java("int[] a = new int[3]; int i = 0; a[i++] = i; System.out.print(a[0]);"), "1");
  EXPECT_EQ(in_python("t = [0, 0]\nk = 0\nt[k] = k = 1\nprint(t)\nk, t[k] = 0, 5\nprint(t)"),
            "[1, 0]\n[5, 0]\n");
  EXPECT_THAT(in_cpp("int a[3] = {0}, i = 0; a[i++] = i;"), HasSubstr("compilers differ"));
}

TEST(Interpreting, CopiesWhatCCopiesAndSharesTheRest) {
  const std::string before = R"(
    typedef struct { char ch[9]; int length; } SString;
    void change(vector<int> own, vector<int>& shared, int& k, int* p, SString s) { own[0] = shared[1] = k = *p = s.length = 7; })";
  EXPECT_EQ(
      in_cpp(R"(int n = 2; vector<int> a(n), b(n * 1); int k = 0, l = 0; SString s = {"ab", 2};
                      change(a, b, k, &l, s); cout << a[0] << b[1] << k << l << s.length << s.ch + 1;)",
             before),
      "07772b");
  EXPECT_EQ(
      in_java("int[] a = {1}; int[] b = a; b[0] = 2; String s = \"ab\"; System.out.print(a[0] + "
              "\"\" + (s.substring(0) + \"\" == s) + s.equals(\"ab\"));"),
      "2falsetrue");
  EXPECT_EQ(in_python("a = [[0] * 2] * 2\nb = a[:]\nb[0][0] = 1\nprint(a[1], 'abcd'[::-2], [k * k "
                      "for k in range(4) if k])"),
            "[1, 0] db [1, 4, 9]\n");
}

TEST(Interpreting, ExpandsMacrosAndKeepsTheirLines) {
  const std::string before =
      "#define N 3 // cells\n#define rep(k, n) \\\n for (int k = 0; k < (n); k++)\n#ifndef "
      "ONLINE_JUDGE\nnonsense\n#endif\n/* a\nb */\n";
  EXPECT_EQ(in_cpp("int a[N]; rep(i, N + 1) a[i] = i;", before),
            "Line 9 uses a[3], but the cells of a are 0 to 2.");
  EXPECT_EQ(in_cpp("int i = 0, n = 2, j = 0; while (i < n && j > -1) i++; cout << i;"), "2");
}

TEST(Interpreting, ReadsAsEachLibraryDoes) {
  EXPECT_EQ(
      in_cpp(
          R"(char s[9], t[9]; int n; scanf("%d%s", &n, s + 1); cin >> t + 1; string l; getchar(); getline(cin, l);
                      printf("%2d|%s|%s|%s|%d", n, s + 1, t + 1, l.c_str(), scanf("%d", &n));)",
          "", "3 ab\ncd\ne f\n"),
      " 3|ab|cd|e f|-1");
  EXPECT_EQ(
      in_java(
          R"(Scanner in = new Scanner(System.in); int n = in.nextInt(); StringBuilder all = new StringBuilder();
                       while (in.hasNext()) all.append(in.next()).append(n); System.out.printf("%s%n", all);)",
          "", "1 a\nb\n"),
      "a1b1\n");
  EXPECT_EQ(in_python("import sys\ninput = sys.stdin.readline\na, b = map(int, "
                      "input().split())\nprint(f'{a:>2}', *input().strip(), sep='-', end='.')",
                      "1 2\nxy\n"),
            " 1-x-y.");
}

TEST(Interpreting, EndsWhereAProgramWouldWaitWithItsAnswerOnShow) {
  EXPECT_EQ(in_cpp(R"(string s; while (true) { cin >> s; cout << s; })", "", "a b\n"), "ab");
  EXPECT_EQ(in_python("try:\n  while True: s = input()\nexcept EOFError:\n  print(s)", "a\nb\n"),
            "b\n");
}

TEST(Interpreting, HasClassesNestedFunctionsAndGenerators) {
  EXPECT_EQ(in_cpp("K k(2); K* p = new K(3); int n = 1; auto f = [&](int x) { return x + n; }; "
                   "n++; cout << k.get() << p->get() << f(1);",
                   "class K { int own; int more = 1; public: K(int n) : own(n) {} int get(); }; "
                   "int K::get() { return own + more; }"),
            "343");
  EXPECT_EQ(
      in_java(
          R"(System.out.print(new Main().Main("a") + "" + new Main().Main(new char[2]));)",
          "int n = 5; int Main(String s) { return n; } int Main(char[] s) { return s.length; }"),
      "52");
  EXPECT_EQ(in_python("def f(s):\n  len = 0\n  def g():\n    nonlocal len\n    len += 1\n  for i, "
                      "c in enumerate(s, 1):\n    g()\n    yield i + len\n"
                      "print(list(f('ab')), all('ab'[k] == 'b' for k in range(9)))"),
            "[2, 4] False\n");
}

TEST(Interpreting, CatchesWhatACompilerLetsPass) {
  EXPECT_EQ(in_cpp("string s = \"ab\"; int end = s[2];\ns[-1];"),
            "Line 2 uses s[-1], but the cells of s are 0 to 1.");
  EXPECT_EQ(in_cpp("int* t = (int*)malloc(4); t[1] = 0;"),
            "Line 1 uses t[1], but the cells of t are 0 to 0.");
  EXPECT_EQ(in_cpp("int t[2]; int k = g[999] + t[1];", "int g[1000000];"),
            "Line 1 reads t[1], which has not been given a value.");
  EXPECT_THAT(in_cpp("f(); int k = f();", "int f() {}"), HasSubstr("has ended without returning"));
  EXPECT_THAT(in_cpp("f();", "int* f() { int t[2]; return t; }"), HasSubstr("no longer exists"));
  EXPECT_THAT(in_java("int[] t = null; t[0] = 1;"), HasSubstr("points to nothing"));
  EXPECT_THAT(in_python("def f():\n  k += 1\nf()"), HasSubstr("Line 2 reads k"));
}

TEST(Interpreting, StopsAtEachBudget) {
  EXPECT_THAT(in_cpp("\nwhile (1);"), HasSubstr("still running at line 2"));
  EXPECT_THAT(in_python("s = 'ab'\nwhile True: t = [s, s, s]"), HasSubstr("more memory"));
  EXPECT_THAT(in_python("def f(): f()\nf()"), HasSubstr("recursion"));
  EXPECT_THAT(in_cpp("A a;", "struct A { vector<A> kids; };"), HasSubstr("recursion"));
  EXPECT_THAT(in_java("while (true) System.out.println(12345678);"), HasSubstr("prints far more"));
  EXPECT_THAT(in_cpp("int k = " + repeated("(", 5000) + "1" + repeated(")", 5000) + ";"),
              HasSubstr("nested too deeply"));
  EXPECT_THAT(in_cpp("D;",
                     "#define A x x x x x x x x x x x x x x x x x x\n#define B A A A A A A A A A A "
                     "A A A A A A A\n"
                     "#define C B B B B B B B B B B B B B B B B B\n#define D C C C C C C C C C C C "
                     "C C C C C C\n"),
              HasSubstr("nested too deeply"));
  EXPECT_THAT(refusal_of([] { code::parse_program(repeated("(", 100'000)); }),
              HasSubstr("60,000 bytes"));
  // Clearing an array of a million cells takes neither steps nor memory.
  EXPECT_EQ(in_cpp("memset(g, -1, sizeof g); cout << g[5];", "int g[1000000];"), "-1");
}

TEST(Interpreting, TellsASyntaxErrorFromWhatItLacks) {
  EXPECT_EQ(in_cpp("\nint k = 1\nreturn k;"),
            "There is a syntax error at line 2: a \";\" is missing.");
  EXPECT_EQ(in_python("k = 1\nif k = 2:\n  pass\n"), "There is a syntax error at line 2.");
  EXPECT_EQ(in_cpp("\ngoto end; end: return 0;"),
            "Line 2 has \"goto end;\", which kmpviz cannot run.");
  EXPECT_THAT(in_python("import re\nre.compile('a')"), HasSubstr("Line 2 uses re,"));
  EXPECT_EQ(in_cpp("cout << 1;",
                   "priority_queue<int> queue; void unused() { goto end; end: queue.pop(); }"),
            "1");
}

TEST(Interpreting, DoesNotGuessWhereALanguageWouldDiffer) {
  EXPECT_THAT(in_python("if 1:\n  a = 1\n    b = 2\n"), HasSubstr("line 3: it is indented"));
  EXPECT_THAT(in_python("t = [0]\nfor c, k in zip('ab', t):\n  t.append(k)"),
              HasSubstr("cannot run"));
  EXPECT_THAT(in_python("a, *b = 1, 2, 3"), HasSubstr("cannot run"));
  EXPECT_THAT(in_python("@cache\ndef f(): pass\nk = f()"), HasSubstr("@cache"));
  EXPECT_THAT(in_cpp("int a, b; return (a = (b = 1) + abs(1), b == 2) ? 1 : 2;"),
              HasSubstr("cannot run"));
  EXPECT_THAT(in_python("a = []\na.append(a)\ndefaultdict(lambda: a)[1]"),
              HasSubstr("more memory"));
  EXPECT_EQ(in_python("try: [][0]\nexcept LookupError: print('aba'.find('a', -2))"), "2\n");
  EXPECT_EQ(
      in_java("try { int k = 0; k /= k; } catch (RuntimeException e) { System.out.print(1); }"),
      "1");
  EXPECT_EQ(in_cpp(R"(char s[4] = "xyz"; strncpy(s, "a", 3); int JOIN(k, 2) = s[2];
                      vector<vector<int>> t(1, vector<int>(2)); t.resize(2); cout << k2 << t[1].size();)",
                   "#define JOIN(a, b) a ## b\n"),
            "00");
}

TEST(Interpreting, KnowsALanguageByItsLooks) {
  EXPECT_EQ(code::guess_language("def f(s):\n    return s  # {\n"), CodeLanguage::Python);
  EXPECT_EQ(code::guess_language("class A {\npublic:\n  int f(string s) {\n  }\n};"),
            CodeLanguage::Cpp);
  EXPECT_EQ(code::guess_language("class A {\n  public int f(String s) {\n  }\n}"),
            CodeLanguage::Java);
  EXPECT_EQ(code::guess_language("int f(char *s) {\n}"), CodeLanguage::C);
  EXPECT_EQ(code::parse_program("k = {\n1: 2}\n")->language, CodeLanguage::Python);
  EXPECT_EQ(code::language_of_file("a.b/KMP.CPP"), CodeLanguage::Cpp);
  EXPECT_EQ(code::language_of_file("py"), std::nullopt);
}

}  // namespace
}  // namespace kmpviz
