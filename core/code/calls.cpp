#include <algorithm>
#include <array>
#include <utility>

#include "core/code/builtin.hpp"

namespace kmpviz::code {
namespace {

bool accepts(const Function& function, std::size_t count) {
  const std::vector<Declared>& parameters = function.parameters;
  return count == parameters.size() || (count < parameters.size() && parameters[count].fallback);
}

// How well a value suits a parameter, for choosing among overloads.
int likeness(const Program& program, TypeId id, Value value) {
  const Type* type = &program.types[id];
  if (type->kind == Kind::Reference) type = &program.types[type->element];
  const bool wants_cells = type->kind == Kind::Pointer || type->kind == Kind::Array;
  if (wants_cells && (value.kind == Kind::Pointer || value.kind == Kind::Array)) {
    return value.object != nullptr && value.object->blank.kind == program.types[type->element].kind
               ? 3
               : 1;
  }
  if (type->kind == value.kind) return 3;
  return is_number(type->kind) == is_number(value.kind) ? 1 : -10;
}

// Runs `undo` when a call ends, even by an exception that the program goes on to catch.
template <class Undo>
class AtEnd {
 public:
  explicit AtEnd(Undo undo) : undo_(undo) {}
  AtEnd(const AtEnd&) = delete;
  AtEnd& operator=(const AtEnd&) = delete;
  ~AtEnd() { undo_(); }

