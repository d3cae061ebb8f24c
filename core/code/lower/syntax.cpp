#include "core/code/lower/syntax.hpp"

#include <algorithm>

#include "core/code/fault.hpp"

extern "C" {
const TSLanguage* tree_sitter_cpp();
const TSLanguage* tree_sitter_java();
const TSLanguage* tree_sitter_python();
}

namespace kmpviz::code {
namespace {

// The grammar of C++ takes `i < n && j > -1` for a template. So it is shown a > in the place of
// each < that cannot open one. Operators are read from the true source.
std::string without_false_templates(std::string source) {
  for (std::size_t at = source.find('<'); at != std::string::npos; at = source.find('<', at + 1)) {
    if (source[at + 1] == '<' || (at > 0 && source[at - 1] == '<')) continue;
    const std::size_t end = source.find_first_of(">&|?;", at);
    const bool closes = end == std::string::npos || source[end] == '>' ||
                        (source[end] == '&' && source[end + 1] != '&');
    if (!closes) source[at] = '>';
  }
  return source;
}

TSTree* parse_tree(const std::string& source, Family family) {
  constexpr std::uint64_t kMostMicroseconds = 5'000'000;
  const std::unique_ptr<TSParser, void (*)(TSParser*)> parser(ts_parser_new(), ts_parser_delete);
  const TSLanguage* grammar = family == Family::Java ? tree_sitter_java() : tree_sitter_python();
  ts_parser_set_language(parser.get(), family == Family::C ? tree_sitter_cpp() : grammar);
  ts_parser_set_timeout_micros(parser.get(), kMostMicroseconds);
  const std::string shown = family == Family::C ? without_false_templates(source) : source;
  TSTree* tree = ts_parser_parse_string(parser.get(), nullptr, shown.data(),
                                        static_cast<std::uint32_t>(shown.size()));
  if (tree == nullptr) throw Fault(Fault::Cause::Unsupported, "fault.too_deep", {}, 1);
  return tree;
}

}  // namespace

ParsedFile::ParsedFile(std::string text, Family family, int first_line)
    : source(std::move(text)),
      lines_before(first_line - 1),
      tree_(parse_tree(source, family), ts_tree_delete) {}

struct Syntax::Child {
  Syntax syntax;
  std::string_view field;
};

std::vector<Syntax::Child> Syntax::children() const {
  std::vector<Child> found;
  if (!*this) return found;
  TSTreeCursor cursor = ts_tree_cursor_new(node_);
  for (bool has_more = ts_tree_cursor_goto_first_child(&cursor); has_more;
       has_more = ts_tree_cursor_goto_next_sibling(&cursor)) {
    const char* field = ts_tree_cursor_current_field_name(&cursor);
    found.push_back({{ts_tree_cursor_current_node(&cursor), file_}, field == nullptr ? "" : field});
  }
  ts_tree_cursor_delete(&cursor);
  return found;
}

std::string Syntax::text() const {
  if (!*this) return "";
  const std::uint32_t start = ts_node_start_byte(node_);
  return file_->source.substr(start, ts_node_end_byte(node_) - start);
}

int Syntax::line() const {
  return *this ? file_->lines_before + 1 + static_cast<int>(ts_node_start_point(node_).row) : 0;
}

int Syntax::last_line() const {
  return *this ? file_->lines_before + 1 + static_cast<int>(ts_node_end_point(node_).row) : 0;
}

std::vector<Syntax> Syntax::all(std::string_view field) const {
  std::vector<Syntax> found;
  for (const Child& child : children()) {
    if (child.field == field && !ts_node_is_extra(child.syntax.node_))
      found.push_back(child.syntax);
  }
  return found;
}

Syntax Syntax::operator[](std::string_view field) const {
  const std::vector<Syntax> found = all(field);
  return found.empty() ? Syntax() : found.front();
}

std::vector<Syntax> Syntax::kids() const {
  std::vector<Syntax> found;
  for (const Child& child : children()) {
    const TSNode node = child.syntax.node_;
    if (ts_node_is_named(node) && !ts_node_is_extra(node)) found.push_back(child.syntax);
  }
  return found;
}

Syntax Syntax::first() const {
  const std::vector<Syntax> found = kids();
  return found.empty() ? Syntax() : found.front();
}

Syntax Syntax::last() const {
  const std::vector<Syntax> found = kids();
  return found.empty() ? Syntax() : found.back();
}

Syntax Syntax::kid(std::string_view kind) const {
  const std::vector<Syntax> found = kids();
  const auto at = std::ranges::find(found, kind, &Syntax::kind);
  return at == found.end() ? Syntax() : *at;
}

bool Syntax::has(std::string_view word) const {
  return std::ranges::any_of(children(), [&](const Child& child) {
    const TSNode node = child.syntax.node_;
    return ts_node_end_byte(node) - ts_node_start_byte(node) == word.size() &&
           child.syntax.text() == word;
  });
}

Syntax Syntax::error() const {
  if (!ts_node_has_error(node_)) return {};
  for (Syntax place = *this;;) {
    const std::vector<Child> all_children = place.children();
    const auto faulty = std::ranges::find_if(
        all_children, [](const Child& child) { return ts_node_has_error(child.syntax.node_); });
    if (faulty != all_children.end()) {
      place = faulty->syntax;
    } else if (place.kind() == "ERROR" && place.last_line() > place.line() + 1) {
      // The grammar has given up on many lines, and the fault is nearer their end.
      return all_children.empty() ? place : all_children.back().syntax;
    } else {
      return place;
    }
  }
}

}  // namespace kmpviz::code
