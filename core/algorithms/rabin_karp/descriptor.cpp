#include "core/algorithms/rabin_karp/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/rabin_karp/picture.hpp"
#include "core/stage/step_text.hpp"
#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace rk {
namespace {

Narration narrate_window(Narrator& narrator) {
  const Run& run = narrator.moment.run;
  const State& now = narrator.now;
  const Wide hash = hash_at(run, now.shift);
  narrator.with({{"hash", hash}, {"window", excerpt(run.text, now.shift, now.i + 1)}});
  const char* why = hash == run.built<Hashes>().wanted ? "rk.hit" : "rk.miss";
  if (now.is(kFirstHash)) return narrator.say("rk.first", why);
  narrator.with({{"leaving", visible_symbol(run.text.at(now.shift - 1))},
                 {"entering", visible_symbol(run.text.at(now.i))}});
  return narrator.say("rk.roll", why);
}

Narration narrate_write(const Run& run, int index, const Words& words) {
  const Args args{{"head", excerpt(run.pattern, 0, index + 1)},
                  {"hash", run.trace.table()[index]},
                  {"sum", horner_sum(run, index)}};
  return {words("rk.write", args), words("rk.write.why", args)};
}

class RabinKarp : public Algorithm {
 public:
  RabinKarp()
      : Algorithm({.name = "rabin-karp",
                   .table = "hash",
                   .amber = "rk.legend",
                   .landing = Landing::Slide,
                   .always_stops_early = true,
                   .hashes = true,
                   .builds_in_search = true,
                   .table_pointers = {"i", "j"}}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    Hashes hashes = hash_pattern(p, {problem, p}, record);
    search(problem.text.symbols(), p, hashes, problem.options, record);
    return hashes;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best) return Algorithm::extreme_input(kind, n, m, options);
    options.all = true;
    return after_a_run_of_a(std::string(m, 'a'), n, options);
  }

  Args listing_values(const Run& run) const override {
    const Hashing usual = run.pattern.empty() ? Hashing(run, {}) : Hashing();
    const Hashing& hashing = run.pattern.empty() ? usual : run.built<Hashes>().hashing;
    return {{"radix", hashing.radix},
            {"modulus", hashing.modulus},
            {"digits_radix", run.options.radix.value_or(kForDigits.first)},
            {"digits_modulus", run.options.modulus.value_or(kForDigits.second)},
            {"text_radix", run.options.radix.value_or(kForText.first)},
            {"text_modulus", run.options.modulus.value_or(kForText.second)},
            {"value of", hashing.zero == 0 ? "code" : "digit"}};
  }
  void add_step_keys(const Moment& moment, nlohmann::ordered_json& json) const override {
    if (moment.now.kind() == Kind::Hash) json["value"] = hash_at(moment.run, moment.now.shift);
  }
  void add_search_keys(const Run& run, nlohmann::ordered_json& json) const override {
    auto& positions = json["spurious"] = nlohmann::ordered_json::array();
    for (State state; std::ssize(positions) < run.trace.totals(Phase::Search).noted;) {
      run.trace.advance(state);
      if (state.is(kSpurious)) positions.push_back(state.shift + run.options.base);
    }
  }

  Narration narrate(Narrator& narrator) const override {
    const State& now = narrator.now;
    const auto& hashes = narrator.moment.run.built<Hashes>();
    narrator.with({{"wanted", hashes.wanted},
                   {"radix", hashes.hashing.radix},
                   {"modulus", hashes.hashing.modulus}});
    if (now.is(kStartTable))
      return narrator.say("rk.start",
                          hashes.hashing.zero == 0 ? "rk.start.codes" : "rk.start.digits");
    if (now.is(kNextDigit)) return narrator.advance("rk.next");
    if (now.is(kWrite)) return narrate_write(narrator.moment.run, now.j, narrator.words);
    if (now.is(kStartSearch)) return narrator.start_search("rk.search.why", "rk.search");
    if (now.is(kVerify)) return narrator.say("rk.verify", "rk.verify.why");
    if (now.is(kSpurious)) return narrator.comparison("rk.spurious.why");
    if (now.is(kEqual)) return narrator.comparison_from_left("");
    if (now.is(kAdvance)) return narrator.advance_to_right();
    return narrate_window(narrator);
  }