 private:
  Undo undo_;
};

}  // namespace

Machine::Descent::Descent(Machine& machine, int height) : machine_(machine), height_(height) {
  // A call takes as much of our own stack as its tree is high. This much fits in a browser's.
  constexpr int kMostHeight = 2500;
  if (machine.height_ + height > kMostHeight)
    throw Fault(Fault::Cause::Depth, "fault.depth", {{"calls", machine.calls_}});
  machine.height_ += height;
}

Value Machine::call(const Function& function, Value receiver, Cells arguments) {
  heap.spend(1);
  const Descent descent(*this, function.height);
  arguments.resize(function.parameters.size(), unset_value());
  for (std::size_t k = 0; k < arguments.size(); k++) {
    const Declared& parameter = function.parameters[k];
    if (!arguments[k].is_set && !parameter.fallback) throw unsupported(function.name);
    if (!arguments[k].is_set) arguments[k] = evaluate(*parameter.fallback);
    arguments[k] = converted(arguments[k], parameter.type, function.body);
  }
  Cells& cells = variables_.cells;
  const int base = static_cast<int>(cells.size());
  if (function.takes_self) cells.push_back(receiver);
  cells.insert(cells.end(), arguments.begin(), arguments.end());
  cells.resize(base + function.variables.size(), unset_value());
  variables_.size = std::ssize(cells);
  calls_++;
  const int calling_line = heap.line;
  const AtEnd restore([&, base, outer = std::exchange(base_, base),
                       earlier = std::exchange(bases_[function.number], base)] {
    cells.resize(base);
    variables_.size = base;
    calls_--;
    base_ = outer;
    bases_[function.number] = earlier;
    if (watcher_ != nullptr) watcher_->on_leave();
  });
  if (watcher_ != nullptr) watcher_->on_enter(function, calling_line);

  Value result = execute(function.body) == Flow::Return ? result_ : unset_value();
  const Kind wanted = type(function.result).kind;
  if (wanted == Kind::Void || (!result.is_set && wanted == Kind::Any)) result = {};
  if (result.is_set && wanted != Kind::Void)
    result = converted(result, function.result, function.body);
  if (result.is_set && result.kind == Kind::Pointer && result.object != nullptr &&
      result.object->call_depth == calls_)
    throw Fault(Fault::Cause::Crash, "fault.dangling", {{"name", function.name}});
  heap.line = calling_line;
  return result;
}

Cells Machine::evaluate_all(std::span<const Node> nodes) {
  Cells values;
  values.reserve(nodes.size());
  for (const Node& node : nodes) values.push_back(evaluate(node));
  return values;
}

const Function& Machine::best_overload(std::span<const Function* const> overloads,
                                       const Cells& arguments, const Node& at) const {
  const Function* best = nullptr;
  int best_score = 0;
  for (const Function* function : overloads) {
    if (!accepts(*function, arguments.size())) continue;
    int score = 0;
    for (std::size_t k = 0; k < arguments.size(); k++)
      score += likeness(program, function->parameters[k].type, arguments[k]);
    if (best == nullptr || score > best_score)
      std::tie(best, best_score) = std::pair(function, score);
  }
  // The arguments are values by now, so a number could not be changed through a reference.
  if (best == nullptr || std::ranges::any_of(best->parameters, [&](const Declared& parameter) {
        return is_bound_by_address(parameter.type);
      }))
    refuse(at);
  return *best;
}

Value Machine::call_among(std::span<const Function* const> overloads, Value receiver,
                          const Node& node) {
  const std::span<const Node> given = std::span(node.kids).subspan(1);
  const auto fits = [&](const Function* function) { return accepts(*function, given.size()); };
  const auto fitting = std::ranges::count_if(overloads, fits);
  if (fitting == 0) refuse(node);
  const Function* function = *std::ranges::find_if(overloads, fits);
  Cells arguments;
  if (fitting > 1) {
    arguments = evaluate_all(given);
    function = &best_overload(overloads, arguments, node);
  } else {
    const std::vector<Declared>& parameters = function->parameters;
    arguments.assign(parameters.size(), unset_value());
    for (std::size_t k = 0; k < given.size(); k++) {
      const bool is_named = given[k].op == Op::Keyword;
      const std::size_t place =
          is_named
              ? std::ranges::find(parameters, given[k].text, &Declared::name) - parameters.begin()
              : k;
      if (place == parameters.size()) refuse(node);
      arguments[place] =
          argument_for(parameters[place].type, is_named ? given[k].kids[0] : given[k]);
    }
  }
  const Value result = call(*function, receiver, std::move(arguments));
  if (!result.is_set && !node.is_discarded)
    throw Fault(Fault::Cause::Unset, "fault.no_return", {{"name", function->name}}, node.line);
  return result;
}

Value Machine::call_value(Value function, Cells arguments, const Node& at) {
  if (function.kind == Kind::Function && accepts(*function.function, arguments.size()))
    return call(*function.function, {}, std::move(arguments));
  if (function.kind != Kind::Builtin) refuse(at);
  const Builtin& builtin = *function.builtin;
  if (std::ssize(arguments) < builtin.fewest || std::ssize(arguments) > builtin.most) refuse(at);
  // A function of the library that is given itself, such as map, could call itself for ever.
  const Descent descent(*this);
  return builtin.run({*this, at, arguments});
}

Value Machine::call_builtin(const Node& node, std::optional<Value> receiver) {
  const std::size_t count = node.kids.size();
  const Builtin* builtin = node.builtin;
  if (builtin == nullptr || std::cmp_less(count, builtin->fewest) ||
      std::cmp_greater(count, builtin->most))
    refuse(node);
  // Most calls have few arguments, and loops make them at every turn.
  std::array<Value, 3> few;
  Cells many(count > few.size() ? count : 0);
  const std::span<Value> values = many.empty() ? std::span(few).first(count) : std::span(many);
  for (std::size_t k = 0; k < count; k++)
    values[k] = k == 0 && receiver ? *receiver : evaluate(node.kids[k]);
  return builtin->run({*this, node, values});
}

Value Machine::call_node(const Node& node) {
  Value first = evaluate(node.kids[0]);
  if (node.op == Op::Call) return call_among(node.overloads, first, node);
  if (node.op == Op::CallValue) {
    if (first.kind == Kind::Function) return call_among({&first.function, 1}, {}, node);
    return call_value(first, evaluate_all(std::span(node.kids).subspan(1)), node);
  }
  if (first.kind == Kind::Pointer) first = load(element(first, 0, node.kids[0]), node.kids[0]);
  if (first.kind != Kind::Record) return call_builtin(node, first);
  const auto& methods = first.object->record->methods;
  const auto found = methods.find(node.slot);
  if (found == methods.end()) refuse(node);
  return call_among(found->second, first, node);
}

Value Machine::construct(const Class& record, Cells arguments, const Node& at) {
  const Value made = fresh_record(record, family == Family::Java);
  if (!record.constructors.empty()) {
    const Function& constructor = best_overload(record.constructors, arguments, at);
    call(constructor, made, std::move(arguments));
  } else if (!arguments.empty()) {
    refuse(at);
  }
  return made;
}

}  // namespace kmpviz::code
