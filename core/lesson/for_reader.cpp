#include "core/lesson/for_reader.hpp"

#include <algorithm>
#include <tuple>

#include "core/algorithms/kmp/forms/form.hpp"
#include "core/algorithms/list.hpp"
#include "core/modes/mode.hpp"

namespace kmpviz {
namespace {

// What a step shows, whichever form of the algorithm takes it.
auto picture_of(const State& state) {
  return std::tuple(state.phase, state.kind(), state.site->equal, state.site->is_aside, state.shift,
                    state.matched.size());
}

// The step of `view` that shows what `written` shows at `step`, if it has one.
std::optional<int> same_step(const View& written, int step, const View& view) {
  if (view.problem.options.algorithm == written.problem.options.algorithm &&
      info_of(view.mode).follows_trace)
    return step;
  if (!info_of(view.mode).follows_trace) {
    // Forms can differ in their number of steps, but all end on the same conclusions.
    const auto last_step = [](const View& each) {
      return make_replay(each.problem, each.mode, Progress::unwatched(), each.lane)->last_step();
    };
    return step == 0 ? 0 : std::max(0, step + last_step(view) - last_step(written));
  }
  const Trace from = record_run(written.problem).trace;
  const auto wanted = picture_of(from.state_at(std::min(step, from.last().step)));
  const Trace to = record_run(view.problem).trace;
  for (State state; state.step < to.last().step;) {
    to.advance(state);
    if (picture_of(state) == wanted) return state.step;
  }
  return std::nullopt;
}

// A book that has only the improved table is first taught the plain one that it improves.
std::string form_to_teach(const Book& book) {
  const bool is_improved = kmp::as_form(algorithm_named(book.kmp_form))->skips_hopeless;
  return is_improved ? kmp::next_form().name() : book.kmp_form;
}

void move_to_book(LessonPage& page, const Book& book) {
  View& view = *page.view();
  Options& options = view.problem.options;
  const std::string algorithm = options.algorithm;
  const View written = view;
  options = options.in_book(book);
  // The usual algorithm stands for the book's. A page that names another is about that one.
  std::ranges::replace(options.lanes, Options().algorithm, form_to_teach(book));
  options.algorithm = algorithm == Options().algorithm ? form_to_teach(book) : algorithm;
  const auto first = same_step(written, view.step, view);
  ViewPage* shown = page.view_page();
  const bool has_end = shown != nullptr && shown->last_step;
  const auto last = has_end ? same_step(written, *shown->last_step, view) : first;
  // Where the book's form has no such step, the page keeps the form that it was written in.
  if (!first || last < first) {
    options.algorithm = algorithm;
    return;
  }
  view.step = *first;
  if (has_end) shown->last_step = last;
}

// Anything between backquotes that is no role stays as it is.
void fill_roles(Prose& prose, const Notation& notation) {
  for (std::string& text : prose.versions) {
    for (auto open = text.find('`'); open != std::string::npos; open = text.find('`', open + 1)) {
      const auto close = text.find('`', open + 1);
      if (close == std::string::npos) break;
      if (const auto name = notation.name_of(text.substr(open + 1, close - open - 1)))
        text.replace(open, close + 1 - open, *name);
    }
  }
}

Notation notation_of_page(const LessonPage& page, const Book& book) {
  if (page.view() == nullptr)
    return notation_of(algorithm_named(form_to_teach(book)), Options().in_book(book),
                       Phase::Search);
  const View& view = *page.view();
  if (page.task_page() != nullptr)
    return notation_of(algorithm_of(view.problem.options), view.problem.options, Phase::Search);
  return make_replay(view.problem, view.mode, Progress::unwatched(), view.lane)
      ->notation(view.step);
}

}  // namespace

Lesson pages_for(Lesson lesson, const Book& book) {
  std::vector<LessonPage> kept;
  // A chapter whose first page is left out starts on its next.
  Prose chapter;
  for (LessonPage& page : lesson.pages) {
    if (page.chapter != Prose()) chapter = page.chapter;
    if (!page.books.empty() && std::ranges::count(page.books, book.name) == 0) continue;
    page.chapter = std::exchange(chapter, Prose());
    page.books.clear();
    kept.push_back(std::move(page));
  }
  return {lesson.title, std::move(kept)};
}

Lesson for_reader(Lesson lesson, const Book& book) {
  if (!lesson.follows_book) return lesson;
  lesson = pages_for(std::move(lesson), book);
  for (LessonPage& page : lesson.pages) {
    if (page.view() != nullptr) move_to_book(page, book);
    const Notation notation = notation_of_page(page, book);
    for (Prose* prose : {&page.caption.title, &page.caption.note, &page.caption.reply})
      fill_roles(*prose, notation);
  }
  return lesson;
}

}  // namespace kmpviz
