#include "app/gui/start.hpp"

#include "app/os/desktop.hpp"
#include "app/os/system.hpp"
#include "core/random.hpp"
#include "core/text/visible.hpp"
#include "core/view/link.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {
namespace {

Wanted first_wanted(const Launch& launch, const Model& model, const std::optional<View>& last,
                    const Caption& last_caption) {
  const Wanted example = wanted_page(examples().pages.front());
  const Problem before = last.value_or(example.view).problem;
  if (model.in_lesson()) return wanted_page(model.lesson.content.pages.front(), before);
  Options readers = Options().in_book(book_named(model.readers_book().value_or(Options().book)));
  if (launch.gives_input) return {{{.options = readers}}};
  if (last && !launch.gives_options) return {*last, {last_caption}};
  if (!last && readers == before.options) return example;
  // The options that the call leaves out take the book's values, and not the remembered ones.
  readers.reading = before.options.reading;
  return {{{before.text, before.pattern, readers}}};
}

void show_first(Model& model, const Launch& launch, const std::optional<View>& last,
                const Caption& last_caption = {}) {
  Wanted wanted = first_wanted(launch, model, last, last_caption);
  wanted.practice = {
      .source = QuestionSource::Own, .seed = fresh_seed(), .history = model.practice.history};
  wanted.lesson_page = model.lesson.playing;
  if (launch.apply) launch.apply(wanted, model);
  update(model, act::Show{prepare(wanted)});
}

void show_first_or_default(Model& model, const Launch& launch, const Settings& kept) {
  try {
    show_first(model, launch, kept.last, kept.last_caption);
  } catch (const std::exception& failure) {
    if (!kept.last || launch.gives_input || model.in_lesson()) throw;
    // Undo then leads back to the input, with an algorithm that may well manage it.
    const auto& [text, pattern, options] = kept.last->problem;
    model.history.note({text, pattern, options.reading});
    show_first(model, launch, std::nullopt);
    const Args args{{"pattern", excerpt(pattern)},
                    {"size", grouped(text.size())},
                    {"reason", as_input_error(failure).say(model.words())}};
    model.notice = lasting_notice("notice.set_aside", args);
    model.notice->set_aside = kept.last;
  }
}

// A lesson that was named then waits, until the user has saved or given up the other.
void restore_unsaved_lesson(Model& model, const Launch& launch, const Lesson& unsaved) {
  model.lesson = {.content = unsaved, .unsaved = true, .waiting = launch.lesson};
  model.forms.lesson_path = Forms().lesson_path;
  if (launch.lesson) model.panel = Panel::Discard;
}

}  // namespace

Model opening_model(const Launch& launch, const SettingsFile& settings) {
  const Settings& kept = settings.settings();
  Model model{.preferences = kept.preferences,
              .default_language = system_language(),
              .forced_language = launch.language,
              .forced_book = launch.book,
              .forced_code = launch.listing,
              .forced_why = launch.why,
              .has_file_dialog = has_file_dialog(),
              .page_address = launch.page_address};
  model.practice.history = kept.practice;
  if (launch.lesson) {
    const auto& [lesson, path, guessed_encoding] = *launch.lesson;
    model.lesson = {.content = lesson,
                    .path = path,
                    .on_disk = lesson,
                    .playing = lesson.pages.empty() ? -1 : 0};
    model.forms.lesson_path = path;
    if (!guessed_encoding.empty())
      model.notice = guess_notice({FileRole::Lesson, path}, guessed_encoding);
  }
  show_first_or_default(model, launch, kept);
  const bool is_bare =
      !launch.gives_input && !launch.gives_options && !launch.lesson && !is_link(launch.link);
  if (settings.is_new() && is_bare) model.menu = OpenMenu{kBookQuestion};
  if (kept.unsaved_lesson) restore_unsaved_lesson(model, launch, *kept.unsaved_lesson);
  return model;
}

void finish_start(Gui& gui, const Launch& launch, const SettingsFile& settings) {
  if (!launch.link.empty()) gui.dispatch(act::OpenLink{launch.link});
  const auto& notice = gui.model().notice;
  if (notice && notice->kind == Notice::Kind::Error) return;
  if (const auto& fault = settings.fault()) {
    gui.dispatch(act::Notify{error_notice(*fault, "notice.settings_left")});
  } else if (launch.page_address && settings.is_failing() && !notice) {
    gui.dispatch(act::Notify{lasting_notice("page.no_storage")});
  }
}

}  // namespace kmpviz
