#include <algorithm>
#include <climits>
#include <utility>

#include "core/code/lower/curly.hpp"

namespace kmpviz::code {
namespace {

// Without its package and its type arguments.
std::string simple_name(const std::string& written) {
  const std::string name = written.substr(0, written.find('<'));
  return name.substr(name.rfind('.') + 1);
}

class JavaLowering : public CurlyLowering {
 public:
  explicit JavaLowering(Program& program) : CurlyLowering(program) {}

 private:
  void declare_all(const Syntax& file) override {
    // A class may be named before it is declared.
    std::vector<std::pair<Syntax, Class*>> bodies{{file, nullptr}};
    for (std::size_t k = 0; k < bodies.size(); k++) {
      class_ = bodies[k].second;
      for (const Syntax& each : bodies[k].first.kids()) {
        if (each.kind() == "class_declaration")
          bodies.emplace_back(each["body"], &add_class(each["name"].text()));
      }
    }
    // Methods that are pasted without their class get one.
    class_ = nullptr;
    class_ = &add_class("");
    statements(file.kids());
  }

  TypeId with_dimensions(TypeId type, const Syntax& dimensions) {
    for (auto k = std::ranges::count(dimensions.text(), '['); k > 0; k--)
      type = type_of(Kind::Array, type);
    return type;
  }

  TypeId type_named(const Syntax& syntax) {
    static const std::map<std::string, Kind> kinds{{"boolean", Kind::Bool},
                                                   {"byte", Kind::Char},
                                                   {"short", Kind::Short},
                                                   {"char", Kind::UnsignedShort},
                                                   {"int", Kind::Int},
                                                   {"long", Kind::Long},
                                                   {"float", Kind::Real},
                                                   {"double", Kind::Real},
                                                   {"void", Kind::Void},
                                                   {"String", Kind::String},
                                                   {"CharSequence", Kind::String},
                                                   {"List", Kind::List},
                                                   {"ArrayList", Kind::List}};
    if (syntax.kind() == "array_type")
      return with_dimensions(type_named(syntax["element"]), syntax["dimensions"]);
    const auto found = kinds.find(simple_name(syntax.text()));
    return found == kinds.end() ? 0 : type_of(found->second);
  }

  void add_method(const Syntax& syntax) {
    const bool is_static = syntax.kid("modifiers").has("static");
    Sort sort = is_static ? Sort::Static : Sort::Method;
    if (syntax.kind() == "constructor_declaration") sort = Sort::Constructor;
    Function& method = add_function(syntax["name"].text(), syntax.line(), class_, sort);
    method.result = type_named(syntax["type"]);
    if (method.name == "main" && is_static && program_.main == nullptr) program_.main = &method;
    for (const Syntax& each : syntax["parameters"].kids()) {
      method.parameters.push_back(
          {each["name"].text(), with_dimensions(type_named(each["type"]), each["dimensions"])});
    }
    later([this, &method, syntax] {
      define(method, syntax, [&] { return statement(syntax["body"]); });
    });
  }

  void add_fields(const Syntax& syntax) {
    for (const Syntax& each : syntax.all("declarator")) {
      const TypeId type = with_dimensions(type_named(syntax["type"]), each["dimensions"]);
      const std::string name = each["name"].text();
      const Syntax given = each["value"];
      const auto value = [this, type, given] {
        return typed(Op::Convert, type, {expression(given)});
      };
      if (!syntax.kid("modifiers").has("static")) {
        add_field(*class_, name, type);
        if (given) initialise_field(*class_, name, value);
        continue;
      }
      later([=, this, variable = declare_static(name)] {
        program_.setup.push_back(
            declaration(variable, type, given ? std::optional(value()) : std::nullopt));
      });
    }
  }

  Node variables(const Syntax& type, const std::vector<Syntax>& declarators) {
    Node block = node(Op::Block);
    for (const Syntax& each : declarators) {
      const Node variable = declare(each["name"].text());
      const Syntax given = each["value"];
      block.kids.push_back(declaration(variable,
                                       with_dimensions(type_named(type), each["dimensions"]),
                                       given ? std::optional(expression(given)) : std::nullopt));
    }
    return block;
  }

