#include <nlohmann/json.hpp>

#include "core/algorithms/kmp/tables/walkthrough.hpp"
#include "core/tables/tables.hpp"

namespace kmpviz::kmp {
namespace {

class KmpTables : public Tables {
 public:
  // Every convention is printed. The book's rows come first, under its names.
  std::vector<TableRow> rows(const Run& run) const override {
    const Conventions conventions(run.pattern, run.options);
    const int base = run.options.base;
    const BookRows book_rows(run.options, form_of(run));
    std::vector<TableRow> all;
    const auto add = [&](Convention convention, const BookRows& named_by) {
      all.push_back({.key = kConventionNames[convention],
                     .values = conventions.shown(convention, base),
                     .own_title =
                         [=](const Words& words) {
                           return named_by.title({convention, base}, words);
                         },
                     .is_of_other_books = book_rows.is_one_book() && !book_rows.has(convention)});
    };
    if (book_rows.is_one_book()) {
      for (const ConventionRow row : book_rows.rows()) add(row.convention, book_rows);
    }
    for (const Convention convention : kConventionNames.values()) {
      if (!book_rows.is_one_book() || !book_rows.has(convention)) add(convention, BookRows(base));
    }
    return all;
  }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    const Conventions conventions(run.pattern, run.options);
    for (const Convention convention : kConventionNames.values())
      json[kConventionNames[convention]] = conventions.shown(convention, run.options.base);
    json["period"] = conventions.period();
    json["borders"] = conventions.borders(run.pattern.size());
  }

  std::string footer(const Run& run, const Words& words) const override {
    return words("table.period", {{"period", Conventions(run.pattern, run.options).period()}});
  }

  std::unique_ptr<const Walkthrough> walkthrough(const Run& run) const override {
    return std::make_unique<KmpWalkthrough>(run, form_of(run));
  }

  std::vector<std::string> selectable_rows() const override { return KmpWalkthrough::row_names(); }
};

}  // namespace

const Tables& tables() {
  static const KmpTables part;
  return part;
}

}  // namespace kmpviz::kmp
