#include "core/algorithms/automaton/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/automaton/links_replay.hpp"
#include "core/algorithms/automaton/picture.hpp"
#include "core/stage/step_text.hpp"
#include "core/stage/titles.hpp"
#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace automaton {
namespace {

Args building_values(const Moment& moment) {
  const State& now = moment.now;
  const Text& pattern = moment.run.pattern;
  return {{"column", now.i},
          {"restart", now.j},
          {"symbol", now.i < pattern.size() ? visible_symbol(pattern.at(now.i)) : ""},
          {"value", now.kind() == Kind::Write ? moment.written_value() : 0},
          {"read", excerpt(pattern, 0, now.i)},
          {"rest", excerpt(pattern, std::min(1, now.i), now.i)}};
}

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

// The rows one after another, each for the first `states` states.
Numbers entries_of(const Run& run, int states) {
  const Dfa& dfa = run.built<Dfa>();
  Numbers entries;
  for (int row = 0; row < dfa.alphabet.size(); row++) {
    for (int state = 0; state < states; state++) entries.push_back(dfa.at(row, state));
  }
  return entries;
}

class Automaton : public Algorithm {
 public:
  Automaton()
      : Algorithm({.name = "automaton",
                   .table = "dfa",
                   .comparisons_a_symbol = 1,
                   .never_stops_early = true,
                   .builds_in_search = true,
                   .table_pointers = {"j", "X"}}) {}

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

  void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                 std::span<const int> matches) const override {
    draw_running(pen, rect, moment, frame, matches);
  }
  std::vector<Counter> counters(const Moment& moment) const override {
    const State& now = moment.now;
    if (moment.in_table())
      return {{"automaton.count.columns", now.i + (now.kind() == Kind::Write ? 1 : 0)}};
    return {{"automaton.count.reads", now.counts.comparisons},
            {"count.matches", now.counts.matches}};
  }
  std::string picture_as_text(const Moment& moment) const override {
    return moment.in_table() ? "" : alignment_as_text(moment);
  }

  Entry entry_written(const Moment& moment) const override {
    const State& now = moment.now;
    Entry entry{.value = moment.written_value()};
    if (!now.is(kWriteRestart)) entry.index = now.i;
    if (now.is(kWriteFirst) || now.is(kWriteForward)) entry.symbol = moment.run.pattern.at(now.i);
    return entry;
  }
  TableGrid table_grid(const Problem& problem, const Words& words) const override {
    const Run built = record_table(*this, problem);
    const TableHeads heads = heads_of(built, words);
    TableGrid grid{
        .symbols = {heads.corner}, .footer = definition(built, words), .symbols_head_rows = true};
    grid.symbols.insert(grid.symbols.end(), heads.across.begin(), heads.across.end());
    for (int row = 0; row < std::ssize(heads.down); row++) {
      // The quotes tell a digit from an entry.
      auto& cells = grid.values.emplace_back(1, "'" + heads.down[row] + "'");
      for (int state = 0; state < std::ssize(heads.across); state++)
        cells.push_back(std::to_string(built.built<Dfa>().at(row, state)));
    }
    return grid;
  }
  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    const Run built = record_table(*this, problem);
    const Alphabet& alphabet = built.built<Dfa>().alphabet;
    const std::ptrdiff_t states = problem.pattern.size() + 1;
    const Numbers entries = entries_of(built, static_cast<int>(states));
    auto& delta = json["delta"] = nlohmann::ordered_json::object();
    for (int row = 0; row < alphabet.size(); row++)
      delta[problem.pattern.at(alphabet.first_at(row))] =
          Numbers(entries.begin() + row * states, entries.begin() + (row + 1) * states);
  }
  std::shared_ptr<const Replay> explain_tables(const Problem& problem) const override {
    return std::make_shared<LinksReplay>(*this, problem);
  }

  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || kind == QuestionKind::Predict ||
           kind == QuestionKind::Comparisons || is_position(kind);
  }
  std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const override {
    if (kind != QuestionKind::Table) return Algorithm::pose(kind, run, after);
    if (run.pattern.empty()) return std::nullopt;
    return Question{kind, entries_of(run, run.pattern.size() + 1), run.trace.search_start() - 1};
  }
  std::optional<Prediction> prediction(const Moment& moment) const override {
    const State& now = moment.now;
    if (now.is(kWriteRestart))
      return Prediction{moment.written_value(), {"automaton.ask.restart", building_values(moment)}};
    if (now.compares()) return Prediction{now.j, {"automaton.ask.read", reading_values(moment)}};
    return std::nullopt;
  }
  std::optional<TableHeads> table_heads(const Run& run, const Words& words) const override {
    return heads_of(run, words);
  }
  int write_of_entry(const Run& run, int entry) const override {
    const int states = run.pattern.size() + 1;
    return write_of_transition(run.built<Dfa>(), entry / states, entry % states);
  }
  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"dfa", "delta", "δ"};
  }
  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return Algorithm::wrong_answers(question, run);
    return {{kOtherConvention, entries_of(run, run.pattern.size()), "no_final_state"}};
  }

 private:
  static TableHeads heads_of(const Run& run, const Words& words) {
    const Alphabet& alphabet = run.built<Dfa>().alphabet;
    TableHeads heads{.corner = words("automaton.state_row"), .keys = TableHeads::Keys::Down};
    for (int state = 0; state <= run.pattern.size(); state++)
      heads.across.push_back(std::to_string(state));
    for (int row = 0; row < alphabet.size(); row++)
      heads.down.push_back(visible_symbol(run.pattern.at(alphabet.first_at(row))));
    return heads;
  }
};

}  // namespace
}  // namespace automaton

const Algorithm& kmp_automaton() {
  static const automaton::Automaton descriptor;
  return descriptor;
}

}  // namespace kmpviz
