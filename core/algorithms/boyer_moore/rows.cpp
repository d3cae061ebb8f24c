#include <algorithm>

#include "core/algorithms/boyer_moore/parts.hpp"

namespace kmpviz::bm {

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

std::vector<TableRow> good_rows(const Run& run) {
  const std::vector<int>& good = run.built<Tables>().good;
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

}  // namespace kmpviz::bm
