#include "core/code/lower/parse.hpp"

#include <algorithm>

#include "core/code/fault.hpp"
#include "core/code/lower/lowering.hpp"
#include "core/code/lower/preprocess.hpp"
#include "core/text/lines.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::code {
namespace {

bool has_any(std::string_view source, std::initializer_list<std::string_view> pieces) {
  return std::ranges::any_of(
      pieces, [&](std::string_view piece) { return source.find(piece) != std::string_view::npos; });
}

// Chinese textbooks print functions without the string types that an earlier chapter declares.
// These stand on the first line, so a program's own declarations replace them.
std::string textbook_types(std::string_view source) {
  const auto has = [&](std::string_view piece) { return has_any(source, {piece}); };
  const std::string cells = has(".data") || has("->data") ? "data" : "ch";
  const std::string length = has("length") ? "length" : "len";
  const std::string record = "typedef struct { char " + cells + "[256]; int " + length + "; } ";
  const bool has_fields = has("." + cells) || has("->" + cells);
  return record + "SqString, HString; " +
         (has_fields ? record + "SString, String; "
                     : "typedef unsigned char SString[256], String[256]; ");
}

// The grammar of C++ cannot read `(a = b, c)`, which is no fault of the program.
bool has_comma_after_assignment(const std::string& text, int line) {
  Lines lines(text);
  std::string_view rest;
  for (; line > 0 && !lines.at_end(); line--) rest = lines.next();
  std::vector<bool> assigns{false};  // in each pair of brackets that is open
  for (std::size_t at = 1; at + 1 < rest.size() && rest.find("for") == std::string_view::npos;
       at++) {
    if (rest[at] == '(') assigns.push_back(false);
    if (rest[at] == ')' && assigns.size() > 1) assigns.pop_back();
    if (rest[at] == '=' && rest[at + 1] != '=' && !has_any("=!<>", {rest.substr(at - 1, 1)}))
      assigns.back() = assigns.size() > 1;
    if (rest[at] == ',' && assigns.back()) return true;
  }
  return false;
}

}  // namespace

std::string checked_source(std::string_view utf8) {
  if (utf8.size() > kMostSourceBytes)
    throw InputError("source.too_long", {{"limit", grouped(kMostSourceBytes)}});
  return with_line_feeds(utf8);
}

CodeLanguage guess_language(std::string_view source) {
  int python = 0;
  int curly = 0;
  for (Lines lines(source); !lines.at_end();) {
    std::string_view line = trimmed(lines.next());
    if (line.starts_with("def ") || line.find("input(") != std::string_view::npos) python++;
    line = trimmed(take_until(line, line.find("//") == std::string_view::npos ? "#" : "//"));
    python +=
        static_cast<int>(line.ends_with(':') && !has_any(line, {"public", "private", "case", "*"}));
    curly += static_cast<int>(line.ends_with(';') || line.ends_with('{') || line.ends_with('}'));
  }
  if (python > curly) return CodeLanguage::Python;
  if (!has_any(source, {"#include", "public:", "#define"}) &&
      has_any(source, {"System.", "charAt", "public ", "private ", "int[]", "char[]", "import "}))
    return CodeLanguage::Java;
  return has_any(source,
                 {"::", "class ", "namespace", "string ", "string&", "vector", "cout", "new "})
             ? CodeLanguage::Cpp
             : CodeLanguage::C;
}

std::optional<CodeLanguage> language_of_file(std::string_view path) {
  if (path.find('.') == std::string_view::npos) return std::nullopt;
  const std::string ending = lowered(path.substr(path.rfind('.') + 1));
  if (ending == "cc" || ending == "cxx" || ending == "hpp" || ending == "h")
    return CodeLanguage::Cpp;
  return ending == "py" ? CodeLanguage::Python : kSourceLanguageNames.find(ending);
}

std::shared_ptr<const Program> parse_program(std::string_view source, CodeLanguage language) {
  const auto program = std::make_shared<Program>();
  program->language = language;
  if (language == CodeLanguage::Java) program->family = Family::Java;
  if (language == CodeLanguage::Python) program->family = Family::Python;
  std::string text = with_plain_spaces(checked_source(source)) + "\n";
  if (program->family == Family::C) text = preprocess(text);
  const ParsedFile file(program->family == Family::C ? textbook_types(text) + text : text,
                        program->family);
  if (const Syntax error = file.root().error()) {
    if (program->family == Family::C && has_comma_after_assignment(text, error.line()))
      throw unsupported("(a = b, c)", error.line());
    const int last_line = static_cast<int>(std::ranges::count(with_line_feeds(source), '\n')) + 1;
    const bool is_missing = error.text().empty() && error.kind().size() == 1;
    throw Fault(Fault::Cause::Syntax, is_missing ? "fault.missing" : "fault.syntax",
                {{"what", printable(error.kind())}},
                std::min(error.line(), std::max(last_line, 1)));
  }
  if (program->family == Family::C) lower_cpp(*program, file.root());
  if (program->family == Family::Java) lower_java(*program, file.root());
  if (program->family == Family::Python) lower_python(*program, file.root());
  return program;
}

std::shared_ptr<const Program> parse_program(std::string_view source) {
  const CodeLanguage guess = guess_language(source);
  std::optional<Fault> first;
  for (const CodeLanguage language :
       {guess, CodeLanguage::Cpp, CodeLanguage::Java, CodeLanguage::Python}) {
    // The grammar of C++ takes much that is not C++, so a source must look a little like it.
    const bool is_plausible =
        language != CodeLanguage::Cpp || !has_any(source, {"public ", "System."});
    if (first && (language == guess || !is_plausible)) continue;
    try {
      return parse_program(source, language);
    } catch (const Fault& fault) {
      if (fault.cause != Fault::Cause::Syntax) throw;
      if (!first) first = fault;
    }
  }
  throw Fault(*first);
}

}  // namespace kmpviz::code
