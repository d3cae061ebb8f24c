// Scopes, functions and classes.
#include "core/code/lower/lowering.hpp"

#include <algorithm>
#include <climits>
#include <utility>

#include "core/code/fault.hpp"

namespace kmpviz::code {
namespace {

int height_of(const Node& node) {
  int height = 0;
  for (const Node& kid : node.kids) height = std::max(height, height_of(kid));
  return height + 1;
}

}  // namespace

void Lowering::lower(const Syntax& file) {
  scopes_.front().last_line = INT_MAX;
  declare_all(file);
  for (; !waiting_.empty(); waiting_.pop_front()) waiting_.front()();
}

void Lowering::later(std::function<void()> work) {
  waiting_.emplace_back([this, record = class_, run = std::move(work)] {
    class_ = record;
    run();
  });
}

Node Lowering::variable(const std::string& name, const Named& named) const {
  const bool is_local = named.owner == function_->number && named.owner != 0;
  Node use = node(is_local ? Op::Local : Op::Outer);
  use.owner = named.owner;
  use.slot = named.slot;
  use.text = name;
  if (named.owner == 0) function_->globals.insert(named.slot);
  return use;
}

Node Lowering::declare(const std::string& name, bool is_address) {
  const Named named{function_->number, static_cast<int>(function_->variables.size()), is_address};
  function_->variables.push_back({name, line_, scopes_.back().last_line});
  scopes_.back().names[name] = named;
  return variable(name, named);
}

Node Lowering::declare_static(const std::string& name) {
  std::vector<Variable>& globals = program_.functions.front().variables;
  const Named named{0, static_cast<int>(globals.size())};
  globals.push_back({name, 0, INT_MAX});
  (class_ != nullptr && scopes_.size() == 1 ? statics_[{class_, name}]
                                            : scopes_.back().names[name]) = named;
  return variable(name, named);
}

std::optional<Node> Lowering::find_in_class(const Class& record, const std::string& name) {
  if (const auto found = statics_.find({&record, name}); found != statics_.end())
    return variable(name, found->second);
  if (std::ranges::count(record.fields, name, &Declared::name) == 0) return std::nullopt;
  const std::optional<Node> self = find("this");
  if (!self) return std::nullopt;
  Node field = member(*self, name);
  field.text = name;
  return field;
}

std::optional<Node> Lowering::find(const std::string& name) {
  const bool sees_fields = program_.family != Family::Python && name != "this";
  for (std::size_t k = scopes_.size(); k-- > 0;) {
    for (const Class* record = class_; k == 0 && sees_fields && record != nullptr;
         record = record->outer) {
      if (auto field = find_in_class(*record, name)) return field;
    }
    const auto found = scopes_[k].names.find(name);
    if (found == scopes_[k].names.end()) continue;
    Node use = variable(name, found->second);
    if (found->second.is_address) use = node(Op::Deref, {use});
    use.text = name;
    return use;
  }
  return std::nullopt;
}

Node Lowering::in_scope(const Syntax& extent, const std::function<Node()>& lower_it) {
  scopes_.push_back({.last_line = extent.last_line()});
  Node lowered = lower_it();
  scopes_.pop_back();
  return lowered;
}

Node Lowering::from_anywhere(Node expression) {
  if (expression.op == Op::Local) expression.op = Op::Outer;
  for (Node& kid : expression.kids) kid = from_anywhere(std::move(kid));
  return expression;
}

TypeId Lowering::type_of(Kind kind, TypeId element, std::optional<Node> length) {
  if (kind == Kind::Any) return 0;
  if (program_.types.size() == UINT16_MAX)
    throw Fault(Fault::Cause::Unsupported, "fault.too_deep", {}, line_);
  if (length) length = from_anywhere(std::move(*length));
  program_.types.push_back({kind, element, nullptr, std::move(length)});
  return static_cast<TypeId>(program_.types.size() - 1);
}

TypeId Lowering::type_of(const Class& record) {
  const TypeId type = type_of(Kind::Record);
  program_.types[type].record = &record;
  return type;
}

Class& Lowering::add_class(const std::string& name) {
  program_.classes.push_back({name, class_});
  return program_.classes.back();
}

Class* Lowering::class_named(const std::string& name) {
  const auto found = std::ranges::find(program_.classes, name, &Class::name);
  return found == program_.classes.end() || name.empty() ? nullptr : &*found;
}

int Lowering::number_of_name(const std::string& name) {
  return member_names_.try_emplace(name, static_cast<int>(member_names_.size())).first->second;
}

void Lowering::add_field(Class& record, const std::string& name, TypeId type) {
  if (std::ranges::count(record.fields, name, &Declared::name) > 0) return;
  record.fields.push_back({name, type});
  record.field_names.push_back(number_of_name(name));
}

void Lowering::initialise_field(Class& record, const std::string& name,
                                std::function<Node()> lower_value) {
  field_values_[&record].emplace_back([this, name, lower_it = std::move(lower_value)] {
    return assignment("=", member(*find("this"), name), lower_it());
  });
  if (record.initialiser != nullptr) return;
  Function& initialiser = add_function("", line_, nullptr, Sort::Method);
  record.initialiser = &initialiser;
  later([this, &record, &initialiser] {
    define(initialiser, {}, [&] {
      Node body = node(Op::Block);
      for (const auto& lower_it : field_values_[&record]) body.kids.push_back(lower_it());
      return body;
    });
  });
}

Function& Lowering::add_function(const std::string& name, int line, Class* owner, Sort sort) {
  const int number = static_cast<int>(program_.functions.size());
  Function& function = program_.functions.emplace_back(
      Function{name, number, line, owner, sort != Sort::Static, function_->number != 0});
  if (owner == nullptr) {
    free_functions_[name].push_back(&function);
  } else if (sort == Sort::Constructor) {
    owner->constructors.push_back(&function);
  } else {
    owner->methods[number_of_name(name)].push_back(&function);
  }
  return function;
}

void Lowering::define(Function& function, const Syntax& extent,
                      const std::function<Node()>& lower_body) {
  // A call takes some of our own stack besides what its tree does.
  constexpr int kHeightOfCall = 3;
  Function* const outer = std::exchange(function_, &function);
  line_ = function.line;
  function.body = in_scope(extent, [&] {
    if (function.takes_self) declare("this");
    for (const Declared& parameter : function.parameters) {
      const Type& type = program_.types[parameter.type];
      declare(parameter.name,
              type.kind == Kind::Reference && !is_object(program_.types[type.element].kind));
    }
    return lower_body();
  });
  function.body.line = function.line;
  function.body.text = function.name;
  function.height = height_of(function.body) + kHeightOfCall;
  function_ = outer;
}

Node Lowering::member(Node record, const std::string& name) {
  Node field = node(Op::Member, {std::move(record)});
  field.slot = number_of_name(name);
  return field;
}

std::optional<Node> Lowering::own_call(const Class* from, const std::string& name,
                                       std::vector<Node> arguments) {
  const auto free = free_functions_.find(name);
  const std::vector<const Function*>* overloads =
      free == free_functions_.end() ? nullptr : &free->second;
  for (; from != nullptr; from = from->outer) {
    const auto found = from->methods.find(number_of_name(name));
    if (found == from->methods.end() && name != from->name) continue;
    overloads = found == from->methods.end() ? &from->constructors : &found->second;
    break;
  }
  if (overloads == nullptr) return std::nullopt;
  function_->calls.insert(name);
  arguments.insert(arguments.begin(), find("this").value_or(constant({})));
  Node call = node(Op::Call, std::move(arguments));
  call.overloads = *overloads;
  return call;
}

}  // namespace kmpviz::code
