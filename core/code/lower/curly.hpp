#pragma once

#include "core/code/lower/lowering.hpp"

namespace kmpviz::code {

// The statements and operators that C, C++ and Java have in common.
class CurlyLowering : public Lowering {
 protected:
  using Lowering::Lowering;

  // These lower what the languages share, and refuse the rest.
  Node common_statement(const Syntax& syntax);
  Node common_expression(const Syntax& syntax);

  Node each(const Syntax& syntax, const Syntax& items, const std::string& name, TypeId type);
  // The step that declares a variable, or with no first value the mere declaration.
  Node declaration(Node variable, TypeId type, std::optional<Node> first) const;
  Node quoted_letter(const Syntax& syntax, Kind kind) const;

 private:
  Node for_loop(const Syntax& syntax);
  Node branch(const Syntax& syntax);
  Node choice(const Syntax& syntax);
  Node attempt(const Syntax& syntax);
  Node steps(const std::vector<Syntax>& list);
};

}  // namespace kmpviz::code
