#include "core/algorithms/by_symbol/by_symbol.hpp"

#include "core/text/visible.hpp"

namespace kmpviz {

std::optional<int> BySymbol::looked_up(const Moment& slide) const {
  return slide.before.shift + reach(slide.run.pattern.size()).value_or(0);
}

std::string BySymbol::head(const Run& run, int column, const Words& words) const {
  const Alphabet& alphabet = table_of(run).alphabet();
  return column < alphabet.size() ? visible_symbol(run.pattern.at(alphabet.first_at(column)))
                                  : words("stage.other");
}

std::vector<int> BySymbol::shown_entries(const Run& run) const {
  std::vector<int> entries = table_of(run).values();
  for (int& entry : entries) entry = shown_entry(run, entry);
  return entries;
}

Algorithm::Entry BySymbol::entry_written(const Moment& moment) const {
  const int value = shown_entry(moment.run, moment.written_value());
  if (moment.now.is(kFillAll)) return {.value = value};
  return {moment.now.j + moment.run.options.base, moment.run.pattern.at(moment.now.j), value};
}

Narration BySymbol::narrate_building(Narrator& narrator) const {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const Text& pattern = moment.run.pattern;
  narrator.with({{"name", table_name(moment.run)}});
  if (now.is(kStartTable)) return narrator.say(key("start"), key("start.why"));
  if (now.is(kNextSymbol) && (now.j == pattern.size() || !moment.following().is(kWriteSymbol)))
    return narrator.advance(key("last"));
  if (now.kind() == Kind::Write) narrator.with({{"value", entry_written(moment).value}});
  if (now.is(kFillAll)) return narrator.write("symbol.fill", key("fill"));
  narrator.with({{"symbol", visible_symbol(pattern.at(now.j))}});
  if (now.is(kNextSymbol)) return narrator.advance("symbol.next");
  const SymbolTable& table = table_of(moment.run);
  const bool is_repeat = table.alphabet().first_at(table.column_at(now.j)) < now.j;
  return narrator.write("symbol.write", is_repeat ? "symbol.write.again" : key("write"));
}

Narration BySymbol::narrate_slide(Narrator& narrator) const {
  const Moment& moment = narrator.moment;
  const int position = looked_up(moment).value_or(0);
  const int like = position - moment.now.shift;
  narrator.with({{"end", narrator.shown(position)},
                 {"symbol", visible_symbol(moment.run.text.at(position))},
                 {"like", narrator.shown(like)},
                 {"slide", moment.slide()}});
  return narrator.say(key("slide"), like < 0 ? key("slide.past") : "symbol.slide.why");
}

Narration BySymbol::narrate_leftwards(Narrator& narrator, std::string_view why_mismatch) {
  const State& now = narrator.now;
  if (now.compares() && now.site->equal) return narrator.comparison("leftwards.equal");
  if (now.compares())
    return narrator.comparison(now.matched.size() == 0 ? "leftwards.mismatch_last" : why_mismatch);
  narrator.with(
      {{"matched", excerpt(narrator.moment.run.pattern, now.matched.begin, now.matched.end)}});
  return narrator.say("leftwards.advance", now.j < 0 ? "why.all_matched" : "leftwards.advance.why");
}

}  // namespace kmpviz
