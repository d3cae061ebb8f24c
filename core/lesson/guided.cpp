// The guided lesson is written once, for no book, with notes that name no string, table or pointer.
#include "core/lesson/guided.hpp"

#include <stdexcept>
#include <tuple>

#include <set>
#include "core/algorithms/list.hpp"
#include "core/assets.hpp"
#include "core/modes/mode.hpp"

namespace kmpviz {
namespace {

// What a step shows, whichever form of the algorithm takes it.
auto picture_of(const State& state) {
  return std::tuple(state.phase, state.kind(), state.site->equal, state.site->is_aside, state.shift,
                    state.matched.size());
}

int step_showing(const State& wanted, const Trace& trace) {
  for (State state; state.step < trace.last().step;) {
    trace.advance(state);
    if (picture_of(state) == picture_of(wanted)) return state.step;
  }
  throw std::logic_error("The guided lesson stops at a step that a book's form does not take");
}

ViewPage in_book(const ViewPage& page, const Book& book) {
  const View& written = page.view;
  ViewPage moved = page;
  View& view = moved.view;
  Options& options = view.problem.options;
  options = options.in_book(book);
  options.algorithm = book.kmp_form;
  // A page that names an algorithm is about that one.
  if (written.problem.options.algorithm != Options().algorithm)
    options.algorithm = written.problem.options.algorithm;
  if (!info_of(view.mode).follows_trace) {
    // Forms can differ in their number of steps, but all end on the same conclusions.
    const auto last_step = [](const View& each) {
      return make_replay(each.problem, each.mode)->last_step();
    };
    const int more = last_step(view) - last_step(written);
    view.step += more;
    if (moved.last_step) *moved.last_step += more;
    return moved;
  }

  const Trace from = record_run(written.problem).trace;
  const Trace to = record_run(view.problem).trace;
  view.step = step_showing(from.state_at(view.step), to);
  if (moved.last_step) moved.last_step = step_showing(from.state_at(*moved.last_step), to);
  return moved;
}

// Says what the pointers mean wherever that is new, since it changes with the form and the phase.
void explain_pointers(const View& view, Prose& note, std::set<std::string>& said) {
  const Options& options = view.problem.options;
  if (!info_of(view.mode).steps_through() || !algorithm_of(options).has_table()) return;
  const Run run = record_run(view.problem);
  const Notation notation = run.notation(run.trace.state_at(view.step).phase);
  for (const Language language : kLanguageNames.values()) {
    const Words words = Words(language).in(notation);
    const std::string meaning =
        words("pointers." + options.algorithm, {{"none", options.base - 1}});
    if (said.insert(meaning).second)
      note.rewrite(language, words.joined(note.in(language), meaning));
  }
}

}  // namespace

Lesson rivals_lesson() { return parse_lesson(asset("lessons/which-one-wins.json")); }

Lesson guided_lesson(const Book& book) {
  Lesson lesson = parse_lesson(asset("lessons/brute-force-to-nextval.json"));
  std::set<std::string> said;
  for (LessonPage& page : lesson.pages) {
    ViewPage* shown = page.view_page();
    if (shown == nullptr) continue;
    *shown = in_book(*shown, book);
    explain_pointers(shown->view, page.caption.note, said);
  }
  return lesson;
}

}  // namespace kmpviz
