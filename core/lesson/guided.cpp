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

Slide in_book(const Slide& written, const Book& book) {
  if (written.text_only) return written;
  Slide slide = written;
  Options& options = slide.problem.options;
  options = options.in_book(book);
  options.algorithm = book.kmp_form;
  // A slide that names an algorithm is about that one.
  if (written.problem.options.algorithm != Options().algorithm)
    options.algorithm = written.problem.options.algorithm;
  if (!info_of(slide.mode).follows_trace) {
    // Forms can differ in their number of steps, but all end on the same conclusions.
    const auto last_step = [](const Slide& each) {
      return make_replay(each.problem, each.mode)->last_step();
    };
    const int more = last_step(slide) - last_step(written);
    slide.step += more;
    if (slide.last_step) *slide.last_step += more;
    return slide;
  }

  const Trace from = record_run(written.problem).trace;
  const Trace to = record_run(slide.problem).trace;
  slide.step = step_showing(from.state_at(slide.step), to);
  if (slide.last_step) slide.last_step = step_showing(from.state_at(*slide.last_step), to);
  return slide;
}

// Says what the pointers mean wherever that is new, since it changes with the form and the phase.
void explain_pointers(Slide& slide, std::set<std::string>& said) {
  const Options& options = slide.problem.options;
  if (slide.text_only || !info_of(slide.mode).steps_through() || !algorithm_of(options).has_table())
    return;
  const Run run = record_run(slide.problem);
  const Notation notation = run.notation(run.trace.state_at(slide.step).phase);
  for (const Language language : kLanguageNames.values()) {
    const Words words = Words(language).in(notation);
    const std::string meaning =
        words("pointers." + options.algorithm, {{"none", options.base - 1}});
    if (said.insert(meaning).second)
      slide.note.rewrite(language, words.joined(slide.note.in(language), meaning));
  }
}

}  // namespace

Lesson rivals_lesson() { return parse_lesson(asset("lessons/which-one-wins.json")); }

Lesson guided_lesson(const Book& book) {
  Lesson lesson = parse_lesson(asset("lessons/brute-force-to-nextval.json"));
  std::set<std::string> said;
  for (Slide& slide : lesson.slides) {
    slide = in_book(slide, book);
    explain_pointers(slide, said);
  }
  return lesson;
}

}  // namespace kmpviz
