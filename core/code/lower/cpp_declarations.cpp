#include <algorithm>
#include <utility>

#include "core/code/lower/cpp.hpp"

namespace kmpviz::code {

void lower_cpp(Program& program, const Syntax& file) { CppLowering(program).lower(file); }

void CppLowering::declare_all(const Syntax& file) {
  for (const Syntax& each : file.kids()) program_.setup.push_back(statement(each));
}

void CppLowering::add_parameters(Function& function, const Syntax& list) {
  for (const Syntax& each : list.kids()) {
    const Declarator declared = declared_by(each);
    const Type& type = program_.types[declared.type];
    if (type.kind == Kind::Void) continue;
    Declared parameter{declared.name.text(), declared.type};
    // An array is passed as a pointer, which here remembers how long the array was declared to be.
    if (type.kind == Kind::Array)
      parameter.type = type_of(Kind::Pointer, type.element, type.length);
    if (const Syntax fallback = each["default_value"])
      parameter.fallback = from_anywhere(expression(fallback));
    function.parameters.push_back(std::move(parameter));
  }
}

void CppLowering::add_definition(const Syntax& syntax) {
  const Declarator declared = declared_by(syntax);
  if (!syntax["body"]) return;
  Class* owner = declared.name["scope"] ? class_named(declared.name["scope"].text()) : class_;
  const std::string name = unqualified(declared.name).text();
  Sort sort = owner == nullptr || syntax.has("static") ? Sort::Static : Sort::Method;
  if (owner != nullptr && name == owner->name) sort = Sort::Constructor;
  Function& function = add_function(name, syntax.line(), owner, sort);
  function.result = declared.type;
  if (function.name == "main" && owner == nullptr) program_.main = &function;
  Class* const outer = std::exchange(class_, owner);
  add_parameters(function, declared.parameters);
  later([this, &function, syntax] {
    define(function, syntax, [&] {
      Node body = node(Op::Block);
      for (const Syntax& each : syntax.kid("field_initializer_list").kids()) {
        const std::string own = each.first().text();
        const auto field = class_ == nullptr ? std::nullopt : find_in_class(*class_, own);
        if (!field || field->op != Op::Member) return refusal(each);
        const TypeId type = std::ranges::find(class_->fields, own, &Declared::name)->type;
        body.kids.push_back(step(assignment("=", *field, first_value(type, each.last()))));
      }
      body.kids.push_back(statement(syntax["body"]));
      return body;
    });
  });
  class_ = outer;
}

void CppLowering::add_members(const Syntax& syntax) {
  const TypeId base = base_type(syntax["type"]);
  Declarator declared;
  // Each value follows the declarator that it belongs to.
  for (const Syntax& part : syntax.kids()) {
    const auto is_part = [&](const Syntax& other) { return other == part; };
    if (std::ranges::any_of(syntax.all("declarator"), is_part)) {
      declared = declarator(base, part);
      if (declared.parameters) continue;
      if (!syntax.has("static")) {
        add_field(*class_, declared.name.text(), declared.type);
      } else {
        const Node variable = declare_static(declared.name.text());
        program_.setup.push_back(declaration(variable, declared.type, std::nullopt));
      }
    } else if (std::ranges::any_of(syntax.all("default_value"), is_part) && !declared.parameters) {
      if (!syntax.has("static")) {
        initialise_field(*class_, declared.name.text(), [this, part] { return expression(part); });
      } else if (const std::optional<Node> variable = find(declared.name.text())) {
        program_.setup.push_back(assignment("=", *variable, expression(part)));
      }
    }
  }
}

Node CppLowering::first_value(TypeId type, const Syntax& given) {
  if (given.kind() == "argument_list") {
    std::vector<Node> arguments = expressions(given.kids());
    const bool is_one_value = arguments.size() == 1 && !is_object(program_.types[type].kind);
    return is_one_value ? arguments.front() : typed(Op::Make, type, std::move(arguments));
  }
  if (given.kind() != "parameter_list") return expression(given);
  // The grammar takes `vector<int> next(m)` for a function, so its brackets are parsed again.
  const ParsedFile again("int x = f" + given.text() + ";", Family::C, given.line());
  const Syntax arguments = again.root().first()["declarator"]["value"]["arguments"];
  return arguments && !again.root().error() ? first_value(type, arguments) : refusal(given);
}

Node CppLowering::variable_of(const Syntax& syntax, const Declarator& declared,
                              const Syntax& given) {
  const Type& type = program_.types[declared.type];
  const bool is_address =
      type.kind == Kind::Reference && !is_object(program_.types[type.element].kind);
  const bool is_static = syntax.has("static") && !is_address;
  const std::string name = declared.name.text();
  const Node variable = is_static ? declare_static(name) : declare(name, is_address);
  Node made = declaration(variable, declared.type,
                          given ? std::optional(first_value(declared.type, given)) : std::nullopt);
  if (type.kind == Kind::Unknown && made.op == Op::Declare) return refusal(syntax);
  if (!is_static) return made;
  program_.setup.push_back(from_anywhere(std::move(made)));
  return node(Op::Block);
}

Node CppLowering::variables(const Syntax& syntax) {
  const TypeId base = base_type(syntax["type"]);
  Node block = node(Op::Block);
  for (const Syntax& each : syntax.all("declarator")) {
    const Declarator declared = declarator(base, each);
    // A function's parameters begin with a type, and a constructor's arguments with a value.
    const Syntax first = declared.parameters.first()["type"];
    const bool has_arguments = first.kind() == "type_identifier" && !named_type(first.text()) &&
                               (function_->number != 0 || find(first.text()));
    if (declared.parameters && !has_arguments) continue;
    block.kids.push_back(
        variable_of(syntax, declared, has_arguments ? declared.parameters : each["value"]));
  }
  return block;
}

// The grammar takes `int (*t)[n] = …` for an assignment to a cell of int(*t).
Node CppLowering::misread_declaration(const Syntax& assignment) {
  const Syntax call = assignment["left"]["argument"];
  const TypeId row = type_of(Kind::Array, base_type(call["function"]),
                             expression(assignment["left"]["indices"].first()));
  return variable_of(assignment,
                     {call["arguments"].first()["argument"], type_of(Kind::Pointer, row)},
                     assignment["right"]);
}

Node CppLowering::lower_statement(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind == "declaration") return variables(syntax);
  if (kind == "for_range_loop") {
    const Declarator declared = declared_by(syntax);
    return each(syntax, syntax["right"], declared.name.text(), declared.type);
  }
  if (kind == "expression_statement" &&
      syntax.first()["left"]["argument"]["function"].kind() == "primitive_type")
    return misread_declaration(syntax.first());
  if (kind == "namespace_definition" || kind == "linkage_specification")
    return statements(syntax["body"].kids());
  if (kind == "template_declaration") return statement(syntax.last());

  if (kind == "function_definition") {
    add_definition(syntax);
  } else if (kind == "field_declaration" && class_ != nullptr) {
    add_members(syntax);
  } else if (kind == "type_definition") {
    const TypeId base = base_type(syntax["type"]);
    for (const Syntax& each : syntax.all("declarator")) {
      const Declarator declared = declarator(base, each);
      type_names_[declared.name.text()] = declared.type;
    }
  } else if (kind == "alias_declaration") {
    const TypeId type = declared_by(syntax["type"]).type;
    type_names_[syntax["name"].text()] = type;
  } else if (kind.ends_with("_specifier")) {
    base_type(syntax);
  } else if (kind != "using_declaration") {
    return common_statement(syntax);
  }
  return node(Op::Block);
}

}  // namespace kmpviz::code