  Node lower_statement(const Syntax& syntax) override {
    const std::string_view kind = syntax.kind();
    if (kind == "local_variable_declaration")
      return variables(syntax["type"], syntax.all("declarator"));
    if (kind == "resource") return variables(syntax["type"], {syntax});
    if (kind == "enhanced_for_statement")
      return each(syntax, syntax["value"], syntax["name"].text(), type_named(syntax["type"]));
    if (kind == "explicit_constructor_invocation" && syntax["constructor"].text() == "this") {
      return step(own_call(class_, class_->name, expressions(syntax["arguments"].kids()))
                      .value_or(refusal(syntax)));
    }
    // Java skips assertions unless it is told otherwise.
    if (kind == "assert_statement") return node(Op::Block);
    if (function_->number != 0) return common_statement(syntax);
    if (Class* record = class_named(syntax["name"].text());
        kind == "class_declaration" && record != nullptr) {
      Class* const outer = std::exchange(class_, record);
      statements(syntax["body"].kids());
      class_ = outer;
    } else if ((kind == "method_declaration" || kind == "constructor_declaration") &&
               syntax["body"]) {
      add_method(syntax);
    } else if (kind == "field_declaration") {
      add_fields(syntax);
    } else if (kind == "static_initializer") {
      later([this, syntax] { program_.setup.push_back(statement(syntax.first())); });
    } else if (kind != "class_declaration") {
      return common_statement(syntax);
    }
    return node(Op::Block);
  }

  // The class that an expression names, if it is no variable.
  const Class* class_of(const Syntax& syntax) {
    return find(syntax.text()) ? nullptr : class_named(syntax.text());
  }

  Node field(const Syntax& syntax) {
    const std::string whole = syntax.text();
    if (whole == "System.out" || whole == "System.in" || whole == "System.err")
      return constant({Kind::Stream});
    if (whole == "Integer.MAX_VALUE") return constant(value_of(Kind::Int, INT_MAX));
    if (whole == "Integer.MIN_VALUE") return constant(value_of(Kind::Int, INT_MIN));
    const Syntax object = syntax["object"];
    const std::string name = syntax["field"].text();
    const Class* record = object.kind() == "this" ? class_ : class_of(object);
    if (record != nullptr) return find_in_class(*record, name).value_or(refusal(syntax));
    return member(expression(object), name);
  }

  Node call(const Syntax& syntax) {
    const Syntax object = syntax["object"];
    const std::string name = syntax["name"].text();
    std::vector<Node> arguments = expressions(syntax["arguments"].kids());
    if (const Class* record = object ? class_of(object) : class_; record != nullptr)
      return own_call(record, name, std::move(arguments)).value_or(refusal(syntax));
    if ((object.kind() == "identifier" && !find(object.text())) ||
        object.text().starts_with("java."))
      return library_call(simple_name(object.text()) + "." + name, std::move(arguments));
    return method_call(expression(object), name, std::move(arguments));
  }

  Node new_array(const Syntax& syntax) {
    TypeId type = type_named(syntax["type"]);
    std::vector<Syntax> sizes;
    for (const Syntax& each : syntax.all("dimensions")) {
      const bool has_size = each.kind() == "dimensions_expr";
      if (has_size) sizes.push_back(each.first());
      type = has_size ? type_of(Kind::Array, type) : with_dimensions(type, each);
    }
    if (syntax["value"]) return typed(Op::Convert, type, {expression(syntax["value"])});
    Node array = typed(Op::Make, type, expressions(sizes));
    array.value = bool_value(true);
    return array;
  }

  Node new_object(const Syntax& syntax) {
    if (syntax.kid("class_body")) return refusal(syntax);
    const std::string name = simple_name(syntax["type"].text());
    std::vector<Node> arguments = expressions(syntax["arguments"].kids());
    function_->calls.insert(name);
    const Class* record = class_named(name);
    return record != nullptr ? typed(Op::Make, type_of(*record), std::move(arguments))
                             : library_call(name, std::move(arguments));
  }

  Node lower_expression(const Syntax& syntax) override {
    const std::string_view kind = syntax.kind();
    if (kind == "identifier") return find(syntax.text()).value_or(node(Op::Undefined));
    if (kind.ends_with("integer_literal") || kind.ends_with("point_literal")) return number(syntax);
    if (kind == "character_literal") return quoted_letter(syntax, Kind::UnsignedShort);
    if (kind == "array_access")
      return node(Op::Index, expressions({syntax["array"], syntax["index"]}));
    if (kind == "field_access") return field(syntax);
    if (kind == "method_invocation") return call(syntax);
    if (kind == "array_creation_expression") return new_array(syntax);
    if (kind == "object_creation_expression") return new_object(syntax);
    if (kind == "cast_expression")
      return typed(Op::Convert, type_named(syntax["type"]), {expression(syntax["value"])});
    return common_expression(syntax);
  }
};

}  // namespace

void lower_java(Program& program, const Syntax& file) { JavaLowering(program).lower(file); }

}  // namespace kmpviz::code
