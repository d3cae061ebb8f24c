#include "core/model/narration.hpp"

#include "core/model/algorithm.hpp"
#include "core/names.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

Narration narrate(const Moment& moment, const Words& words, Reasons reasons) {
  Narrator narrator(moment, words);
  narrator.reasons = reasons;
  if (!moment.run.algorithm->traits.slides() && !moment.run.pattern.empty())
    return moment.run.algorithm->narrate(narrator);
  if (moment.now.kind() == Kind::Match) return narrator.match();
  if (moment.now.kind() == Kind::End) return narrator.end();
  if (moment.run.pattern.empty()) return narrator.say("what.start_search", "why.empty_pattern");
  return moment.run.algorithm->narrate(narrator);
}

Narrator::Narrator(const Moment& told, const Words& language)
    : moment(told),
      now(told.now),
      words(language.in(told.notation())),
      args_{{"i", shown(now.i)},
            {"j", shown(now.j)},
            {"m", told.run.pattern.size()},
            {"pattern", excerpt(told.run.pattern)},
            {"position", shown(now.shift)},
            {"shift", now.shift}} {}

std::string Narrator::head(int length) const { return excerpt(moment.run.pattern, 0, length); }

void Narrator::with_matched() {
  with({{"matched", excerpt(moment.run.pattern, now.matched.begin, now.matched.end)},
        {"length", now.matched.size()}});
}

std::optional<std::string_view> Narrator::why_hopeless() {
  const Run& run = moment.run;
  const int room = run.text.size() - run.options.from;
  with({{"room", room}});
  if (run.text.empty()) return "why.empty_text";
  if (run.pattern.size() > room) return "why.pattern_too_long";
  return std::nullopt;
}

Narration Narrator::start_search(std::string_view why, std::string_view what) {
  return say(what, why_hopeless().value_or(why));
}

Narration Narrator::comparison(std::string_view why, std::string_view what) {
  const std::string a = moment.subject().at(now.i);
  const std::string b = moment.run.pattern.at(now.under_i());
  with({{"a", visible_symbol(a)}, {"b", visible_symbol(b)}, {"k", shown(now.under_i())}});
  with_matched();
  if (now.site->equal) {
    Narration said = say(what.empty() ? "what.equal" : what, why);
    if (a != b) said.what = words.joined(said.what, words("what.case_ignored"));
    return said;
  }
  if (what.empty()) what = moment.in_table() ? "what.unequal" : "what.mismatch";
  if (!look_alike(a, b)) return say(what, why);
  with({{"a_code", code_points(a)}, {"b_code", code_points(b)}});
  return say(what, "why.look_alike");
}

Narration Narrator::comparison_from_left(std::string_view why_mismatch) {
  const bool is_first = now.under_i() == 0;
  if (now.site->equal) return comparison(is_first ? "why.equal_first" : "why.equal");
  return comparison(is_first ? "why.mismatch_first" : why_mismatch);
}

Narration Narrator::advance(std::string_view why) {
  with_matched();
  if (now.i == moment.before.i || words.notation().has_shift()) return say("what.advance_j", why);
  return say(now.j == moment.before.j ? "what.advance_i" : "what.advance_both", why);
}

Narration Narrator::advance_to_right() {
  with({{"k", shown(now.under_i())}});
  if (now.matched.size() == moment.run.pattern.size()) return advance("why.all_matched");
  if (moment.following().kind() == Kind::End) {
    return advance(now.i == moment.subject().size() ? "why.i_off_text" : "why.overhangs");
  }
  return advance(now.matched.size() == 0 ? "why.start_afresh" : "why.still_matched");
}

Narration Narrator::write(std::string_view what, std::string_view why) {
  Narration said = say(what, why);
  if (now.step + 1 == moment.run.trace.search_start())
    said.what = words("what.and_complete", {{"what", said.what}});
  return said;
}

Narration Narrator::match() {
  const int size = moment.run.pattern.size();
  if (size == 0) return say("what.match", "why.empty_matches");
  with({{"last", shown(now.shift + size - 1)}});
  return say("what.match", size == 1 ? "why.match_one" : "why.match");
}

Narration Narrator::end() {
  const Run& run = moment.run;
  const Counts& counts = now.counts;
  with({{"matches", counts.matches},
        {"comparisons", counts.comparisons},
        {"passes", counts.passes},
        {"jumps", counts.jumps},
        {"noted", counts.noted},
        {"from", shown(run.options.from)}});
  std::vector<int> shifts;
  for (int number = 1; number <= std::min(counts.matches, kMostListed + 1); number++)
    shifts.push_back(match_position(run.trace, number));
  with({{"shifts", some_numbers(shifts)}});
  const auto own_or = [&](const std::string& group, const char* usual) {
    const std::string own = group + run.algorithm->name();
    return Words::has(own) ? own : usual;
  };
  if (now.is(kEndFound)) return say("what.end_found", own_or("why.totals.", "why.totals"));
  const std::string ending =
      own_or("why.end.", now.i >= run.text.size() ? "why.end_of_text" : "why.end_early");
  std::string_view why = ending;
  if (counts.matches > 0) return say("what.end_all", why);
  why = may_be_wrapped_by_accident(run) ? "why.wrapped" : why_hopeless().value_or(why);
  return say(run.options.from > 0 ? "what.end_none_from" : "what.end_none", why);
}

bool may_be_wrapped_by_accident(const Run& run) {
  const Text& pattern = run.pattern;
  return run.trace.totals(Phase::Search).matches == 0 && !run.text.empty() && pattern.size() > 1 &&
         (is_wrapping(pattern.at(0)) || is_wrapping(pattern.at(pattern.size() - 1)));
}

}  // namespace kmpviz
