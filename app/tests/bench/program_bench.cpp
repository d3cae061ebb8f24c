// What only a whole process can show.
#include <glad/gl.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <unistd.h>

#include <sys/prctl.h>
#include <fstream>
#include <thread>

#include "app/gui/gui.hpp"
#include "app/os/files.hpp"
#include "app/tests/bench/ratios.hpp"
#include "app/tests/support/process.hpp"
#include "app/window/window.hpp"
#include "core/code/lower/parse.hpp"
#include "core/judge/source/call.hpp"

namespace kmpviz {
namespace {

// A python3 on the PATH may be a version manager's script, which is slow to start.
constexpr const char* kPython = "/usr/bin/python3";

Arguments search_of(const std::string& file) {
  return {PROGRAM, "search", "--text-file", file, "--pattern", kProbe, "--all"};
}

void write_texts() {
  write_file("large", random_dna(10'000'000));
  write_file("small", random_dna(1'000'000));
}

void whole_search_against_a_bare_program(benchmark::State& state) {
  write_texts();
  const Arguments ours = search_of("large");
  const Arguments bare{BARE_SEARCH, "large", kProbe};
  const auto time = [&](const Arguments& command) {
    return seconds_for([&] {
      if (Process(command).wait() != 0) state.SkipWithError("a search failed");
    });
  };
  report_ratio(
      state, 4, [&] { return time(ours); }, [&] { return time(bare); });
}
BENCHMARK(whole_search_against_a_bare_program)->Iterations(15);

// The patterns are pieces of the text, so each of them occurs.
void many_patterns_against_a_bare_program(benchmark::State& state, int letters, int shortest) {
  Random random(4);
  std::string text;
  text.resize(10'000'000);
  for (char& letter : text) letter = static_cast<char>('a' + random.below(letters));
  std::string patterns;
  for (int count = 0; count < 10'000; count++)
    patterns += text.substr(random.below(9'000'000), random.between(shortest, shortest + 8)) + "\n";
  write_file("text", text);
  write_file("patterns", patterns);
  const auto time = [&](const Arguments& command) {
    return seconds_for([&] {
      if (Process(command).wait() != 0) state.SkipWithError("a search failed");
    });
  };
  const Arguments ours{PROGRAM,       "search", "--algorithm",    "aho-corasick",
                       "--text-file", "text",   "--pattern-file", "patterns"};
  report_ratio(
      state, 4, [&] { return time(ours); },
      [&] {
        return time({BARE_AHO_CORASICK, "text", "patterns"});
      });
}
BENCHMARK_CAPTURE(many_patterns_against_a_bare_program, 26_letters, 26, 4)->Iterations(9);
BENCHMARK_CAPTURE(many_patterns_against_a_bare_program, 4_letters, 4, 10)->Iterations(9);

// This shows whether core/memory earns its lines. A child inherits the switch.
void whole_search_with_huge_pages_against_without(benchmark::State& state) {
  const auto time = [](bool has_huge_pages) {
    prctl(PR_SET_THP_DISABLE, has_huge_pages ? 0UL : 1UL, 0UL, 0UL, 0UL);
    return seconds_for([] { Process(search_of("large")).wait(); });
  };
  write_texts();
  report_ratio(
      state, 0.95, [&] { return time(true); }, [&] { return time(false); });
}
BENCHMARK(whole_search_with_huge_pages_against_without)->Iterations(15);

void search_time_at_ten_times_the_text(benchmark::State& state) {
  write_texts();
  const auto time = [](const char* file) {
    return seconds_for([&] { Process(search_of(file)).wait(); });
  };
  report_ratio(
      state, 11, [&] { return time("large"); }, [&] { return time("small"); });
}
BENCHMARK(search_time_at_ten_times_the_text)->Iterations(9);

// A child inherits its parent's peak, so a small new process starts the program and reports.
void search_memory_at_ten_times_the_text(benchmark::State& state) {
  write_texts();
  const auto peak = [](const char* file) {
    return std::stod(execute({"/proc/self/exe", "peak-of-search", file}).out);
  };
  report_ratio(
      state, 11, [&] { return peak("large"); }, [&] { return peak("small"); });
}
BENCHMARK(search_memory_at_ten_times_the_text)->Iterations(3);

// Both read the same million letters, and print every match.
void own_python_against_cpython(benchmark::State& state) {
  const JudgeCase input{random_dna(1'000'000), kProbe};
  const std::string source = write_program(algorithm_named("prefix"), {}, ProgramTask::Positions,
                                           CodeLanguage::Python, Words(Language::English));
  write_file("kmp.py", source);
  write_file("input", input.text + "\n" + input.pattern + "\n");
  const auto ours = [&] {
    const auto program = code::parse_program(source);
    const source::Call call{.input = "t/p"};
    if (source::Trial(*program, call, input, {100'000'000, 100'000'000}).fault)
      state.SkipWithError("our run failed");
  };
  const auto theirs = [&] {
    if (shell(std::string(kPython) + " kmp.py < input").status != 0)
      state.SkipWithError("Python failed");
  };
  report_ratio(
      state, 2, [&] { return seconds_for(ours); }, [&] { return seconds_for(theirs); });
}
BENCHMARK(own_python_against_cpython)->Iterations(9);

double seconds_to_judge(benchmark::State& state, const Arguments& how) {
  Arguments command{PROGRAM, "judge"};
  command.insert(command.end(), how.begin(), how.end());
  return seconds_for([&] {
    if (execute(command).out.find("Right on") == std::string::npos)
      state.SkipWithError("a right program failed");
  });
}

void test_it_against_judging_a_command(benchmark::State& state) {
  write_file("kmp.py", write_program(algorithm_named("prefix"), {}, ProgramTask::Position,
                                     CodeLanguage::Python, Words(Language::English)));
  report_ratio(
      state, 1,
      [&] {
        return seconds_to_judge(state, {"--code", "kmp.py"});
      },
      [&] {
        return seconds_to_judge(state, {"--", kPython, "kmp.py"});
      });
}
BENCHMARK(test_it_against_judging_a_command)->Iterations(5);

void test_it_with_a_million_cells_against_a_thousand(benchmark::State& state) {
  const auto time = [&](const std::string& cells) {
    write_file("kmp.cpp", "const int N = " + cells + R"(; char s[N], p[N]; int ne[N], n, m;
      int main() {
        cin >> m >> p + 1 >> n >> s + 1;
        memset(ne, 0, sizeof ne);
        for (int i = 2, j = 0; i <= m; i++) { while (j && p[i] != p[j + 1]) j = ne[j]; ne[i] = j += p[i] == p[j + 1]; }
        for (int i = 1, j = 0; i <= n; i++) {
          while (j && s[i] != p[j + 1]) j = ne[j];
          if (s[i] == p[j + 1] && ++j == m) cout << i - m << ' ', j = ne[j];
        }
      })");
    return seconds_to_judge(state, {"--code", "kmp.cpp"});
  };
  report_ratio(
      state, 1.1, [&] { return time("1e6 + 10"); }, [&] { return time("1010"); });
}
BENCHMARK(test_it_with_a_million_cells_against_a_thousand)->Iterations(9);

void show_first_frame() {
  Model model;
  update(model, act::Show{prepare(wanted_page(examples().pages.front()))});
  Window window(Window::Visibility::Shown);
  const Fonts fonts;
  Gui gui(window, fonts, model);
  gui.draw_frame(window.pixels(), 0);
  window.show_frame(/*paced=*/true);
  glFinish();
  _exit(0);
}

void show_empty_imgui_frame() {
  Window window(Window::Visibility::Shown);
  ImGui::CreateContext();
  ImGui::GetIO().DisplaySize = {1280, 720};
  ImGui_ImplOpenGL3_Init();
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();
  ImGui::SetNextWindowSize({400, 300});
  ImGui::Begin("empty");
  ImGui::End();
  ImGui::Render();
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  window.show_frame(/*paced=*/true);
  glFinish();
  _exit(0);
}

void first_frame_against_an_empty_window(benchmark::State& state) {
  const auto time = [&](const char* role) {
    return seconds_for([&] {
      if (Process({"/proc/self/exe", role}).wait() != 0) state.SkipWithError("no window opened");
    });
  };
  report_ratio(
      state, 1.5, [&] { return time("first-frame"); }, [&] { return time("empty-frame"); });
}
BENCHMARK(first_frame_against_an_empty_window)->Iterations(15);

// Summed over the threads. A frame cannot be drawn without adding to it.
double seconds_on_a_core(pid_t process) {
  double total = 0;
  for (const auto& thread :
       std::filesystem::directory_iterator("/proc/" + std::to_string(process) + "/task")) {
    double nanoseconds = 0;
    std::ifstream(thread.path() / "schedstat") >> nanoseconds;
    total += nanoseconds / 1e9;
  }
  return total;
}

void core_time_against_time_paused(benchmark::State& state) {
  constexpr std::chrono::duration<double> kWatched{5};
  const Process program({PROGRAM});
  std::this_thread::sleep_for(kWatched);
  const auto used = [&] {
    const double before = seconds_on_a_core(program.id());
    if (before == 0) state.SkipWithError("this kernel does not report time on a core");
    std::this_thread::sleep_for(kWatched);
    return seconds_on_a_core(program.id()) - before;
  };
  report_ratio(state, 0.01, used, [&] { return kWatched.count(); });
}
BENCHMARK(core_time_against_time_paused)->Iterations(1);

}  // namespace
}  // namespace kmpviz

int main(int argc, char** argv) {
  using namespace kmpviz;
  const std::string role = argc > 1 ? argv[1] : "";
  if (role == "first-frame") show_first_frame();
  if (role == "empty-frame") show_empty_imgui_frame();
  if (role == "peak-of-search") {
    rusage usage{};
    Process(search_of(argv[2])).wait(&usage);
    return static_cast<int>(std::printf("%ld\n", usage.ru_maxrss * 1024) < 0);
  }
  const Scratch scratch;
  const Display display;
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
