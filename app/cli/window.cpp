#include "app/window/window.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/gui/loop.hpp"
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

void open_named_lesson(const Call& call, Model& model) {
  const std::string path = call.text("LESSON");
  // A misspelt subcommand would otherwise be reported as a missing file.
  std::error_code ignored;
  if (path.find_first_of("./\\") == std::string::npos &&
      !std::filesystem::exists(to_path(path), ignored)) {
    throw UsageError("usage.unexpected", {{"argument", printable(path)}});
  }
  const LessonFile file = load_lesson(path, call.text("--encoding"));
  model.lesson = {.content = file.lesson,
                  .path = path,
                  .on_disk = file.lesson,
                  .playing = file.lesson.pages.empty() ? -1 : 0};
  model.forms.lesson_path = path;
  remark_on_guess(call, path, file.guessed_encoding);
  if (!file.guessed_encoding.empty())
    model.notice = guess_notice({FileRole::Lesson, path}, file.guessed_encoding);
}

// The call's input, or else the lesson's first problem, the last input, or the first example.
Wanted opening_slide(const Call& call, Model& model, const Settings& kept) {
  const std::optional<View>& last = kept.last;
  Wanted wanted = wanted_page(examples().pages.front());
  View& view = wanted.view;
  const Options readers =
      Options().in_book(book_named(model.readers_book().value_or(Options().book)));
  if (model.lesson.playing >= 0) {
    wanted = wanted_page(model.lesson.content.pages.front(), last.value_or(view).problem);
  } else if (gives_input(call)) {
    wanted = {{.problem = {.options = readers}}};
  } else if (last && !gives_options(call)) {
    wanted = {*last, {kept.last_caption}};
  } else if (last || readers != view.problem.options) {
    // The options that the call leaves out take the book's values, and not the remembered ones.
    const Problem input = last.value_or(view).problem;
    wanted = {{.problem = {input.text, input.pattern, readers}}};
    view.problem.options.reading = input.options.reading;
  }
  wanted.practice = {
      .source = QuestionSource::Own, .seed = fresh_seed(), .history = model.practice.history};
  wanted.lesson_page = model.lesson.playing;
  const auto has = [&](const char* option) { return call.has(option); };
  if (gives_input(call) ||
      std::ranges::any_of(std::array{"--mode", "--book", "--algorithm", "--base"}, has)) {
    wanted.page = {.last_step = wanted.page.last_step};
    view.lane.clear();
    view.selected.reset();
  }
  read_given(call, Option::Scope::Showing, view);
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
  if (gives_input(call)) wanted.advised_after = Problem();
  return wanted;
}

std::optional<Notice> font_notice(const Fonts& fonts, Model& model) {
  if (fonts.missing_packages().empty()) return std::nullopt;
  if (!fonts.can_draw("串")) model.forced_language = Language::English;
  const Message missing{"notice.fonts", {{"packages", fonts.missing_packages()}}};
  remark(model.words()(missing));
  return Notice{missing, Notice::Kind::Lasting};
}

void run_until_closed(Gui& gui, Window& window, SettingsFile& settings) {
  Loop loop(gui, window, settings);
  for (bool has_warned = false;; loop.turn(window.wait(loop.seconds_until_turn()))) {
    if (!window.take_close_request()) continue;
    if (!loop.has_lesson_at_risk() || std::exchange(has_warned, true)) break;
    gui.dispatch(act::ShowPanel{Panel::Lesson});
    gui.dispatch(act::Notify{Notice{{"notice.lesson_at_risk"}, Notice::Kind::Error}});
  }
  loop.keep_settings();
}

void open_window(const Call& call) {
  SettingsFile settings(has_display() ? settings_folder() : "");
  const Settings& kept = settings.settings();
  Model model = model_from(kept);
  if (call.has("--lang")) model.forced_language = call.words.language();
  if (call.has("--book")) model.forced_book = read_options(call).book;
  model.forced_code = read_listing(call);
  model.forced_why = call.has("--why");
  const bool names_link = is_link(call.text("LESSON"));
  const bool names_lesson = call.has("LESSON") && !names_link;
  if (names_lesson) open_named_lesson(call, model);
  const Wanted wanted = opening_slide(call, model, kept);
  update(model, act::Show{prepare(wanted)});
  if (call.has("--step") && wanted.view.step > model.replay->last_step()) {
    model.notice = passing_notice("notice.step_beyond", {{"last", model.replay->last_step()}});
  }

  if (settings.is_new() && !gives_input(call) && !gives_options(call) && !call.has("LESSON"))
    model.menu = OpenMenu{kBookQuestion};

  if (!settings.guessed_encoding().empty())
    remark(call.words("cli.guessed_settings", {{"encoding", settings.guessed_encoding()}}));
  const auto& fault = settings.fault();
  if (fault)
    remark(model.words().joined(fault->say(model.words()), model.words()("notice.settings_left")));

  std::optional<Window> window;
  try {
    window.emplace(Window::Visibility::Shown);
  } catch (const NoDisplayError&) {
    remark(call.words("cli.no_display"));
    return print_steps(
        record_run((names_link ? read_link(call.text("LESSON")).view : wanted.view).problem),
        call.words);
  }
  const Fonts fonts;
  if (const auto notice = font_notice(fonts, model)) model.notice = notice;
  if (fault) model.notice = error_notice(*fault, "notice.settings_left");
  if (kept.unsaved_lesson) {
    // A lesson named in the call then waits, until the user has saved or given up the other.
    const OpenLesson named =
        std::exchange(model.lesson, {.content = *kept.unsaved_lesson, .unsaved = true});
    model.forms.lesson_path = Forms().lesson_path;
    if (names_lesson) {
      model.lesson.waiting = {named.content, named.path};
      model.panel = Panel::Discard;
    }
  }
  try {
    Gui gui(*window, fonts, std::move(model));
    if (names_link) gui.dispatch(act::OpenLink{call.text("LESSON")});
    run_until_closed(gui, *window, settings);
  } catch (const InputError& error) {
    remark(call.words.joined(error.say(call.words), call.words("notice.settings_not_kept")));
  }
}

}  // namespace

Command window_command() {
  return {"", "cli.about",
          input_options({flag_for("step"),
                         flag_for("mode"),
                         flag_for("lanes"),
                         flag_for("pace", "cli.window_pace"),
                         flag_for("why"),
                         {"--listing", kCodeLanguageNames.joined("|"), "cli.listing"},
                         {"LESSON", "FILE", "cli.lesson"}}),
          open_window};
}

}  // namespace kmpviz
