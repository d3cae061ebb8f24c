#include "core/judge/source/call.hpp"

#include <algorithm>

#include "core/judge/right_answer.hpp"
#include "core/judge/source/observer.hpp"

namespace kmpviz::source {
namespace {

using code::Cells;
using code::Value;
using Kind = code::Kind;

const std::string& string_of(const JudgeCase& input, Field field) {
  return field == Field::Text ? input.text : input.pattern;
}

Value letter_value(char letter, code::Origin origin = 0) {
  return code::value_of(Kind::Char, letter, origin);
}

void add_written(Cells& cells, const std::string& written, code::Origin origin = 0) {
  for (const char letter : written) cells.push_back(letter_value(letter, origin));
}

code::Streams streams_for(const Call& call, const JudgeCase& input) {
  constexpr std::size_t kMostOutput = 1 << 18;
  constexpr std::size_t kOutputALetter = 32;
  Cells cells;
  for (const char piece : call.input.empty() ? "" : call.input + "/") {
    const Field field =
        std::string_view("tTn").find(piece) == std::string::npos ? Field::Pattern : Field::Text;
    const std::string& letters = string_of(input, field);
    if (piece == 'n' || piece == 'm') {
      add_written(cells, std::to_string(letters.size()));
    } else if (piece < 'A') {
      cells.push_back(letter_value(piece == '/' ? '\n' : piece));
    } else {
      for (int k = 0; k < std::ssize(letters); k++) {
        // a is 1, b is 2, and what comes before a follows z.
        const std::string number = std::to_string((letters[k] - 'a' + 128) % 128 + 1);
        if (piece < 'a' && k > 0) add_written(cells, " ");
        add_written(cells, piece < 'a' ? number : letters.substr(k, 1), Letter{field, k}.origin());
      }
    }
  }
  return {std::move(cells), kMostOutput + kOutputALetter * input.size()};
}

}  // namespace

const code::Type& behind(const code::Program& program, code::TypeId id) {
  const code::Type* type = &program.types[id];
  if (type->kind == Kind::Reference) type = &program.types[type->element];
  const code::Type& pointee = program.types[type->element];
  return type->kind == Kind::Pointer && pointee.kind == Kind::Record ? pointee : *type;
}

bool holds_letters(const code::Program& program, const code::Type& type) {
  const Kind element = program.types[type.element].kind;
  const bool is_letter = program.family == code::Family::Java
                             ? element == Kind::UnsignedShort
                             : element == Kind::Char || element == Kind::UnsignedChar;
  return type.kind == Kind::String || (is_letter && type.kind != Kind::Map);
}

bool Call::has_text() const {
  return text_literal || input.find_first_of("tT") != std::string::npos ||
         std::ranges::any_of(steps, [](const Invocation& step) { return step.has(Role::Text); });
}

Trial::Trial(const code::Program& program, const Call& call, const JudgeCase& input,
             code::Budget budget, Observer* observer)
    : machine(program, budget, streams_for(call, input), observer), call_(call), input_(input) {
  if (observer != nullptr) observer->machine = &machine;
  try {
    run();
  } catch (const code::Exit&) {
    result = {};
  } catch (const code::Fault& stop) {
    fault = stop;
    if (fault->line == 0) fault->line = machine.heap.line;
  }
}

Cells Trial::letters(Field field) const {
  const std::string& written = string_of(input_, field);
  Cells cells;
  if (call_.first_cell == FirstCell::Padding) cells.push_back(machine.letter(' '));
  if (call_.first_cell == FirstCell::Length) cells.push_back(machine.letter(std::ssize(written)));
  for (int k = 0; k < std::ssize(written); k++)
    cells.push_back(machine.letter(written[k], Letter{field, k}.origin()));
  return cells;
}

// NOLINTNEXTLINE(misc-no-recursion): only for a member that holds letters, which is no struct.
Value Trial::string_for(code::TypeId id, Field field, const code::Node& at) {
  const code::Type& type = behind(machine.program, id);
  Cells cells = letters(field);
  if (type.kind == Kind::Record) {
    const Value record = machine.construct(*type.record, {}, at);
    for (int k = 0; k < record.object->size; k++) {
      const code::TypeId member = type.record->fields[k].type;
      if (holds_letters(machine.program, machine.type(member))) {
        const Value held = string_for(member, field, at);
        record.object->cells[k] =
            held.kind == Kind::String || machine.type(member).kind == Kind::Array
                ? held
                : machine.converted(held, member, at);
      } else if (is_integer(machine.type(member).kind)) {
        machine.store({record.object, k},
                      code::value_of(Kind::Int, std::ssize(string_of(input_, field))), at);
      }
    }
    const bool is_pointed_at = machine.type(id).kind == Kind::Pointer ||
                               machine.type(machine.type(id).element).kind == Kind::Pointer;
    return is_pointed_at ? machine.heap.make(Kind::Array, {record}) : record;
  }
  if (type.kind == Kind::String || type.kind == Kind::Any) return machine.string(std::move(cells));
  const Value blank{machine.type(type.element).kind};
  if (type.kind == Kind::List || machine.family != code::Family::C)
    return machine.heap.make(type.kind, std::move(cells), blank);
  // A string of C has as many cells as it was declared with, or else just enough.
  const Value array = machine.heap.make(Kind::Array, std::ssize(cells) + 1, blank);
  if (type.length) array.object->size = machine.length_of(type);
  machine.write_letters(array, cells, at);
  return array;
}

Value Trial::cells_for(code::TypeId id, Role role) {
  const code::Type& type = behind(machine.program, id);
  const Kind kind =
      type.kind == Kind::Pointer || type.kind == Kind::Array ? Kind::Array : Kind::List;
  const Kind element = machine.type(type.element).kind;
  const Value zero{is_integer(element) ? element
                                       : (type.kind == Kind::Any ? Kind::Long : Kind::Int)};
  const bool has_room = role == Role::Table && call_.spare_cells;
  const Value made =
      machine.heap.make(kind, has_room ? std::ssize(input_.pattern) + *call_.spare_cells : 0, zero);
  if (role == Role::Table && call_.supplied) {
    // The entry after the last is what a search for all matches goes on with.
    const Numbers entries = table_of(input_.pattern + '\0', call_.supplied->convention);
    for (int k = 0; k < std::ssize(entries) && k + call_.supplied->first < made.object->size; k++)
      machine.heap.cell({made.object, k + call_.supplied->first}).number = entries[k];
  }
  return made;
}

Value Trial::argument(code::TypeId id, Role role, const code::Node& at) {
  const auto number = [&](code::Integer value) {
    return code::value_of(machine.family == code::Family::Python ? Kind::Long : Kind::Int, value);
  };
  switch (role) {
    case Role::Omitted: return code::unset_value();
    case Role::Text: return string_for(id, Field::Text, at);
    case Role::Pattern: return string_for(id, Field::Pattern, at);
    case Role::TextLength: return number(std::ssize(input_.text));
    case Role::PatternLength: return number(std::ssize(input_.pattern));
    case Role::Start: return number(call_.start);
    case Role::Results: return cells_for(id, role);
    case Role::Table: break;
  }
  if (!table_) table_ = {machine.heap.make(Kind::Array, {cells_for(id, role)}).object, 0};
  // A function may make the table itself, and hand it back through `int*& next`.
  if (machine.type(id).kind != Kind::Reference || behind(machine.program, id).kind != Kind::Pointer)
    return machine.heap.cell(*table_);
  const Value pointer = machine.converted(machine.heap.cell(*table_), machine.type(id).element, at);
  machine.heap.cell(*table_) = pointer;
  return code::handle(Kind::Reference, table_->object);
}

void Trial::invoke(const Invocation& step) {
  const code::Function& function = *step.function;
  const code::Class* owner = function.owner;
  machine.heap.line = 0;
  Cells arguments;
  for (std::size_t k = 0; k < step.roles.size(); k++)
    arguments.push_back(argument(function.parameters[k].type, step.roles[k], function.body));
  if (owner != nullptr && std::ranges::count(owner->constructors, &function) > 0) {
    self_ = machine.construct(*owner, std::move(arguments), function.body);
    return;
  }
  if (function.takes_self && self_.kind == Kind::Null)
    self_ = machine.construct(*owner, {}, function.body);
  result = machine.call(function, self_, std::move(arguments));
  const bool gives_table =
      result.is_set && (result.kind == Kind::Pointer || is_sequence(result.kind));
  if (gives_table && &step != &call_.steps.back())
    table_ = {machine.heap.make(Kind::Array, {result}).object, 0};
}

void Trial::run() {
  if (call_.text_literal) machine.replace_literal(*call_.text_literal, letters(Field::Text));
  if (call_.pattern_literal)
    machine.replace_literal(*call_.pattern_literal, letters(Field::Pattern));
  machine.set_up();
  if (call_.steps.empty()) machine.run_main();
  for (const Invocation& step : call_.steps) invoke(step);
}

}  // namespace kmpviz::source
