#include "core/code/lower/preprocess.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <optional>
#include <vector>

#include "core/code/fault.hpp"
#include "core/text/lines.hpp"

namespace kmpviz::code {
namespace {

bool is_word_letter(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_';
}

// Takes a word, a number, a literal in quotes, a comment, or else one byte off the front of `rest`.
std::string_view take_token(std::string_view& rest) {
  std::size_t size = 1;
  if (rest.starts_with("//")) {
    size = rest.find('\n');
  } else if (rest.starts_with("/*")) {
    size = std::min(rest.find("*/", 2), rest.size()) + 2;
  } else if (rest[0] == '"' || rest[0] == '\'') {
    while (size < rest.size() && rest[size] != rest[0] && rest[size] != '\n')
      size += rest[size] == '\\' ? 2 : 1;
    if (size < rest.size() && rest[size] == rest[0]) size++;
  } else if (is_word_letter(rest[0])) {
    const bool is_number = rest[0] <= '9';
    while (size < rest.size() && (is_word_letter(rest[size]) || (is_number && rest[size] == '\'')))
      size++;
  }
  const std::string_view token = rest.substr(0, size);
  rest.remove_prefix(token.size());
  return token;
}

std::string without_comments(std::string_view source) {
  std::string code;
  while (!source.empty()) {
    const std::string_view token = take_token(source);
    const bool is_comment = token.starts_with("//") || token.starts_with("/*");
    code += is_comment ? " " + std::string(std::ranges::count(token, '\n'), '\n') : token;
  }
  return code;
}

// Takes a list in brackets off the front of `rest`, if it starts with one.
std::optional<std::vector<std::string>> take_arguments(std::string_view& rest) {
  std::string_view ahead = trimmed(rest);
  if (!ahead.starts_with('(')) return std::nullopt;
  ahead.remove_prefix(1);
  std::vector<std::string> arguments{""};
  for (int depth = 0; !ahead.empty();) {
    const std::string_view token = take_token(ahead);
    if (token == ")" && depth == 0) {
      rest = ahead;
      return arguments;
    }
    depth += static_cast<int>(token == "(") - static_cast<int>(token == ")");
    if (token == "," && depth == 0) {
      arguments.emplace_back();
    } else {
      arguments.back() += token;
    }
  }
  return std::nullopt;
}

class Preprocessor {
 public:
  std::string run(std::string_view source) {
    std::string result;
    for (Lines lines(source); !lines.at_end();) {
      std::string line(lines.next());
      line_ = lines.number();
      while (trimmed(line).ends_with('\\') && !lines.at_end())
        line = line.substr(0, line.rfind('\\')) + " " + std::string(lines.next());
      if (trimmed(line).starts_with('#')) {
        obey(trimmed(trimmed(line).substr(1)));
      } else if (is_on()) {
        result += expanded(line, 0);
      }
      result.append(lines.number() - line_ + 1, '\n');
      check_size(result);
    }
    return result;
  }

 private:
  struct Macro {
    std::optional<std::vector<std::string>> parameters;
    std::string body;
    bool is_being_expanded = false;
  };
  enum class Branch : std::uint8_t { On, NotYet, Over };

  bool is_on() const {
    return std::ranges::all_of(branches_, [](Branch branch) { return branch == Branch::On; });
  }

  void check_size(const std::string& text) const {
    if (text.size() > kMostSourceBytes)
      throw Fault(Fault::Cause::Unsupported, "fault.too_deep", {}, line_);
  }

  bool holds(std::string_view name, std::string_view test) {
    const bool is_denied = name == "ifndef" || test.starts_with('!');
    test = without_outer_spaces(test, "! \t");
    const bool asks_defined = name.ends_with("def") || test.starts_with("defined");
    if (test.starts_with("defined")) test = without_outer_spaces(test.substr(7), "() \t");
    if (!std::ranges::all_of(test, is_word_letter))
      throw unsupported("#if " + std::string(test), line_);
    if (asks_defined) return macros_.contains(test) != is_denied;
    const std::string value(trimmed(expanded(test, 0)));
    return (value == "true" || (value > "0" && value[0] <= '9')) != is_denied;
  }

