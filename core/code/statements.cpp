#include <algorithm>
#include <array>
#include <utility>

#include "core/code/machine.hpp"

namespace kmpviz::code {
namespace {

// `names` are the types that a handler lists, or none if it takes all.
bool handles(const std::string& names, const Fault& fault) {
  if (fault.raised.empty()) return false;
  const auto lists = [&](const std::string& name) {
    return (" " + names + " ").find(" " + name + " ") != std::string::npos;
  };
  const bool is_out_of_bounds = fault.cause == Fault::Cause::OutOfBounds;
  return names.empty() || lists(fault.raised) ||
         std::ranges::any_of(
             std::array{"Exception", "BaseException", "RuntimeException", "Throwable"}, lists) ||
         (lists("LookupError") && (is_out_of_bounds || fault.raised == "KeyError")) ||
         (fault.raised == "ZeroDivisionError" && names.find("Arithmetic") != std::string::npos) ||
         (is_out_of_bounds && names.find("IndexOutOfBounds") != std::string::npos);
}

}  // namespace

Machine::Machine(const Program& code, Budget budget, Streams io, Watcher* watching)
    : program(code),
      family(code.family),
      heap(budget),
      streams(std::move(io)),
      watcher_(watching),
      bases_(code.functions.size(), -1),
      literals_(code.literals.size(), unset_value()) {
  bases_.front() = 0;
  variables_.cells.assign(code.functions.front().variables.size(), unset_value());
  variables_.size = std::ssize(variables_.cells);
}

void Machine::refuse(const Node& node) { throw unsupported(node.text, node.line); }

void Machine::replace_literal(int number, const Cells& letters) {
  Cells cells;
  for (const Value& each : letters) cells.push_back(letter(each.number, each.origin()));
  if (family == Family::C) cells.push_back(letter(0));
  literals_[number] =
      family == Family::C ? heap.make(Kind::Array, cells, letter(0)) : string(std::move(cells));
}

void Machine::set_up() {
  Watcher* const watching = std::exchange(watcher_, nullptr);
  for (const Node& statement : program.setup) {
    try {
      execute(statement);
    } catch (const Fault& fault) {
      // The global stays unset, which matters only to code that uses it.
      if (fault.cause != Fault::Cause::Unsupported) throw;
    }
  }
  watcher_ = watching;
}

void Machine::run_main() {
  const Function& main = *program.main;
  if (main.number == 0) {
    execute(main.body);
    return;
  }
  Cells arguments;
  for (const Declared& parameter : main.parameters) {
    arguments.push_back(is_integer(type(parameter.type).kind) ? value_of(Kind::Int, 1)
                                                              : heap.make(Kind::Array, Cells()));
  }
  call(main, {}, arguments);
}

Value Machine::variable(int owner, int slot) const {
  return bases_[owner] < 0 ? unset_value() : variables_.cells[bases_[owner] + slot];
}

bool Machine::test(const Node& statement) {
  const Node& node = statement.kids[0];
  heap.line = node.line;
  const Value value = evaluate(node);
  const bool result = value.kind == Kind::Bool ? value.number != 0 : truth(value, node);
  if (watcher_ != nullptr && node.op != Op::Constant)
    watcher_->on_statement(statement, bool_value(result));
  return result;
}

Machine::Flow Machine::execute_all(std::span<const Node> statements) {
  for (const Node& statement : statements) {
    if (const Flow flow = execute(statement); flow != Flow::Next) return flow;
  }
  return Flow::Next;
}

Machine::Flow Machine::loop(const Node& node) {
  for (bool skips_test = node.op == Op::DoLoop; skips_test || test(node); skips_test = false) {
    heap.line = node.line;
    heap.spend(1);
    const Flow flow = execute(node.kids[1]);
    if (flow == Flow::Break) return Flow::Next;
    if (flow == Flow::Return) return flow;
    execute(node.kids[2]);
  }
  return execute(node.kids[3]);
}

void Machine::take_item(const Node& node, Place place, Value item) {
  const Node& target = node.kids[0];
  if (family == Family::Python) return assign_to(target, item);
  if (is_bound_by_address(node.type)) item = handle(Kind::Reference, place.object, 0, place.index);
  const Value held = converted(item, node.type, target);
  heap.cell(locate(target)) = held;
}

Machine::Flow Machine::each(const Node& node) {
  heap.line = node.line;
  const Node& source = node.kids[2];
  Value whole = evaluate(source);
  if (!is_sequence(whole.kind)) whole = heap.make(Kind::List, items(whole, source));
  Object& object = *whole.object;
  const Node* counter = node.kids.size() > 4 ? &node.kids[4] : nullptr;
  const Integer first = counter != nullptr ? integer(evaluate(node.kids[5]), node) : 0;
  for (Integer k = 0; k < object.size; k++) {
    heap.line = node.line;
    heap.spend(1);
    if (counter != nullptr)
      assign_to(*counter, value_of(Kind::Long, narrowed(first, Kind::Int) + k));
    const Place place{&object, k};
    if (object.stride != 0 && object.cells.empty()) {
      take_item(node, place, value_of(Kind::Long, object.blank.number + k * object.stride));
    } else {
      take_item(node, place, is_bound_by_address(node.type) ? Value() : load(place, source));
      if (watcher_ != nullptr) watcher_->on_read(source, counter, first + k, place);
    }
    if (watcher_ != nullptr) watcher_->on_statement(node, {});
    const Flow flow = execute(node.kids[1]);
    if (flow == Flow::Break) return Flow::Next;
    if (flow == Flow::Return) return flow;
  }
  return execute(node.kids[3]);
}

Machine::Flow Machine::choose_case(const Node& node) {
  heap.line = node.line;
  const Value value = evaluate(node.kids[0]);
  const std::span<const Node> body = std::span(node.kids).subspan(1);
  auto chosen = std::ranges::find_if(body, [&](const Node& label) {
    return label.op == Op::Case && !label.kids.empty() &&
           order(value, evaluate(label.kids[0]), label) == 0;
  });
  if (chosen == body.end()) {
    chosen = std::ranges::find_if(
        body, [](const Node& label) { return label.op == Op::Case && label.kids.empty(); });
  }
  const Flow flow = execute_all(body.subspan(chosen - body.begin()));
  return flow == Flow::Break ? Flow::Next : flow;
}

Machine::Flow Machine::attempt(const Node& node) {
  Flow flow = Flow::Next;
  const Node* handler = nullptr;
  try {
    flow = execute(node.kids[0]);
  } catch (const Fault& fault) {
    const auto found = std::find_if(node.kids.begin() + 2, node.kids.end(),
                                    [&](const Node& each) { return handles(each.text, fault); });
    if (found == node.kids.end()) {
      if (!fault.raised.empty()) execute(node.kids[1]);
      throw;
    }
    handler = &*found;
  }
  if (handler != nullptr) flow = execute_all(handler->kids);
  const Value result = result_;
  if (const Flow last = execute(node.kids[1]); last != Flow::Next) return last;
  result_ = result;
  return flow;
}

Machine::Flow Machine::leave(const Node& node) {
  heap.line = node.line;
  result_ = node.kids.empty() ? unset_value() : evaluate(node.kids[0]);
  if (watcher_ != nullptr) watcher_->on_statement(node, result_);
  return Flow::Return;
}

Machine::Flow Machine::execute(const Node& node) {
  switch (node.op) {
    case Op::Block: return execute_all(node.kids);
    case Op::If: return execute(node.kids[test(node) ? 1 : 2]);
    case Op::Loop:
    case Op::DoLoop: return loop(node);
    case Op::Each: return each(node);
    case Op::Switch: return choose_case(node);
    case Op::Case: return Flow::Next;
    case Op::Break: return Flow::Break;
    case Op::Continue: return Flow::Continue;
    case Op::Return: return leave(node);
    case Op::Try: return attempt(node);
    case Op::Raise: heap.line = node.line; throw raised(node.text);
    default: break;
  }
  heap.line = node.line;
  const Value value = evaluate(node.op == Op::Step ? node.kids[0] : node);
  if (watcher_ != nullptr && node.op == Op::Step) watcher_->on_statement(node, value);
  return Flow::Next;
}

}  // namespace kmpviz::code
