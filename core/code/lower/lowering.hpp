#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/code/lower/syntax.hpp"
#include "core/code/tree.hpp"

namespace kmpviz::code {

// What the lowerings of all languages share: scopes, functions, classes, and making nodes. Whatever
// a lowering does not know becomes a node that refuses to run, so code that is never called may
// hold anything.
class Lowering {
 public:
  explicit Lowering(Program& program) : program_(program), function_(&program.functions.front()) {}
  Lowering(const Lowering&) = delete;
  Lowering& operator=(const Lowering&) = delete;
  virtual ~Lowering() = default;

  // Throws Fault.
  void lower(const Syntax& file);

 protected:
  struct Named {
    int owner = 0;
    int slot = 0;
    bool is_address = false;  // it holds a reference, through which it is used
  };
  struct Scope {
    std::map<std::string, Named, std::less<>> names;
    int last_line = 0;
  };

  virtual void declare_all(const Syntax& file) = 0;
  virtual Node lower_expression(const Syntax& syntax) = 0;
  virtual Node lower_statement(const Syntax& syntax) = 0;
  // These two give the node its line and its text, and limit the nesting.
  Node expression(const Syntax& syntax);
  Node statement(const Syntax& syntax);
  std::vector<Node> expressions(const std::vector<Syntax>& list);
  Node statements(const std::vector<Syntax>& list);

  Node node(Op op, std::vector<Node> kids = {}, Operator how = Operator::Add) const;
  Node typed(Op op, TypeId type, std::vector<Node> kids) const;
  Node constant(Value value) const;
  Node literal(const std::string& utf8);
  Node collection(Kind kind, std::vector<Node> items) const;
  Node step(Node expression) const;
  Node refusal(const Syntax& syntax) const;
  // Binary, Compare, And or Or, by the operator's spelling.
  Node operation(std::string_view spelling, Node left, Node right) const;
  // `spelling` is = or one such as +=.
  Node assignment(std::string_view spelling, Node target, Node value) const;
  Node unary(std::string_view spelling, Node operand) const;
  Node number(const Syntax& syntax) const;
  Node member(Node record, const std::string& name);

  Node library_call(std::string_view name, std::vector<Node> arguments) const;
  Node method_call(Node receiver, const std::string& name, std::vector<Node> arguments);
  // A call of the program's own function of that name, as seen from a class, if it has one.
  std::optional<Node> own_call(const Class* from, const std::string& name,
                               std::vector<Node> arguments);

  // A variable of the innermost scope. With no name it is only for the lowering's own use.
  Node declare(const std::string& name, bool is_address = false);
  // A variable that lives as long as the program, and is named in the class or the innermost scope.
  Node declare_static(const std::string& name);
  // A variable, a field of the object at hand, or a static one of the class.
  std::optional<Node> find(const std::string& name);
  std::optional<Node> find_in_class(const Class& record, const std::string& name);
  Node in_scope(const Syntax& extent, const std::function<Node()>& lower_it);
  // The expression, made safe to evaluate during a call of some other function.
  static Node from_anywhere(Node expression);

  TypeId type_of(Kind kind, TypeId element = 0, std::optional<Node> length = std::nullopt);
  TypeId type_of(const Class& record);
  Class& add_class(const std::string& name);
  Class* class_named(const std::string& name);
  void add_field(Class& record, const std::string& name, TypeId type);
  // `lower_value` is called once all is declared.
  void initialise_field(Class& record, const std::string& name, std::function<Node()> lower_value);

  enum class Sort : std::uint8_t { Static, Method, Constructor };
  Function& add_function(const std::string& name, int line, Class* owner, Sort sort);
  // Gives the function its parameters' variables and its body.
  void define(Function& function, const Syntax& extent, const std::function<Node()>& lower_body);
  // Runs `work` in the class at hand once all is declared, since a body may use what follows it.
  void later(std::function<void()> work);

  Program& program_;
  Function* function_;
  Class* class_ = nullptr;
  std::vector<Scope> scopes_{1};

 private:
  Node finished(const Syntax& syntax, Node (Lowering::*lower_it)(const Syntax&));
  Node variable(const std::string& name, const Named& named) const;
  int number_of_name(const std::string& name);

  int line_ = 1;
  int depth_ = 0;
  std::map<std::string, int> member_names_;
  std::map<std::string, std::vector<const Function*>> free_functions_;
  std::map<std::pair<const Class*, std::string>, Named> statics_;
  std::map<const Class*, std::vector<std::function<Node()>>> field_values_;
  std::deque<std::function<void()>> waiting_;
};

// What stands between the quotes of a literal, with its escapes read.
std::string unescaped(std::string_view written);

void lower_cpp(Program& program, const Syntax& file);
void lower_java(Program& program, const Syntax& file);
void lower_python(Program& program, const Syntax& file);

}  // namespace kmpviz::code