  void obey(std::string_view rest) {
    const std::string_view name = rest.empty() ? rest : take_token(rest);
    rest = trimmed(rest);
    if (name.starts_with("if")) {
      const bool was_on = is_on();
      branches_.push_back(was_on && holds(name, rest) ? Branch::On : Branch::NotYet);
      if (!was_on) branches_.back() = Branch::Over;
    } else if ((name == "else" || name == "elif") && !branches_.empty()) {
      Branch& branch = branches_.back();
      if (branch == Branch::On) branch = Branch::Over;
      if (branch == Branch::NotYet && (name == "else" || holds(name, rest))) branch = Branch::On;
    } else if (name == "endif" && !branches_.empty()) {
      branches_.pop_back();
    } else if (name == "undef" && is_on()) {
      macros_.erase(std::string(rest));
    } else if (name == "define" && is_on() && !rest.empty()) {
      Macro& macro = macros_[std::string(take_token(rest))];
      macro.parameters = rest.starts_with('(') ? take_arguments(rest) : std::nullopt;
      macro.body = trimmed(rest);
    }
  }

  std::string filled(const Macro& macro, const std::vector<std::string>& arguments, int depth) {
    std::string body;
    for (std::string_view rest = macro.body; !rest.empty();) {
      const std::string_view token = take_token(rest);
      const auto parameter = std::ranges::find(*macro.parameters, token, trimmed);
      const std::size_t k = parameter - macro.parameters->begin();
      if (k >= arguments.size() || parameter == macro.parameters->end()) {
        body += token;
      } else if (body.ends_with('#') && !body.ends_with("##")) {
        body.back() = '"';
        body += std::string(token) + '"';
      } else {
        body += expanded(trimmed(arguments[k]), depth);
      }
      check_size(body);
    }
    // ## joins the tokens on its two sides.
    for (std::size_t at = body.find("##");
         at != std::string::npos && macro.body.find('"') == std::string::npos; at = body.find("##"))
      body = std::string(trimmed(body.substr(0, at))) + std::string(trimmed(body.substr(at + 2)));
    return body;
  }

  std::string expanded(std::string_view rest, int depth) {
    constexpr int kDeepest = 50;
    constexpr int kMostExpansions = 20'000;
    std::string result;
    while (!rest.empty()) {
      const std::string_view token = take_token(rest);
      const auto found = macros_.find(token);
      Macro* macro = found == macros_.end() ? nullptr : &found->second;
      if (macro != nullptr && macro->is_being_expanded) macro = nullptr;
      const auto arguments =
          macro != nullptr && macro->parameters ? take_arguments(rest) : std::nullopt;
      if (macro == nullptr || (macro->parameters && !arguments)) {
        result += token;
        continue;
      }
      if (depth > kDeepest || ++expansions_ > kMostExpansions)
        throw Fault(Fault::Cause::Unsupported, "fault.too_deep", {}, line_);
      const std::string body = arguments ? filled(*macro, *arguments, depth + 1) : macro->body;
      macro->is_being_expanded = true;
      // A sign must not run into the one before it.
      result +=
          (body.starts_with('-') || body.starts_with('+') ? " " : "") + expanded(body, depth + 1);
      macro->is_being_expanded = false;
      check_size(result);
    }
    return result;
  }

  // Programs open files of their own unless an online judge is running them.
  std::map<std::string, Macro, std::less<>> macros_{{"ONLINE_JUDGE", {.body = "1"}}};
  std::vector<Branch> branches_;
  int line_ = 0;
  int expansions_ = 0;
};

}  // namespace

std::string preprocess(std::string_view source) {
  return Preprocessor().run(without_comments(source));
}

}  // namespace kmpviz::code
