#pragma once

#include "core/stage/algorithm.hpp"
#include "core/stage/symbol_table.hpp"

namespace kmpviz {

// What the algorithms share that look a slide up by a symbol of the text.
// The catalogue words the building as PREFIX.start, .fill, .write, .next and .last.
class BySymbol : public Algorithm {
 public:
  BySymbol(Traits given, std::string_view prefix) : Algorithm(given), prefix_(prefix) {}

  Look look_in_search(const Moment& moment, int k) const override;
  bool unfolds(const Moment& jump) const override { return !jump.in_table(); }
  void draw_reason(const Stage& stage) const override;
  void draw_building(const Stage& stage) const override;
  Rect draw_table(const Stage& stage, Rect rect) const override;
  std::string picture_as_text(const Moment& moment) const override;
  Entry entry_written(const Moment& moment) const override;
  std::vector<TableRow> sheet(const Run& run) const override { return {symbol_row(run)}; }

  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || Algorithm::asks(kind);
  }
  std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const override;
  std::optional<TableHeads> table_heads(const Run& run, const Words& words) const override;
  int write_of_entry(const Run& run, int entry) const override;
  std::vector<std::string> row_labels(QuestionKind kind, const Run& run) const override;

 protected:
  virtual const SymbolTable& table_of(const Run& run) const { return run.built<SymbolTable>(); }
  virtual std::string table_name(const Run& run) const {
    return std::string(run.notation(Phase::Search).table);
  }
  // The index in the window of the symbol that is looked up, if that is always the same.
  virtual std::optional<int> reach(int /*m*/) const { return std::nullopt; }
  // The text position that a slide has looked up, if any.
  virtual std::optional<int> looked_up(const Moment& slide) const;
  virtual int shown_entry(const Run& /*run*/, int value) const { return value; }

  Narration narrate_building(Narrator& narrator) const;
  // For a slide by the symbol at reach(): PREFIX.slide, with .why or .past.
  Narration narrate_slide(Narrator& narrator) const;
  // Of a search from the right, for a step that compares or advances.
  static Narration narrate_leftwards(Narrator& narrator, std::string_view why_mismatch);
  Rect draw_symbol_band(const Stage& stage, const Rect& rect) const;
  TableRow symbol_row(const Run& run) const;
  Numbers shown_entries(const Run& run) const;
  // From each symbol, as it was written, to its entry.
  nlohmann::ordered_json entries_as_json(const Run& run) const;

 private:
  std::string key(std::string_view ending) const {
    return std::string(prefix_) + "." + std::string(ending);
  }
  std::string head(const Run& run, int column, const Words& words) const;

  std::string_view prefix_;
};

}  // namespace kmpviz
