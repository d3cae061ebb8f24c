#pragma once

#include "core/code/lower/lowering.hpp"

namespace kmpviz::code {

// A function is a value in a variable, as in Python. A class is known by its name.
class PythonLowering : public Lowering {
 public:
  explicit PythonLowering(Program& program) : Lowering(program) {}

 private:
  // python_statements.cpp
  void declare_all(const Syntax& file) override;
  Node lower_statement(const Syntax& syntax) override;
  void declare_bound_names(const Syntax& body);
  void declare_targets(const Syntax& target);
  Node function(const Syntax& syntax, Class* owner, const Syntax& decorator);
  Node function_body(const Syntax& body);
  Node definition(const Syntax& decorated);
  void add_class_body(const Syntax& syntax);
  Node branch(const Syntax& syntax);
  // The body is lowered by `lower_body`, after the target.
  Node each(const Syntax& syntax, const std::function<Node()>& lower_body);
  Node attempt(const Syntax& syntax);
  Node raise(const std::string& name) const;

  // python_expressions.cpp
  Node lower_expression(const Syntax& syntax) override;
  Node name(const Syntax& syntax);
  std::vector<Node> items(const std::vector<Syntax>& list);
  Node text(const Syntax& syntax);
  Node comparison(const Syntax& syntax);
  Node subscript(const Syntax& syntax);
  Node assignments(const Syntax& syntax);
  Node call(const Syntax& syntax);
  Node print(const Syntax& arguments);
  // `taker` names the function that it is given to, which may stop before its end.
  Node comprehension(const Syntax& syntax, const std::string& taker = "");
  Node clauses(const std::vector<Syntax>& list, std::size_t at,
               const std::function<Node()>& innermost);
  std::optional<Node> collected(const Syntax& syntax);

  // A generator gathers in this list all that it yields.
  std::optional<Node> yielded_;
};

}  // namespace kmpviz::code
