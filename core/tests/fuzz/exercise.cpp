#include "core/tests/fuzz/exercise.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "core/algorithms/list.hpp"
#include "core/answers/answer.hpp"
#include "core/answers/verdict.hpp"
#include "core/code/lower/parse.hpp"
#include "core/lesson/lesson.hpp"
#include "core/modes/mode.hpp"
#include "core/questions/quiz.hpp"
#include "core/screen/screen.hpp"
#include "core/tasks/question_figure.hpp"
#include "core/tests/fuzz/readers.hpp"
#include "core/text/decode.hpp"
#include "core/text/readers.hpp"
#include "core/text/utf8.hpp"
#include "core/trace/queries.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

struct RoughMetrics : TextMetrics {
  double width_at_size_one(std::string_view utf8, Font /*font*/) const override {
    return 0.5 * static_cast<double>(utf8.size());
  }
  bool can_draw(std::string_view symbol) const override { return symbol.size() <= 3; }
};

void insist(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

template <class Work>
void unless_refused(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    insist(!first_invalid_byte(error.say(Words(Language::Chinese))), "a message is not UTF-8");
  }
}

void check_run(const Run& run, Pen& pen, QuestionKind kind, std::string_view answer) {
  for (const int position : match_positions(run.trace)) {
    const std::string found = run.text.slice(position, position + run.pattern.size());
    insist(run.pattern.reading().ignore_case
               ? without_case(found) == without_case(run.pattern.utf8())
               : found == run.pattern.utf8(),
           "a match is none");
  }

  unless_refused([&] { kind_implied(answer, run, *run.algorithm); });
  const auto question = pose(kind, run);
  if (!question) return;
  unless_refused([&] {
    const Verdict verdict = check_answer(*question, run, wrong_answers(*question, run), answer);
    insist(!explain(verdict, *question, run, pen.words).what.empty(), "a verdict says nothing");
    pen.in(run.notation(Phase::Search), [&] {
      draw_question_figure(pen, {0, 0, 700, 400}, *question, run, answer, &verdict, {});
    });
  });
}

int checked_labels(const Pen& pen) {
  for (const Label& label : pen.scene.labels) {
    insist(std::isfinite(label.box.x + label.box.y + label.box.width) && label.style.size >= 0,
           "a label is nowhere");
    insist(!first_invalid_byte(label.text), "a label is not UTF-8");
    insist(std::ranges::none_of(label.text, [](unsigned char byte) { return byte < ' '; }),
           "a label has a control character");
  }
  return static_cast<int>(pen.scene.labels.size());
}

}  // namespace

int exercise_with(std::string_view bytes) {
  // A program is marked, so that the seeds of each kind stay of that kind.
  if (bytes.starts_with("code:")) return exercise_source(bytes.substr(5));
  std::array<int, 6> choice{};
  if (bytes.size() < choice.size()) return 0;
  std::ranges::transform(bytes.substr(0, choice.size()), choice.begin(),
                         [](unsigned char byte) { return byte; });
  bytes.remove_prefix(choice.size());
  const auto bit = [&](int byte, int number) { return (choice.at(byte) >> number & 1) != 0; };
  unless_refused([&] {
    const Lesson lesson = parse_lesson(decode(bytes).utf8);
    insist(parse_lesson(format_lesson(lesson)) == lesson, "a lesson changes when it is saved");
  });

  const RoughMetrics metrics;
  Pen pen(metrics, Words(bit(0, 5) ? Language::Chinese : Language::English));
  unless_refused([&] {
    const std::size_t cut = std::min<std::size_t>(choice[1], bytes.size());
    const Reading reading{kReadNames.values().at(choice[3] % kReadNames.size()), bit(5, 0) ? 2 : 1,
                          bit(5, 1)};
    Problem problem =
        read_any_bytes(bytes, {.reading = reading, .cut = cut, .follows_hint = bit(5, 2)});
    problem.options = {
        .algorithm = algorithms()[(choice[0] + choice[5]) % algorithms().size()]->name(),
        .base = bit(0, 2) ? 1 : 0,
        .all = bit(0, 3),
        .from = std::min(choice[2] % 8, problem.text.size()),
        .stop_early = bit(0, 4),
        .reading = problem.options.reading};
    const auto replay = make_replay(
        problem, kModeNames.values().at(((choice[0] >> 6) + choice[1]) % kModeNames.size()));
    const int step = static_cast<int>(std::int64_t{replay->last_step()} * choice[3] / 255);
    Frame frame{step, std::max(0, step - 1), bit(4, 0) ? 0.4 : 1, kLargestZoom - (choice[4] >> 4)};
    frame.passes = bit(4, 1);
    if (bit(4, 2)) frame.pan = choice[5];
    const Screen screen({320.0 + 8 * choice[5], 240.0 + 4 * choice[2]},
                        {.controls = bit(4, 3), .zoom = frame.zoom});
    draw_replay(pen, screen, *replay, frame);
    insist(!first_invalid_byte(replay->as_text(frame, pen.words)), "a step's text is not UTF-8");
    if (const Run* run = replay->searched())
      check_run(*run, pen,
                kQuestionKindNames.values().at((choice[2] >> 3) % kQuestionKindNames.size()),
                bytes.substr(cut));
  });
  return checked_labels(pen);
}

int exercise_source(std::string_view source) {
  const RoughMetrics metrics;
  Pen pen(metrics, Words(Language::Chinese));
  unless_refused([&] {
    const std::string code = code::checked_source(decode(source).utf8);
    const auto replay = make_replay({Text("abaaba"), Text("aab"), {.code = code}}, Mode::Code);
    for (const int step : {0, replay->last_step() / 2, replay->last_step()})
      draw_replay(pen, Screen({1280, 720}, {}), *replay, {step, std::max(0, step - 1), 0.5});
  });
  return checked_labels(pen);
}

}  // namespace kmpviz
