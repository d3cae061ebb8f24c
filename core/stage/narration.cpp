#include "core/stage/narration.hpp"

#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

// Chooses the two sentences for a step. Every sentence may use any of the values in args_.
class Narrator {
 public:
  Narrator(const Moment& moment, const Words& words)
      : moment_(moment),
        now_(moment.now),
        pattern_(moment.run.pattern),
        options_(moment.run.options),
        words_(words),
        args_{{"i", shown(now_.i)},
              {"j", shown(now_.j)},
              {"m", pattern_.size()},
              {"s", moment.in_table() ? "p" : "s"},
              {"next", options_.table_name()},
              {"position", shown(now_.shift())}} {}

  Narration narrate() {
    switch (now_.kind()) {
      case Kind::Start: return start();
      case Kind::Compare: return compare();
      case Kind::Advance: return advance();
      case Kind::Jump: return now_.event == Event::BackUp ? back_up() : jump();
      case Kind::Write: return write();
      case Kind::Match: return match();
      case Kind::End: break;
    }
    return end();
  }

 private:
  int shown(int index) const { return index + options_.base; }
  std::string head(int length) const { return excerpt(pattern_, 0, length); }
  bool uses(Algorithm algorithm) const { return options_.algorithm == algorithm; }
  void with(const Args& more) { args_.insert(args_.end(), more.begin(), more.end()); }

  State following() const {
    State next = now_;
    moment_.run.trace.advance(next);
    return next;
  }

  Narration say(std::string_view what, std::string_view why) const {
    return {words_(what, args_), words_(why, args_)};
  }

  // Why the search cannot succeed, if that is plain before it starts.
  const char* hopeless() {
    const int room = moment_.run.text.size() - options_.from;
    with({{"room", room}});
    if (moment_.run.text.empty()) return "why.empty_text";
    return pattern_.size() > room ? "why.pattern_too_long" : nullptr;
  }

  Narration start() {
    with({{"pattern", head(pattern_.size())}});
    if (moment_.in_table()) {
      return say(uses(Algorithm::Prefix) ? "what.start_prefix" : "what.start_next",
                 pattern_.size() == 1 ? "why.one_symbol" : "why.start_table");
    }
    if (pattern_.empty()) return say("what.start_search", "why.empty_pattern");
    if (const char* reason = hopeless()) return say("what.start_search", reason);
    return say("what.start_search", uses(Algorithm::BruteForce) ? "why.start_bf" : "why.start_kmp");
  }

  Narration compare() {
    const std::string a = moment_.subject().at(now_.i);
    const std::string b = pattern_.at(now_.j);
    with({{"a", visible_symbol(a)},
          {"b", visible_symbol(b)},
          {"matched", head(now_.j)},
          {"length", now_.j},
          {"grown", head(now_.j + 1)},
          {"count", now_.j + 1}});
    if (now_.event == Event::ProbeEqual) return say("what.probe_equal", "why.probe_equal");
    if (is_equal(now_.event)) return say("what.equal", why_equal());

    const char* what = moment_.in_table() ? "what.unequal" : "what.mismatch";
    if (now_.event == Event::ProbeUnequal) what = "what.probe_unequal";
    if (!look_alike(a, b)) return say(what, why_unequal());
    with({{"a_code", code_points(a)}, {"b_code", code_points(b)}});
    return say(what, "why.look_alike");
  }

  const char* why_equal() {
    if (!moment_.in_table()) return now_.j == 0 ? "why.equal_first" : "why.equal";
    with({{"part", head(now_.i + 1)}});
    return now_.j == 0 ? "why.border_starts" : "why.border_grows";
  }

  const char* why_unequal() {
    if (now_.event == Event::ProbeUnequal) return "why.probe_unequal";
    if (!moment_.in_table()) {
      if (now_.j == 0) return "why.mismatch_first";
      return uses(Algorithm::BruteForce) ? "why.mismatch_bf" : "why.mismatch_kmp";
    }
    with({{"part", head(now_.i + 1)}});
    if (now_.j == 0) return "why.no_border_at_all";
    const State after_jump = following();
    with({{"shorter", head(after_jump.j)}});
    if (after_jump.j < 0) return "why.border_fails_for_good";
    return after_jump.j == 0 ? "why.border_fails_to_empty" : "why.border_fails";
  }

  Narration advance() {
    const State& before = moment_.before;
    with({{"matched", head(now_.j)}, {"length", now_.j}, {"old_j", shown(before.j)}});
    const char* what = "what.advance_both";
    if (now_.event == Event::AdvanceI) what = "what.advance_i";
    if (now_.event == Event::AdvanceJ) what = "what.advance_j";
    const bool i_is_off = now_.i == moment_.subject().size();
    const bool search_stops = !moment_.in_table() && following().kind() == Kind::End;
    const char* why_stop = i_is_off ? "why.i_off_text" : "why.overhangs";
    if (before.j < 0 && !search_stops) return say(what, "why.leave_minus_one");

    if (moment_.in_table()) {
      if (now_.event != Event::AdvanceI) return say(what, "why.border_length");
      if (i_is_off) return say(what, "why.table_complete");
      return say(what, now_.j == 0 ? "why.no_border_to_grow" : "why.border_to_grow");
    }
    if (now_.j == pattern_.size()) return say(what, "why.j_off_pattern");
    if (now_.event == Event::AdvanceJ) return say(what, "why.i_follows");
    if (search_stops) return say(what, why_stop);
    return say(what, now_.j == 0 ? "why.start_afresh" : "why.still_matched");
  }

