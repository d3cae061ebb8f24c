#include <nlohmann/json.hpp>

#include "core/algorithms/rabin_karp/descriptor.hpp"
#include "core/algorithms/rabin_karp/sums.hpp"
#include "core/tables/tables.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::rk {
namespace {

class HashTables : public Tables {
 public:
  std::vector<TableRow> rows(const Run& run) const override {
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

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    json["hash"] = run.built<Hashes>().wanted;
  }
};

}  // namespace

const Tables& tables() {
  static const HashTables part;
  return part;
}

}  // namespace kmpviz::rk
