#include "core/algorithms/z/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/z/parts.hpp"
#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace z {
namespace {

Narration narrate_arrival(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const Span box = box_of(moment);
  if (now.is(kOutside)) return narrator.say("z.outside", "z.outside.why");
  const int mirror = now.shift - box.begin;
  narrator.with({{"mirror", narrator.shown(mirror)},
                 {"value", moment.run.trace.table()[mirror]},
                 {"left", box.end - now.shift}});
  return narrator.say("z.copy", now.is(kCopy) ? "z.copy.inside" : "z.copy.edge");
}

std::string_view why_advance(const Moment& moment) {
  if (moment.now.j == moment.run.pattern.size()) return "why.all_matched";
  return moment.now.i == moment.subject().size() ? "z.advance.end" : "z.advance";
}

class Z : public Algorithm {
 public:
  Z()
      : Algorithm({.name = "z",
                   .table = "z",
                   .amber = "z.legend",
                   .landing = Landing::Slide,
                   .comparisons_a_symbol = 2,
                   .never_stops_early = true,
                   .table_pointers = {"i", "j"},
                   .reason_height = 44}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    search(problem.text.symbols(), p, build_z(p, record), problem.options, record);
    return {};
  }

  Narration narrate(Narrator& narrator) const override {
    const State& now = narrator.now;
    narrator.with(
        {{"length", now.j}, {"head", narrator.head(now.j)}, {"first", narrator.shown(0)}});
    if (now.is(kStartTable)) return narrator.say("z.start", "z.start.why");
    if (now.is(kStartSearch)) return narrator.start_search("z.search");
    if (now.is(kWriteFirst)) return narrator.write("z.first", "z.first.why");
    if (now.is(kWrite))
      return narrator.write("z.write", now.j > 0 ? "z.write.why" : "z.entry.none");
    if (now.is(kEqual)) return narrator.comparison("z.equal");
    if (now.is(kUnequal)) return narrator.comparison("z.unequal");
    if (now.is(kAdvance)) return narrator.advance(why_advance(narrator.moment));
    if (now.is(kNewBox)) return narrator.say("z.length", now.j > 0 ? "z.box" : "z.box.empty");
    return narrate_arrival(narrator);
  }

  void draw_below(const Stage& stage) const override { draw_box_and_lengths(stage); }
  void draw_building(const Stage& stage) const override {
    const Words& words = stage.pen.words;
    draw_alignment(stage, {words("z.as_text"), words("stage.pattern_row")},
                   [&](int k) { return look_at(stage.moment.now, k); });
    if (!stage.columns.is_strip()) draw_box_and_lengths(stage);
  }
  Rect draw_table(const Stage& stage, Rect rect) const override { return draw_z(stage, rect); }
  double table_height(const Moment& /*moment*/) const override {
    return 2 * row_height::kCompact + row_height::kLine;
  }
  std::vector<Counter> counters(const Moment& moment) const override {
    const Counts& counts = moment.now.counts;
    return {{"count.comparisons", counts.comparisons},
            moment.in_table() ? Counter{"count.entries", counts.writes}
                              : Counter{"count.matches", counts.matches}};
  }

  std::vector<TableRow> sheet(const Run& run) const override { return z_rows(run); }
  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    json["z"] =
        pose(QuestionKind::Table, record_table(*this, problem), -1).value_or(Question()).key;
  }

  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || (Algorithm::asks(kind) && kind != QuestionKind::Mismatch);
  }
  std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const override {
    if (kind != QuestionKind::Table) return Algorithm::pose(kind, run, after);
    const auto table = run.trace.table();
    return Question{kind, {table.begin(), table.end()}, std::max(0, run.trace.search_start() - 1)};
  }
  std::optional<Prediction> prediction(const Moment& moment) const override {
    const State& now = moment.now;
    const Args args{{"position", now.shift + moment.run.options.base}};
    if (copies(now)) return Prediction{now.j, {"z.ask.copy", args}, now.step - 1};
    // The picture stops where the position is reached, before any comparing.
    if (!now.is(kNewBox) || moment.before.pass == PassSoFar::NotBegun) return std::nullopt;
    return Prediction{
        now.j, {"z.ask.length", args}, first_at_shift(moment.run.trace, now.phase, now.shift).step};
  }
  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"z"};
  }
  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind != QuestionKind::Table) return Algorithm::wrong_answers(question, run);
    const std::vector<TableRow> rows = z_rows(run);
    return {{kOtherConvention, rows.back().values, "z_whole"},
            {kOtherConvention, rows.at(1).values, "prefix"}};
  }
};

}  // namespace
}  // namespace z

const Algorithm& z_algorithm() {
  static const z::Z descriptor;
  return descriptor;
}

}  // namespace kmpviz
