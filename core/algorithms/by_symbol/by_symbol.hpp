#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/algorithms/by_symbol/symbol_table.hpp"
#include "core/model/algorithm.hpp"

namespace kmpviz {

// What the algorithms share that look a slide up by a symbol of the text. The catalogue words the
// building as PREFIX.start, PREFIX.fill, PREFIX.write and PREFIX.last.
class BySymbol : public Algorithm {
 public:
  BySymbol(const Traits& its_traits, const Parts& its_parts, std::string_view key_prefix)
      : Algorithm(its_traits, its_parts), prefix(key_prefix) {}

  // The run must be of such an algorithm.
  static const BySymbol& of(const Run& run) {
    return dynamic_cast<const BySymbol&>(*run.algorithm);
  }

  Entry entry_written(const Moment& moment) const override;

  virtual const SymbolTable& table_of(const Run& run) const { return run.built<SymbolTable>(); }
  virtual std::string table_name(const Run& run) const {
    return std::string(run.notation(Phase::Search).table);
  }
  // The index in the window of the symbol that is looked up, if that is always the same.
  virtual std::optional<int> reach(int /*m*/) const { return std::nullopt; }
  // The text position that a slide has looked up, if any.
  virtual std::optional<int> looked_up(const Moment& slide) const;
  virtual int shown_entry(const Run& /*run*/, int value) const { return value; }

  std::vector<int> shown_entries(const Run& run) const;
  // The symbol of a column of the table, or the word for all other symbols.
  std::string head(const Run& run, int column, const Words& words) const;
  std::string key(std::string_view ending) const { return prefix + "." + std::string(ending); }

  const std::string prefix;

 protected:
  Narration narrate_building(Narrator& narrator) const;
  // For a slide by the symbol at reach(): PREFIX.slide, and PREFIX.slide.past if the pattern lacks
  // it.
  Narration narrate_slide(Narrator& narrator) const;
  // For a step that compares or advances, in a search that compares from the right.
  static Narration narrate_leftwards(Narrator& narrator, std::string_view why_mismatch);
};

// The parts for an algorithm that has one table of slides, and always looks up the symbol at
// reach(). Each is defined in the file of its name.
namespace by_symbol {
const Picture& picture();
const Tables& tables();
const Quiz& quiz();
inline Algorithm::Parts parts() { return {&picture(), &tables(), &quiz()}; }
}  // namespace by_symbol

}  // namespace kmpviz
