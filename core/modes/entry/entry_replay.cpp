#include "core/modes/entry/entry_replay.hpp"

#include <array>

namespace kmpviz::kmp {

EntryReplay::EntryReplay(const Form& form, const Problem& problem)
    : Replay(problem, notation_of(form, problem.options, Phase::Search)) {
  if (problem.pattern.size() > 1) timeline_.last_step = entry_.emplace(problem).last_step();
  timeline_.sections.push_back({0, "figure.entry"});
}

int EntryReplay::next_landmark(int step, int direction) const {
  for (step += direction; step > 0 && step < last_step(); step += direction) {
    if (entry_->step(step).idea == LastEntry::Idea::Compare) break;
  }
  return std::clamp(step, 0, last_step());
}

Narration EntryReplay::tell(const Frame& frame, const Words& words) const {
  if (!entry_) return {words("entry.too_short"), words("entry.too_short.why")};
  return entry_->tell(entry_->step(frame.step), words);
}

void EntryReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  if (!entry_) return;
  const double glide = frame.glides_from < frame.step ? frame.glide(0, 1) : 1;
  draw_board(pen, rect, entry_->board(entry_->step(frame.step), pen.words, glide), frame);
}

// The method as a list of rules, with the one that the step follows lit.
void EntryReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                             const Frame& frame) const {
  using Idea = LastEntry::Idea;
  constexpr double kTallestRule = 92;
  constexpr std::array kFirstIdeas{Idea::Known, Idea::Compare, Idea::Shorter, Idea::Write};
  Rect rest = rect.inset(space::kMedium, space::kMedium);
  pen.fit(rest.take_top(row_height::kPointer).inset(space::kMedium, 0), Align::Left,
          pen.words("entry.rules"), kHeadingStyle);
  const double height = std::min(kTallestRule, rest.height / kFirstIdeas.size());
  const auto current = entry_
                           ? std::ranges::upper_bound(kFirstIdeas, entry_->step(frame.step).idea) -
                                 kFirstIdeas.begin()
                           : 0;
  for (int rule = 1; rule <= std::ssize(kFirstIdeas); rule++) {
    const Rect place = rest.take_top(height);
    if (rule == current) pen.box(place, Ink::Well, Ink::Muted, corner::kControl);
    pen.paragraph(place.inset(space::kMedium, space::kTight),
                  pen.words("entry.rules." + std::to_string(rule)), {text_size::kBody},
                  Standing::Middle);
  }
}

}  // namespace kmpviz::kmp
