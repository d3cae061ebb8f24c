// Making nodes.
#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cstdlib>
#include <utility>

#include "core/code/library/library.hpp"
#include "core/code/lower/lowering.hpp"
#include "core/code/numbers.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::code {
namespace {

// In the order of Operator.
constexpr std::array<std::string_view, 23> kSpellings{
    "+", "-", "*", "/",  "//", "%", "**", "<<", ">>", ">>>", "&", "|",
    "^", "!", "~", "==", "!=", "<", "<=", ">",  ">=", "in",  "is"};

std::optional<Operator> operator_spelt(std::string_view spelling) {
  const auto* found = std::ranges::find(kSpellings, spelling == "not" ? "!" : spelling);
  if (found == kSpellings.end()) return std::nullopt;
  return static_cast<Operator>(found - kSpellings.begin());
}

// Its first line, and no more of that than fits in a sentence.
std::string quotable(const std::string& text) {
  constexpr std::size_t kMostBytes = 48;
  return printable_start(text, std::min(text.find('\n'), kMostBytes));
}

bool mentions(const Node& node, const Node& variable) {
  if (node.is_variable()) return node.owner == variable.owner && node.slot == variable.slot;
  return std::ranges::any_of(node.kids, [&](const Node& kid) { return mentions(kid, variable); });
}

// Whether `node` changes a variable that `other` uses.
bool disturbs(const Node& node, const Node& other) {
  const bool updates = node.op == Op::Update || node.op == Op::UpdateLate;
  if (updates && node.kids[0].is_variable() && mentions(other, node.kids[0])) return true;
  return std::ranges::any_of(node.kids, [&](const Node& kid) { return disturbs(kid, other); });
}

// Compilers of C differ in which side of an operator they work out first.
Node refused_if_unsequenced(Node node, Family family) {
  if (family == Family::C && node.how != Operator::ShiftLeft && node.how != Operator::ShiftRight &&
      (disturbs(node.kids[0], node.kids[1]) ||
       (!node.kids[0].is_variable() && disturbs(node.kids[1], node.kids[0]))))
    node.op = Op::Unsequenced;
  return node;
}

Kind kind_of_integer(std::uint64_t magnitude, std::string_view suffix, Family family) {
  const bool is_long = suffix.find('l') != std::string_view::npos || magnitude > UINT32_MAX;
  if (suffix.find('u') != std::string_view::npos)
    return is_long ? Kind::UnsignedLong : Kind::Unsigned;
  const bool needs_long = family == Family::C ? magnitude > INT32_MAX : family == Family::Python;
  return is_long || needs_long ? Kind::Long : Kind::Int;
}

}  // namespace

Node Lowering::finished(const Syntax& syntax, Node (Lowering::*lower_it)(const Syntax&)) {
  constexpr int kDeepest = 120;
  const int outer_line = std::exchange(line_, syntax ? syntax.line() : line_);
  if (++depth_ > kDeepest) throw Fault(Fault::Cause::Unsupported, "fault.too_deep", {}, line_);
  Node lowered = (this->*lower_it)(syntax);
  if (lowered.text.empty()) lowered.text = quotable(syntax.text());
  depth_--;
  line_ = outer_line;
  return lowered;
}

Node Lowering::expression(const Syntax& syntax) {
  return syntax ? finished(syntax, &Lowering::lower_expression) : node(Op::Refuse);
}

Node Lowering::statement(const Syntax& syntax) {
  return syntax ? finished(syntax, &Lowering::lower_statement) : node(Op::Block);
}

std::vector<Node> Lowering::expressions(const std::vector<Syntax>& list) {
  std::vector<Node> nodes;
  nodes.reserve(list.size());
  for (const Syntax& each : list) nodes.push_back(expression(each));
  return nodes;
}

Node Lowering::statements(const std::vector<Syntax>& list) {
  Node block = node(Op::Block);
  for (const Syntax& each : list) block.kids.push_back(statement(each));
  return block;
}

Node Lowering::node(Op op, std::vector<Node> kids, Operator how) const {
  return {op, line_, std::move(kids), how};
}

Node Lowering::typed(Op op, TypeId type, std::vector<Node> kids) const {
  return {op, line_, std::move(kids), Operator::Add, type};
}

Node Lowering::constant(Value value) const {
  return {.op = Op::Constant, .line = line_, .value = value};
}

Node Lowering::literal(const std::string& utf8) {
  std::vector<std::string>& all = program_.literals;
  const auto slot = static_cast<int>(std::ranges::find(all, utf8) - all.begin());
  if (slot == std::ssize(all)) all.push_back(utf8);
  return {.op = Op::Literal, .line = line_, .slot = slot};
}

