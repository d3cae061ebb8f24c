#include "app/gui/start.hpp"

#include "app/os/desktop.hpp"
#include "app/os/files.hpp"
#include "app/os/system.hpp"
#include "core/random.hpp"
#include "core/text/visible.hpp"
#include "core/view/link.hpp"
#include "core/view/option.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {
namespace {

// The address follows the view, so after a reload it is a link to where the tab already was.
std::optional<Link> own_link(const Launch& launch, const std::optional<Place>& place) {
  if (!launch.is_reload || !place || !is_link(launch.link)) return std::nullopt;
  try {
    const Link link = read_link(launch.link);
    const bool is_same = link.view.mode == place->view.mode &&
                         link.view.problem == without_idle_options(place->view).problem;
    return is_same ? std::optional(link) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool asks_for_nothing(const Launch& launch, const std::optional<Place>& place) {
  return !launch.gives_input && !launch.gives_options && !launch.lesson &&
         (!is_link(launch.link) || own_link(launch, place));
}

// The lesson as its file now has it, or else as it was stored.
Lesson saved_lesson(const Place& place, const Model& model) {
  try {
    if (!place.lesson_path.empty() && !model.page_address)
      return load_lesson(place.lesson_path).lesson;
  } catch (const InputError&) {
    return place.lesson;
  }
  return place.lesson;
}

void reopen_lesson(Model& model, const Settings& kept, bool shows_its_page) {
  const Place place = kept.place.value_or(Place());
  const bool has_own_draft = kept.drafts.contains(place.draft);
  if (has_own_draft || (place.lesson.pages.empty() && !kept.drafts.empty())) {
    update(model, act::SwapDraft{has_own_draft ? place.draft : kept.drafts.begin()->first});
    if (!has_own_draft) return;
  } else if (place.draft.empty()) {
    model.lesson =
        opened_lesson(saved_lesson(place, model), place.lesson_path, model.book_for_lessons());
    model.lesson.course = place.course;
    if (!place.lesson_path.empty()) model.forms.lesson_path = place.lesson_path;
  }
  model.lesson.is_left = place.has_left_lesson;
  if (shows_its_page && place.page < std::ssize(model.lesson.content.pages))
    model.lesson.playing = place.page;
  if (model.in_course()) model.lesson.came_from = place.view;
}

void open_named_lesson(Model& model, const LessonFile& file) {
  std::error_code ignored;
  const std::string path = from_path(std::filesystem::absolute(to_path(file.path), ignored));
  model.lesson = opened_lesson(file.lesson, path, model.book_for_lessons());
  model.lesson.playing = model.lesson.content.pages.empty() ? -1 : 0;
  model.room = Room::Lesson;
  if (!model.lesson.path.empty()) model.forms.lesson_path = file.path;
  if (!file.guessed_encoding.empty())
    model.notice = guess_notice({FileRole::Lesson, file.path}, file.guessed_encoding);
}

Wanted first_wanted(const Launch& launch, const Model& model, const std::optional<Place>& place) {
  Wanted example = wanted_page(examples().pages.front());
  const Problem before = place ? place->view.problem : example.view.problem;
  if (model.in_lesson()) {
    Wanted page = wanted_page(model.lesson.content.pages.at(model.lesson.playing), before);
    // The reader may have taken the page to another mode, or to an input of their own.
    const bool is_as_written = launch.lesson || !place || !page.page.has_steps() ||
                               model.in_course() ||
                               (page.view.problem == before && page.view.mode == place->view.mode);
    if (is_as_written) return page;
  }
  Options readers = Options().in_book(model.book_for_lessons());
  if (launch.gives_input) return {{{.options = readers}}};
  if (place && !launch.gives_options)
    return {.view = place->view, .page = {place->caption}, .own_algorithm = place->own_algorithm};
  if (!place && readers == before.options) return example;
  // The options that the call leaves out take the book's values, and not the remembered ones.
  readers.reading = before.options.reading;
  return {{{before.text, before.pattern, readers}}};
}

void show_first(Model& model, const Launch& launch, const std::optional<Place>& place) {
  Wanted wanted = first_wanted(launch, model, place);
  const bool names_question = launch.gives_input || model.in_lesson() ||
                              (is_link(launch.link) && !names_only_language(launch.link));
  wanted.practice = {.page = names_question ? PracticePage::Question : PracticePage::Skills,
                     .seed = fresh_seed()};
  wanted.lesson_page = model.lesson.playing;
  // If this turns out to be a what-if, it leads back to the page's first step.
  if (model.in_lesson())
    model.frame.step = wanted_page(model.lesson.content.pages.at(model.lesson.playing)).view.step;
  if (launch.apply) launch.apply(wanted, model);
  if (std::string& source = wanted.view.problem.options.code;
      source.empty() && launch.gives_options && !model.programs.empty())
    source = model.programs.front();
  update(model, act::Show{prepare(wanted)});
}

void show_first_or_default(Model& model, const Launch& launch, const std::optional<Place>& place) {
  try {
    show_first(model, launch, place);
  } catch (const std::exception& failure) {
    if (!place || launch.gives_input || launch.lesson) throw;
    // Undo then leads back to the input, with an algorithm that may well manage it.
    const auto& [text, pattern, options] = place->view.problem;
    model.history.note({text, pattern, options.reading});
    model.lesson.playing = -1;
    show_first(model, launch, std::nullopt);
    const Args args{{"pattern", excerpt(pattern)},
                    {"size", grouped(text.size())},
                    {"reason", as_input_error(failure).say(model.words())}};
    model.notice = lasting_notice("notice.set_aside", args);
    model.notice->offers_undo = true;
  }
}

}  // namespace

Model opening_model(const Launch& launch, const Store& store) {
  const Settings& kept = store.settings();
  Model model{.preferences = kept.preferences,
              .default_language = system_language(),
              .forced_language = launch.language,
              .forced_book = launch.book,
              .forced_code = launch.listing,
              .forced_why = launch.why,
              .has_file_dialog = has_file_dialog(),
              .page_address = launch.page_address};
  model.practice.history = kept.practice;
  model.course = kept.course;
  model.programs = kept.programs;
  model.other_drafts = kept.drafts;
  const bool is_bare = asks_for_nothing(launch, kept.place);
  if (launch.lesson) {
    open_named_lesson(model, *launch.lesson);
  } else {
    reopen_lesson(model, kept, is_bare);
  }
  show_first_or_default(model, launch, kept.place);
  if (!is_bare) return model;
  if (kept.awaits_book) model.menu = OpenMenu{kBookQuestion};
  const Room room = kept.place.value_or(Place()).room;
  if (room != Room::Lesson || model.in_lesson()) model.room = room;
  if (room == Room::Making) update(model, act::Enter{room});
  if (launch.is_reload && kept.place && kept.place->presenting)
    update(model, act::Present{.on = true});
  return model;
}

void finish_start(Gui& gui, const Launch& launch, const Store& store) {
  if (const auto link = own_link(launch, store.settings().place)) {
    if (link->language) gui.dispatch(act::ForceLanguage{*link->language});
    if (link->zoomed_out > 0) gui.dispatch(act::SetZoom{-link->zoomed_out});
    const bool is_set_aside = gui.model().notice && gui.model().notice->offers_undo;
    if (!gui.model().is_asking() && !is_set_aside) gui.dispatch(act::GoToStep{link->view.step});
  } else if (!launch.link.empty()) {
    gui.dispatch(act::OpenLink{launch.link});
  }
  const auto& notice = gui.model().notice;
  if (notice && (notice->kind == Notice::Kind::Error || notice->offers_undo)) return;
  if (const auto& fault = store.fault()) {
    gui.dispatch(act::Notify{error_notice(fault->error, fault->outcome)});
  } else if (launch.page_address && !store.exists() && !notice) {
    gui.dispatch(act::Notify{lasting_notice("page.no_storage")});
  }
}

}  // namespace kmpviz
