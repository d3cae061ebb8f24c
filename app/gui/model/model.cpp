#include "app/gui/model/model.hpp"
#include <algorithm>
#include "app/gui/model/prepare.hpp"
#include "core/lesson/editing.hpp"
#include "core/lesson/for_reader.hpp"
#include "core/lesson/playing.hpp"
#include "core/view/link.hpp"
#include "core/view/option.hpp"

namespace kmpviz {

OpenLesson opened_lesson(const Lesson& lesson, const std::string& path, const Book& book) {
  const Lesson own = for_reader(lesson, book);
  return {own, lesson.follows_book ? "" : path, own};
}

std::vector<const Algorithm*> Model::offered_algorithms() const {
  std::vector<const Algorithm*> offered;
  for (const std::string& name : book_named(view.problem.options.book).teaches)
    offered.push_back(&algorithm_named(name));
  for (const Algorithm* each : algorithms()) {
    if (std::ranges::count(offered, each) == 0) offered.push_back(each);
  }
  std::erase_if(offered, [&](const Algorithm* each) { return !mode().can_show(*each); });
  return offered;
}

std::vector<ExportScope> Model::export_scopes() const {
  if (!page.has_steps()) return {ExportScope::Lesson};
  std::vector<ExportScope> offered{ExportScope::Step, ExportScope::Range};
  if (replay->has_passes()) offered.push_back(ExportScope::Passes);
  if (replay->has_diagram()) offered.push_back(ExportScope::Diagram);
  if (!lesson.content.pages.empty()) offered.push_back(ExportScope::Lesson);
  return offered;
}

Words Model::words() const {
  return Words(forced_language.value_or(preferences.language.value_or(default_language)))
      .in(notation_of(algorithm(), view.problem.options, Phase::Search));
}

bool Model::has_neighbour(int direction) const {
  const int neighbour = lesson.playing + direction;
  return in_lesson() && neighbour >= 0 && neighbour < std::ssize(lesson.content.pages);
}

bool Model::is_at_edge_of_page(int direction) const {
  if (task)
    return direction > 0 ? attempt.is_done
                         : attempt.part == 0 && !attempt.value && !attempt.is_done;
  const int last = last_reachable_step();
  return direction > 0 ? frame.step == last || frame.step == page.last_step
                       : frame.step == 0 || frame.step == std::min(view.step, last);
}

bool Model::offers_pace() const {
  return !mode().asks_questions && page.has_steps() && replay->has_paces();
}

bool Model::offers_why() const {
  return !is_asking() && page.has_steps() && !frame.passes && replay->has_why();
}

int Model::stop_after(int count) const {
  if (!offers_pace()) return replay->stop_after(frame.step, count, Pace::Statements);
  return in_lesson() ? stop_in_page(opened_page(), *replay, frame.step, count)
                     : replay->stop_after(frame.step, count, view.pace);
}

int Model::last_reachable_step() const {
  if (spot) return frame.step;
  if (!page.has_steps()) return 0;
  if (!is_asking()) return replay->last_step();
  if (!exercise || exercise->question.kind != QuestionKind::Predict) return 0;
  return exercise->solved() ? exercise->question.deciding_step : exercise->question.shown_step;
}

double Model::steps_a_second() const {
  constexpr double kSlowestApproach = 4;
  return is_asking() ? std::max(preferences.speed, kSlowestApproach) : preferences.speed;
}

bool Model::shows_side() const {
  if (!page.has_steps() || in_practice() || !replay->has_side()) return false;
  // The side card holds the working of a selected cell, or a program that waits to be mended.
  if (frame.selected || replay->waits_for_user()) return true;
  if (makes_lesson() && lesson.selected >= 0)
    return !lesson.content.pages.at(lesson.selected).hidden.contains(PagePart::Side);
  if (shows_lesson() && page.hidden.contains(PagePart::Side)) return false;
  return !presenting || preferences.present_listing || page.pins_side;
}

Frame Model::shown_frame() const {
  Frame shown = without_parts(frame, page.hidden);
  shown.zoom = zoom();
  shown.code = forced_code ? forced_code : preferences.code;
  shown.pace = offers_pace() ? view.pace : Pace::Statements;
  shown.why = offers_why() && shows_why();
  shown.large = presenting;
  shown.bare = shown.bare || presenting;
  shown.conceal = is_asking();
  shown.asks = takes_answer() && frame.step == last_reachable_step();

  return shown;
}

View Model::current_view() const {
  View current = view;
  if (offers_why()) current.why = shows_why();
  current.step = mode().asks_questions ? 0 : frame.step;
  current.passes = frame.passes && mode().has_lanes;
  current.selected = mode().has_table_rows ? frame.selected : std::nullopt;
  return current;
}

LessonPage Model::current_page() const {
  if (spot) return spot->question;
  if (exercise) {
    const Question& asked = exercise->question;
    return {.content = task_about({replay->problem(), Mode::Steps, asked.shown_step},
                                  {.kind = TaskKind::Choose, .question = asked.kind})};
  }
  if (page.is_text) return {page.caption, TextPage()};
  if (page.task) return {page.caption, TaskPage{view, *page.task}, page.hidden};
  const View current = current_view();
  return {page.caption,
          ViewPage{current, page.last_step < current.step ? std::nullopt : page.last_step},
          page.hidden};
}

bool Model::shows_input_of(const LessonPage& other) const {
  const Wanted written = wanted_page(other, view.problem);
  const ShownPage& own = spot ? spot->page : page;
  return written.page.is_text == own.is_text && written.page.task == own.task &&
         view.problem.has_input_of(written.view.problem);
}

std::string Model::link() const {
  // The address of a page keeps its language over a reload.
  const auto language = page_address ? forced_language : std::nullopt;
  std::string only_language = language ? "#lang=" + kLanguageNames[*language] : "";
  if ((!page.has_steps() && !asks_about_view()) || in_course() || !uses_own_input())
    return only_language;
  Link link{
      .view = without_idle_options(current_view()), .language = language, .zoomed_out = zoomed_out};
  if (mode().steps_through()) {
    // A book's own language is part of what is sent, whichever one the receiver has chosen.
    const CodeLanguage of_book = book_named(view.problem.options.book).listing;
    link.listing = shown_frame().code;
    if (!link.listing && of_book != CodeLanguage::Cpp) link.listing = of_book;
  }
  const std::string fragment = format_link(link);
  return fragment.empty() ? only_language : fragment;
}

}  // namespace kmpviz
