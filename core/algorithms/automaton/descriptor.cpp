#include "core/algorithms/automaton/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace automaton {
namespace {

Narration narrate_building(Narrator& narrator) {
  const State& now = narrator.now;
  narrator.with(building_values(narrator.moment));
  if (now.is(kStartTable)) return narrator.say("automaton.start", "automaton.start.why");
  if (now.is(kWriteFirst)) return narrator.write("automaton.forward", "automaton.first.why");
  if (now.is(kNextColumn))
    return narrator.say("automaton.column",
                        now.i > 1 ? "automaton.column.why" : "automaton.column.first");
  if (now.is(kCopyColumn))
    return narrator.write("automaton.copy", now.i < narrator.moment.run.pattern.size()
                                                ? "automaton.copy.why"
                                                : "automaton.copy.last");
  if (now.is(kWriteForward)) return narrator.write("automaton.forward", "automaton.forward.why");
  return narrator.write("automaton.restart", "automaton.restart.why");
}

class Automaton : public Algorithm {
 public:
  Automaton()
      : Algorithm({.name = "automaton",
                   .table = {.name = "dfa", .i = "j", .j = "X", .is_built_in_search = true},
                   .early_stop = EarlyStop::Never,
                   .comparisons_a_symbol = 1},
                  {&picture(), &tables(), &quiz()}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    Dfa dfa = build_dfa(p, record);
    search(problem.text.symbols(), p, dfa, problem.options, record);
    return dfa;
  }

  // States count from 0 in either base.
  void add_step_keys(const Moment& moment, nlohmann::ordered_json& json) const override {
    json["j"] = moment.now.is(kWriteRestart) ? moment.written_value() : moment.now.j;
    if (moment.in_table()) json["i"] = moment.now.i;
    if (moment.now.compares()) json["state"] = moment.now.j;
  }

  Narration narrate(Narrator& narrator) const override {
    const Moment& moment = narrator.moment;
    if (moment.in_table()) return narrate_building(narrator);
    if (moment.now.is(kStartSearch))
      return narrator.start_search("automaton.search.why", "automaton.search");
    narrator.with(reading_values(moment));
    if (moment.now.j > moment.before.j) return narrator.say("automaton.read", "automaton.read.on");
    return narrator.say("automaton.read",
                        moment.now.j > 0 ? "automaton.read.back" : "automaton.read.reset");
  }

  Entry entry_written(const Moment& moment) const override {
    const State& now = moment.now;
    Entry entry{.value = moment.written_value()};
    if (!now.is(kWriteRestart)) entry.index = now.i;
    if (now.is(kWriteFirst) || now.is(kWriteForward)) entry.symbol = moment.run.pattern.at(now.i);
    return entry;
  }
};

}  // namespace

Args building_values(const Moment& moment) {
  const State& now = moment.now;
  const Text& pattern = moment.run.pattern;
  return {{"column", now.i},
          {"restart", now.j},
          {"symbol", now.i < pattern.size() ? visible_symbol(pattern.at(now.i)) : ""},
          {"value", now.kind() == Kind::Write ? moment.written_value() : 0},
          {"read", excerpt(pattern, 0, now.i)},
          {"longer", excerpt(pattern, 0, std::min(pattern.size(), now.i + 1))},
          {"rest", excerpt(pattern, std::min(1, now.i), now.i)}};
}

Args reading_values(const Moment& moment) {
  const State& now = moment.now;
  const Run& run = moment.run;
  return {{"from", moment.before.j},
          {"to", now.j},
          {"at", now.i + run.options.base},
          {"symbol", visible_symbol(run.text.at(now.i))},
          {"read", excerpt(run.text, now.i - moment.before.j, now.i + 1)},
          {"matched", excerpt(run.pattern, 0, now.j)}};
}

}  // namespace automaton

const Algorithm& kmp_automaton() {
  static const automaton::Automaton descriptor;
  return descriptor;
}

}  // namespace kmpviz
