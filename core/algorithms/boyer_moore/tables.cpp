#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "core/algorithms/boyer_moore/descriptor.hpp"
#include "core/algorithms/boyer_moore/rules.hpp"
#include "core/algorithms/by_symbol/tables.hpp"

namespace kmpviz::bm {
namespace {

// The table of last positions, as Boyer and Moore's paper prints it.
TableRow delta1_row(const Run& run, TableRow last) {
  const int end = run.pattern.size() - 1 + run.options.base;
  TableRow row{"delta1", last.values, {}, last.heads};
  for (int& value : row.values) value = end - value;
  row.work = [end, from = std::move(last)](int column, const Words& words) {
    Working working = from.work(column, words);
    const int index = from.values[column];
    working.said = {
        words("bm.delta1", {{"end", end}, {"last", subtracted(index)}, {"value", end - index}}),
        words("bm.delta1.why")};
    return working;
  };
  return row;
}

Working work_good(const Run& run, int index, const Words& words) {
  const int slide = run.built<ShiftTables>().good.at(index);
  const int m = run.pattern.size();
  return {{words("bm.entry", {{"index", index + run.options.base}, {"slide", slide}}),
           words(reason_for_good(run, index, slide))},
          slide,
          {std::max(index + 1, slide), m},
          index};
}

std::vector<TableRow> good_rows(const Run& run) {
  const std::vector<int>& good = run.built<ShiftTables>().good;
  const int m = run.pattern.size();
  const auto restated = [&run, m](const char* key, int index, const Words& words) {
    Working working = work_good(run, index, words);
    const int slide = working.slide.value_or(0);
    const Args args{{"index", index + run.options.base},
                    {"slide", slide},
                    {"count", m - 1 - index},
                    {"value", slide + m - 1 - index}};
    working.said = {words(key, args), words(key + std::string(".why"), args)};
    return working;
  };
  std::vector<TableRow> rows{
      {"good", good, [&run](int k, const Words& words) { return work_good(run, k, words); }},
      {"delta2", good, [=](int k, const Words& words) { return restated("bm.delta2", k, words); }},
      {"good_by_length",
       {good.rbegin(), good.rend()},
       [=](int k, const Words& words) { return restated("bm.by_length", m - 1 - k, words); },
       TableRow::Heads{"bm.matched",
                       [](int k, const Words& /*words*/) { return std::to_string(k); }}}};
  for (int k = 0; k < m; k++) rows[1].values[k] += m - 1 - k;
  return rows;
}

class BadCharacterTables : public Tables {
 public:
  std::vector<TableRow> rows(const Run& run) const override {
    const TableRow last = by_symbol::symbol_row(run);
    return {last, delta1_row(run, last)};
  }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    json["last"] = by_symbol::entries_as_json(run);
  }
};

class BothRulesTables : public BadCharacterTables {
 public:
  std::vector<TableRow> rows(const Run& run) const override {
    std::vector<TableRow> all = good_rows(run);
    std::ranges::move(BadCharacterTables::rows(run), std::back_inserter(all));
    return all;
  }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    BadCharacterTables::add_keys(run, json);
    json["good_suffix"] = run.built<ShiftTables>().good;
  }
};

}  // namespace

const Tables& bad_character_tables() {
  static const BadCharacterTables part;
  return part;
}

const Tables& both_rules_tables() {
  static const BothRulesTables part;
  return part;
}

}  // namespace kmpviz::bm
