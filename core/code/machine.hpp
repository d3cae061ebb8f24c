#pragma once

#include <map>
#include <optional>
#include <span>
#include <string_view>

#include "core/code/fault.hpp"
#include "core/code/heap.hpp"
#include "core/code/streams.hpp"
#include "core/code/tree.hpp"

namespace kmpviz::code {

// Is told what a program does, as it does it.
class Watcher {
 public:
  Watcher() = default;
  Watcher(const Watcher&) = delete;
  Watcher& operator=(const Watcher&) = delete;
  virtual ~Watcher() = default;

  // After a step or a return, after the test of an If or a Loop, and as each turn of Each begins.
  virtual void on_statement(const Node& statement, Value result) = 0;
  virtual void on_enter(const Function& function, int calling_line) = 0;
  virtual void on_leave() = 0;
  // `index` is how the program names the cell, if it does, and `at` is the value of that.
  virtual void on_read(const Node& whole, const Node* index, Integer at, Place place) = 0;
  virtual void on_write(const Node& whole, Place place) = 0;
  // Two symbols of the input are tested for equality.
  virtual void on_compare(Value left, Value right) = 0;
  // A comparison has turned a negative number into a huge unsigned one.
  virtual void on_wrap(const Node& comparison, Integer negative) = 0;
};

// One run of a program. Whatever runs a part of the program throws Fault and Exit.
class Machine {
 public:
  Machine(const Program& code, Budget budget, Streams io, Watcher* watching = nullptr);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  // statements.cpp
  void replace_literal(int number, const Cells& letters);
  void set_up();
  void run_main();
  Value variable(int owner, int slot) const;

  // calls.cpp
  Value call(const Function& function, Value receiver, Cells arguments);
  Value call_value(Value function, Cells arguments, const Node& at);
  Value construct(const Class& record, Cells arguments, const Node& at);

  // typing.cpp
  const Type& type(TypeId id) const { return program.types[id]; }
  // What a variable of the type starts as. Unless it is `zeroed`, its numbers are not set.
  Value fresh(TypeId id, bool zeroed);
  Value converted(Value value, TypeId id, const Node& at);
  // The value as a cell like `model` would hold it.
  Value converted_like(Value value, Value model, const Node& at);
  Integer length_of(const Type& array);
  Integer bytes_of(Value value) const;

  // places.cpp
  Object& object_of(Value value, const Node& at);
  Integer integer(Value value, const Node& at) const;
  // Checks the index. `named` is the expression that gave `whole`.
  Place element(Value whole, Integer index, const Node& named);
  std::optional<Place> entry(Object& map, Value key, const Node& at, bool adds);
  Value load(Place place, const Node& named);
  // These two tell the watcher. `index` is the expression for `at`.
  Value read_element(Value whole, Integer at, const Node& named, const Node* index);
  void store(Place place, Value value, const Node& named);
  void append(Object& list, Value value, const Node& named);

  // operators.cpp
  bool truth(Value value, const Node& at) const;
  bool equal(Value left, Value right, const Node& at);
  int order(Value left, Value right, const Node& at);
  bool equal_cells(std::span<const Value> left, std::span<const Value> right, const Node& at);
  int order_cells(const Cells& left, const Cells& right, const Node& at);
  // Where `wanted` first stands within `cells`, from `from` on, or else -1.
  Integer find_cells(const Cells& cells, const Cells& wanted, Integer from, const Node& at);
  Value binary(Operator how, Value left, Value right, const Node& at);

  // text.cpp
  Value letter(Integer code, Origin origin = 0) const;
  Cells letters(std::string_view utf8) const;
  Value string(Cells cells);
  // The letters of a string of any kind. Those of a C string stop before its end mark.
  Cells letters(Value value, const Node& at);
  // What a loop over the value would give.
  Cells items(Value value, const Node& at);
  // As the language would print it.
  Cells spelling(Value value, const Node& at);
  // As printf would.
  Cells formatted(const Cells& format, std::span<const Value> arguments, const Node& at);
  void print(const Cells& cells, const Node& at);
  // Copies the letters and an end mark to where a pointer points.
  void write_letters(Value pointer, const Cells& cells, const Node& named);

  [[noreturn]] static void refuse(const Node& node);

  const Program& program;
  const Family family;
  Heap heap;
  Streams streams;

 private:
  enum class Flow : std::uint8_t { Next, Break, Continue, Return };

  // While it lives, a part of the budget of depth is taken.
  class Descent {
   public:
    explicit Descent(Machine& machine, int height = 20);
    Descent(const Descent&) = delete;
    Descent& operator=(const Descent&) = delete;
    ~Descent() { machine_.height_ -= height_; }

   private:
    Machine& machine_;
    int height_;
  };

  // statements.cpp
  Flow execute(const Node& node);
  Flow execute_all(std::span<const Node> statements);
  bool test(const Node& statement);
  Flow loop(const Node& node);
  Flow each(const Node& node);
  void take_item(const Node& node, Place place, Value item);
  Flow choose_case(const Node& node);
  Flow attempt(const Node& node);
  Flow leave(const Node& node);

  // expressions.cpp
  Value evaluate(const Node& node) {
    if (node.op == Op::Constant) return node.value;
    if (node.op != Op::Local) return evaluate_compound(node);
    const Value value = variables_.cells[base_ + node.slot];
    if (!value.is_set) use_unset(node);
    return value;
  }
  Value evaluate_compound(const Node& node);
  Value literal(const Node& node);
  Value logical(const Node& node);
  Value assign(const Node& node);
  void assign_to(const Node& target, Value value);
  Value update(const Node& node);
  Value collect(const Node& node);

  // calls.cpp
  Value call_node(const Node& node);
  Value call_builtin(const Node& node, std::optional<Value> receiver);
  Value call_among(std::span<const Function* const> overloads, Value receiver, const Node& node);
  Cells evaluate_all(std::span<const Node> nodes);
  const Function& best_overload(std::span<const Function* const> overloads, const Cells& arguments,
                                const Node& at) const;

  // typing.cpp
  bool is_bound_by_address(TypeId id) const;
  Value argument_for(TypeId id, const Node& node);
  Value declare(const Node& node);
  Value make(const Node& node);
  Value fresh_record(const Class& record, bool zeroed);
  Value as_pointer(Value value, TypeId id, const Node& at);
  Value as_object(Value value, TypeId id, const Node& at);
  Value from_braces(const Cells& given, TypeId id, const Node& at);
  Value size_of(const Node& node);

  // places.cpp
  [[noreturn]] static void use_unset(const Node& node);
  Place locate(const Node& node);
  Place member(Value record, const Node& node);
  Value read_member(const Node& node);
  Value read_index(const Node& node);

  // operators.cpp
  Value unary(const Node& node);
  Value compare(const Node& node);
  bool holds(Value left, Value right, const Node& node);
  Value pointer_arithmetic(Operator how, Value left, Value right, const Node& at);
  Value python_binary(Operator how, Value left, Value right, const Node& at);
  Value stream_in(const Node& target);

  Watcher* watcher_;
  Object variables_;        // the globals, and then those of each call
  std::vector<int> bases_;  // where each function's latest call has its variables, or else -1
  int base_ = 0;
  int calls_ = 0;   // that have not returned
  int height_ = 0;  // of their trees together
  Value result_;
  Cells literals_;
};

}  // namespace kmpviz::code
