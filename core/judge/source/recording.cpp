#include "core/judge/source/recording.hpp"

#include <algorithm>

namespace kmpviz::source {
namespace {

using code::Node;
using code::Op;

// Sees through `j`, `j + 1`, `j - 1`, `++j` and `j++`.
void find_variable(Side& side) {
  const Node& index = *side.index;
  const bool is_offset = index.op == Op::Binary && index.how <= code::Operator::Subtract &&
                         index.kids[1].op == Op::Constant && is_integer(index.kids[1].value.kind);
  const bool is_update = index.op == Op::Update || index.op == Op::UpdateLate;
  const Node& variable = is_offset || is_update ? index.kids[0] : index;
  if (!variable.is_variable()) return;
  side.variable = &variable;
  if (is_offset)
    side.added =
        (index.how == code::Operator::Add ? 1 : -1) * static_cast<int>(index.kids[1].value.number);
}

class Recorder : public Observer {
 public:
  explicit Recorder(Recording& recording) : made_(recording) {}

  void on_statement(const Node& statement, code::Value result) override {
    // A comparison or a write already tells what its statement did.
    const bool is_told = made_.steps.size() > statement_start_ &&
                         made_.steps.back().line == machine->heap.line &&
                         made_.steps.back().call == calls_.back().call &&
                         (statement.op != Op::Step || made_.steps.back().kind == StepKind::Write) &&
                         statement.op != Op::Return;
    if (is_told) {
      made_.steps.back().statement = &statement;
      if (statement.op == Op::Step) made_.steps.back().variables = variables();
    } else {
      add(StepKind::Statement).statement = &statement;
    }
    made_.steps.back().result = result;
    statement_start_ = made_.steps.size();
  }

  void on_enter(const code::Function& function, int calling_line) override {
    calls_.push_back({.function = &function, .calling_line = calling_line, .call = ++call_count_});
    if (function.name.empty()) return;
    machine->heap.line = function.line;
    add(StepKind::Statement);
    statement_start_ = made_.steps.size();
  }

  void on_leave() override { calls_.pop_back(); }

  void on_read(const Node& whole, const Node* index, code::Integer at, code::Place place) override {
    Observer::on_read(whole, index, at, place);
    const code::Value value = machine->heap.cell(place);
    if (index != nullptr && uses.contains(place.object)) made_.entries_read.insert(place.index);
    if (value.origin() == 0) return;
    Side side{Letter::of(value.origin()), &whole, index, at};
    if (index != nullptr) find_variable(side);
    auto& [last, before] = reads_[value.origin()];
    before = std::exchange(last, {side, statement_start_});
  }

  void on_write(const Node& whole, code::Place place) override {
    Observer::on_write(whole, place);
    if (use_of(whole, place) == nullptr) return;
    add(StepKind::Write);
    made_.writes.push_back(
        {last_step(), &whole, place.index, machine->heap.cell(place).number, false, place.object});
  }

  void on_compare(code::Value left, code::Value right) override {
    Observer::on_compare(left, right);
    add(StepKind::Compare);
    Comparison made{last_step(), phase_of(left, right), left.number == right.number,
                    side_of(left, left.origin() == right.origin()), side_of(right, false)};
    const bool is_reversed =
        made.phase == Phase::Search ? made.i.letter.field == Field::Pattern : made.shift() < 0;
    if (is_reversed) std::swap(made.i, made.j);
    made_.comparisons.push_back(made);
  }

  void on_wrap(const Node& /*comparison*/, code::Integer negative) override {
    if (made_.wrap) return;
    // The step of the statement that holds the comparison comes next.
    made_.wrap = {last_step() + 1, negative};
  }

  Step& add(StepKind kind) {
    if (kind != StepKind::End && std::ssize(made_.steps) >= kMostRecordedSteps) {
      made_.is_cut_short = true;
      throw code::Exit();
    }
    Step& step = made_.steps.emplace_back(calls_.back());
    if (step.function == nullptr) step.function = &machine->program.functions.front();
    step.kind = kind;
    step.line = machine->heap.line;
    step.variables = variables();
    const auto& printed = machine->streams.printed();
    for (; prints_seen_ < printed.size(); prints_seen_++)
      step.printed += printed[prints_seen_].text;
    return step;
  }

 private:
  struct Read {
    Side side;
    std::size_t statement = 0;
  };

  int last_step() const { return static_cast<int>(made_.steps.size()) - 1; }

  Side side_of(code::Value symbol, bool takes_earlier) {
    const auto& [last, before] = reads_[symbol.origin()];
    const auto& [side, statement] = takes_earlier ? before : last;
    // A symbol that was read in an earlier statement keeps its pointer while that has not moved.
    const bool is_current = statement == statement_start_ ||
                            (side.variable != nullptr &&
                             machine->variable(side.variable->owner, side.variable->slot).number ==
                                 side.at - side.added);
    return is_current && side.whole != nullptr ? side : Side{Letter::of(symbol.origin())};
  }

