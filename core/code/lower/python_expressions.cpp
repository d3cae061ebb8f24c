#include <algorithm>
#include <utility>

#include "core/code/library/library.hpp"
#include "core/code/lower/python.hpp"
#include "core/text/lines.hpp"

namespace kmpviz::code {
namespace {

// The grammar binds the star of `*a.b()` to some part at its start, and not to the whole.
std::string without_star(const Syntax& syntax) {
  return std::string(without_outer_spaces(syntax.text(), "*"));
}

}  // namespace

Node PythonLowering::name(const Syntax& syntax) {
  const std::string whole = without_star(syntax);
  if (const std::optional<Node> variable = find(whole)) return *variable;
  if (whole == "__name__") return literal("__main__");
  if (whole == "sys.stdin") return library_call("@stdin", {});
  if (const Builtin* builtin = find_builtin(Family::Python, whole))
    return constant(builtin_value(*builtin));
  if (syntax.kind() == "identifier") return node(Op::Undefined);
  return member(expression(syntax["object"]), syntax["attribute"].text());
}

std::vector<Node> PythonLowering::items(const std::vector<Syntax>& list) {
  std::vector<Node> lowered = expressions(list);
  for (std::size_t k = 0; k < list.size(); k++) {
    if (!list[k].text().starts_with('*')) continue;
    lowered[k] = node(Op::Spread, {lowered[k]});
    lowered[k].text = lowered[k].kids[0].text;
  }
  return lowered;
}

Node PythonLowering::text(const Syntax& syntax) {
  const std::string prefix = syntax.first().text();
  if (prefix.find_first_of("bB") != std::string::npos) return refusal(syntax);
  std::string layout;
  std::vector<Node> values;
  for (const Syntax& part : syntax.kids()) {
    if (part.kind() == "string_content")
      layout +=
          prefix.find_first_of("rR") == std::string::npos ? unescaped(part.text()) : part.text();
    if (part.kind() != "interpolation") continue;
    layout += "{" + part["format_specifier"].text() + "}";
    values.push_back(expression(part["expression"]));
  }
  return values.empty() ? literal(layout)
                        : method_call(literal(layout), "format", std::move(values));
}

Node PythonLowering::comparison(const Syntax& syntax) {
  constexpr std::size_t kLongestChain = 8;
  const std::vector<Syntax> operands = syntax.kids();
  std::vector<std::string> spellings;
  for (const Syntax& each : syntax.all("operators")) spellings.emplace_back(each.kind());
  if (spellings.size() + 1 != operands.size() || operands.size() > kLongestChain)
    return refusal(syntax);
  Node whole;
  Node left = expression(operands[0]);
  for (std::size_t k = 0; k < spellings.size(); k++) {
    Node right = expression(operands[k + 1]);
    // An operand in the middle of a chain is worked out once.
    const Node kept = k + 1 < spellings.size() ? declare("") : Node();
    if (kept.is_variable()) right = assignment("=", kept, std::move(right));
    const bool is_denied = spellings[k] == "not in" || spellings[k] == "is not";
    const std::string spelling = spellings[k] == "not in" ? "in" : spellings[k].substr(0, 2);
    Node link = operation(spelling, std::exchange(left, kept), std::move(right));
    if (is_denied) link = unary("not", std::move(link));
    whole = k == 0 ? std::move(link) : operation("and", std::move(whole), std::move(link));
  }
  return whole;
}

Node PythonLowering::subscript(const Syntax& syntax) {
  const Syntax index = syntax["subscript"];
  if (syntax.all("subscript").size() != 1) return refusal(syntax);
  if (index.kind() != "slice") return node(Op::Index, expressions({syntax["value"], index}));
  std::vector<Node> arguments{expression(syntax["value"]), constant({}), constant({}),
                              constant({})};
  std::size_t part = 1;
  for (const Syntax& each : index.all("")) {
    if (each.kind() == ":") {
      part++;
    } else {
      arguments.at(part) = expression(each);
    }
  }
  return library_call("@slice", std::move(arguments));
}

Node PythonLowering::assignments(const Syntax& syntax) {
  const bool is_named = syntax.kind() == "named_expression";
  Node target = expression(syntax[is_named ? "name" : "left"]);
  Node value = expression(syntax[is_named ? "value" : "right"]);
  const std::string spelling = syntax["operator"] ? syntax["operator"].text() : "=";
  if (value.op == Op::Assign && syntax["right"].kind() == "assignment") {
    // A chain assigns from left to right, which matters to `t[k] = k = 0`.
    Node* last = &value;
    while (last->kids[1].op == Op::Assign) last = &last->kids[1];
    last->kids[1] = assignment("=", std::move(target), std::move(last->kids[1]));
    return value;
  }
  if (target.op != Op::Collect || value.op != Op::Collect ||
      target.kids.size() != value.kids.size() ||
      std::ranges::count(value.kids, Op::Spread, &Node::op) > 0)
    return assignment(spelling, std::move(target), std::move(value));
  // `i, j = i + 1, j + 1` needs no tuple.
  Node both = node(Op::Sequence);
  for (Node& part : value.kids) {
    const Node kept = declare("");
    both.kids.push_back(assignment("=", kept, std::exchange(part, kept)));
  }
  for (std::size_t k = 0; k < target.kids.size(); k++)
    both.kids.push_back(assignment("=", target.kids[k], value.kids[k]));
  both.kids.push_back(constant({}));
  return both;
}

Node PythonLowering::print(const Syntax& arguments) {
  std::vector<Node> parts{collection(Kind::Tuple, {}), literal(" "), literal("\n")};
  for (Node& argument : items(arguments.kids())) {
    if (argument.op != Op::Keyword) {
      parts[0].kids.push_back(std::move(argument));
    } else if (argument.text == "sep" || argument.text == "end") {
      parts[argument.text == "sep" ? 1 : 2] = argument.kids[0];
    }
  }
  return library_call("@print", std::move(parts));
}

Node PythonLowering::call(const Syntax& syntax) {
  Syntax callee = syntax["function"];
  if (callee.kind() == "list_splat") callee = callee.first();
  const Syntax list = syntax["arguments"];
  const std::string whole = without_star(callee);
  const bool is_own = find(whole).has_value();
  if (whole == "print" && !is_own && list.kind() == "argument_list") return print(list);
  std::vector<Node> arguments;
  for (const Syntax& each : list.kind() == "argument_list" ? list.kids() : std::vector{list}) {
    const bool is_lazy = each.kind() == "generator_expression" && !is_own;
    arguments.push_back(is_lazy ? comprehension(each, whole) : items({each}).front());
  }
  if (const Class* record = class_named(whole)) {
    function_->calls.insert("__init__");
    return typed(Op::Make, type_of(*record), std::move(arguments));
  }
  if (!is_own && find_builtin(Family::Python, whole) != nullptr)
    return library_call(whole, std::move(arguments));
  if (callee.kind() != "attribute") {
    function_->calls.insert(whole);
    arguments.insert(arguments.begin(), expression(callee));
    return node(Op::CallValue, std::move(arguments));
  }
  const std::string object = without_star(callee["object"]);
  const std::string method = callee["attribute"].text();
  const Class* record = object == "cls" ? class_ : class_named(object);
  if (record == nullptr)
    return method_call(expression(callee["object"]), method, std::move(arguments));
  Node made = own_call(record, method, std::move(arguments)).value_or(refusal(syntax));
  // Through its class, a method is given its object as the first argument.
  if (!made.overloads.empty() && made.kids.size() > made.overloads[0]->parameters.size() + 1)
    made.kids.erase(made.kids.begin());
  return made;
}

Node PythonLowering::clauses(const std::vector<Syntax>& list, std::size_t at,
                             const std::function<Node()>& innermost) {
  if (at == list.size()) return innermost();
  const auto rest = [&] { return clauses(list, at + 1, innermost); };
  if (list[at].kind() == "if_clause")
    return node(Op::If, {expression(list[at].first()), rest(), node(Op::Block)});
  declare_targets(list[at]["left"]);
  return each(list[at], rest);
}

Node PythonLowering::comprehension(const Syntax& syntax, const std::string& taker) {
  constexpr std::size_t kMostClauses = 6;
  const std::vector<Syntax> parts = syntax.kids();
  if (parts.size() > kMostClauses) return refusal(syntax);
  const Syntax body = syntax["body"];
  Kind kind = syntax.kind() == "set_comprehension" ? Kind::Set : Kind::List;
  if (body.kind() == "pair") kind = Kind::Map;
  return in_scope(syntax, [&] {
    const Node made = declare("");
    const auto add = [&](const Node& item) { return method_call(made, "append", {item}); };
    const Node loops = clauses(parts, 1, [&] {
      if (kind == Kind::Map)
        return assignment("=", node(Op::Index, {made, expression(body["key"])}),
                          expression(body["value"]));
      const Node item = expression(body);
      // What comes after the item that settles the result might go out of bounds.
      if (taker == "next") return node(Op::Block, {add(item), node(Op::Break)});
      if (taker != "any" && taker != "all") return add(item);
      const Node settle =
          node(Op::Block, {add(constant(bool_value(taker == "any"))), node(Op::Break)});
      return node(Op::If, {taker == "any" ? item : unary("not", item), settle, node(Op::Block)});
    });
    return node(Op::Sequence, {assignment("=", made, collection(kind, {})), loops, made});
  });
}

std::optional<Node> PythonLowering::collected(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind.ends_with("_comprehension") || kind == "generator_expression")
    return comprehension(syntax);
  if (kind == "list" || kind == "set")
    return collection(kind == "set" ? Kind::Set : Kind::List, items(syntax.kids()));
  if (kind == "tuple" || kind == "expression_list" || kind == "pattern_list" ||
      kind == "tuple_pattern" || kind == "list_pattern")
    return collection(Kind::Tuple, items(syntax.kids()));
  if (kind != "dictionary") return std::nullopt;
  std::vector<Syntax> parts;
  for (const Syntax& pair : syntax.kids()) parts.insert(parts.end(), {pair["key"], pair["value"]});
  return collection(Kind::Map, expressions(parts));
}

