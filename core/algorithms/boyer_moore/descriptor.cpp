#include "core/algorithms/boyer_moore/descriptor.hpp"

#include "core/algorithms/boyer_moore/rules.hpp"
#include "core/algorithms/by_symbol/by_symbol.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace bm {
namespace {

class BadCharacter : public BySymbol {
 public:
  BadCharacter(std::string_view name, const Table& table, const Parts& its_parts)
      : BySymbol({.name = name,
                  .table = table,
                  .landing = Landing::Slide,
                  .early_stop = EarlyStop::Always},
                 its_parts, "last") {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    ShiftTables tables = build_last(p, record);
    search(problem.text.symbols(), p, tables, problem.options, record);
    return tables;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best) return BySymbol::extreme_input(kind, n, m, options);
    return after_a_run_of_a("b" + std::string(m - 1, 'a'), n, options);
  }

  Narration narrate(Narrator& narrator) const override {
    if (builds_good(narrator.now)) return narrate_good(narrator);
    if (narrator.moment.in_table()) return narrate_building(narrator);
    if (narrator.now.is(kStartSearch)) return narrator.start_search("leftwards.search");
    if (narrator.now.kind() == Kind::Jump) return narrate_proposals(narrator);
    return narrate_leftwards(narrator, "bm.mismatch");
  }

  const SymbolTable& table_of(const Run& run) const override {
    return run.built<ShiftTables>().last;
  }
  std::optional<int> looked_up(const Moment& slide) const override {
    return slide.now.is(kSlide) ? std::optional(slide.before.i) : std::nullopt;
  }
  int shown_entry(const Run& run, int value) const override { return value + run.options.base; }
};

// With both rules, the table that a program prints is good.
class BothRules : public BadCharacter {
 public:
  BothRules()
      : BadCharacter("bm",
                     {.name = "good",
                      .i = "i",
                      .j = "j",
                      .is_by_position = true,
                      .is_built_in_search = true},
                     {&both_rules_picture(), &both_rules_tables(), &both_rules_quiz()}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    ShiftTables tables = build_last(p, record);
    build_good(p, tables, record);
    search(problem.text.symbols(), p, tables, problem.options, record);
    return tables;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best) return BadCharacter::extreme_input(kind, n, m, options);
    options.all = true;
    return after_a_run_of_a(std::string(m, 'a'), n, options);
  }

  Entry entry_written(const Moment& moment) const override {
    if (!builds_good(moment.now)) return BadCharacter::entry_written(moment);
    return {.index = index_written(moment) + moment.run.options.base,
            .value = moment.written_value()};
  }

  std::string table_name(const Run& /*run*/) const override { return "last"; }
};

}  // namespace
}  // namespace bm

const Algorithm& boyer_moore() {
  static const bm::BothRules descriptor;
  return descriptor;
}

const Algorithm& boyer_moore_bad_character() {
  static const bm::BadCharacter descriptor(
      "bm-bad-character", {.name = "last", .i = "i", .j = "j"},
      {&bm::bad_character_picture(), &bm::bad_character_tables(), &bm::bad_character_quiz()});
  return descriptor;
}

}  // namespace kmpviz
