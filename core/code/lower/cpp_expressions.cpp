#include <climits>
#include <utility>

#include "core/code/lower/cpp.hpp"

namespace kmpviz::code {
namespace {

// The constants of the library, and those that textbooks use without defining them.
std::optional<Value> usual_constant(const std::string& name) {
  const auto as_int = [](Integer number) { return value_of(Kind::Int, number); };
  static const std::map<std::string, Value> constants{{"cin", {Kind::Stream}},
                                                      {"cout", {Kind::Stream}},
                                                      {"cerr", {Kind::Stream}},
                                                      {"stdin", {Kind::Stream}},
                                                      {"stdout", {Kind::Stream}},
                                                      {"stderr", {Kind::Stream}},
                                                      {"flush", {Kind::Stream}},
                                                      {"endl", value_of(Kind::Char, '\n')},
                                                      {"EOF", as_int(-1)},
                                                      {"npos", value_of(Kind::UnsignedLong, -1)},
                                                      {"INT_MAX", as_int(INT_MAX)},
                                                      {"INT_MIN", as_int(INT_MIN)},
                                                      {"EXIT_SUCCESS", as_int(0)},
                                                      {"EXIT_FAILURE", as_int(1)},
                                                      {"OK", as_int(1)},
                                                      {"ERROR", as_int(0)},
                                                      {"MAXLEN", as_int(255)},
                                                      {"MAXSTRLEN", as_int(255)},
                                                      {"MAXSIZE", as_int(255)},
                                                      {"MaxSize", as_int(255)}};
  const auto found = constants.find(name);
  return found == constants.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

Node CppLowering::name(const Syntax& syntax) {
  const std::string own = unqualified(syntax).text();
  const Class* record = class_named(syntax["scope"].text());
  if (const auto found = record != nullptr ? find_in_class(*record, own) : find(own)) return *found;
  const std::optional<Value> usual = usual_constant(own);
  return usual ? constant(*usual) : node(Op::Undefined);
}

Node CppLowering::call_by_name(const Syntax& function, std::vector<Node> arguments) {
  const Syntax last = unqualified(function);
  const bool is_template = last.kind() == "template_function";
  const std::string own = is_template ? last["name"].text() : last.text();
  if (is_template && own.ends_with("_cast") && arguments.size() == 1)
    return typed(Op::Convert, declared_by(last["arguments"].first()).type, std::move(arguments));
  if (is_template && own == "vector")
    return typed(Op::Make, template_type(last), std::move(arguments));
  if (const std::optional<TypeId> type = named_type(own))
    return typed(Op::Make, *type, std::move(arguments));
  const Class* scope = class_named(function["scope"].text());
  if (function["scope"].text() != "std") {
    if (auto call = own_call(scope != nullptr ? scope : class_, own, arguments)) return *call;
  }
  if (own == "swap") {
    for (Node& argument : arguments) argument = node(Op::AddressOf, {argument});
  }
  Node call = library_call(own, arguments);
  const std::optional<Node> variable = find(own);
  if (call.builtin != nullptr) return call;
  if (!variable) return {.op = Op::Undefined, .line = call.line, .text = own};
  arguments.insert(arguments.begin(), *variable);
  return node(Op::CallValue, std::move(arguments));
}

Node CppLowering::call(const Syntax& syntax) {
  const Syntax function = syntax["function"];
  const std::string_view kind = function.kind();
  std::vector<Node> arguments = expressions(syntax["arguments"].kids());
  if (kind == "primitive_type") return typed(Op::Make, base_type(function), std::move(arguments));
  if (kind.ends_with("identifier") || kind == "template_function")
    return call_by_name(function, std::move(arguments));
  if (kind != "field_expression") {
    // The grammar takes `(ll)(x)` for a call, since it does not know that ll is a type.
    if (const auto type = named_type(function.first().text()); type && arguments.size() == 1)
      return typed(Op::Convert, *type, std::move(arguments));
    arguments.insert(arguments.begin(), expression(function));
    return node(Op::CallValue, std::move(arguments));
  }
  const std::string method = function["field"].text();
  const Node receiver = expression(function["argument"]);
  if (method == "at" && arguments.size() == 1) return node(Op::Index, {receiver, arguments[0]});
  Node made = method_call(receiver, method, std::move(arguments));
  if (method != "front" && method != "back") return made;
  made.text = receiver.text;
  return node(Op::Deref, {made});
}

Node CppLowering::allocation(const Syntax& syntax) {
  const TypeId type = base_type(syntax["type"]);
  const Syntax arguments = syntax["arguments"];
  const Syntax size = syntax["declarator"];
  const TypeId pointer = type_of(Kind::Pointer, type);
  if (!size) {
    const Node made = arguments ? first_value(type, arguments) : typed(Op::Make, type, {});
    return typed(
        Op::Convert, pointer,
        {typed(Op::Convert, type_of(Kind::Array, type), {collection(Kind::Tuple, {made})})});
  }
  if (size.kids().size() > 1) return refusal(syntax);
  const Node length = expression(size["length"]);
  Node array = typed(Op::Make, type_of(Kind::Array, type), {length});
  array.value = bool_value(static_cast<bool>(arguments));
  if (arguments.first())
    array = typed(Op::Convert, type_of(Kind::Array, type, length), {expression(arguments)});
  return typed(Op::Convert, pointer, {array});
}

Node CppLowering::size_of(const Syntax& syntax) {
  if (syntax["type"]) return typed(Op::SizeOf, declared_by(syntax["type"]).type, {});
  const std::optional<TypeId> type = named_type(syntax["value"].first().text());
  return type ? typed(Op::SizeOf, *type, {}) : node(Op::SizeOf, {expression(syntax["value"])});
}

Node CppLowering::lambda(const Syntax& syntax) {
  // Only references are captured. A copy would differ from them once the variable has changed.
  if (syntax["captures"].text().find_first_not_of("[&] ") != std::string::npos)
    return refusal(syntax);
  Function& function = add_function("lambda", syntax.line(), nullptr, Sort::Static);
  function.is_nested = true;
  add_parameters(function, syntax["declarator"]["parameters"]);
  define(function, syntax, [&] { return statement(syntax["body"]); });
  return constant(function_value(function));
}

Node CppLowering::lower_expression(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind == "identifier" || kind == "qualified_identifier") return name(syntax);
  if (kind == "number_literal") return number(syntax);
  if (kind == "char_literal") return quoted_letter(syntax, Kind::Char);
  if (kind == "condition_clause" && !syntax["initializer"]) return expression(syntax["value"]);
  if (kind == "subscript_expression")
    return node(Op::Index, expressions({syntax["argument"], syntax["indices"].first()}));
  if (kind == "field_expression")
    return member(expression(syntax["argument"]), syntax["field"].text());
  if (kind == "pointer_expression")
    return node(syntax.has("&") ? Op::AddressOf : Op::Deref, {expression(syntax["argument"])});
  if (kind == "comma_expression") {
    Node both = node(Op::Sequence, expressions({syntax["left"], syntax["right"]}));
    both.kids[0].is_discarded = true;
    return both;
  }
  if (kind == "call_expression") return call(syntax);
  if (kind == "cast_expression")
    return typed(Op::Convert, declared_by(syntax["type"]).type, {expression(syntax["value"])});
  if (kind == "compound_literal_expression") {
    const Syntax type = syntax["type"];
    return typed(Op::Convert, type["type"] ? declared_by(type).type : base_type(type),
                 {expression(syntax["value"])});
  }
  if (kind == "new_expression") return allocation(syntax);
  if (kind == "delete_expression") return constant({});
  if (kind == "sizeof_expression") return size_of(syntax);
  if (kind == "lambda_expression") return lambda(syntax);
  return common_expression(syntax);
}

}  // namespace kmpviz::code