Node PythonLowering::lower_expression(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind == "identifier" || kind == "attribute") return name(syntax);
  if (kind == "integer" || kind == "float") return number(syntax);
  if (kind == "true" || kind == "false") return constant(bool_value(kind == "true"));
  if (kind == "none") return constant({});
  if (kind == "string") return text(syntax);
  if (kind == "parenthesized_expression") return expression(syntax.first());
  if (kind == "binary_operator" || kind == "boolean_operator") {
    Node left = expression(syntax["left"]);
    return operation(syntax["operator"].text(), std::move(left), expression(syntax["right"]));
  }
  if (kind == "unary_operator")
    return unary(syntax["operator"].text(), expression(syntax["argument"]));
  if (kind == "not_operator") return unary("not", expression(syntax["argument"]));
  if (kind == "comparison_operator") return comparison(syntax);
  if (kind == "conditional_expression")
    return node(Op::Choose, expressions({syntax.kids().at(1), syntax.first(), syntax.last()}));
  if (kind == "subscript") return subscript(syntax);
  if (kind.ends_with("assignment") || kind == "named_expression") return assignments(syntax);
  if (kind == "call") return call(syntax);
  if (kind == "lambda") return function(syntax, nullptr, {});
  if (kind == "list_splat") return expression(syntax.first());
  if (kind == "keyword_argument") {
    Node named = node(Op::Keyword, {expression(syntax["value"])});
    named.text = syntax["name"].text();
    return named;
  }
  if (kind == "yield" && yielded_)
    return method_call(*yielded_, syntax.has("from") ? "extend" : "append",
                       {expression(syntax.first())});
  return collected(syntax).value_or(refusal(syntax));
}

}  // namespace kmpviz::code
