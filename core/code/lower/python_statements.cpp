#include <algorithm>
#include <set>
#include <utility>

#include "core/code/fault.hpp"
#include "core/code/library/library.hpp"
#include "core/code/lower/python.hpp"

namespace kmpviz::code {
namespace {

// All that lies within `root`, in the order of the source. Unless `goes_deep`, it leaves out what
// has a scope of its own.
std::vector<Syntax> all_within(const Syntax& root, bool goes_deep = false) {
  std::vector<Syntax> found;
  for (std::vector<Syntax> unseen{root}; !unseen.empty();) {
    const Syntax next = found.emplace_back(unseen.back());
    unseen.pop_back();
    const bool has_scope = next.kind() == "function_definition" ||
                           next.kind() == "class_definition" || next.kind() == "lambda";
    if (has_scope && !goes_deep) continue;
    const std::vector<Syntax> kids = next.kids();
    unseen.insert(unseen.end(), kids.rbegin(), kids.rend());
  }
  return found;
}

// What a statement or an expression assigns to, one place each.
std::vector<Syntax> targets_of(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  if (kind == "function_definition" || kind == "named_expression") return {syntax["name"]};
  if (!kind.ends_with("assignment") && kind != "for_statement") return {};
  std::vector<Syntax> targets{syntax["left"]};
  for (std::size_t k = 0; k < targets.size(); k++) {
    if (targets[k].kind().find("pattern") != std::string_view::npos)
      std::ranges::copy(targets[k].kids(), std::back_inserter(targets));
  }
  return targets;
}

// Whether a line of the script only gives a global a value, and so is needed by the functions.
bool is_setting_up(const Node& node) {
  if (node.op >= Op::Call && node.op <= Op::CallValue) return false;
  const bool has_effects =
      node.op == Op::Make || node.op == Op::Index || node.op >= Op::If ||
      (node.op == Op::CallBuiltin && node.builtin != find_builtin(Family::Python, "range"));
  return !has_effects && std::ranges::all_of(node.kids, is_setting_up);
}

// The grammar lets the statements of a block begin in different columns, and Python does not.
void check_indentation(const Syntax& file) {
  for (const Syntax& block : all_within(file, true)) {
    if (block.kind() != "block" && block != file) continue;
    const std::vector<Syntax> lines = block.kids();
    for (std::size_t k = 1; k < lines.size(); k++) {
      if (lines[k].line() > lines[k - 1].last_line() && lines[k].column() != lines[0].column())
        throw Fault(Fault::Cause::Syntax, "fault.indentation", {}, lines[k].line());
    }
  }
}

// Our iterators are lists that are made at once, so they would not see such a change.
bool changes_what_it_iterates(const Syntax& loop) {
  const std::string maker = loop["right"]["function"].text();
  if (maker != "zip" && maker != "map" && maker != "reversed" && maker != "iter") return false;
  const std::vector<Syntax> sources = loop["right"]["arguments"].kids();
  return std::ranges::any_of(all_within(loop["body"]), [&](const Syntax& each) {
    const Syntax changed =
        each.kind() == "call" ? each["function"]["object"] : each["left"]["value"];
    return changed && (each.kind() == "call" || each.kind().ends_with("assignment")) &&
           std::ranges::count(sources, changed.text(), &Syntax::text) > 0;
  });
}

}  // namespace

void lower_python(Program& program, const Syntax& file) {
  check_indentation(file);
  PythonLowering(program).lower(file);
}

void PythonLowering::declare_all(const Syntax& file) {
  declare_bound_names(file);
  for (const Syntax& each : all_within(file, true)) {
    if (each.kind() == "class_definition") add_class(each["name"].text());
    if (each.kind() == "global_statement") declare_targets(each);
  }
  // A global such as `len` is the library's until the script assigns to it.
  for (const auto& [own, named] : scopes_.front().names) {
    if (const Builtin* builtin = find_builtin(Family::Python, own))
      program_.setup.push_back(assignment("=", *find(own), constant(builtin_value(*builtin))));
  }
  function_->body = statements(file.kids());
  for (const Node& line : function_->body.kids) {
    if (is_setting_up(line)) program_.setup.push_back(line);
  }
  program_.main = function_;
}

void PythonLowering::declare_targets(const Syntax& target) {
  for (const Syntax& each : all_within(target)) {
    if (each.kind() == "identifier" && !scopes_.back().names.contains(each.text()))
      declare(each.text());
  }
}

void PythonLowering::declare_bound_names(const Syntax& body) {
  std::set<std::string> borrowed;
  for (const Syntax& each : all_within(body)) {
    const bool borrows = each.kind() == "global_statement" || each.kind() == "nonlocal_statement";
    for (const Syntax& own : borrows ? each.kids() : std::vector<Syntax>())
      borrowed.insert(own.text());
    for (const Syntax& target : targets_of(each)) {
      if (target.kind() == "identifier" && !borrowed.contains(target.text()))
        declare_targets(target);
    }
  }
}

Node PythonLowering::function_body(const Syntax& body) {
  declare_bound_names(body);
  const bool yields = std::ranges::count(all_within(body), "yield", &Syntax::kind) > 0;
  const std::optional<Node> outer =
      std::exchange(yielded_, yields ? std::optional(declare("")) : std::nullopt);
  Node lowered = body.kind() == "block" ? statement(body) : node(Op::Return, {expression(body)});
  if (yields) {
    lowered = node(Op::Block, {assignment("=", *yielded_, collection(Kind::List, {})), lowered,
                               node(Op::Return, {*yielded_})});
  }
  yielded_ = outer;
  return lowered;
}

Node PythonLowering::function(const Syntax& syntax, Class* owner, const Syntax& decorator) {
  const bool is_static = decorator.text() == "@staticmethod";
  std::vector<Syntax> parameters = syntax["parameters"].kids();
  const bool takes_self = owner != nullptr && !is_static && !parameters.empty();
  const std::string own_name = syntax["name"] ? syntax["name"].text() : "lambda";
  const Sort sort = own_name == "__init__" ? Sort::Constructor : Sort::Method;
  Function& made = add_function(own_name, syntax.line(), owner, takes_self ? sort : Sort::Static);
  made.is_nested = made.is_nested || !syntax["name"];
  bool is_plain = true;
  for (const Syntax& each : parameters) {
    const Syntax own = each.kind() == "identifier" ? each : each.first();
    is_plain = is_plain && own.kind() == "identifier" &&
               each.kind().find("splat") == std::string_view::npos;
    made.parameters.push_back({own.text()});
    if (each["value"]) made.parameters.back().fallback = from_anywhere(expression(each["value"]));
  }
  const std::string self = takes_self ? made.parameters.front().name : "";
  if (takes_self) made.parameters.erase(made.parameters.begin());
  const auto lower_it = [=, this, &made] {
    define(made, syntax, [&] {
      if (takes_self) scopes_.back().names[self] = scopes_.back().names["this"];
      // A decorator such as a cache changes what the function does.
      if (decorator && !is_static && decorator.text() != "@classmethod")
        return node(Op::Block, {refusal(decorator)});
      return is_plain ? function_body(syntax["body"]) : refusal(syntax["parameters"]);
    });
  };
  // A method may name another that follows it. A nested function needs the scopes around it.
  if (made.is_nested) {
    lower_it();
  } else {
    later(lower_it);
  }
  return constant(function_value(made));
}

void PythonLowering::add_class_body(const Syntax& syntax) {
  Class& record = *class_named(syntax["name"].text());
  Class* const outer = std::exchange(class_, &record);
  for (const Syntax& each : syntax["body"].kids()) {
    const Syntax assigned = each.first();
    if (each.kind().ends_with("_definition")) {
      statement(each);
    } else if (assigned.kind() == "assignment" && assigned["right"] && function_->number == 0) {
      add_field(record, assigned["left"].text(), 0);
      initialise_field(record, assigned["left"].text(),
                       [this, assigned] { return expression(assigned["right"]); });
    }
  }
  class_ = outer;
}

Node PythonLowering::definition(const Syntax& decorated) {
  const Syntax syntax = decorated["definition"] ? decorated["definition"] : decorated;
  if (syntax.kind() == "class_definition") {
    if (function_->number != 0) return refusal(syntax);
    add_class_body(syntax);
    return node(Op::Block);
  }
  Class* owner = function_->number == 0 ? class_ : nullptr;
  // Methods that are pasted without their class get one.
  if (function_->number == 0 && owner == nullptr && syntax["parameters"].first().text() == "self")
    owner = class_named("Solution") != nullptr ? class_named("Solution") : &add_class("Solution");
  const Node value = function(syntax, owner, decorated.kid("decorator"));
  if (owner == nullptr) return assignment("=", expression(syntax["name"]), value);
  for (const Syntax& each : all_within(syntax, true)) {
    for (const Syntax& target : targets_of(each)) {
      if (target.kind() == "attribute") add_field(*owner, target["attribute"].text(), 0);
    }
  }
  return node(Op::Block);
}

Node PythonLowering::branch(const Syntax& syntax) {
  constexpr std::size_t kMostBranches = 50;
  std::vector<Syntax> parts = syntax.all("alternative");
  if (parts.size() > kMostBranches) return refusal(syntax);
  parts.insert(parts.begin(), syntax);
  Node whole = node(Op::Block);
  Node* rest = &whole;
  for (const Syntax& part : parts) {
    if (part.kind() == "else_clause") {
      *rest = statement(part["body"]);
      break;
    }
    *rest = node(Op::If,
                 {expression(part["condition"]), statement(part["consequence"]), node(Op::Block)});
    rest = &rest->kids[2];
  }
  return whole;
}

Node PythonLowering::each(const Syntax& syntax, const std::function<Node()>& lower_body) {
  Node made = node(Op::Each, {expression(syntax["left"]), lower_body(), expression(syntax["right"]),
                              statement(syntax["alternative"]["body"])});
  Node& target = made.kids[0];
  Node& items = made.kids[2];
  // The counter of enumerate is the loop's own, so that the picture can name a pointer after it.
  if (items.op == Op::CallBuiltin && items.builtin == find_builtin(Family::Python, "enumerate") &&
      !items.kids.empty() && target.op == Op::Collect && target.kids.size() == 2) {
    const Node counter = target.kids[0];
    Node start = items.kids.size() > 1 ? items.kids[1] : constant({Kind::Long});
    if (start.op == Op::Keyword) start = Node(start.kids[0]);
    target = Node(target.kids[1]);
    items = Node(items.kids[0]);
    made.kids.insert(made.kids.end(), {counter, start});
  }
  return made;
}

Node PythonLowering::attempt(const Syntax& syntax) {
  if (syntax.kid("else_clause")) return refusal(syntax.kid("else_clause"));
  Node made =
      node(Op::Try, {statement(syntax["body"]), statement(syntax.kid("finally_clause").first())});
  for (const Syntax& clause : syntax.kids()) {
    if (clause.kind() != "except_clause") continue;
    Node handler = node(Op::Catch, {statement(clause.last())});
    for (const Syntax& each : all_within(clause["value"])) {
      if (each.kind() == "identifier") handler.text += each.text() + " ";
    }
    made.kids.push_back(std::move(handler));
  }
  return made;
}

Node PythonLowering::raise(const std::string& name) const {
  Node made = node(Op::Raise);
  made.text = name.substr(0, name.find('('));
  return made;
}

Node PythonLowering::lower_statement(const Syntax& syntax) {
  const std::string_view kind = syntax.kind();
  const Syntax first = syntax.first();
  if (kind == "block") return statements(syntax.kids());
  const bool is_idle = kind == "pass_statement" || kind == "global_statement" ||
                       kind == "nonlocal_statement" ||
                       kind.find("import_") != std::string_view::npos;
  const bool is_remark =
      first.kind() == "string" || (first.kind() == "assignment" && !first["right"]);
  if (is_idle || (kind == "expression_statement" && is_remark)) return node(Op::Block);
  if (kind == "expression_statement")
    return step(syntax.kids().size() == 1 ? expression(first)
                                          : collection(Kind::Tuple, expressions(syntax.kids())));
  if (kind.ends_with("_definition")) return definition(syntax);
  if (kind == "if_statement") return branch(syntax);
  if (kind == "while_statement") {
    return node(Op::Loop, {expression(syntax["condition"]), statement(syntax["body"]),
                           node(Op::Block), statement(syntax["alternative"]["body"])});
  }
  if (kind == "for_statement" && changes_what_it_iterates(syntax)) return refusal(syntax["right"]);
  if (kind == "for_statement") return each(syntax, [&] { return statement(syntax["body"]); });
  if (kind == "return_statement")
    return node(Op::Return, yielded_ ? std::vector{*yielded_} : expressions(syntax.kids()));
  if (kind == "break_statement") return node(Op::Break);
  if (kind == "continue_statement") return node(Op::Continue);
  if (kind == "try_statement") return attempt(syntax);
  if (kind == "raise_statement" && first) return raise(first.text());
  if (kind == "assert_statement")
    return node(Op::If, {expression(first), node(Op::Block), raise("AssertionError")});
  return refusal(syntax);
}

}  // namespace kmpviz::code
