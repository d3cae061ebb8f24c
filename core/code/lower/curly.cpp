#include "core/code/lower/curly.hpp"

#include "core/code/numbers.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz::code {

// The parts of a for's head are declarations or expressions.
Node CurlyLowering::steps(const std::vector<Syntax>& list) {
  Node block = node(Op::Block);
  for (const Syntax& each : list) {
    const bool declares = each.kind().ends_with("declaration");
    block.kids.push_back(declares ? statement(each) : step(expression(each)));
  }
  return block;
}

Node CurlyLowering::for_loop(const Syntax& syntax) {
  return in_scope(syntax, [&] {
    Node block = steps(syntax.all(program_.family == Family::C ? "initializer" : "init"));
    const Syntax test = syntax["condition"];
    block.kids.push_back(
        node(Op::Loop, {test ? expression(test) : constant(bool_value(true)),
                        statement(syntax["body"]), steps(syntax.all("update")), node(Op::Block)}));
    return block;
  });
}

Node CurlyLowering::branch(const Syntax& syntax) {
  return in_scope(syntax, [&] {
    const Syntax other = syntax["alternative"];
    return node(Op::If, {expression(syntax["condition"]), statement(syntax["consequence"]),
                         statement(other.kind() == "else_clause" ? other.first() : other)});
  });
}

Node CurlyLowering::choice(const Syntax& syntax) {
  return in_scope(syntax, [&] {
    Node made = node(Op::Switch, {expression(syntax["condition"])});
    for (const Syntax& group : syntax["body"].kids()) {
      const bool is_of_c = group.kind() == "case_statement";
      if (!is_of_c && group.kind() != "switch_block_statement_group") return refusal(group);
      std::vector<Syntax> parts = group.kids();
      const std::vector<Syntax> values = is_of_c ? group.all("value") : parts.front().kids();
      if (values.size() > 1) return refusal(group);
      made.kids.push_back(node(Op::Case, expressions(values)));
      if (!is_of_c || !values.empty()) parts.erase(parts.begin());
      for (const Syntax& part : parts) made.kids.push_back(statement(part));
    }
    return made;
  });
}

Node CurlyLowering::attempt(const Syntax& syntax) {
  return in_scope(syntax, [&] {
    Node body = statements(syntax["resources"].kids());
    body.kids.push_back(statement(syntax["body"]));
    Node made = node(Op::Try, {body, statement(syntax.kid("finally_clause").first())});
    for (const Syntax& clause : syntax.kids()) {
      if (clause.kind() != "catch_clause") continue;
      const Syntax caught = clause.kid("catch_formal_parameter");
      made.kids.push_back(in_scope(clause, [&] {
        Node handler =
            node(Op::Catch, {assignment("=", declare(caught["name"].text()), constant({})),
                             statement(clause["body"])});
        handler.text = caught.kid("catch_type").text();
        return handler;
      }));
    }
    return made;
  });
}

Node CurlyLowering::each(const Syntax& syntax, const Syntax& items, const std::string& name,
                         TypeId type) {
  return in_scope(syntax, [&] {
    const Node source = expression(items);
    const Type& declared = program_.types[type];
    const bool is_address =
        declared.kind == Kind::Reference && !is_object(program_.types[declared.element].kind);
    return typed(Op::Each, type,
                 {declare(name, is_address), statement(syntax["body"]), source, node(Op::Block)});
  });
}

Node CurlyLowering::declaration(Node variable, TypeId type, std::optional<Node> first) const {
  Node made = typed(Op::Declare, type, {std::move(variable)});
  made.text = made.kids[0].text;
  if (!first) return made;
  made.kids.push_back(std::move(*first));
  return step(std::move(made));
}

Node CurlyLowering::quoted_letter(const Syntax& syntax, Kind kind) const {
  const std::string written = syntax.text();
  if (written.size() < 3 || !written.starts_with('\'')) return refusal(syntax);
  const std::u32string codes = to_code_points(unescaped(written.substr(1, written.size() - 2)));
  return codes.size() == 1 ? constant(value_of(kind, narrowed(codes[0], kind))) : refusal(syntax);
}

Node CurlyLowering::common_statement(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind == "compound_statement" || kind == "block" || kind == "constructor_body")
    return in_scope(syntax, [&] { return statements(syntax.kids()); });
  if (kind == "expression_statement") return steps(syntax.kids());
  if (kind == ";") return node(Op::Block);
  if (kind == "if_statement") return branch(syntax);
  if (kind == "for_statement") return for_loop(syntax);
  if (kind == "while_statement" || kind == "do_statement") {
    return node(kind == "do_statement" ? Op::DoLoop : Op::Loop,
                {expression(syntax["condition"]), statement(syntax["body"]), node(Op::Block),
                 node(Op::Block)});
  }
  if (kind == "switch_statement" || kind == "switch_expression") return choice(syntax);
  if (kind == "return_statement") return node(Op::Return, expressions(syntax.kids()));
  if (kind == "break_statement" && !syntax.first()) return node(Op::Break);
  if (kind == "continue_statement" && !syntax.first()) return node(Op::Continue);
  if (kind.starts_with("try_")) return attempt(syntax);
  if (kind != "throw_statement") return refusal(syntax);
  Node raise = node(Op::Raise);
  raise.text = syntax.first()["type"] ? syntax.first()["type"].text() : "exception";
  return raise;
}

Node CurlyLowering::common_expression(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind == "true" || kind == "false")
    return constant(bool_value(syntax.text() == "true" || syntax.text() == "TRUE"));
  if (kind == "null" || kind == "null_literal") return constant({});
  if (kind == "this") return find("this").value_or(refusal(syntax));
  if (kind == "parenthesized_expression") return expression(syntax.first());
  if (kind == "string_literal") {
    const std::string written = syntax.text();
    if (written.size() < 2 || !written.starts_with('"')) return refusal(syntax);
    return literal(unescaped(written.substr(1, written.size() - 2)));
  }
  const std::string spelling = syntax["operator"].text();
  if (kind == "binary_expression" || kind == "assignment_expression") {
    Node left = expression(syntax["left"]);
    Node right = expression(syntax["right"]);
    return kind == "binary_expression" ? operation(spelling, std::move(left), std::move(right))
                                       : assignment(spelling, std::move(left), std::move(right));
  }
  if (kind == "unary_expression") return unary(spelling, expression(syntax.first()));
  if (kind == "update_expression") {
    const std::string written = syntax.text();
    const bool is_early = written.starts_with("++") || written.starts_with("--");
    return node(is_early ? Op::Update : Op::UpdateLate,
                {expression(syntax.first()), constant(value_of(Kind::Int, 1))},
                syntax.has("++") ? Operator::Add : Operator::Subtract);
  }
  if (kind == "conditional_expression" || kind == "ternary_expression")
    return node(Op::Choose,
                expressions({syntax["condition"], syntax["consequence"], syntax["alternative"]}));
  if (kind == "initializer_list" || kind == "array_initializer")
    return collection(Kind::Tuple, expressions(syntax.kids()));
  return refusal(syntax);
}

}  // namespace kmpviz::code
