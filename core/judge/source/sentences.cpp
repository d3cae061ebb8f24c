#include "core/judge/source/sentences.hpp"

#include <fmt/format.h>

#include "core/code/numbers.hpp"
#include "core/judge/report.hpp"
#include "core/judge/right_answer.hpp"
#include "core/text/lines.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::source {
namespace {

std::string role_as_code(Role role, const Call& call) {
  constexpr std::array<const char*, 7> kNames{"", "text", "pattern", "table", "results", "n", "m"};
  return role == Role::Start ? std::to_string(call.start)
                             : kNames.at(static_cast<std::size_t>(role));
}

std::string input_as_code(const std::string& layout) {
  const std::map<char, const char*> names{{'t', "text"},    {'T', "text"}, {'p', "pattern"},
                                          {'P', "pattern"}, {'/', ", "},   {' ', ", "}};
  std::string written;
  for (const char piece : layout)
    written += names.contains(piece) ? names.at(piece) : std::string(1, piece);
  return written;
}

std::string listed(const Numbers& numbers) {
  const std::string list = some_numbers(numbers);
  return numbers.size() == 1 ? list : "[" + list + "]";
}

std::string symbol_in_words(const Side& side, const Problem& problem) {
  const std::string symbol =
      "'" + visible_symbol(problem.field(side.letter.field).at(side.letter.position)) + "'";
  return side.index == nullptr ? symbol
                               : fmt::format("{}[{}] = {}", side.whole->text, side.at, symbol);
}

// The variables that a step has given new values, as in "i = 3, j = 0".
std::string changes_at(const Subject& subject, const Recording& recording, const Problem& problem,
                       int step) {
  const Step& now = recording.steps[step];
  int earlier = step - 1;
  while (earlier >= 0 && recording.steps[earlier].call > now.call) earlier--;
  const bool has_earlier = earlier >= 0 && recording.steps[earlier].call == now.call;
  const code::Node* made =
      now.statement->op == code::Op::Step ? &now.statement->kids.front() : nullptr;
  const code::Node* target =
      made != nullptr && made->op >= code::Op::Assign && made->op <= code::Op::Declare
          ? &made->kids.front()
          : nullptr;
  std::vector<std::string> changes;
  for (const Shown& each : now.variables) {
    const auto is_same = [&](const Shown& old) {
      return old.owner == each.owner && old.slot == each.slot &&
             old.value.number == each.value.number;
    };
    const bool is_target = target != nullptr && target->is_variable() &&
                           target->owner == each.owner && target->slot == each.slot;
    if (!is_target &&
        (!has_earlier || std::ranges::any_of(recording.steps[earlier].variables, is_same)))
      continue;
    changes.push_back(subject.program().functions[each.owner].variables[each.slot].name + " = " +
                      value_in_words(each.value, subject.program(), problem));
  }
  return joined(changes, ", ");
}

Message statement_in_words(const Subject& subject, const Recording& recording,
                           const Problem& problem, int step) {
  const Step& now = recording.steps[step];
  Args args{{"line", now.line}, {"name", now.function->name}, {"from", now.calling_line}};
  const auto with = [&](const char* key, const std::string& what) {
    args.emplace_back("what", what);
    return Message{key, args};
  };
  if (now.statement == nullptr) return {now.calling_line > 0 ? "step.called" : "step.begins", args};
  const code::Op op = now.statement->op;
  if (op == code::Op::If || op == code::Op::Loop || op == code::Op::DoLoop)
    return with(now.result.number != 0 ? "step.true" : "step.false", now.statement->kids[0].text);
  if (op == code::Op::Return) {
    const bool has_value = now.result.is_set && now.result.kind <= code::Kind::Letter;
    return has_value ? with("step.returns", value_in_words(now.result, subject.program(), problem))
                     : Message{"step.leaves", args};
  }
  constexpr std::size_t kMostQuoted = 60;
  if (const std::string_view printed = trimmed(now.printed);
      !printed.empty() && printed.size() < kMostQuoted && !first_invalid_byte(printed))
    return with("step.prints", printable(printed));
  const std::string changes = changes_at(subject, recording, problem, step);
  return changes.empty() ? with("step.runs", now.statement->kids[0].text)
                         : with("step.sets", changes);
}

Message end_in_words(const Recording& recording) {
  const Outcome& outcome = recording.outcome;
  if (recording.is_cut_short) return {"step.cut_short", {{"steps", grouped(kMostRecordedSteps)}}};
  if (outcome.fault) return outcome.fault->sentence();
  if (!outcome.answer || outcome.answer->empty()) return {"step.ends"};
  return {"step.answers", {{"what", listed(*outcome.answer)}}};
}

}  // namespace

std::string say(const std::vector<Message>& sentences, const Words& words) {
  std::string all;
  for (const Message& sentence : sentences) all = words.joined(all, words(sentence));
  return all;
}

Words with_pointers(const Words& words, const Blame& blame) {
  return words.in({.i = blame.name_of_i, .j = blame.name_of_j});
}