  bool shows_pointers(const State& state) const override {
    return state.compares() || state.kind() == Kind::Advance;
  }
  void draw_building(const Stage& stage) const override { draw_hashing(stage); }
  void draw_below(const Stage& stage) const override { draw_windows(stage); }
  Rect draw_table(const Stage& stage, Rect rect) const override {
    draw_arithmetic(stage, rect);
    return {};
  }
  std::vector<Counter> counters(const Moment& moment) const override {
    const Counts& counts = moment.now.counts;
    if (moment.in_table()) return {{"rk.count.symbols", counts.writes}};
    return {{"rk.count.windows", counts.jumps},
            {"count.comparisons", counts.comparisons},
            {"rk.count.spurious", counts.noted},
            {"count.matches", counts.matches}};
  }
  std::string picture_as_text(const Moment& moment) const override {
    if (moment.in_table()) return "";
    const bool hashes = moment.now.kind() == Kind::Hash;
    return alignment_as_text(moment) +
           (hashes ? "  " + window_sum(moment.run, moment.now.shift) + "\n" : "");
  }

  std::vector<TableRow> sheet(const Run& run) const override {
    const auto& hashes = run.built<Hashes>();
    const auto table = run.trace.table();
    const auto work_value = [&run, &hashes](int k, const Words& words) -> Working {
      const Args args{{"symbol", visible_symbol(run.pattern.at(k))},
                      {"value", hashes.hashing.value(hashes.pattern[k])},
                      {"radix", hashes.hashing.radix},
                      {"modulus", hashes.hashing.modulus}};
      return {
          .said = {words("rk.value", args),
                   words(hashes.hashing.zero == 0 ? "rk.start.codes" : "rk.start.digits", args)},
          .marked = {k, k + 1}};
    };
    const auto work_hash = [&run](int k, const Words& words) -> Working {
      return {.said = narrate_write(run, k, words), .marked = {0, k + 1}};
    };
    std::vector<TableRow> rows{{"symbol_value", {}, work_value},
                               {"hash_so_far", {table.begin(), table.end()}, work_hash}};
    for (const Symbol symbol : hashes.pattern)
      rows[0].values.push_back(static_cast<int>(hashes.hashing.value(symbol)));
    return rows;
  }
  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    json["hash"] = record_table(*this, problem).built<Hashes>().wanted;
  }

  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || (Algorithm::asks(kind) && kind != QuestionKind::Mismatch);
  }
  std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const override {
    if (kind != QuestionKind::Table) return Algorithm::pose(kind, run, after);
    return Question{kind,
                    {static_cast<int>(run.built<Hashes>().wanted)},
                    std::max(0, run.trace.search_start() - 1)};
  }
  std::optional<Prediction> prediction(const Moment& moment) const override {
    const State& now = moment.now;
    const Run& run = moment.run;
    if (now.is(kWrite))
      return Prediction{moment.written_value(),
                        {"rk.ask.write", {{"head", excerpt(run.pattern, 0, now.j + 1)}}},
                        now.step - 1};
    if (now.kind() != Kind::Hash) return std::nullopt;
    return Prediction{static_cast<int>(hash_at(run, now.shift)),
                      {"rk.ask.window", {{"window", excerpt(run.text, now.shift, now.i + 1)}}},
                      now.step - 1};
  }
  std::optional<TableHeads> table_heads(const Run& /*run*/, const Words& words) const override {
    return TableHeads{.across = {""}, .down = {words("rk.hash")}};
  }
  int write_of_entry(const Run& run, int /*entry*/) const override {
    return run.pattern.size() - 1;
  }
  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"hash", "哈希值"};
  }

  // Digits, with a match and at least one spurious hit before it.
  std::optional<Problem> invent(Random& random, int level, const Options& options) const override {
    const auto digits = [&](int count) {
      std::string drawn(count, '0');
      for (char& digit : drawn) digit = static_cast<char>('0' + random.below(10));
      return drawn;
    };
    while (true) {
      const std::string pattern = digits(level + 1);
      const std::string before = digits(2 * level + 3);
      const Problem problem{Text(before + pattern + digits(1)),
                            Text(pattern),
                            {.algorithm = name(), .base = options.base, .book = options.book}};
      if (record_run(*this, problem).trace.totals(Phase::Search).noted > 0) return problem;
    }
  }
};

}  // namespace
}  // namespace rk

const Algorithm& rabin_karp() {
  static const rk::RabinKarp descriptor;
  return descriptor;
}

}  // namespace kmpviz
