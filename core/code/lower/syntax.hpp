// tree-sitter's tree, with an interface that is safe on a node that is not there.
#pragma once

#include <tree_sitter/api.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/tree.hpp"

namespace kmpviz::code {

class ParsedFile;

class Syntax {
 public:
  Syntax() = default;
  Syntax(TSNode node, const ParsedFile* file) : node_(node), file_(file) {}

  explicit operator bool() const { return !ts_node_is_null(node_); }
  bool operator==(const Syntax& other) const { return ts_node_eq(node_, other.node_); }
  // The grammar's name for it.
  std::string_view kind() const { return *this ? ts_node_type(node_) : ""; }
  std::string text() const;
  int line() const;
  int last_line() const;
  int column() const { return static_cast<int>(ts_node_start_point(node_).column); }

  Syntax operator[](std::string_view field) const;
  std::vector<Syntax> all(std::string_view field) const;
  // The children that the grammar names, without comments.
  std::vector<Syntax> kids() const;
  Syntax first() const;
  Syntax last() const;
  Syntax kid(std::string_view kind) const;
  // Whether a child, named or not, is exactly this word.
  bool has(std::string_view word) const;
  // The first place where the grammar could not go on, if there is one.
  Syntax error() const;

 private:
  struct Child;
  std::vector<Child> children() const;

  TSNode node_{};
  const ParsedFile* file_ = nullptr;
};

class ParsedFile {
 public:
  // `first_line` is the number of the source's first line. Throws Fault if parsing takes too long.
  ParsedFile(std::string text, Family family, int first_line = 1);
  ParsedFile(const ParsedFile&) = delete;
  ParsedFile& operator=(const ParsedFile&) = delete;

  Syntax root() const { return {ts_tree_root_node(tree_.get()), this}; }

  const std::string source;
  const int lines_before;

 private:
  std::unique_ptr<TSTree, void (*)(TSTree*)> tree_;
};

}  // namespace kmpviz::code
