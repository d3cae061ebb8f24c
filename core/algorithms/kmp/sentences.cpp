// What KMP says about each step, in any of its forms.

#include "core/algorithms/kmp/forms/form.hpp"
#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

Narration start(Narrator& narrator) {
  if (!narrator.moment.in_table()) return narrator.start_search("why.start_kmp");
  return narrator.say("what.start_table", narrator.moment.run.pattern.size() == 1
                                              ? "why.one_symbol"
                                              : "why.start_table");
}

Narration compare(const Form& form, Narrator& narrator) {
  const State& now = narrator.now;
  if (!narrator.moment.in_table()) return narrator.comparison_from_left("why.mismatch_kmp");
  if (now.is(kProbeEqual)) return narrator.comparison("why.probe_equal", "what.probe_equal");
  if (now.is(kProbeUnequal)) return narrator.comparison("why.probe_unequal", "what.probe_unequal");

  const int border = now.under_i();
  narrator.with({{"part", narrator.head(now.i + 1)}, {"border", narrator.head(border)}});
  if (now.site->equal)
    return narrator.comparison(border == 0 ? "why.border_starts" : "why.border_grows");
  if (border == 0) return narrator.comparison("why.no_border_at_all");
  const int shorter = form.kept_of(border, narrator.moment.run.trace.table());
  narrator.with({{"shorter", narrator.head(shorter)}});
  if (shorter < 0) return narrator.comparison("why.border_fails_for_good");
  return narrator.comparison(shorter == 0 ? "why.border_fails_to_empty" : "why.border_fails");
}

Narration advance(const Form& form, Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const bool search_stops = !moment.in_table() && moment.following().kind() == Kind::End;
  if (form.border_at(moment.before.j) < 0 && !search_stops) {
    narrator.with({{"old_j", narrator.shown(moment.before.j)}});
    return narrator.advance("why.leave_minus_one");
  }
  if (!moment.in_table()) {
    const bool i_follows = now.is(kAdvanceJ) && now.matched.size() < moment.run.pattern.size();
    return i_follows ? narrator.advance("why.i_follows") : narrator.advance_to_right();
  }
  if (now.j != moment.before.j) return narrator.advance("why.border_length");
  if (now.i == moment.subject().size()) return narrator.advance("why.table_complete");
  return narrator.advance(now.matched.size() == 0 ? "why.no_border_to_grow" : "why.border_to_grow");
}

// Explains the slides that a jump skips, when the matched part alone rules out each of them.
const char* why_none_is_skipped(const Form& form, const Moment& jump) {
  if (jump.in_table() || jump.slide() < 2 || skips_a_border(form, jump)) return nullptr;
  return jump.now.carried > 0 ? "why.ruled_out" : "why.ruled_out_all";
}

const char* why_jump(const Form& form, const Moment& moment) {
  const bool in_table = moment.in_table();
  const int kept = form.border_at(moment.now.j);
  if (moment.resumes()) return kept > 0 ? "why.resume" : "why.resume_afresh";
  if (moment.before.matched.size() == 0)
    return in_table ? "why.table_to_minus_one" : "why.to_minus_one";
  if (kept < 0) return "why.nextval_to_minus_one";
  if (skips_a_border(form, moment)) {
    return kept > 0 ? "why.nextval_jump" : "why.nextval_to_start";
  }
  if (in_table) return kept > 0 ? "why.table_jump" : "why.table_to_start";
  return kept > 0 ? "why.jump" : "why.jump_to_start";
}

Narration jump(const Form& form, Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const Text& pattern = moment.run.pattern;
  const int matched = moment.before.matched.size();
  narrator.with({{"old_j", narrator.shown(moment.before.j)},
                 {"read", narrator.shown(form.entry_read(moment))},
                 {"slide", moment.slide()},
                 {"count", moment.slide() - 1},
                 {"matched", narrator.head(matched)},
                 {"border", narrator.head(moment.now.carried)},
                 {"length", moment.now.carried},
                 {"failed", matched < pattern.size() ? visible_symbol(pattern.at(matched)) : ""}});
  // A length is an index only when counting from 0.
  const bool adds_one = !form.traits.table.holds_indices && moment.run.options.base == 1;
  const char* proof =
      narrator.reasons == Reasons::Proof ? why_none_is_skipped(form, moment) : nullptr;
  return narrator.say(adds_one ? "what.jump_plus_one" : "what.jump",
                      proof != nullptr ? proof : why_jump(form, moment));
}

const char* why_write(const Form& form, const Moment& moment) {
  const bool has_border = form.border_at(moment.written_value()) > 0;
  if (moment.now.is(kWriteFirst))
    return form.entry_includes_own ? "why.first_prefix" : "why.first_next";
  if (moment.now.is(kInherit)) return "why.inherit";
  if (form.traits.j_lag > 0) return has_border ? "why.write_last_index" : "why.write_no_index";
  if (form.entry_includes_own) return has_border ? "why.write_prefix" : "why.write_prefix_zero";
  if (moment.written_index() == moment.run.pattern.size())
    return has_border ? "why.write_extra" : "why.write_extra_zero";
  return has_border ? "why.write_next" : "why.write_next_zero";
}

Narration write(const Form& form, Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const int border = form.border_at(moment.written_value());
  narrator.with({{"index", narrator.shown(moment.written_index())},
                 {"value", moment.run.shown_value(moment.written_value())},
                 {"length", border},
                 {"first", moment.run.options.base},
                 {"part", narrator.head(form.length_of_entry(moment.written_index()))},
                 {"border", narrator.head(border)}});
  return narrator.write(moment.now.is(kInherit) ? "what.inherit" : "what.write",
                        why_write(form, moment));
}

}  // namespace

Narration Form::narrate(Narrator& narrator) const {
  switch (narrator.now.kind()) {
    case Kind::Start: return start(narrator);
    case Kind::Compare: return compare(*this, narrator);
    case Kind::Advance: return advance(*this, narrator);
    case Kind::Jump: return jump(*this, narrator);
    default: return write(*this, narrator);
  }
}

}  // namespace kmpviz::kmp