  std::vector<Shown> variables() const {
    constexpr std::size_t kMostShown = 16;
    const code::Function& function = calls_.back().function != nullptr
                                         ? *calls_.back().function
                                         : machine->program.functions.front();
    std::vector<Shown> shown;
    const auto add_variable = [&](const code::Function& owner, int slot) {
      const code::Variable& variable = owner.variables[slot];
      const code::Value value = machine->variable(owner.number, slot);
      const int line = machine->heap.line;
      const bool is_in_scope =
          owner.number == 0 || (variable.first_line <= line && line <= variable.last_line);
      if (is_in_scope && value.is_set && value.kind <= code::Kind::Letter &&
          !variable.name.empty() && shown.size() < kMostShown)
        shown.push_back({owner.number, slot, value});
    };
    for (int slot = 0; function.number != 0 && slot < std::ssize(function.variables); slot++)
      add_variable(function, slot);
    for (const int slot : function.globals) add_variable(machine->program.functions.front(), slot);
    return shown;
  }

  Recording& made_;
  std::vector<Step> calls_{1};
  int call_count_ = 0;
  std::size_t statement_start_ = 0;
  std::size_t prints_seen_ = 0;
  std::map<code::Origin, std::pair<Read, Read>> reads_;  // the last two of each symbol
};

// A new phase is shown once its function is entered, and the last one's table is written.
int start_of_phase(const Recording& made, const Comparison& next, int after) {
  int step = next.step;
  for (; step > after + 1; step--) {
    const Step& before = made.steps[step - 1];
    const bool enters =
        made.steps[step].statement == nullptr && made.steps[step].kind == StepKind::Statement;
    const bool owns_pointers =
        next.i.variable == nullptr || next.i.variable->owner == made.steps[step].function->number;
    if ((enters && owns_pointers) || before.kind == StepKind::Write) break;
  }
  return step;
}

// The pattern slides when a pointer goes back. If none does, it slides at the next comparison.
void place_slides(Recording& made) {
  for (std::size_t k = 1; k < made.comparisons.size(); k++) {
    const Comparison& last = made.comparisons[k - 1];
    Comparison& next = made.comparisons[k];
    next.shown_from = next.phase == last.phase ? next.step : start_of_phase(made, next, last.step);
    for (int step = last.step + 1;
         step < next.step && next.phase == last.phase && next.shift() != last.shift(); step++) {
      const auto goes_back = [&](const Side& side) {
        const std::optional<int> now = made.position_of(side, last, step);
        return now && *now < made.position_of(side, last, step - 1).value_or(side.letter.position);
      };
      if (!goes_back(last.j) && !goes_back(last.i)) continue;
      next.shown_from = step;
      next.is_after_jump = true;
      break;
    }
  }
}

}  // namespace

const Comparison* Recording::comparison_at(int step) const {
  const auto after = std::ranges::upper_bound(comparisons, step, {}, &Comparison::shown_from);
  return after == comparisons.begin() ? nullptr : &*(after - 1);
}

const Write* Recording::write_at(int step) const {
  const auto found = std::ranges::lower_bound(writes, step, {}, &Write::step);
  return found != writes.end() && found->step == step ? &*found : nullptr;
}

std::optional<int> Recording::position_of(const Side& side, const Comparison& comparison,
                                          int step) const {
  if (step == comparison.step) return side.letter.position;
  for (const Shown& shown : steps[step].variables) {
    if (side.variable == nullptr || shown.owner != side.variable->owner ||
        shown.slot != side.variable->slot)
      continue;
    constexpr code::Integer kFarAway = 1'000'000'000;
    return static_cast<int>(std::clamp(shown.value.number, -kFarAway, kFarAway) +
                            side.added % kFarAway) -
           side.base();
  }
  return std::nullopt;
}

Recording record(Subject& subject, const JudgeCase& input) {
  Recording made{.outcome = subject.run(input)};
  Recorder recorder(made);
  recorder.table_maker = subject.table_maker();
  const Trial trial(subject.program(), subject.fit().call, input, kWholeBudget, &recorder);
  const Step last = made.steps.empty() ? Step() : made.steps.back();
  Step& end = recorder.add(StepKind::End);
  end.line = trial.fault ? trial.fault->line : last.line;
  // The calls have returned by now, but their variables tell why the run stopped.
  if (last.function != nullptr)
    std::tie(end.function, end.calling_line, end.variables) =
        std::tie(last.function, last.calling_line, last.variables);
  if (const code::Object* table = recorder.table()) {
    made.table_name = recorder.uses.at(table).name;
    for (code::Integer k = 0;
         k < std::min<code::Integer>(table->size, std::ssize(input.pattern) + 1); k++) {
      const code::Value cell =
          k < std::ssize(table->cells) ? table->cells[code::as_index(k)] : table->blank;
      if (cell.is_set && is_integer(cell.kind)) made.unwritten[k] = cell.number;
    }
    for (Write& write : made.writes) {
      write.is_of_table = write.array == table;
      if (write.is_of_table) made.unwritten.erase(write.index);
    }
  }
  if (made.wrap)
    made.wrap->step = std::min(made.wrap->step, static_cast<int>(made.steps.size()) - 1);
  place_slides(made);
  return made;
}

}  // namespace kmpviz::source
