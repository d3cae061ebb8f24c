#pragma once

#include <map>
#include <optional>

#include "core/judge/source/call.hpp"
#include "core/trace/site.hpp"

namespace kmpviz::source {

// Names an array in a way that holds from one run to the next.
struct ArrayId {
  int maker = 0;   // the line
  int number = 0;  // among the arrays of that line

  bool operator==(const ArrayId&) const = default;
};
// Null if the run has made no such array.
const code::Object* array_named(const code::Machine& machine, ArrayId id);

// Finds out from the origins of what a program compares which phase it is in, and which of its
// arrays is the table. It looks at no name.
class Observer : public code::Watcher {
 public:
  // An array of numbers, and what has been done to it.
  struct Use {
    std::string name;
    int order = 0;                // of its last write among all writes
    bool is_built_first = false;  // it was written before the search began
    bool is_read_in_search = false;
    std::map<code::Integer, code::Integer> entries;  // each cell that was written or read
  };

  void on_statement(const code::Node& /*statement*/, code::Value /*result*/) override {}
  void on_enter(const code::Function& /*function*/, int /*calling_line*/) override {}
  void on_leave() override {}
  void on_read(const code::Node& whole, const code::Node* index, code::Integer at,
               code::Place place) override;
  void on_write(const code::Node& whole, code::Place place) override;
  void on_compare(code::Value left, code::Value right) override;
  void on_wrap(const code::Node& /*comparison*/, code::Integer /*negative*/) override {}

  // Null if there is none.
  const code::Object* table() const;
  // The list that the search has added to.
  const code::Object* results() const;
  ArrayId id_of(const code::Object& array) const;

  code::Machine* machine = nullptr;
  int table_maker = 0;  // the line that makes the table, if that is known
  bool has_compared = false;
  bool has_compared_first_letter = false;  // of the pattern
  bool has_searched = false;  // it has compared a symbol of the text with one of the pattern
  std::map<const code::Object*, Use> uses;

 protected:
  // Null unless the cell holds a plain number of an array.
  Use* use_of(const code::Node& whole, code::Place place);

 private:
  int writes_ = 0;
};

inline Phase phase_of(code::Value left, code::Value right) {
  return (left.origin() > 0) == (right.origin() > 0) ? Phase::Table : Phase::Search;
}

}  // namespace kmpviz::source
