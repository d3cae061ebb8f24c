#include "core/view/view_json.hpp"

#include <climits>
#include <set>

#include "core/algorithms/list.hpp"
#include "core/input/fields.hpp"
#include "core/tables/tables.hpp"
#include "core/text/limits.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// The fields that came from FASTA, which a file's name may have told and their looks cannot.
std::string fasta_fields(const Problem& problem) {
  const bool in_text = problem.text.content() == Content::Fasta;
  if (problem.pattern.content() == Content::Fasta) return in_text ? "both" : "pattern";
  return in_text ? "text" : "";
}

void read_fields(JsonObject& object, Problem& problem) {
  const auto read = object.choice("read", kReadNames);
  const auto fasta = object.choice("fasta", {"text", "pattern", "both"});
  problem.options.reading = {read.value_or(Read::Auto),
                             object.number("record", 1, INT_MAX).value_or(1),
                             object.flag("ignore_case", false)};
  const auto at_key = [&](const std::string& key, const auto& work) {
    try {
      work();
    } catch (InputError& error) {
      error.add_place(object.place_of(key));
      throw;
    }
  };
  for (const Field field : kFieldNames.values()) {
    const std::string key = kFieldNames[field];
    const std::string utf8 = object.text(key);
    // Format 1 has neither key, and showed every text as it stands.
    Content content = read == Read::Auto && !fasta ? content_of(utf8) : Content::Other;
    if (fasta == key || fasta == "both") content = Content::Fasta;
    at_key(key, [&] { write_field(problem, field, utf8, content); });
  }
  at_key("record", [&] { settle_reading(problem); });
}

void add_reading(JsonValue& json, const Problem& problem) {
  const Reading& reading = problem.options.reading;
  if (reading.read != Read::Auto) json["read"] = kReadNames[reading.read];
  if (const std::string fields = fasta_fields(problem); !fields.empty()) json["fasta"] = fields;
  if (reading.record > 1) json["record"] = reading.record;
  if (reading.ignore_case) json["ignore_case"] = true;
}

std::vector<std::string> read_lanes(JsonObject& object) {
  const JsonValue* list = object.find("lanes");
  if (list == nullptr) return {};
  std::vector<std::string> lanes;
  for (const JsonValue& name : *list)
    lanes.push_back(name.is_string() ? name.get<std::string>() : "");
  if (list->is_array() && are_lanes(lanes)) return lanes;
  throw InputError("error.lanes", {{"names", joined(algorithm_names(), ", ")}})
      .at(object.place_of("lanes"));
}

Problem read_slide_problem(JsonObject& object) {
  Problem problem;
  read_fields(object, problem);
  Options& options = problem.options;
  if (const auto book = object.choice("book", book_names()))
    options = options.in_book(book_named(*book));
  options.lanes = read_lanes(object);
  options.algorithm =
      object.choice("algorithm", algorithm_names())
          .value_or(options.lanes.empty() ? options.algorithm : options.lanes.back());
  options.radix = object.number("radix", kLeastHashNumber, kLargestRadix);
  options.modulus = object.number("modulus", kLeastHashNumber, kLargestModulus);
  const int base = options.base = object.number("base", 0, 1).value_or(options.base);
  options.all = object.flag("all", false);
  options.from = object.number("from", base, problem.text.size() + base).value_or(base) - base;
  options.stop_early = object.flag("stop_early", false);
  return problem;
}

std::vector<std::string> all_table_rows() {
  std::set<std::string> rows;
  for (const Algorithm* algorithm : algorithms()) {
    if (algorithm->parts.tables == nullptr) continue;
    for (const std::string& row : algorithm->parts.tables->selectable_rows()) rows.insert(row);
  }
  return {rows.begin(), rows.end()};
}

TablesCell read_cell(JsonObject object, const Problem& problem) {
  const int base = problem.options.base;
  // A table may have one entry more than the pattern has symbols.
  const int most = problem.pattern.size() + base;
  TablesCell cell{object.choice("row", all_table_rows()).value_or(""),
                  object.number("index", base, most).value_or(base) - base};
  object.finish();
  for (const char* key : {"row", "index"}) object.require(key);
  return cell;
}

}  // namespace

View read_view(JsonObject& object) {
  View view{read_slide_problem(object)};
  view.mode = object.choice("mode", kModeNames).value_or(view.mode);
  view.step = object.number("step", 0, kMaxSteps).value_or(0);
  view.passes = object.flag("passes", false);
  view.lane = object.choice("lane", algorithm_names()).value_or("");
  if (const auto cell = object.object("selected")) view.selected = read_cell(*cell, view.problem);
  view.pace = object.choice("pace", kPaceNames).value_or(view.pace);
  if (object.find("why") != nullptr) view.why = object.flag("why", false);
  return view;
}

void finish_view(JsonObject& object) {
  object.finish();
  object.require("pattern");
}

JsonValue view_as_json(const View& view) {
  const auto& [text, pattern, options] = view.problem;
  JsonValue json{{"text", text.source()},
                 {"pattern", pattern.source()},
                 {"book", options.book},
                 {"algorithm", options.algorithm},
                 {"base", options.base},
                 {"all", options.all},
                 {"from", options.from + options.base},
                 {"stop_early", options.stop_early},
                 {"mode", kModeNames[view.mode]},
                 {"pace", kPaceNames[view.pace]},
                 {"step", view.step}};
  add_reading(json, view.problem);
  if (options.radix) json["radix"] = *options.radix;
  if (options.modulus) json["modulus"] = *options.modulus;
  if (!options.lanes.empty()) json["lanes"] = options.lanes;
  if (view.why) json["why"] = *view.why;
  if (view.passes) json["passes"] = true;
  if (!view.lane.empty()) json["lane"] = view.lane;
  if (const auto& cell = view.selected)
    json["selected"] = {{"row", cell->row}, {"index", cell->index + options.base}};
  return json;
}

}  // namespace kmpviz