  Narration jump() {
    const int old_j = moment_.before.j;
    with({{"old_j", shown(old_j)},
          {"read", shown(moment_.read_index())},
          {"slide", moment_.slide()},
          {"matched", head(old_j)},
          {"border", head(now_.j)},
          {"length", now_.j},
          {"failed", old_j < pattern_.size() ? visible_symbol(pattern_.at(old_j)) : ""}});
    const bool adds_one = uses(Algorithm::Prefix) && options_.base == 1;
    return say(adds_one ? "what.jump_plus_one" : "what.jump", why_jump());
  }

  const char* why_jump() const {
    const bool in_table = moment_.in_table();
    if (moment_.resumes()) return now_.j > 0 ? "why.resume" : "why.resume_afresh";
    if (moment_.before.j == 0) return in_table ? "why.table_to_minus_one" : "why.to_minus_one";
    if (now_.j < 0) return "why.nextval_to_minus_one";
    if (write_of(moment_.run.trace, moment_.read_index()).event == Event::WriteInherited)
      return now_.j > 0 ? "why.nextval_jump" : "why.nextval_to_start";
    if (in_table) return now_.j > 0 ? "why.table_jump" : "why.table_to_start";
    return now_.j > 0 ? "why.jump" : "why.jump_to_start";
  }

  Narration back_up() {
    const int again = moment_.before.i - now_.i;
    with({{"old_i", shown(moment_.before.i)}, {"matched", head(moment_.before.j)}});
    const char* what = again > 0 ? "what.back_up" : "what.back_up_i_stays";
    if (again < 0) what = "what.back_up_i_on";
    if (moment_.resumes()) return say(what, "why.back_up_after_match");
    return say(what, moment_.before.j > 0 ? "why.back_up" : "why.back_up_nothing_lost");
  }

  Narration write() {
    const int index = moment_.written_index();
    const int value = moment_.run.trace.table()[index];
    const bool prefix = uses(Algorithm::Prefix);
    with({{"index", shown(index)},
          {"value", options_.shown_value(value)},
          {"length", value},
          {"part", head(prefix ? index + 1 : index)},
          {"border", head(value)}});
    const bool completes = now_.step + 1 == moment_.run.trace.search_start();
    Narration narration =
        say(now_.event == Event::WriteInherited ? "what.inherit" : "what.write", why_write(value));
    if (completes) narration.what = words_("what.and_complete", {{"what", narration.what}});
    return narration;
  }

  const char* why_write(int value) const {
    const bool prefix = uses(Algorithm::Prefix);
    if (now_.event == Event::WriteFirst) return prefix ? "why.first_prefix" : "why.first_next";
    if (now_.event == Event::WriteInherited) return "why.inherit";
    if (prefix) return value > 0 ? "why.write_prefix" : "why.write_prefix_zero";
    if (now_.i == pattern_.size()) return value > 0 ? "why.write_extra" : "why.write_extra_zero";
    return value > 0 ? "why.write_next" : "why.write_next_zero";
  }

  Narration match() {
    if (pattern_.empty()) return say("what.match", "why.empty_matches");
    with({{"pattern", head(pattern_.size())}, {"last", shown(now_.shift() + pattern_.size() - 1)}});
    return say("what.match", pattern_.size() == 1 ? "why.match_one" : "why.match");
  }

  Narration end() {
    const Counts& counts = now_.counts;
    with({{"matches", counts.matches},
          {"comparisons", counts.comparisons},
          {"passes", counts.passes},
          {"from", shown(options_.from)}});
    if (now_.event == Event::EndFound) return say("what.end_found", "why.totals");
    const bool off_text = now_.i >= moment_.run.text.size();
    const char* why = off_text ? "why.end_of_text" : "why.end_early";
    if (counts.matches > 0) return say("what.end_all", why);
    if (const char* reason = hopeless()) why = reason;
    if (may_be_wrapped_by_accident(moment_.run)) why = "why.wrapped";
    return say(options_.from > 0 ? "what.end_none_from" : "what.end_none", why);
  }

  const Moment& moment_;
  const State& now_;
  const Text& pattern_;
  const Options& options_;
  const Words& words_;
  Args args_;
};

}  // namespace

Narration narrate(const Moment& moment, const Words& words) {
  return Narrator(moment, words).narrate();
}

bool may_be_wrapped_by_accident(const Run& run) {
  const Text& pattern = run.pattern;
  return run.trace.totals(Phase::Search).matches == 0 && !run.text.empty() && pattern.size() > 1 &&
         (is_wrapping(pattern.at(0)) || is_wrapping(pattern.at(pattern.size() - 1)));
}

Args base_words(int base) {
  // Books name next after its first value, -1, or after its first index, 1.
  return {{"first", base}, {"none", base - 1}, {"origin", base == 0 ? -1 : 1}};
}

std::string algorithm_title(Algorithm algorithm, int base, const Words& words) {
  const bool is_plain_next = algorithm == Algorithm::Next && base == 1;
  return words("algorithm." + kAlgorithmNames[algorithm] + (is_plain_next ? "_from_1" : ""));
}

std::string phase_title_key(Phase phase, const Options& options) {
  return phase == Phase::Table ? "phase." + kAlgorithmNames[options.algorithm] : "phase.search";
}

std::string table_title(const Options& options, const Words& words) {
  return words("table." + kAlgorithmNames[options.algorithm], base_words(options.base));
}

std::string table_definition(const Options& options, const Words& words) {
  return words("definition." + kAlgorithmNames[options.algorithm], base_words(options.base));
}

}  // namespace kmpviz
