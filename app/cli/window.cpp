#include "app/window/window.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/cli/own_code.hpp"
#include "app/gui/loop.hpp"
#include "app/gui/start.hpp"
#include "app/os/files.hpp"
#include "app/os/system.hpp"
#include "core/text/limits.hpp"
#include "core/view/link.hpp"

namespace kmpviz {
namespace {

bool gives_input(const Call& call) {
  return gives(call, Field::Text) || gives(call, Field::Pattern);
}

// Why and the pace only change how the remembered view is played, so they leave the rest of it.
bool gives_options(const Call& call) {
  return std::ranges::any_of(declared_options(), [&](const Option& option) {
    return call.has("--" + option.name) && option.name != "why" && option.name != "pace";
  });
}

LessonFile load_named_lesson(const Call& call) {
  const std::string path = call.text("LESSON");
  // A misspelt subcommand would otherwise be reported as a missing file.
  std::error_code ignored;
  if (path.find_first_of("./\\") == std::string::npos &&
      !std::filesystem::exists(to_path(path), ignored))
    throw UsageError("usage.unexpected", {{"argument", printable(path)}});
  LessonFile file = load_lesson(path, call.text("--encoding"));
  remark_on_guess(call, path, file.guessed_encoding);
  return file;
}

void apply_call(const Call& call, Wanted& wanted, Model& model) {
  View& view = wanted.view;
  const View written = view;
  read_given(call, Option::Scope::Showing, view);
  view.mode = read_mode(call, view.mode);
  // --why is the reader's switch for this run, so it also holds for whatever is shown later.
  if (call.has("--why")) view.why.reset();
  if (gives_input(call) || call.has("--read")) view.problem.options.reading.record = 1;
  view.problem =
      read_problem(call, view.problem, [&](const std::string& option, const std::string& encoding) {
        const auto is_named = [&](FileRole role) {
          return option == "--" + kFileRoleNames[role] + "-file";
        };
        const auto roles = kFileRoleNames.values();
        model.notice =
            guess_notice({*std::ranges::find_if(roles, is_named), call.text(option)}, encoding);
      });
  // With no display the steps are printed, as `trace` prints them.
  if (has_display() && !model.in_lesson() && (gives_input(call) || gives_options(call)) &&
      !call.has("--step"))
    view.problem.options = view.problem.options.ending_as_printed({});
  // A page's words and its task are about the view as it was written.
  const Options& before = written.problem.options;
  const Options& after = view.problem.options;
  if (gives_input(call) || view.mode != written.mode || after.book != before.book ||
      after.algorithm != before.algorithm || after.base != before.base) {
    wanted.page = {.last_step = wanted.page.last_step};
    view.lane.clear();
    view.selected.reset();
  }
  if (gives_input(call)) wanted.advised_after = Problem();
}

Launch launch_of(const Call& call) {
  Launch launch{
      .listing = read_listing(call),
      .why = call.has("--why"),
      .gives_input = gives_input(call),
      .gives_options = gives_options(call),
      .apply = [&call](Wanted& wanted, Model& model) { apply_call(call, wanted, model); }};
  if (call.has("--lang")) launch.language = call.words.language();
  if (call.has("--book")) launch.book = read_options(call).book;
  if (is_link(call.text("LESSON"))) {
    launch.link = call.text("LESSON");
  } else if (call.has("LESSON")) {
    launch.lesson = load_named_lesson(call);
  }
  return launch;
}

std::optional<Notice> font_notice(const Fonts& fonts, Model& model) {
  if (fonts.missing_packages().empty()) return std::nullopt;
  if (!fonts.can_draw("串")) model.forced_language = Language::English;
  const Message missing{"notice.fonts", {{"packages", fonts.missing_packages()}}};
  remark(model.words()(missing));
  return Notice{missing, Notice::Kind::Lasting};
}

void run_until_closed(Gui& gui, Window& window, Store& store) {
  Loop loop(gui, window, store);
  for (bool has_warned = false;; loop.turn(window.wait(loop.seconds_until_turn()))) {
    if (!window.take_close_request()) continue;
    loop.keep_settings();
    if (!loop.has_lesson_at_risk() || std::exchange(has_warned, true)) break;
    gui.dispatch(act::ShowPanel{Panel::Lesson});
    gui.dispatch(act::Notify{Notice{{"notice.lesson_at_risk"}, Notice::Kind::Error}});
  }
  if (const auto failure = loop.keep_settings()) {
    const Words words = gui.model().words();
    remark(words.joined(failure->say(words), words("notice.settings_not_kept")));
  }
}

void open_window(const Call& call) {
  Store store(has_display() ? settings_folder() : "");
  const Launch launch = launch_of(call);
  Model model = opening_model(launch, store);
  if (call.has("--step") && model.view.step > model.replay->last_step())
    model.notice = passing_notice("notice.step_beyond", {{"last", model.replay->last_step()}});
  if (!store.guessed_encoding().empty())
    remark(call.words("cli.guessed_settings", {{"encoding", store.guessed_encoding()}}));
  if (const auto& fault = store.fault())
    remark(model.words().joined(fault->error.say(model.words()), model.words()(fault->outcome)));

  std::optional<Window> window;
  try {
    window.emplace(Window::Visibility::Shown);
  } catch (const NoDisplayError&) {
    remark(call.words("cli.no_display"));
    if (call.has("--code")) return print_own_steps(call, model.view.problem);
    return print_steps(
        record_run((launch.link.empty() ? model.view : read_link(launch.link).view).problem),
        call.words);
  }
  const Fonts fonts;
  if (const auto notice = font_notice(fonts, model)) model.notice = notice;
  Gui gui(*window, fonts, std::move(model));
  finish_start(gui, launch, store);
  run_until_closed(gui, *window, store);
}

}  // namespace

Command window_command() {
  return {"", "cli.about",
          input_options({flag_for("step"),
                         flag_for("mode"),
                         flag_for("lanes"),
                         flag_for("code"),
                         flag_for("question", "cli.code_question"),
                         flag_for("pace", "cli.window_pace"),
                         flag_for("why"),
                         {"--listing", kCodeLanguageNames.joined("|"), "cli.listing"},
                         {"LESSON", "FILE", "cli.lesson"}}),
          open_window};
}

}  // namespace kmpviz
