#include "core/algorithms/horspool/descriptor.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/algorithms/horspool/entries.hpp"
#include "core/algorithms/horspool/horspool.hpp"
#include "core/algorithms/horspool/picture.hpp"
#include "core/stage/step_text.hpp"
#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {

namespace horspool {
namespace {

Narration narrate_building(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const Text& pattern = moment.run.pattern;
  if (now.is(kStartTable)) return narrator.say("horspool.start", "horspool.start.why");
  if (now.is(kFill)) return narrator.write("horspool.fill", "horspool.fill.why");
  const Symbols before = pattern.symbols().first(now.j);
  const bool is_repeat = std::ranges::find(before, pattern.symbols()[now.j]) != before.end();
  narrator.with({{"symbol", visible_symbol(pattern.at(now.j))}, {"slide", now.i - now.j}});
  if (now.is(kWrite))
    return narrator.write("horspool.write",
                          is_repeat ? "horspool.write.again" : "horspool.write.why");
  return narrator.advance(now.j == now.i ? "horspool.last" : "horspool.next");
}

Narration narrate_search(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  if (now.is(kStartSearch)) return narrator.start_search("horspool.search");
  if (now.is(kEqual)) return narrator.comparison("horspool.equal");
  if (now.is(kUnequal))
    return narrator.comparison(now.matched.size() == 0 ? "horspool.mismatch_last"
                                                       : "horspool.mismatch");
  if (now.is(kAdvance)) {
    narrator.with({{"matched", excerpt(moment.run.pattern, now.matched.begin, now.matched.end)}});
    return narrator.say("horspool.advance", now.j < 0 ? "why.all_matched" : "horspool.advance.why");
  }
  const int like = moment.run.pattern.size() - 1 - moment.slide();
  narrator.with({{"end", narrator.shown(deciding_position(moment))},
                 {"symbol", visible_symbol(moment.run.text.at(deciding_position(moment)))},
                 {"like", narrator.shown(like)},
                 {"slide", moment.slide()}});
  return narrator.say("horspool.slide", like < 0 ? "horspool.slide.past" : "horspool.slide.why");
}

// Each symbol with its slide, as far as `writes` write steps have filled them in.
std::vector<std::pair<std::string, int>> entries_of(const Run& run, int writes) {
  std::vector<std::pair<std::string, int>> entries;
  for (const Column& column : columns_after(run, writes)) {
    if (column.value) entries.emplace_back(run.pattern.at(column.first_at), *column.value);
  }
  return entries;
}

class Horspool : public Algorithm {
 public:
  Horspool()
      : Algorithm({.name = "horspool",
                   .table = "shift",
                   .amber = "horspool.legend",
                   .landing = Landing::Slide,
                   .always_stops_early = true}) {}

  void run(Symbols s, Symbols p, const Options& options, Recorder& record) const override {
    search(s, p, build_shift(p, record), options, record);
  }

  Narration narrate(Narrator& narrator) const override {
    return narrator.moment.in_table() ? narrate_building(narrator) : narrate_search(narrator);
  }

  Look look_in_search(const Moment& moment, int k) const override {
    return horspool::look_in_search(moment, k);
  }
  bool unfolds(const Moment& /*jump*/) const override { return true; }
  void draw_reason(const Stage& stage) const override { horspool::draw_slide_reason(stage); }
  void draw_building(const Stage& stage) const override { horspool::draw_building(stage); }
  Rect draw_table(const Stage& stage, Rect rect) const override {
    return horspool::draw_table(stage, rect);
  }

  std::string picture_as_text(const Moment& moment) const override {
    constexpr int kMostListed = 12;
    std::string text = moment.in_table() ? "" : alignment_as_text(moment);
    if (!moment.in_table() && !moment.now.is(kSlide)) return text;
    const auto entries = entries_of(moment.run, writes_so_far(moment));
    text += fmt::format("  {:9}", traits.table);
    for (const auto& [symbol, slide] :
         std::span(entries).first(std::min<std::size_t>(entries.size(), kMostListed))) {
      text += fmt::format("{}: {}  ", visible_symbol(symbol), slide);
    }
    return text +
           (writes_so_far(moment) == 0
                ? "."
                : fmt::format("…: {}", std::ssize(entries) > kMostListed
                                           ? "…"
                                           : std::to_string(moment.run.pattern.size()))) +
           "\n";
  }

  Entry entry_written(const Moment& moment) const override {
    if (moment.now.is(kFill)) return {.value = moment.written_value()};
    return {moment.now.j + moment.run.options.base, moment.run.pattern.at(moment.now.j),
            moment.written_value()};
  }

  TableGrid table_grid(const Problem& problem, const Words& words) const override {
    TableGrid grid{.symbols = {words("horspool.symbol")},
                   .values = {{std::string(traits.table)}},
                   .footer = words("definition.horspool")};
    for (const auto& [symbol, slide] : whole_table(problem)) {
      grid.symbols.push_back(visible_symbol(symbol));
      grid.values[0].push_back(std::to_string(slide));
    }
    grid.symbols.push_back(words("horspool.other"));
    grid.values[0].push_back(std::to_string(problem.pattern.size()));
    return grid;
  }

  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    const auto entries = whole_table(problem);
    json["shift"] = nlohmann::ordered_json::object_t(entries.begin(), entries.end());
    json["shift_other"] = problem.pattern.size();
  }

 private:
  std::vector<std::pair<std::string, int>> whole_table(const Problem& problem) const {
    const Run built = record_run(*this, {.pattern = problem.pattern});
    return entries_of(built, built.trace.totals(Phase::Table).writes);
  }
};

}  // namespace
}  // namespace horspool

const Algorithm& horspool_algorithm() {
  static const horspool::Horspool descriptor;
  return descriptor;
}

}  // namespace kmpviz
