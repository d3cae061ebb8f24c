#include "core/algorithms/by_symbol/tables.hpp"

#include <climits>
#include <nlohmann/json.hpp>

namespace kmpviz::by_symbol {
namespace {

class ShiftTable : public Tables {
 public:
  std::vector<TableRow> rows(const Run& run) const override { return {symbol_row(run)}; }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    json["shift"] = entries_as_json(run);
    json["shift_other"] = BySymbol::of(run).reach(run.pattern.size()).value_or(0) + 1;
  }
};

}  // namespace

const Tables& tables() {
  static const ShiftTable part;
  return part;
}

TableRow symbol_row(const Run& run) {
  const BySymbol& algorithm = BySymbol::of(run);
  const auto work = [&algorithm, &run](int column, const Words& words) -> Working {
    const int write = algorithm.table_of(run).last_write(column, INT_MAX);
    const Args args{{"name", algorithm.table_name(run)},
                    {"symbol", algorithm.head(run, column, words)},
                    {"value", algorithm.shown_entry(run, run.trace.table()[write])},
                    {"j", write - 1 + run.options.base}};
    if (write == 0)
      return {{words("symbol.entry.other", args), words(algorithm.key("fill"), args)}};
    return {.said = {words("symbol.entry", args), words(algorithm.key("write"), args)},
            .marked = {write - 1, write}};
  };
  return {algorithm.prefix, algorithm.shown_entries(run), work,
          TableRow::Heads{
              "stage.symbol",
              [&algorithm, &run](int column, const Words& words) {
                return algorithm.head(run, column, words);
              },
              [&algorithm, &run](int index) { return algorithm.table_of(run).column_at(index); }}};
}

nlohmann::ordered_json entries_as_json(const Run& run) {
  const BySymbol& algorithm = BySymbol::of(run);
  const Alphabet& alphabet = algorithm.table_of(run).alphabet();
  const std::vector<int> entries = algorithm.shown_entries(run);
  // Appending spares the search for a namesake, which would be quadratic.
  nlohmann::ordered_json::object_t object;
  for (int k = 0; k < alphabet.size(); k++)
    object.push_back({run.pattern.at(alphabet.first_at(k)), entries[k]});
  return object;
}

}  // namespace kmpviz::by_symbol
