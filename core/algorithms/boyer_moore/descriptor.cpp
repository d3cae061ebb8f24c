#include "core/algorithms/boyer_moore/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/boyer_moore/parts.hpp"
#include "core/stage/by_symbol.hpp"
#include "core/stage/step_text.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace bm {
namespace {

constexpr double kProposalHeight = 30;

class BadCharacter : public BySymbol {
 public:
  BadCharacter(std::string_view name, std::string_view table, int rules)
      : BySymbol({.name = name,
                  .table = table,
                  .amber = "bm.legend",
                  .landing = Landing::Slide,
                  .always_stops_early = true,
                  .skips_text = true,
                  .builds_in_search = rules > 1,
                  .table_pointers = {"i", "j"},
                  .reason_height = rules * kProposalHeight},
                 "last") {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    Tables tables = build_last(p, record);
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

  // The text keeps the colours of the pass that has ended, which the rules go by.
  Look look_in_search(const Moment& moment, int k) const override { return look_at(moment.now, k); }
  void draw_reason(const Stage& stage) const override { draw_proposals(stage); }

  std::vector<TableRow> sheet(const Run& run) const override {
    return {symbol_row(run), delta1_row(run, symbol_row(run))};
  }
  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    json["last"] = entries_as_json(record_table(*this, problem));
  }

  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return BySymbol::wrong_answers(question, run);
    Numbers other_base = question.key;
    for (int& index : other_base) index += 1 - 2 * run.options.base;
    std::vector<WrongAnswer> wrong{
        {kOtherConvention, delta1_row(run, symbol_row(run)).values, "delta1"},
        {kOtherConvention, other_base, "from_" + std::to_string(1 - run.options.base)}};
    // An answer that leaves out the entry for other symbols is read as having the right one.
    for (WrongAnswer shorter : std::vector(wrong)) {
      shorter.answer.back() = question.key.back();
      wrong.push_back(std::move(shorter));
    }
    return wrong;
  }

 protected:
  const SymbolTable& table_of(const Run& run) const override { return run.built<Tables>().last; }
  std::optional<int> looked_up(const Moment& slide) const override {
    return slide.now.is(kSlide) ? std::optional(slide.before.i) : std::nullopt;
  }
  int shown_entry(const Run& run, int value) const override { return value + run.options.base; }
};

// Here the table that questions and programs are about is good.
class BothRules : public BadCharacter {
 public:
  BothRules() : BadCharacter("bm", "good", 2) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    Tables tables = build_last(p, record);
    build_good(p, tables, record);
    search(problem.text.symbols(), p, tables, problem.options, record);
    return tables;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best) return BadCharacter::extreme_input(kind, n, m, options);
    options.all = true;
    return after_a_run_of_a(std::string(m, 'a'), n, options);
  }

  void draw_building(const Stage& stage) const override {
    if (builds_good(stage.moment.now)) return draw_good_building(stage);
    BadCharacter::draw_building(stage);
  }
  Rect draw_table(const Stage& stage, Rect rect) const override {
    stage.pen.rule(rect.take_top(stroke::kHair, space::kTight));
    Rect rest = rect;
    const Rect upper = draw_symbol_band(
        stage, rest.take_top(2 * row_height::kCompact + space::kHair, space::kTight));
    const Rect lower =
        draw_good_band(stage, rest.take_top(row_height::kIndex + row_height::kCompact));
    return rect.take_right(std::min(upper.width, lower.width));
  }
  std::string picture_as_text(const Moment& moment) const override {
    return (builds_good(moment.now) ? alignment_as_text(moment)
                                    : BadCharacter::picture_as_text(moment));
  }
  Entry entry_written(const Moment& moment) const override {
    if (!builds_good(moment.now)) return BadCharacter::entry_written(moment);
    return {.index = index_written(moment) + moment.run.options.base,
            .value = moment.written_value()};
  }

  std::vector<TableRow> sheet(const Run& run) const override {
    std::vector<TableRow> rows = good_rows(run);
    std::ranges::move(BadCharacter::sheet(run), std::back_inserter(rows));
    return rows;
  }
  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    const Run built = record_table(*this, problem);
    json["last"] = entries_as_json(built);
    json["good_suffix"] = built.built<Tables>().good;
  }

  std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const override {
    if (kind != QuestionKind::Table) return BadCharacter::pose(kind, run, after);
    return Question{kind, run.built<Tables>().good, std::max(0, run.trace.search_start() - 1)};
  }
  // While good is built, the picture gives each value away.
  std::optional<Prediction> prediction(const Moment& moment) const override {
    if (builds_good(moment.now)) return std::nullopt;
    auto asked = usual_prediction(moment);
    if (asked && moment.in_table())
      asked->question.key = moment.now.is(kFillAll) ? "bm.ask.fill" : "bm.ask.last";
    return asked;
  }
  std::optional<TableHeads> table_heads(const Run& /*run*/, const Words& /*words*/) const override {
    return std::nullopt;
  }
  int write_of_entry(const Run& run, int entry) const override { return write_of_good(run, entry); }
  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"good", "good_suffix", "bmGs", "gs", "好后缀"};
  }
  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return BadCharacter::wrong_answers(question, run);
    std::vector<WrongAnswer> wrong;
    for (const TableRow& row : sheet(run)) {
      if (row.key == "good") continue;
      wrong.push_back({kOtherConvention, row.values, row.key});
      // A table by symbol is often given without the entry for other symbols.
      if (row.heads && row.heads->entry_at)
        wrong.push_back({kOtherConvention, {row.values.begin(), row.values.end() - 1}, row.key});
    }
    return wrong;
  }

 protected:
  std::string table_name(const Run& /*run*/) const override { return "last"; }
};

}  // namespace
}  // namespace bm

const Algorithm& boyer_moore() {
  static const bm::BothRules descriptor;
  return descriptor;
}

const Algorithm& boyer_moore_bad_character() {
  static const bm::BadCharacter descriptor("bm-bad-character", "last", 1);
  return descriptor;
}

}  // namespace kmpviz
