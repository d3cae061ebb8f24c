#include "core/algorithms/aho_corasick/aho_corasick.hpp"

#include <nlohmann/json.hpp>

#include "core/model/narration.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace ac {
namespace {

void build_machine(Machine& machine, const Text& pattern, Symbols p, Recorder& record) {
  record.start_table(0, 0, 0);
  machine.trie = Trie(pattern, p, [&](const Site& site, int state, int other) {
    machine.building.push_back({state, other});
    if (site.kind != Kind::Write) return record.step(site);
    record.write(site, &site == &kGrow ? state : other);
  });
}

void search_with(Machine& machine, Symbols s, int from, Recorder& record) {
  const Trie& trie = machine.trie;
  record.start_search(from, 0);
  for (int i = from, state = 0; i < std::ssize(s); machine.states.push_back(state)) {
    const int next = trie.child(state, s[i]);
    if (record.compare(next != 0, kEdge, kNoEdge)) {
      state = next;
      record.step(kGoOn);
      std::size_t reported = machine.found.size();
      add_matches(machine.found, trie, state, ++i);
      for (; reported < machine.found.size(); reported++) record.step(kReport);
    } else if (state == 0) {
      record.move(kPassBy, ++i, 0);
    } else {
      state = trie[state].fail;
      record.move(kFall, i, trie[state].depth);
    }
  }
  record.end();
}

class AhoCorasick : public Algorithm {
 public:
  AhoCorasick()
      : Algorithm({.name = kForManyPatterns,
                   .table = {.name = "fail", .i = "i", .j = "j", .is_built_in_search = true},
                   .landing = Landing::State,
                   .early_stop = EarlyStop::Never,
                   .always_finds_all = true},
                  {&picture(), &tables(), &quiz()}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    Machine machine;
    build_machine(machine, problem.pattern, p, record);
    search_with(machine, problem.text.symbols(), problem.options.from, record);
    return machine;
  }
  Narration narrate(Narrator& narrator) const override { return narrate_step(narrator); }
  SearchReport report(const Problem& problem) const override { return search_unrecorded(problem); }

  int match_start(const Run& run, int number) const override {
    return run.pattern.empty() ? run.options.from
                               : run.built<Machine>().found.at(number - 1).position;
  }
  // States count from 0 in either base.
  Entry entry_written(const Moment& moment) const override {
    const auto& machine = moment.run.built<Machine>();
    const int state = machine.state_at(moment.now);
    if (moment.now.is(kLink)) return {.index = state, .value = moment.written_value()};
    const Trie::Node& node = machine.trie[state];
    return {node.parent, moment.run.pattern.at(node.end - 1), state};
  }
  void add_step_keys(const Moment& moment, nlohmann::ordered_json& json) const override {
    const auto& machine = moment.run.built<Machine>();
    json["state"] = machine.state_at(moment.now);
    if (!moment.now.is(kReport)) return;
    const Found& found = machine.found.at(moment.now.counts.matches - 1);
    json["position"] = found.position + moment.run.options.base;
    json["pattern"] = found.pattern;
  }
};

}  // namespace

void add_matches(std::vector<Found>& found, const Trie& trie, int state, int end) {
  trie.each_pattern_at(state, [&](int pattern) {
    if (std::ssize(found) == kMostMatches)
      throw InputError("ac.too_many_matches", {{"limit", grouped(kMostMatches)}});
    found.push_back({pattern, end - trie.patterns[pattern].size()});
  });
}

}  // namespace ac

const Algorithm& aho_corasick() {
  static const ac::AhoCorasick descriptor;
  return descriptor;
}

}  // namespace kmpviz
