#include "app/export/export.hpp"

#include <fmt/format.h>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/cli/own_code.hpp"
#include "app/export/deck.hpp"
#include "app/os/system.hpp"
#include "app/storage/lesson_file.hpp"
#include "app/window/window.hpp"
#include "core/lesson/editing.hpp"
#include "core/modes/mode.hpp"

namespace kmpviz {
namespace {

// A question needs somebody to answer it.
std::vector<std::string> exported_mode_names() {
  std::vector<std::string> names;
  for (const Mode mode : kModeNames.values()) {
    if (!info_of(mode).asks_questions) names.push_back(kModeNames[mode]);
  }
  return names;
}

void read_steps(const Call& call, ExportSpec& spec) {
  refuse_both(call, "--step", "--steps");
  spec.first = spec.last = call.number("--step", 0, INT_MAX, 0);
  const bool thins = spec.key_steps || spec.frame.pace != Pace::Statements;
  spec.is_range = call.has("--steps") || (!call.has("--step") && !spec.frame.diagram &&
                                          (holds_many_steps(spec.format) || thins));
  if (!call.has("--steps")) return;
  const std::string range = call.text("--steps");
  const std::size_t dash = range.find('-', 1);
  if (dash == std::string::npos) throw UsageError("usage.range", {{"value", printable(range)}});
  spec.first = parse_number("--steps", range.substr(0, dash), 0, INT_MAX);
  spec.last = parse_number("--steps", range.substr(dash + 1), 0, INT_MAX);
  if (spec.last < spec.first) throw UsageError("usage.range", {{"value", printable(range)}});
}

ExportSpec read_spec(const Call& call) {
  ExportSpec spec{.format = output_format(call, kExportFormatNames),
                  .path = call.text("--output"),
                  .key_steps = call.has("--key-steps"),
                  .listing = !call.has("--no-listing"),
                  .narration = !call.has("--no-narration"),
                  .theme = call.choice("--theme", kThemeNames, Theme::Light),
                  .language = call.words.language(),
                  .frame = {.code = read_listing(call),
                            .pace = call.choice("--pace", kPaceNames, Pace::Statements),
                            .why = call.has("--why"),
                            .bare = call.has("--bare") || call.has("--diagram"),
                            .passes = call.has("--passes"),
                            .diagram = call.has("--diagram")}};
  for (const char* other : {"--passes", "--step", "--steps"}) refuse_both(call, "--diagram", other);
  refuse_both(call, "--bare", "--listing");
  if (spec.frame.bare && spec.format == ExportFormat::Html) throw UsageError("export.bare_page");
  read_steps(call, spec);
  try {
    if (call.has("--size")) spec.pixels = read_picture_size(call.text("--size"));
  } catch (InputError& error) {
    error.add_place("--size");
    throw UsageError(error);
  }
  return spec;
}

void run_with_progress(std::unique_ptr<ExportJob> job, const Words& words) {
  ProgressLine progress;
  while (!was_interrupted()) {
    if (!job->advance()) return;
    progress.show(fmt::format("{} {:.0f}%", words("busy.exporting"), 100 * job->fraction()));
  }
  throw InputError("export.cancelled");
}

void remark_on_fonts(const Fonts& fonts, const Words& words) {
  if (!fonts.missing_packages().empty())
    remark(words("notice.fonts", {{"packages", fonts.missing_packages()}}));
}

void run_lesson_export(const Call& call) {
  constexpr std::array<std::string_view, 10> kTaken{
      "LESSON",  "--book", "--output",  "--lang",       "--encoding",
      "--theme", "--why",  "--listing", "--no-listing", "--no-narration"};
  for (const auto& [option, values] : call.values()) {
    if (std::ranges::count(kTaken, option) == 0)
      throw UsageError("deck.own_option", {{"option", option}});
  }
  const ExportSpec spec = read_spec(call);
  if (spec.format != ExportFormat::Html) throw UsageError("deck.not_html");
  const LessonFile file = load_lesson(call.text("LESSON"), read_encoding(call));
  remark_on_guess(call, file.path, file.guessed_encoding);
  const Fonts fonts;
  remark_on_fonts(fonts, call.words);
  const std::string book = call.choice("--book", book_names(), "");
  const Lesson lesson = book.empty() ? file.lesson : in_notation_of(file.lesson, book_named(book));
  run_with_progress(export_lesson(spec, lesson, fonts), call.words);
}

void run_export(const Call& call) {
  if (call.has("LESSON")) {
    // A word that has slipped out of an unquoted text would otherwise be taken for a lesson.
    if (gives(call, Field::Pattern) && extension_of(call.text("LESSON")) != "json")
      throw UsageError("usage.unexpected", {{"argument", printable(call.text("LESSON"))}});
    return run_lesson_export(call);
  }
  ExportSpec spec = read_spec(call);
  call.choice("--mode", exported_mode_names(), "");
  refuse_without_code(call, {"--question"});
  const Mode mode = read_mode(call, Mode::Steps);
  const bool runs_own_code = info_of(mode).runs_own_code;
  if (runs_own_code) call.require("--code");
  if (info_of(mode).uses_text && !runs_own_code && !spec.frame.diagram) require(call, Field::Text);
  require(call, Field::Pattern);
  if ((info_of(mode).shows != ModeInfo::Shows::AnyAlgorithm || runs_own_code) && spec.frame.passes)
    throw UsageError("export.no_passes");
  const Problem problem = runs_own_code ? read_own_problem(call) : read_problem(call);
  if (info_of(mode).refuses(problem.options)) throw UsageError(kOnePatternOnly);
  // The window would show why a program cannot be run, but a picture of that is no use.
  if (runs_own_code) show_own_code(call, problem);
  const auto replay = make_replay(problem, mode);
  if (spec.frame.pace != Pace::Statements && !replay->has_paces())
    throw UsageError("export.no_paces", {{"mode", kModeNames[mode]}});
  if (spec.is_range && !call.has("--steps")) spec.last = replay->last_step();

  const Fonts fonts;
  remark_on_fonts(fonts, call.words);
  auto job = export_steps(spec, replay, fonts);
  std::optional<Window> hidden;
  try {
    if (needs_display(spec.format)) hidden.emplace(Window::Visibility::Hidden);
  } catch (const InputError& error) {
    throw InputError("export.needs_display", {{"reason", error.say(call.words)}});
  }
  // The job is moved so that it lets go of OpenGL before the window does.
  run_with_progress(std::move(job), call.words);
}

}  // namespace

Command export_command() {
  return {"export", "cli.export",
          input_options({flag_for("step"),
                         {"--steps", "A-B", "cli.steps"},
                         {"--mode", joined(exported_mode_names(), "|"), "cli.mode"},
                         flag_for("lanes"),
                         flag_for("code"),
                         flag_for("question", "cli.code_question"),
                         flag_for("passes"),
                         flag_for("pace", "cli.export_pace"),
                         flag_for("why"),
                         {"--bare", "", "cli.bare"},
                         {"--diagram", "", "cli.diagram"},
                         {"--key-steps", "", "cli.key_steps"},
                         {"--no-listing", "", "cli.no_listing"},
                         {"--no-narration", "", "cli.no_narration"},
                         {"--listing", kCodeLanguageNames.joined("|"), "cli.listing"},
                         {"--theme", kThemeNames.joined("|"), "cli.theme"},
                         {"--size", "WxH", "cli.size"},
                         {"-o,--output", "FILE", "cli.export_output"},
                         {"LESSON", "FILE", "cli.export_lesson"}}),
          run_export};
}

}  // namespace kmpviz
