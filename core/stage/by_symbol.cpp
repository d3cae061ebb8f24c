// The sentences, reports and questions of BySymbol.
#include "core/stage/by_symbol.hpp"

#include <fmt/format.h>

#include <climits>
#include <nlohmann/json.hpp>

#include "core/stage/step_text.hpp"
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

Numbers BySymbol::shown_entries(const Run& run) const {
  Numbers entries = table_of(run).values();
  for (int& entry : entries) entry = shown_entry(run, entry);
  return entries;
}

nlohmann::ordered_json BySymbol::entries_as_json(const Run& run) const {
  const Alphabet& alphabet = table_of(run).alphabet();
  const Numbers entries = shown_entries(run);
  // Appending spares the search for a namesake, which would be quadratic.
  nlohmann::ordered_json::object_t object;
  for (int k = 0; k < alphabet.size(); k++)
    object.push_back({run.pattern.at(alphabet.first_at(k)), entries[k]});
  return object;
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

std::string BySymbol::picture_as_text(const Moment& moment) const {
  constexpr int kMostListed = 12;
  std::string text = moment.in_table() ? "" : alignment_as_text(moment);
  if (!moment.in_table() && moment.now.kind() != Kind::Jump) return text;
  const Run& run = moment.run;
  const SymbolTable& table = table_of(run);
  const auto written = run.trace.table(moment.now);
  text += fmt::format("  {:9}", table_name(run));
  if (written.empty()) return text + ".\n";
  const int symbols = table.alphabet().size();
  for (int k = 0; k < std::min(symbols, kMostListed); k++) {
    text += fmt::format(
        "{}: {}  ", visible_symbol(run.pattern.at(table.alphabet().first_at(k))),
        shown_entry(run, written[table.last_write(k, static_cast<int>(written.size()))]));
  }
  return text +
         (symbols > kMostListed ? "…\n" : fmt::format("…: {}\n", shown_entry(run, written[0])));
}

TableRow BySymbol::symbol_row(const Run& run) const {
  const auto work = [this, &run](int column, const Words& words) -> Working {
    const int write = table_of(run).last_write(column, INT_MAX);
    const Args args{{"name", table_name(run)},
                    {"symbol", head(run, column, words)},
                    {"value", shown_entry(run, run.trace.table()[write])},
                    {"j", write - 1 + run.options.base}};
    if (write == 0) return {{words("symbol.entry.other", args), words(key("fill"), args)}};
    return {.said = {words("symbol.entry", args), words(key("write"), args)},
            .marked = {write - 1, write}};
  };
  return {std::string(prefix_), shown_entries(run), work,
          TableRow::Heads{
              "stage.symbol",
              [this, &run](int column, const Words& words) { return head(run, column, words); },
              [this, &run](int index) { return table_of(run).column_at(index); }}};
}

std::optional<Question> BySymbol::pose(QuestionKind kind, const Run& run, int after) const {
  if (kind != QuestionKind::Table) return Algorithm::pose(kind, run, after);
  if (run.pattern.empty()) return std::nullopt;
  return Question{kind, shown_entries(run), run.trace.search_start() - 1};
}

std::optional<TableHeads> BySymbol::table_heads(const Run& run, const Words& words) const {
  TableHeads heads{
      .corner = words("stage.symbol"), .down = {table_name(run)}, .keys = TableHeads::Keys::Across};
  for (int k = 0; k <= table_of(run).alphabet().size(); k++)
    heads.across.push_back(head(run, k, words));
  return heads;
}

int BySymbol::write_of_entry(const Run& run, int entry) const {
  return table_of(run).last_write(entry, INT_MAX);
}

std::vector<std::string> BySymbol::row_labels(QuestionKind /*kind*/, const Run& run) const {
  return {std::string(run.notation(Phase::Search).table), std::string(traits.table)};
}

}  // namespace kmpviz
