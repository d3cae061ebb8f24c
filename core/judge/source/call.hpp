// One way to give a text and a pattern to somebody's program.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/code/machine.hpp"
#include "core/judge/cases.hpp"

namespace kmpviz::source {

// A symbol of the input, as its origin names it.
struct Letter {
  Field field = Field::Text;
  int position = 0;

  code::Origin origin() const { return field == Field::Text ? position + 1 : -position - 1; }
  static Letter of(code::Origin origin) {
    return origin > 0 ? Letter{Field::Text, origin - 1} : Letter{Field::Pattern, -origin - 1};
  }
};

// What a parameter is given.
enum class Role : std::uint8_t {
  Omitted,  // its own default
  Text,
  Pattern,
  Table,    // room for one, or the one that an earlier function has returned
  Results,  // an empty list
  TextLength,
  PatternLength,
  Start
};

struct Invocation {
  const code::Function* function = nullptr;
  std::vector<Role> roles;

  bool has(Role role) const { return std::ranges::count(roles, role) > 0; }
};

// What stands in cell 0 of a string.
enum class FirstCell : std::uint8_t { Letter, Padding, Length };

// A table as a program keeps it.
struct TableShape {
  std::string convention;
  int first = 0;  // the cell of its first entry
};

struct Call {
  // A constructor, a function that builds the table, and the search, as far as it has them. If it
  // has none, the whole program is run.
  std::vector<Invocation> steps;
  // What a whole program reads. t and p are the strings, T and P the same as numbers, n and m their
  // lengths, and / ends a line.
  std::string input;
  // The literals that the strings replace in a program that reads nothing.
  std::optional<int> text_literal;
  std::optional<int> pattern_literal;

  FirstCell first_cell = FirstCell::Letter;
  int start = 0;
  std::optional<int> spare_cells;  // in the room for a table. If none, that starts empty.
  std::optional<TableShape> supplied;

  bool has_text() const;
  // That of the function which is judged.
  std::string entry() const { return steps.empty() ? "main" : steps.back().function->name; }
};

class Observer;

// One run of a call, which is over once this has been constructed.
class Trial {
 public:
  Trial(const code::Program& program, const Call& call, const JudgeCase& input, code::Budget budget,
        Observer* observer = nullptr);

  code::Machine machine;
  std::optional<code::Fault> fault;
  code::Value result;  // what the last function returned

 private:
  void run();
  void invoke(const Invocation& step);
  code::Cells letters(Field field) const;
  code::Value string_for(code::TypeId id, Field field, const code::Node& at);
  code::Value cells_for(code::TypeId id, Role role);
  code::Value argument(code::TypeId id, Role role, const code::Node& at);

  const Call& call_;
  const JudgeCase& input_;
  code::Value self_;
  std::optional<code::Place> table_;
};

// The type that a reference, or a pointer to a struct, leads to.
const code::Type& behind(const code::Program& program, code::TypeId id);
// Whether the type is a string, or an array of letters.
bool holds_letters(const code::Program& program, const code::Type& type);

}  // namespace kmpviz::source