std::string call_as_code(const Call& call) {
  std::vector<std::string> steps;
  for (const Invocation& step : call.steps) {
    std::vector<std::string> arguments;
    for (const Role role : step.roles) {
      if (role != Role::Omitted) arguments.push_back(role_as_code(role, call));
    }
    const code::Function& function = *step.function;
    if (!arguments.empty() || function.owner == nullptr ||
        std::ranges::count(function.owner->constructors, &function) == 0)
      steps.push_back((function.name == "__init__" ? function.owner->name : function.name) + "(" +
                      joined(arguments, ", ") + ")");
  }
  return printable(joined(steps, ", "));
}

std::vector<Message> call_in_words(const Subject& subject) {
  const Call& call = subject.fit().call;
  std::vector<Message> sentences{{"source.calls", {{"call", call_as_code(call)}}}};
  if (call.steps.empty())
    sentences = {{call.input.empty() ? "source.replaces" : "source.reads",
                  {{"input", input_as_code(call.input)}}}};
  if (call.first_cell == FirstCell::Padding) sentences.push_back({"source.from_1"});
  if (call.first_cell == FirstCell::Length) sentences.push_back({"source.length_first"});
  if (call.supplied) sentences.push_back({"source.supplied"});
  if (const code::Node* printer = subject.fit().channel.printer)
    sentences.push_back({"source.printer", {{"line", printer->line}}});
  return sentences;
}

Message answers_compared(const Fit& fit, const JudgeCase& input, const Numbers& given) {
  const Numbers right = right_answer(fit.rubric, input);
  const Args args{{"given", listed(given)}, {"right", listed(right)}};
  if (given.empty()) return {"source.gives_none", args};
  return {right.empty() ? "source.should_give_none" : "source.gives", args};
}

Narration verdict_in_words(const SourceVerdict& verdict, const Words& words) {
  const std::string convention = convention_kept(verdict.rubric, words);
  const Args count{{"count", verdict.cases}};
  if (verdict.failure) return {words("judge.failed", count), convention};
  Narration said{words("judge.passed", count), convention};
  if (verdict.is_linear) said.what = words.joined(said.what, words(verdict.growth));
  if (verdict.shape && verdict.rubric.task != ProgramTask::Table) {
    said.why = words.joined(said.why,
                            words(verdict.blame ? "source.harmless" : "source.table",
                                  {{"convention", words("convention." + verdict.shape->convention)},
                                   {"pattern", verdict.input.pattern}}));
  }
  return said;
}

Narration refusal_in_words(const code::Fault& fault, const Words& words) {
  const bool is_syntax = fault.cause == code::Fault::Cause::Syntax;
  return {words(fault.sentence()), is_syntax ? "" : words("source.use_command")};
}

std::string value_in_words(code::Value value, const code::Program& program,
                           const Problem& problem) {
  using code::Kind;
  if (value.origin() != 0) {
    const Letter letter = Letter::of(value.origin());
    return "'" + visible_symbol(problem.field(letter.field).at(letter.position)) + "'";
  }
  const bool is_python = program.family == code::Family::Python;
  if (value.kind == Kind::Bool)
    return value.number != 0 ? (is_python ? "True" : "true") : (is_python ? "False" : "false");
  if (value.kind == Kind::Real) return fmt::format("{:g}", value.real);
  const bool is_letter =
      value.kind == Kind::Letter ||
      value.kind == (program.family == code::Family::C ? Kind::Char : Kind::UnsignedShort);
  if (is_letter && value.number >= ' ' && value.number <= '~')
    return fmt::format("'{}'", static_cast<char>(value.number));
  return value.kind == Kind::UnsignedLong ? std::to_string(static_cast<std::uint64_t>(value.number))
                                          : std::to_string(value.number);
}

Narration step_in_words(const Showing& showing, int step, const Words& words) {
  const auto& [problem, subject, input, recording, blame] = showing;
  if (blame && blame->step == step) {
    const Words named = with_pointers(words, *blame);
    return {say(blame->what, named), say(blame->why, named)};
  }
  const Step& now = recording.steps[step];
  const Comparison* comparison = recording.comparison_at(step);
  if (now.kind == StepKind::End) return {words(end_in_words(recording)), ""};
  if (const Write* write = recording.write_at(step))
    return {words("step.stores", {{"line", now.line},
                                  {"what", fmt::format("{}[{}] = {}", write->whole->text,
                                                       write->index, write->value)}}),
            ""};
  if (now.kind == StepKind::Compare) {
    return {words(comparison->equal ? "step.equal" : "step.unequal",
                  {{"line", now.line},
                   {"a", symbol_in_words(comparison->i, problem)},
                   {"b", symbol_in_words(comparison->j, problem)}}),
            ""};
  }
  Narration said{words(statement_in_words(subject, recording, problem, step)), ""};
  if (comparison != nullptr && comparison->is_after_jump && comparison->shown_from == step) {
    const int distance = comparison->shift() - (comparison - 1)->shift();
    said.why =
        words(distance > 0 ? "step.slides" : "step.slides_back", {{"count", std::abs(distance)}});
  }
  return said;
}

}  // namespace kmpviz::source
