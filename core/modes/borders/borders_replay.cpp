#include "core/modes/borders/borders_replay.hpp"

#include "core/algorithms/kmp/tables/pairs.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {

BordersReplay::BordersReplay(const Form& form, const Problem& problem)
    : Replay(problem, notation_of(form, problem.options, Phase::Search)), borders_(problem, form) {
  timeline_.last_step = problem.pattern.size();
  timeline_.sections.push_back({0, "borders.timeline"});
}

// A landmark is a prefix at which a border breaks, where the others only grow or stay empty.
int BordersReplay::next_landmark(int step, int direction) const {
  for (int prefix = step + direction; prefix > 0 && prefix < last_step(); prefix += direction) {
    const int before = prefix > 1 ? borders_.longest(prefix - 1) : 0;
    if (before > 0 && borders_.longest(prefix) <= before) return prefix;
  }
  return direction > 0 ? last_step() : 0;
}

std::string BordersReplay::tell_entry(int prefix, const Words& words) const {
  const Form& form = borders_.form;
  const int entry = form.entry_about(prefix);
  if (entry >= borders_.entries()) return words("borders.entry.none");
  const int base = problem().options.base;
  const int length = borders_.longest(prefix);
  const Args args{{"k", entry + base},
                  {"size", length},
                  {"t", length + base},
                  {"value", borders_.value(entry)}};
  if (borders_.table_is_lengths()) return words("borders.entry.length", args);
  if (form.entry_includes_own) return words("borders.entry.less_one", args);
  if (borders_.value(entry) != length + base) return words("borders.entry.inherited", args);
  const std::string shifted =
      words(base == 0 ? "borders.entry.shifted" : "borders.entry.shifted_plus_one", args);
  const bool is_tested = form.skips_hopeless && entry < problem().pattern.size();
  return is_tested ? words.joined(shifted, words("borders.entry.kept", args)) : shifted;
}

Narration BordersReplay::tell(const Frame& frame, const Words& words) const {
  const Text& pattern = problem().pattern;
  if (pattern.empty()) return {words("borders.empty"), words("derive.empty.why")};
  const int prefix = prefix_at(frame.step);
  const int length = borders_.longest(prefix);
  const Args args{{"part", excerpt(pattern, 0, prefix)},
                  {"border", excerpt(pattern, 0, length)},
                  {"size", length},
                  {"slide", prefix - length}};
  if (frame.step == 0) {
    return {words(length > 0 ? "borders.example" : "borders.no_example", args),
            words("borders.example.why")};
  }
  const char* what = length > 0 ? "borders.found" : "borders.none";
  if (prefix == 1) what = "borders.one";
  return {words(what, args), tell_entry(prefix, words)};
}

std::string BordersReplay::spell_out(const Frame& frame, const Words& words) const {
  return words("borders.definition") + "\n" + Replay::spell_out(frame, words);
}

void BordersReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  constexpr double kIntroductionHeight = 72;
  Rect rest = rect.inset(frame.margin(), space::kMedium);
  const bool introduces = frame.step == 0;
  const double line = frame.narrow ? row_height::kPointer : row_height::kCompact;
  if (!frame.bare) {
    pen.fit(rest.take_top(introduces ? kIntroductionHeight : line, space::kHair), Align::Centre,
            pen.words("borders.definition"),
            {introduces ? text_size::kCounter : text_size::kTitle, Ink::Border});
  }
  if (problem().pattern.empty()) return;
  pen.scaled(rest, frame.large ? growth_in(rest, borders_) : 1, [&](Pen& inner, const Rect& area) {
    (introduces ? draw_border_example : draw_slides)(inner, area, borders_, frame);
  });
}

void BordersReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                               const Frame& frame) const {
  constexpr double kUseHeight = 96;
  const Text& pattern = problem().pattern;
  if (pattern.empty()) return;
  const int prefix = prefix_at(frame.step);
  Rect rest = rect.inset(2 * space::kMedium, space::kMedium);
  pen.fit(rest.take_top(row_height::kPointer), Align::Left,
          pen.words("borders.pairs", {{"part", excerpt(pattern, 0, prefix, kLongestInPair)}}),
          {text_size::kBody});
  pen.paragraph(rest.take_bottom(kUseHeight), pen.words("borders.use"),
                {text_size::kBody, Ink::Muted}, Standing::Middle);
  draw_pairs(pen, rest,
             {pattern, prefix, borders_.longest(prefix),
              [&](int size) { return !borders_.clash(prefix, prefix - size); }},
             frame);
}

}  // namespace kmpviz::kmp
