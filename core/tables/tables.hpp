#pragma once

#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "core/model/algorithm.hpp"
#include "core/tables/table_row.hpp"
#include "core/tables/table_text.hpp"

namespace kmpviz {

class Walkthrough;

// The part of an algorithm that gives its table in the forms that books print. Tables mode and
// `kmpviz table` both read it. Each `run` is one of record_table(), and outlives what is returned.
class Tables {
 public:
  Tables() = default;
  Tables(const Tables&) = delete;
  Tables& operator=(const Tables&) = delete;
  virtual ~Tables() = default;

  virtual std::vector<TableRow> rows(const Run& run) const = 0;
  // Adds the algorithm's keys to the JSON of `kmpviz table`.
  virtual void add_keys(const Run& run, nlohmann::ordered_json& json) const = 0;
  // The line under the rows in plain text. By default it is the table's definition.
  virtual std::string footer(const Run& run, const Words& words) const;
  // The steps of Tables mode, for a pattern that is not empty. By default each step works one entry
  // of the rows.
  virtual std::unique_ptr<const Walkthrough> walkthrough(const Run& run) const;
  // The names by which a TablesCell may give its row.
  virtual std::vector<std::string> selectable_rows() const { return {}; }

  // The rows under their heads, as `kmpviz table` prints them.
  virtual TableGrid grid(const Run& run, const Words& words, WhichRows which) const;
};

}  // namespace kmpviz
