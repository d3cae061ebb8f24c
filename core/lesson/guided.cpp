// The guided lesson is written once, for no book, with notes that name no string, table or pointer.
#include "core/lesson/guided.hpp"

#include <stdexcept>
#include <tuple>

#include "core/algorithms/list.hpp"
#include "core/assets.hpp"
#include "core/modes/make_replay.hpp"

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
  // A slide that names an algorithm is about that one.
  if (written.problem.options.algorithm != Options().algorithm)
    options.algorithm = written.problem.options.algorithm;
  if (slide.mode != Mode::Steps && slide.mode != Mode::Practice) {
    // Forms can differ in their number of steps, and a slide that runs to the end keeps its length.
    const auto last_step = [](const Slide& each) {
      return make_replay(each.problem, each.mode)->last_step();
    };
    if (!slide.last_step) slide.step += last_step(slide) - last_step(written);
    return slide;
  }

  const Trace from = record_run(written.problem).trace;
  const Trace to = record_run(slide.problem).trace;
  slide.step = step_showing(from.state_at(slide.step), to);
  if (slide.last_step) slide.last_step = step_showing(from.state_at(*slide.last_step), to);
  return slide;
}

}  // namespace

Lesson guided_lesson(const Book& book) {
  Lesson lesson = parse_lesson(asset("lessons/brute-force-to-nextval.json"));
  for (Slide& slide : lesson.slides) slide = in_book(slide, book);
  return lesson;
}

}  // namespace kmpviz
