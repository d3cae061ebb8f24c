#include "core/modes/code/code_replay.hpp"

#include "core/algorithms/list.hpp"
#include "core/judge/source/sentences.hpp"
#include "core/modes/code/parts.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

using source::StepKind;

// The picture has the program's own names. These are for a lesson's caption.
constexpr Notation kPlainNames{"s", "p", "s", "next", "i", "j"};

void draw_banner(Pen& pen, Rect& rest, const std::string& text, bool is_good, bool is_narrow) {
  const TextStyle style{is_narrow ? text_size::kSmall : text_size::kBody};
  const double margin = is_narrow ? space::kSmall : space::kMedium;
  const auto lines =
      static_cast<double>(pen.wrap(text, rest.width - 2 * (margin + space::kMedium), style).size());
  const double height =
      std::min(lines * style.size * kLineSpacing + 2 * space::kSmall, rest.height / 2);
  const Rect place = rest.take_top(height + margin).inset(margin, 0).take_bottom(height);
  pen.box(place, is_good ? Ink::EqualTint : Ink::UnequalTint, Ink::None, corner::kControl);
  pen.paragraph(place.inset(space::kMedium, space::kHair), text, style, Standing::Middle);
}

}  // namespace

source::Wishes wishes_in(const Options& options) {
  return {.task = kProgramTaskNames.find(options.question)};
}

CodeReplay::CodeReplay(const Problem& problem, Progress& progress,
                       std::optional<source::SourceVerdict> verdict)
    : Replay(problem, kPlainNames), verdict_(std::move(verdict)) {
  try {
    if (!trimmed(problem.options.code).empty())
      showing_ = std::make_unique<source::Showing>(problem, wishes_in(problem.options), progress);
  } catch (const code::Fault& fault) {
    fault_ = fault;
  } catch (const InputError& error) {
    bad_input_ = error;
  }
  has_paces_ = showing_ != nullptr;
  fill_timeline();
}

CodeReplay::CodeReplay(const Problem& problem, const code::Fault& refusal)
    : Replay(problem, kPlainNames), fault_(refusal) {
  fill_timeline();
}

void CodeReplay::fill_timeline() {
  constexpr std::size_t kMostSections = 2;
  timeline_.sections = {{0, "mode.code"}};
  if (showing_ == nullptr) return;
  const source::Recording& run = showing_->recording;
  timeline_.last_step = static_cast<int>(run.steps.size()) - 1;
  const int spacing = timeline_.last_step / Timeline::kMarksInSection;
  std::optional<Phase> phase;
  for (const source::Comparison& each : run.comparisons) {
    if (!phase) timeline_.sections.clear();
    if (std::exchange(phase, each.phase) != each.phase && timeline_.sections.size() < kMostSections)
      timeline_.sections.push_back({each.shown_from, "mine." + kPhaseNames[each.phase]});
    if (!each.equal &&
        (timeline_.marks.empty() || each.step > timeline_.marks.back().step + spacing))
      timeline_.marks.push_back({each.step});
  }
}

bool CodeReplay::is_stop(int step, Pace pace) const {
  if (pace == Pace::Statements || step == 0 || step == last_step()) return true;
  const source::Recording& run = showing_->recording;
  const source::Comparison* comparison = run.comparison_at(step);
  if (run.steps[step].kind == StepKind::Compare &&
      (pace == Pace::Comparisons || !comparison->equal))
    return true;
  return run.steps[step].kind == StepKind::Write ||
         (showing_->blame && showing_->blame->step == step) ||
         (comparison != nullptr && comparison->is_after_jump && comparison->shown_from == step);
}

int CodeReplay::stop_after(int step, int count, Pace pace) const {
  const int direction = count > 0 ? 1 : -1;
  const int end = count > 0 ? last_step() : 0;
  step = std::clamp(step, 0, last_step());
  while (count == 0 && !is_stop(step, pace)) step--;
  while (count != 0 && step != end) {
    step += direction;
    if (is_stop(step, pace)) count -= direction;
  }
  return step;
}

