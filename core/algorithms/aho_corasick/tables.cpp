#include "core/tables/tables.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/aho_corasick/aho_corasick.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::ac {
namespace {

std::vector<int> of_each_state(const Run& run, int Trie::Node::*member) {
  const Trie& trie = run.built<Machine>().trie;
  std::vector<int> values(trie.size());
  for (int state = 0; state < trie.size(); state++) values[state] = trie[state].*member;
  return values;
}

class LinkTables : public Tables {
 public:
  // Each state stands under the symbol of the edge that leads to it.
  std::vector<TableRow> rows(const Run& run) const override {
    const auto symbol = [&run](int state, const Words& /*words*/) {
      return state == 0 ? ""
                        : visible_symbol(run.pattern.at(run.built<Machine>().trie[state].end - 1));
    };
    const TableRow::Heads heads{"stage.symbol", symbol};
    return {{.key = "parent", .values = of_each_state(run, &Trie::Node::parent), .heads = heads},
            {.key = "fail", .values = of_each_state(run, &Trie::Node::fail), .heads = heads}};
  }

  TableGrid grid(const Run& run, const Words& words, WhichRows which) const override {
    TableGrid grid = Tables::grid(run, words, which);
    grid.indices = {words("automaton.state_row")};
    for (int state = 0; state < run.built<Machine>().trie.size(); state++)
      grid.indices.push_back(std::to_string(state));
    return grid;
  }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    for (const TableRow& row : rows(run)) json[row.key] = row.values;
  }
};

}  // namespace

const Tables& tables() {
  static const LinkTables part;
  return part;
}

}  // namespace kmpviz::ac
