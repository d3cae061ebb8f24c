#include "core/modes/steps/steps_replay.hpp"

#include <utility>

#include "core/listing/listing.hpp"
#include "core/model/titles.hpp"
#include "core/modes/steps/code_card.hpp"
#include "core/modes/steps/step_text.hpp"
#include "core/picture/passes_figure.hpp"
#include "core/picture/picture.hpp"
#include "core/picture/stage.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

// The first mismatch, or match, in each of a fixed number of stretches of the phase.
void add_marks(Timeline& timeline, const Trace& trace, Phase phase, int Counts::*counter) {
  const int spacing = (trace.end(phase) - trace.begin(phase)) / Timeline::kMarksInSection;
  for (int seen = 0; seen < trace.totals(phase).*counter;) {
    const int step = trace.when(phase, counter, seen + 1).step;
    timeline.marks.push_back({step, counter == &Counts::matches});
    seen = trace.state_at(std::min(step + spacing, trace.end(phase) - 1)).counts.*counter;
  }
}

Reasons reasons_in(const Frame& frame) { return frame.why ? Reasons::Proof : Reasons::Brief; }

}  // namespace

StepsReplay::StepsReplay(Run recorded)
    : Replay(recorded, recorded.notation(Phase::Search)),
      run_(std::move(recorded)),
      overview_matches_(spaced_matches(run_.trace, 0, run_.text.size(), kMarksInStrip)) {
  searched_ = &run_;
  has_paces_ = true;
  has_why_ = picture_of(run_).style.proves_jumps;
  has_diagram_ = picture_of(run_).style.has_diagram && !run_.pattern.empty();
  const Trace& trace = run_.trace;
  timeline_.last_step = trace.last().step;
  for (const Phase phase : kPhaseNames.values()) {
    if (trace.begin(phase) == trace.end(phase)) continue;
    timeline_.sections.push_back({trace.begin(phase), phase_title_key(phase, run_)});
    add_marks(timeline_, trace, phase, &Counts::mismatches);
    add_marks(timeline_, trace, phase, &Counts::matches);
  }
}

double StepsReplay::side_width(const Frame& frame) const { return code_card_width(run_, frame); }

int StepsReplay::next_landmark(int step, int direction) const {
  return next_key_step(run_.trace, step, direction);
}

int StepsReplay::stop_after(int step, int count, Pace pace) const {
  return kmpviz::stop_after(run_.trace, step, count, pace);
}

bool StepsReplay::is_key(int step) const {
  const Site& site = *run_.trace.state_at(step).site;
  return site.compares() || site.slides() || site.kind == Kind::Match;
}

bool StepsReplay::moves(int step) const {
  const Site& site = *run_.trace.state_at(step).site;
  return site.kind == Kind::Advance || site.slides();
}

Narration StepsReplay::tell(const Frame& frame, const Words& words) const {
  return narrate(Moment(run_, frame.step), words, reasons_in(frame));
}

std::string StepsReplay::spell_out(const Frame& frame, const Words& words) const {
  const Moment moment(run_, frame.step);
  return step_as_text(moment, Listing(run_, moment.now.phase, frame.code), words,
                      reasons_in(frame));
}

void StepsReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  const Moment moment(run_, frame.step);
  if (frame.passes && has_passes()) {
    draw_passes(pen, rect, run_, moment.in_table() ? 0 : moment.now.counts.passes, frame);
  } else if (run_.pattern.empty()) {
    draw_two_rows(pen, rect, moment, frame, overview_matches_);
  } else {
    picture_of(run_).draw_step(pen, rect, moment, frame, overview_matches_);
  }
}

void StepsReplay::paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                             const Frame& frame) const {
  draw_code_card(pen, rect, corner, Moment(run_, frame.step), frame);
}

int StepsReplay::step_at_position(int position) const {
  return first_arrival(run_.trace, position).step;
}

int StepsReplay::step_of_match(int number) const {
  return run_.trace.when(Phase::Search, &Counts::matches, number).step;
}

int StepsReplay::step_of(const Hotspot& hotspot) const {
  return hotspot.target == Hotspot::Target::Pass
             ? run_.trace.when(Phase::Search, &Counts::passes, hotspot.index).step
             : write_of(run_.trace, hotspot.index).step;
}

}  // namespace kmpviz