bool CodeReplay::moves(int step) const {
  const source::Comparison* now =
      showing_ == nullptr ? nullptr : showing_->recording.comparison_at(step);
  return now != nullptr && step > 0 && now->shown_from == step && now->phase == (now - 1)->phase &&
         now->shift() != (now - 1)->shift();
}

double CodeReplay::side_width(const Frame& /*frame*/) const {
  constexpr double kWidth = 560;
  return kWidth;
}

Narration CodeReplay::tell(const Frame& frame, const Words& words) const {
  if (fault_) return source::refusal_in_words(*fault_, words);
  if (bad_input_) return {bad_input_->say(words), ""};
  if (showing_ == nullptr) return {words("mine.empty"), words("mine.empty.why")};
  return source::step_in_words(*showing_, frame.step, words);
}

std::pair<std::string, bool> CodeReplay::banner(const Words& words) const {
  if (verdict_ && !verdict_->failure) {
    const Narration said = source::verdict_in_words(*verdict_, words);
    return {words.joined(said.what, said.why), true};
  }
  const source::Outcome& outcome = showing_->recording.outcome;
  if (outcome.is_too_long) return {words("mine.too_long"), false};
  if (!showing_->subject.is_wrong(showing_->input, outcome)) return {};
  const bool has_hung = outcome.fault && outcome.fault->cause == code::Fault::Cause::Steps;
  const std::string wrong =
      outcome.fault ? words(has_hung ? "mine.hangs" : "mine.stops", {{"line", outcome.fault->line}})
                    : words(source::answers_compared(showing_->subject.fit(), showing_->input,
                                                     outcome.answer.value_or(Numbers())));
  return {words.joined(verdict_ ? words("mine.shortest") : "", wrong), false};
}

void CodeReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  if (showing_ == nullptr) {
    pen.paragraph(rect.inset(2 * frame.margin(), frame.margin()),
                  pen.words(fault_ || bad_input_ ? "mine.not_run" : "mine.about"),
                  {text_size::kTitle, Ink::Muted}, Standing::Middle);
    return;
  }
  Rect rest = rect;
  if (const auto [text, is_good] = banner(pen.words); !text.empty() && !frame.bare)
    draw_banner(pen, rest, text, is_good, frame.narrow);
  draw_board(pen, rest, board_of(*showing_, frame, pen.words), frame);
}

void CodeReplay::paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                            const Frame& frame) const {
  SourceCard card{problem_.options.code, showing_.get(), fault_ ? fault_->line : 0};
  if (showing_ != nullptr && showing_->blame && frame.step >= showing_->blame->step)
    card.marked_line = showing_->blame->line;
  // The picture stays while its program is being changed, but the lines may have moved.
  if (frame.draft && frame.draft->source != card.source) card = {frame.draft->source};
  draw_source_card(pen, rect, corner, card, frame);
}

std::shared_ptr<const Replay> test_program(Problem& problem, int& step, Progress& progress) {
  std::optional<source::SourceVerdict> verdict;
  try {
    verdict = source::judge_source(problem.options.code, wishes_in(problem.options), progress);
  } catch (const code::Fault& fault) {
    return std::make_shared<CodeReplay>(problem, fault);
  }
  if (problem.options.has_many_patterns()) {
    problem.options.algorithm = books_kmp(problem.options).name();
    problem.pattern = Text();
  }
  // A right program needs some input too, to be shown at all.
  const bool lacks_input = problem.pattern.empty() ||
                           (problem.text.empty() && verdict->rubric.task != ProgramTask::Table);
  if (!verdict->blame && lacks_input) verdict->input = {"abaababaabc", "abaabc"};
  if (!verdict->input.pattern.empty()) {
    problem.pattern = Text(verdict->input.pattern);
    problem.text = Text(verdict->input.text.empty() ? problem.text.source() : verdict->input.text);
    problem.options.reading = {};
    problem.options.from = 0;
  }
  step = verdict->blame ? verdict->blame->step : 0;
  return std::make_shared<CodeReplay>(problem, progress, std::move(verdict));
}

}  // namespace kmpviz