Node Lowering::collection(Kind kind, std::vector<Node> items) const {
  return {.op = Op::Collect, .line = line_, .kids = std::move(items), .value = {kind}};
}

Node Lowering::step(Node expression) const {
  expression.is_discarded = true;
  const int line = expression.line;
  return {Op::Step, line > 0 ? line : line_, {std::move(expression)}};
}

Node Lowering::refusal(const Syntax& syntax) const {
  return {
      .op = Op::Refuse, .line = syntax ? syntax.line() : line_, .text = quotable(syntax.text())};
}

Node Lowering::operation(std::string_view spelling, Node left, Node right) const {
  std::vector<Node> kids(2);
  kids[0] = std::move(left);
  kids[1] = std::move(right);
  if (spelling == "&&" || spelling == "and") return node(Op::And, std::move(kids));
  if (spelling == "||" || spelling == "or") return node(Op::Or, std::move(kids));
  const std::optional<Operator> how = operator_spelt(spelling);
  if (!how) return node(Op::Refuse);
  const Op op = *how >= Operator::Equal ? Op::Compare : Op::Binary;
  return refused_if_unsequenced(node(op, std::move(kids), *how), program_.family);
}

Node Lowering::assignment(std::string_view spelling, Node target, Node value) const {
  spelling.remove_suffix(spelling.empty() ? 0 : 1);
  Node made = operation(spelling.empty() ? "+" : spelling, std::move(target), std::move(value));
  if (made.op == Op::Binary) made.op = spelling.empty() ? Op::Assign : Op::Update;
  return made;
}

Node Lowering::unary(std::string_view spelling, Node operand) const {
  if (spelling == "-" && operand.op == Op::Constant && is_number(operand.value.kind))
    return constant(arithmetic(Operator::Subtract, {Kind::Int}, operand.value, program_.family));
  const std::optional<Operator> how = operator_spelt(spelling);
  return how ? node(Op::Unary, {std::move(operand)}, *how) : node(Op::Refuse);
}

Node Lowering::number(const Syntax& syntax) const {
  std::string written;
  for (const char letter : syntax.text()) {
    if (letter != '\'' && letter != '_' && letter != '+' && (letter != '-' || !written.empty()))
      written += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  int base = written.size() > 1 && written[0] == '0' ? 8 : 10;
  if (written.starts_with("0x") || written.starts_with("0b")) base = written[1] == 'x' ? 16 : 2;
  Node made = constant(real_value(std::strtod(written.c_str(), nullptr)));
  if (base == 16 || written.find_first_of(".ef") == std::string::npos) {
    std::uint64_t magnitude = 0;
    const char* digits = written.data() + (base == 2 || base == 16 ? 2 : 0);
    const auto [end, error] =
        std::from_chars(digits, written.data() + written.size(), magnitude, base);
    if (error != std::errc() || magnitude > INT64_MAX ||
        std::string_view(end).find_first_not_of("ul") != std::string_view::npos)
      return refusal(syntax);
    const Kind kind = kind_of_integer(magnitude, end, program_.family);
    made.value = value_of(kind, narrowed(static_cast<Integer>(magnitude), kind));
  }
  return syntax.text().starts_with('-') ? unary("-", made) : made;
}

Node Lowering::library_call(std::string_view name, std::vector<Node> arguments) const {
  Node call = node(Op::CallBuiltin, std::move(arguments));
  call.builtin = find_builtin(program_.family, name);
  return call;
}

Node Lowering::method_call(Node receiver, const std::string& name, std::vector<Node> arguments) {
  arguments.insert(arguments.begin(), std::move(receiver));
  Node call = library_call("." + name, std::move(arguments));
  call.op = Op::CallMethod;
  call.slot = number_of_name(name);
  function_->calls.insert(name);
  return call;
}

std::string unescaped(std::string_view written) {
  constexpr std::string_view kLetters = "ntr0abfv";
  constexpr std::string_view kMeanings("\n\t\r\0\a\b\f\v", kLetters.size());
  std::string text;
  for (std::size_t at = 0; at < written.size(); at++) {
    if (written[at] != '\\' || at + 1 == written.size()) {
      text += written[at];
      continue;
    }
    const char letter = written[++at];
    if (letter == 'x' || letter == 'u') {
      const std::string_view digits = written.substr(at + 1, letter == 'x' ? 2 : 4);
      std::uint16_t code = 0;
      at += std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr -
            digits.data();
      append_utf8(text, code);
    } else if (letter != '\n') {
      const std::size_t known = kLetters.find(letter);
      text += known == std::string_view::npos ? letter : kMeanings[known];
    }
  }
  return text;
}

}  // namespace kmpviz::code
