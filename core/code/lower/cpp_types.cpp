#include <algorithm>
#include <utility>

#include "core/code/lower/cpp.hpp"

namespace kmpviz::code {
namespace {

// Of a type that is spelt with C's own words, such as `unsigned long long`.
std::optional<Kind> kind_of_number(const std::string& words) {
  const auto has = [&](const char* word) { return words.find(word) != std::string::npos; };
  const bool is_unsigned = has("unsigned") || words.starts_with("uint");
  if (has("double") || has("float")) return Kind::Real;
  if (has("long") || has("64") || words == "ssize_t" || words == "ptrdiff_t")
    return is_unsigned ? Kind::UnsignedLong : Kind::Long;
  if (has("char") || has("8")) return is_unsigned ? Kind::UnsignedChar : Kind::Char;
  if (has("short") || has("16")) return is_unsigned ? Kind::UnsignedShort : Kind::Short;
  if (has("int") || has("signed")) return is_unsigned ? Kind::Unsigned : Kind::Int;
  return std::nullopt;
}

}  // namespace

std::optional<TypeId> CppLowering::named_type(const std::string& name) {
  // Textbooks use Status without declaring it.
  static const std::map<std::string, Kind> usual{
      {"bool", Kind::Bool},           {"void", Kind::Void},
      {"size_t", Kind::UnsignedLong}, {"size_type", Kind::UnsignedLong},
      {"string", Kind::String},       {"string_view", Kind::String},
      {"iterator", Kind::Any},        {"const_iterator", Kind::Any},
      {"Status", Kind::Int},          {"clock_t", Kind::Long},
      {"__int64", Kind::Long}};
  if (const auto own = type_names_.find(name); own != type_names_.end()) return own->second;
  if (const auto known = usual.find(name); known != usual.end()) return type_of(known->second);
  return std::nullopt;
}

TypeId CppLowering::template_type(const Syntax& syntax) {
  const std::string name = syntax["name"].text();
  const std::vector<Syntax> arguments = syntax["arguments"].kids();
  if (name == "function") return 0;
  // Each level of a type takes some of our own stack.
  constexpr int kMostLevels = 8;
  if (arguments.empty() || std::ranges::count(syntax.text(), '<') > kMostLevels)
    return type_of(Kind::Unknown);
  if (name == "vector") return type_of(Kind::List, declared_by(arguments.front()).type);
  if (name == "map" || name == "unordered_map")
    return type_of(Kind::Map, declared_by(arguments.back()).type);
  return named_type(name).value_or(type_of(Kind::Unknown));
}

TypeId CppLowering::record_type(const Syntax& syntax) {
  const std::string name = syntax["name"].text();
  Class* record = class_named(name);
  if (record == nullptr) record = &add_class(name);
  const TypeId type = type_of(*record);
  type_names_.try_emplace(name, type);
  Class* const outer = std::exchange(class_, record);
  for (const Syntax& member : syntax["body"].kids()) statement(member);
  class_ = outer;
  return type;
}

TypeId CppLowering::enum_type(const Syntax& syntax) {
  const TypeId type = type_of(Kind::Int);
  type_names_[syntax["name"].text()] = type;
  Node next = constant({Kind::Int});
  for (const Syntax& each : syntax["body"].kids()) {
    if (each["value"]) next = from_anywhere(expression(each["value"]));
    const Node variable = declare_static(each["name"].text());
    program_.setup.push_back(declaration(variable, type, next));
    next = operation("+", variable, constant(value_of(Kind::Int, 1)));
  }
  return type;
}

TypeId CppLowering::base_type(const Syntax& syntax) {
  const Syntax named = unqualified(syntax);
  const std::string_view kind = named.kind();
  if (!syntax || kind == "placeholder_type_specifier") return 0;
  if (kind == "struct_specifier" || kind == "class_specifier") return record_type(named);
  if (kind == "enum_specifier") return enum_type(named);
  if (kind == "template_type") return template_type(named);
  if (const std::optional<TypeId> type = named_type(named.text())) return *type;
  const bool is_own_word = kind == "primitive_type" || kind == "sized_type_specifier";
  return type_of(is_own_word ? kind_of_number(named.text()).value_or(Kind::Unknown)
                             : Kind::Unknown);
}

CppLowering::Declarator CppLowering::declarator(TypeId type, Syntax syntax) {
  Declarator made{.type = type};
  while (syntax.kind().ends_with("_declarator")) {
    const std::string_view kind = syntax.kind();
    if (kind.ends_with("pointer_declarator")) {
      made.type = type_of(Kind::Pointer, made.type);
    } else if (kind.ends_with("reference_declarator")) {
      made.type = type_of(Kind::Reference, made.type);
    } else if (kind.ends_with("array_declarator")) {
      const Syntax size = syntax["size"];
      made.type =
          type_of(Kind::Array, made.type, size ? std::optional(expression(size)) : std::nullopt);
    } else if (kind.ends_with("function_declarator")) {
      made.parameters = syntax["parameters"];
    }
    const bool has_field =
        !kind.ends_with("reference_declarator") && !kind.ends_with("parenthesized_declarator");
    syntax = has_field ? syntax["declarator"] : syntax.last();
  }
  made.name = syntax;
  return made;
}

}  // namespace kmpviz::code
