// The one small tree that every language is lowered to. Its names are resolved before it runs.
#pragma once

#include <deque>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/code/value.hpp"
#include "core/model/code_language.hpp"

namespace kmpviz::code {

// Each comment lists the node's kids.
enum class Op : std::uint8_t {
  // Expressions. The first five can be assigned to.
  Local,
  Outer,   // a global, or a variable of an enclosing function
  Member,  // the record
  Index,   // the whole, the index
  Deref,   // the pointer
  Constant,
  Literal,     // a string
  AddressOf,   // the place
  Unary,       // the operand
  Binary,      // left, right
  Compare,     // left, right
  And,         // left, right
  Or,          // left, right
  Choose,      // the test, then, else
  Assign,      // the place or a tuple of places, the value
  Update,      // the place, the value: += and its like, and ++ before its place
  UpdateLate,  // the same for ++ after its place, which gives the old value
  Declare,     // the variable, and perhaps its first value
  Convert,     // the value
  Make,        // the constructor's arguments
  SizeOf,      // the operand
  Collect,     // the items of a tuple, a list, a set or a map
  Spread,      // a sequence, whose items stand in its place
  Keyword,     // the value of a named argument
  Call,        // the receiver, the arguments
  CallMethod,  // the receiver, the arguments
  CallValue,   // the function, the arguments
  CallBuiltin,
  Sequence,     // statements, and last the value
  Refuse,       // what cannot be run
  Undefined,    // a name that is neither the program's nor the library's
  Unsequenced,  // an expression of C whose value depends on the compiler
  // Statements.
  Block,
  Step,    // an expression that the program's reader sees as one step
  If,      // the test, then, else
  Loop,    // the test, the body, what ends each turn, what follows unless the loop was broken
  DoLoop,  // the same, but the body runs before the first test
  Each,    // the target, the body, the items, what follows; perhaps a counter and its start
  Switch,  // the value, then cases and statements
  Case,    // its value, which the default lacks
  Break,
  Continue,
  Return,  // perhaps the value
  Try,     // the body, what runs in the end, then handlers
  Catch,   // the body
  Raise,
};

enum class Operator : std::uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  FloorDivide,
  Modulo,
  Power,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  BitAnd,
  BitOr,
  BitXor,
  Not,
  Complement,
  Equal,
  Unequal,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  In,
  Is,
};

struct Node {
  Op op = Op::Block;
  int line = 0;
  std::vector<Node> kids;
  Operator how = Operator::Add;
  TypeId type = 0;
  bool is_discarded = false;  // nothing uses its value
  // A variable's slot in the function `owner`, the number of a literal, or that of a member's name.
  int slot = 0;
  int owner = 0;
  Value value;
  const Builtin* builtin = nullptr;
  std::vector<const Function*> overloads;
  // As it was written, for messages. Keyword, Catch and Raise have their names here.
  std::string text;

  bool is_place() const { return op <= Op::Deref; }
  bool is_variable() const { return op <= Op::Outer; }
};

struct Type {
  Kind kind = Kind::Any;
  TypeId element = 0;  // what it points or refers to, or holds
  const Class* record = nullptr;
  std::optional<Node> length;  // of an array
};

// A parameter of a function, or a field of a class.
struct Declared {
  std::string name;
  TypeId type = 0;
  std::optional<Node> fallback;  // its value if it is given none
};

struct Variable {
  std::string name;  // empty for one that the lowering has added
  int first_line = 0;
  int last_line = 0;
};

struct Function {
  std::string name;
  int number = 0;
  int line = 0;
  const Class* owner = nullptr;
  bool takes_self = false;  // in the slot before its parameters
  bool is_nested = false;
  std::vector<Declared> parameters;
  TypeId result = 0;
  std::vector<Variable> variables;
  Node body;
  int height = 0;               // of the body's tree
  std::set<std::string> calls;  // the names that it calls
  std::set<int> globals;        // the slots of those that it uses
};

struct Class {
  std::string name;
  const Class* outer = nullptr;
  std::vector<Declared> fields;
  std::vector<int> field_names;  // their numbers, in the same order
  std::map<int, std::vector<const Function*>> methods;
  std::vector<const Function*> constructors;
  const Function* initialiser = nullptr;  // gives the fields their first values
};

// Languages of one family follow the same rules.
enum class Family : std::uint8_t { C, Java, Python };

// Its nodes point at its functions and classes, so it is never copied.
struct Program {
  Program() = default;
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  CodeLanguage language = CodeLanguage::Cpp;
  Family family = Family::C;
  std::deque<Type> types{{}};
  // The first is the file's own level. Its variables are the globals, and its body is the script.
  std::deque<Function> functions{{}};
  std::deque<Class> classes;
  std::vector<std::string> literals;  // no two alike
  std::vector<Node> setup;            // what must run before any function is called
  const Function* main = nullptr;
};

}  // namespace kmpviz::code
