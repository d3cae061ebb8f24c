#include <nlohmann/json.hpp>

#include "core/algorithms/z/descriptor.hpp"
#include "core/tables/tables.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::z {
namespace {

// For each index, the leftmost position whose match reaches it, or 0 if none does.
std::vector<int> leftmost_starts(std::span<const int> z) {
  std::vector<int> starts(z.size());
  for (int pos = 1, covered = 1; pos < std::ssize(z); pos++) {
    for (covered = std::max(covered, pos); covered < pos + z[pos]; covered++) starts[covered] = pos;
  }
  return starts;
}

// The first `length` symbols again at `pos`, and with `shows_end` the symbol that stops them.
Working match_at(const Run& run, int pos, int length, bool shows_end) {
  const bool is_stopped = shows_end && pos + length < run.pattern.size();
  return {.slide = pos,
          .equal = {pos, pos + length},
          .unequal = is_stopped ? std::optional(pos + length) : std::nullopt};
}

Working work_z(const Run& run, int pos, const Words& words) {
  const int length = run.trace.table()[pos];
  const Args args{{"position", pos + run.options.base},
                  {"length", length},
                  {"matched", excerpt(run.pattern, 0, length)}};
  if (pos == 0) return {{words("z.entry", args), words("z.first.why")}};
  Working working = match_at(run, pos, length, /*shows_end=*/true);
  working.said = {words("z.entry", args), words(length > 0 ? "z.entry.why" : "z.entry.none", args)};
  return working;
}

Working work_prefix(const Run& run, int index, int start, const Words& words) {
  const int base = run.options.base;
  const int length = start > 0 ? index - start + 1 : 0;
  const Args args{{"index", index + base},
                  {"start", start + base},
                  {"length", length},
                  {"reach", run.trace.table()[start]},
                  {"matched", excerpt(run.pattern, 0, length)}};
  if (start == 0)
    return {.said = {words("z.prefix.none", args), words("z.prefix.none.why")},
            .marked = {index, index + 1}};
  Working working = match_at(run, start, length, /*shows_end=*/false);
  working.said = {words("z.prefix", args), words("z.prefix.why", args)};
  return working;
}

Working work_back(const Run& run, int pos, const std::vector<int>& prefix, const Words& words) {
  const int base = run.options.base;
  const int length = run.trace.table()[pos];
  const int end = pos + length - 1;
  const Args args{{"position", pos + base},
                  {"length", length},
                  {"end", end + base},
                  {"longest", length > 0 ? prefix[end] : 0}};
  if (length == 0)
    return {.said = {words("z.back.none", args), words("z.back.none.why")},
            .marked = {pos, pos + 1}};
  Working working = match_at(run, pos, length, /*shows_end=*/true);
  working.said = {words("z.back", args),
                  words(prefix[end] == length ? "z.back.why" : "z.back.chain", args)};
  return working;
}

// Z in both its forms, and how it and the prefix table give each other.
std::vector<TableRow> z_rows(const Run& run) {
  const std::vector<int> z(run.trace.table().begin(), run.trace.table().end());
  const int m = run.pattern.size();
  const std::vector<int> starts = leftmost_starts(z);
  std::vector<int> prefix(m);
  for (int k = 0; k < m; k++) prefix[k] = starts[k] > 0 ? k - starts[k] + 1 : 0;
  std::vector<int> whole = z;
  if (m > 0) whole[0] = m;

  const auto work_whole = [&run, m](int pos, const Words& words) {
    if (pos > 0) return work_z(run, pos, words);
    Working working = match_at(run, 0, m, /*shows_end=*/false);
    working.said = {words("z.entry", {{"position", run.options.base}, {"length", m}}),
                    words("z.whole.why")};
    return working;
  };
  return {
      {"z", z, [&run](int pos, const Words& words) { return work_z(run, pos, words); }},
      {"z_to_prefix", prefix,
       [&run, starts](int k, const Words& words) { return work_prefix(run, k, starts[k], words); }},
      {"prefix_to_z", z,
       [&run, prefix](int pos, const Words& words) { return work_back(run, pos, prefix, words); }},
      {"z_whole", whole, work_whole}};
}

class ZTables : public Tables {
 public:
  std::vector<TableRow> rows(const Run& run) const override { return z_rows(run); }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    json["z"] = std::vector(run.trace.table().begin(), run.trace.table().end());
  }
};

}  // namespace

const Tables& tables() {
  static const ZTables part;
  return part;
}

}  // namespace kmpviz::z
