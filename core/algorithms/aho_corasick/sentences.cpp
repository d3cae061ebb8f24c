#include <algorithm>

#include "core/algorithms/aho_corasick/aho_corasick.hpp"
#include "core/model/narration.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::ac {
namespace {

std::string spelt(const Run& run, Span part) { return excerpt(run.pattern, part.begin, part.end); }

void with_other_state(Narrator& narrator, int other) {
  const Run& run = narrator.moment.run;
  narrator.with(
      {{"other", other}, {"ending", spelt(run, run.built<Machine>().trie.string_of(other))}});
}

// Adds the symbol, and the string of `state` with that symbol after it.
void with_symbol_after(Narrator& narrator, int state, const std::string& symbol) {
  const Run& run = narrator.moment.run;
  std::string longer = spelt(run, run.built<Machine>().trie.string_of(state));
  if (state != 0 && run.pattern.is_words()) longer += " ";
  narrator.with({{"symbol", visible_symbol(symbol)}, {"longer", longer + visible_symbol(symbol)}});
}

Narration narrate_inserting(Narrator& narrator, const Trie& trie, const Machine::Step& step) {
  const Span pattern = *std::ranges::upper_bound(trie.patterns, step.other, {}, &Span::end);
  narrator.with({{"word", spelt(narrator.moment.run, pattern)}});
  const bool grows = narrator.now.is(kGrow);
  const char* why = grows ? "ac.grow.why" : "ac.walk.why";
  return narrator.say(grows ? "ac.grow" : "ac.walk",
                      step.other + 1 == pattern.end ? "ac.ends" : why);
}

Narration narrate_link(Narrator& narrator, const Trie& trie, const Trie::Node& node) {
  if (node.parent == 0)
    return narrator.write("ac.link", node.rank == 1 ? "ac.link.first" : "ac.link.short");
  if (trie.patterns.size() == 1) return narrator.write("ac.link", "ac.link.border");
  if (node.fail == 0) return narrator.write("ac.link", "ac.link.root");
  return narrator.write("ac.link",
                        trie[node.fail].pattern == kNone ? "ac.link.why" : "ac.link.word");
}

Narration narrate_building(Narrator& narrator, const Machine& machine) {
  const State& now = narrator.now;
  const Trie& trie = machine.trie;
  if (now.is(kStartTable)) return narrator.say("ac.start", "ac.start.why");
  const Machine::Step& step = machine.building.at(now.step);
  const Trie::Node& node = trie[step.state];
  const bool inserts = now.is(kGrow) || now.is(kWalk);
  narrator.with({{"parent", node.parent}});
  with_symbol_after(narrator, inserts ? node.parent : step.other,
                    narrator.moment.run.pattern.at(node.end - 1));
  if (inserts) return narrate_inserting(narrator, trie, step);
  with_other_state(narrator, step.other);
  if (now.is(kLink)) return narrate_link(narrator, trie, node);
  if (now.is(kVisit)) return narrator.say("ac.visit", "ac.visit.why");
  if (now.is(kTryFits)) return narrator.say("ac.fits", "ac.fits.why");
  return narrator.say("ac.fails", step.other == 0 ? "ac.fails.root" : "ac.fails.why");
}

Narration narrate_report(Narrator& narrator, const Machine& machine, int state) {
  const Found& found = machine.found.at(narrator.now.counts.matches - 1);
  const Span pattern = machine.trie.patterns[found.pattern];
  narrator.with(
      {{"word", spelt(narrator.moment.run, pattern)}, {"at", narrator.shown(found.position)}});
  const bool is_inside = pattern.size() < machine.trie[state].depth;
  return narrator.say("ac.report", is_inside ? "ac.report.inside" : "ac.report.why");
}

}  // namespace

Args state_values(const Run& run, int state) {
  return {{"state", state}, {"string", spelt(run, run.built<Machine>().trie.string_of(state))}};
}

Narration narrate_step(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const auto& machine = moment.run.built<Machine>();
  // A fall is told of the state that it leaves.
  const int state = machine.state_at(now.is(kFall) ? moment.before : now);
  narrator.with(state_values(moment.run, state));
  narrator.with({{"count", machine.trie.patterns.size()}});
  if (moment.in_table()) return narrate_building(narrator, machine);
  if (now.is(kStartSearch)) return narrator.say("ac.search", "ac.search.why");
  if (now.is(kReport)) return narrate_report(narrator, machine, state);
  if (now.is(kEnd)) {
    narrator.with({{"matches", now.counts.matches}, {"comparisons", now.counts.comparisons}});
    return narrator.say("ac.end", "ac.end.why");
  }
  with_symbol_after(narrator, state, moment.run.text.at(moment.before.i));
  with_other_state(narrator, machine.trie[state].fail);
  if (now.is(kEdge)) return narrator.say("ac.edge", "ac.edge.why");
  if (now.is(kNoEdge))
    return narrator.say("ac.no_edge", state == 0 ? "ac.no_edge.root" : "ac.no_edge.why");
  if (now.is(kGoOn)) return narrator.say("ac.go_on", "ac.go_on.why");
  if (now.is(kPassBy)) return narrator.say("what.advance_i", "ac.pass_by");
  if (machine.trie[state].fail == 0) return narrator.say("ac.fall.root", "ac.link.root");
  return narrator.say("ac.fall", "ac.fall.why");
}

}  // namespace kmpviz::ac
