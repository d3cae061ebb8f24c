#pragma once

#include "core/code/lower/curly.hpp"

namespace kmpviz::code {

// The grammar of C++ serves for C too.
class CppLowering : public CurlyLowering {
 public:
  explicit CppLowering(Program& program) : CurlyLowering(program) {}

 private:
  // What a declarator makes of the type before it.
  struct Declarator {
    Syntax name;
    TypeId type = 0;
    Syntax parameters;  // if it declares a function
  };

  // cpp_types.cpp
  TypeId base_type(const Syntax& syntax);
  std::optional<TypeId> named_type(const std::string& name);
  TypeId template_type(const Syntax& syntax);
  TypeId record_type(const Syntax& syntax);
  TypeId enum_type(const Syntax& syntax);
  Declarator declarator(TypeId type, Syntax syntax);
  // For a syntax with the fields `type` and `declarator`.
  Declarator declared_by(const Syntax& syntax) {
    return declarator(base_type(syntax["type"]), syntax["declarator"]);
  }

  // cpp_declarations.cpp
  void declare_all(const Syntax& file) override;
  Node lower_statement(const Syntax& syntax) override;
  void add_parameters(Function& function, const Syntax& list);
  void add_definition(const Syntax& syntax);
  void add_members(const Syntax& syntax);
  Node variables(const Syntax& syntax);
  Node variable_of(const Syntax& syntax, const Declarator& declared, const Syntax& given);
  Node first_value(TypeId type, const Syntax& given);
  Node misread_declaration(const Syntax& assignment);

  // cpp_expressions.cpp
  Node lower_expression(const Syntax& syntax) override;
  Node name(const Syntax& syntax);
  Node call(const Syntax& syntax);
  Node call_by_name(const Syntax& function, std::vector<Node> arguments);
  Node allocation(const Syntax& syntax);
  Node size_of(const Syntax& syntax);
  Node lambda(const Syntax& syntax);

  std::map<std::string, TypeId> type_names_;
};

// What follows the last :: of a name.
inline Syntax unqualified(Syntax name) {
  while (name.kind() == "qualified_identifier") name = name["name"];
  return name;
}

}  // namespace kmpviz::code
