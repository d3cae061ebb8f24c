#include "core/algorithms/boyer_moore/rules.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::bm {
namespace {

std::string verdict_key(const Proposals& rules) {
  if (!rules.good) return rules.bad > 0 ? "bm.slide.alone" : "bm.slide.at_least";
  if (rules.bad == *rules.good) return "bm.slide.tie";
  return rules.bad > *rules.good ? "bm.slide.bad" : "bm.slide.good";
}

}  // namespace

// Why the good-suffix rule slides by `slide` after a mismatch at `failed`.
Message reason_for_good(const Run& run, int failed, int slide) {
  const Text& pattern = run.pattern;
  const int m = pattern.size();
  Args args{{"suffix", excerpt(pattern, failed + 1, m)},
            {"kept", excerpt(pattern, 0, m - slide)},
            {"symbol", visible_symbol(pattern.at(failed))},
            {"good", slide}};
  if (failed == m - 1) return {slide < m ? "bm.good.nothing" : "bm.good.nothing_past", args};
  if (slide <= failed) return {"bm.good.copy", args};
  if (slide == failed + 1) return {"bm.good.opening", args};
  return {slide < m ? "bm.good.prefix" : "bm.good.past", args};
}

Narration narrate_good(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const int m = moment.run.pattern.size();
  const int agreeing = m - 1 - now.i;
  narrator.with({{"slide", now.shift},
                 {"count", agreeing},
                 {"suffix", excerpt(moment.run.pattern, now.i + 1, m)}});
  if (now.is(kTry)) {
    if (now.shift == m) return narrator.say("bm.try", "bm.try.past");
    if (agreeing > 0) return narrator.say("bm.try", "bm.try.known");
    return narrator.say("bm.try", now.shift == 1 ? "bm.try.first" : "bm.try.why");
  }
  if (now.is(kGrow)) return narrator.say("bm.grow", now.j < 0 ? "bm.grow.period" : "bm.grow.why");
  if (now.is(kEqual)) return narrator.comparison("bm.equal");
  if (now.is(kUnequal))
    return narrator.comparison(moment.following().is(kWriteCopy) ? "bm.unequal"
                                                                 : "bm.unequal.taken");
  const int index = index_written(moment);
  narrator.with({{"index", narrator.shown(index)},
                 {"reason", narrator.words(reason_for_good(moment.run, index, now.shift))}});
  return narrator.write("bm.write", "bm.write.why");
}

Narration narrate_proposals(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const Run& run = moment.run;
  const Words& words = narrator.words;
  const bool has_good = !run.built<ShiftTables>().good.empty();
  narrator.with({{"slide", moment.slide()}});
  if (moment.now.is(kResume))
    return narrator.say(has_good ? "bm.resume" : "bm.resume.alone",
                        has_good ? "bm.resume.why" : "bm.resume.alone.why");

  const Proposals rules(moment);
  const Args args{{"bad", rules.bad},
                  {"good", rules.good.value_or(0)},
                  {"slide", moment.slide()},
                  {"failed", narrator.shown(rules.failed)},
                  {"last", subtracted(narrator.shown(rules.last))},
                  {"symbol", visible_symbol(run.text.at(moment.before.i))}};
  const char* bad = rules.bad > 0 ? "bm.bad.left" : "bm.bad.right";
  if (rules.last < 0) bad = "bm.bad.absent";
  return {words(verdict_key(rules), args),
          words.joined(words(bad, args),
                       rules.good ? words(reason_for_good(run, rules.failed, *rules.good)) : "")};
}

}  // namespace kmpviz::bm
