#include "core/view/view_json.hpp"

#include <set>

#include "core/algorithms/list.hpp"
#include "core/code/lower/parse.hpp"
#include "core/input/fields.hpp"
#include "core/tables/tables.hpp"
#include "core/view/option.hpp"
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
  const auto fasta = object.choice("fasta", {"text", "pattern", "both"});
  // Format 1 has neither key, and showed every text as it stands.
  const bool goes_by_looks =
      object.find("read") != nullptr && problem.options.reading.read == Read::Auto && !fasta;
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
    Content content = goes_by_looks ? content_of(utf8) : Content::Other;
    if (fasta == key || fasta == "both") content = Content::Fasta;
    at_key(key, [&] { write_field(problem, field, utf8, content); });
  }
  at_key("record", [&] { settle_reading(problem); });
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

JsonValue read_lanes(JsonObject& object, const std::string& key) {
  const JsonValue& list = *object.find(key);
  std::vector<std::string> lanes;
  for (const JsonValue& name : list)
    lanes.push_back(name.is_string() ? name.get<std::string>() : "");
  if (list.is_array() && are_lanes(lanes)) return lanes;
  throw InputError("error.lanes", {{"names", joined(names_for_one_pattern(), ", ")}})
      .at(object.place_of(key));
}

JsonValue value_in(JsonObject& object, const Option& option, const View& so_far) {
  const std::string key = option.key();
  if (object.find(key) == nullptr) return nullptr;
  if (option.type == Option::Type::Flag) return object.flag(key, false);
  if (option.type == Option::Type::Name) return object.choice(key, option.names).value();
  if (option.type == Option::Type::Program) return code::checked_source(object.text(key));
  if (option.type == Option::Type::Lanes) return read_lanes(object, key);
  const auto [least, most] = option.range(so_far);
  return object.number(key, least, most).value();
}

}  // namespace

View read_view(JsonObject& object) {
  View view;
  const auto given = [&](const Option& option) { return value_in(object, option, view); };
  set_options(view, Option::Scope::Reading, given);
  // The algorithm says whether the pattern is one or many, which have different limits.
  view.problem.options.algorithm =
      object.choice("algorithm", algorithm_names()).value_or(Options().algorithm);
  read_fields(object, view.problem);
  set_options(view, Option::Scope::Run, given);
  set_options(view, Option::Scope::Showing, given);
  if (const auto cell = object.object("selected")) view.selected = read_cell(*cell, view.problem);
  return view;
}

void finish_view(JsonObject& object) {
  object.finish();
  object.require("pattern");
}

JsonValue view_as_json(const View& view, ViewForm form) {
  const auto& [text, pattern, options] = view.problem;
  JsonValue json{{"text", text.source()}, {"pattern", pattern.source()}};
  const View usual{{.options = {.base = options.base}}};
  const auto always =
      form == ViewForm::File ? Option::Written::InFiles : Option::Written::Everywhere;
  for (const Option& option : declared_options()) {
    const JsonValue value = option.get(view);
    if (option.written >= always || value != option.get(usual)) json[option.key()] = value;
  }
  if (const std::string fields = fasta_fields(view.problem); !fields.empty())
    json["fasta"] = fields;
  if (const auto& cell = view.selected)
    json["selected"] = {{"row", cell->row}, {"index", cell->index + options.base}};
  return json;
}

}  // namespace kmpviz
