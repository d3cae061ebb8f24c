#include "core/lesson/lesson_json.hpp"

#include <climits>
#include <set>
#include "core/algorithms/list.hpp"
#include "core/input/fields.hpp"
#include "core/tables/tables.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {
namespace {

// Format 2 only adds keys, so one reader takes both. Leaving one out gives what format 1 showed,
// except for `why`.
constexpr int kLessonFormat = 2;

Prose read_prose(JsonObject& object, const std::string& key) {
  Prose prose;
  if (const JsonValue* value = object.find(key); value != nullptr && value->is_object()) {
    JsonObject versions(*value, object.place_of(key));
    for (const Language language : kLanguageNames.values()) {
      prose.versions.at(kLanguageNames.index_of(language)) =
          versions.text(kLanguageNames[language]);
    }
    versions.finish();
  } else {
    prose.versions.fill(object.text(key));
  }
  return prose;
}

JsonValue prose_as_json(const Prose& prose) {
  if (prose.versions.front() == prose.versions.back()) return prose.versions.front();
  JsonValue json;
  for (const Language language : kLanguageNames.values()) {
    json[kLanguageNames[language]] = prose.versions.at(kLanguageNames.index_of(language));
  }
  return json;
}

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

Slide read_slide(JsonObject object) {
  Slide slide{.title = read_prose(object, "title"),
              .note = read_prose(object, "note"),
              .text_only = object.flag("text_only", false)};
  if (slide.text_only) {
    object.finish("json.text_only");
    return slide;
  }
  slide.problem = read_slide_problem(object);
  slide.mode = object.choice("mode", kModeNames).value_or(slide.mode);
  slide.step = object.number("step", 0, kMaxSteps).value_or(0);
  slide.last_step = object.number("last_step", slide.step, kMaxSteps);
  slide.passes = object.flag("passes", false);
  slide.lane = object.choice("lane", algorithm_names()).value_or("");
  if (const auto cell = object.object("selected")) slide.selected = read_cell(*cell, slide.problem);
  slide.pace = object.choice("pace", kPaceNames).value_or(slide.pace);
  if (object.find("why") != nullptr) slide.why = object.flag("why", false);
  object.finish();
  object.require("pattern");
  return slide;
}

Lesson read_lesson(JsonObject object) {
  const int format = object.check_format(kLessonFormat);
  Lesson lesson{.title = read_prose(object, "title")};
  for (const JsonObject& problem : object.objects("problems")) {
    Slide& slide = lesson.slides.emplace_back(read_slide(problem));
    // Format 1 had no proofs, and its lessons go on showing what they showed.
    if (format == 1 && !slide.text_only) slide.why = slide.why.value_or(false);
  }
  object.finish();
  return lesson;
}

JsonValue slide_as_json(const Slide& slide) {
  if (slide.text_only) {
    return {{"title", prose_as_json(slide.title)},
            {"note", prose_as_json(slide.note)},
            {"text_only", true}};
  }
  const auto& [text, pattern, options] = slide.problem;
  JsonValue json{{"title", prose_as_json(slide.title)},
                 {"note", prose_as_json(slide.note)},
                 {"text", text.source()},
                 {"pattern", pattern.source()},
                 {"book", options.book},
                 {"algorithm", options.algorithm},
                 {"base", options.base},
                 {"all", options.all},
                 {"from", options.from + options.base},
                 {"stop_early", options.stop_early},
                 {"mode", kModeNames[slide.mode]},
                 {"pace", kPaceNames[slide.pace]},
                 {"step", slide.step}};
  add_reading(json, slide.problem);
  if (options.radix) json["radix"] = *options.radix;
  if (options.modulus) json["modulus"] = *options.modulus;
  if (!options.lanes.empty()) json["lanes"] = options.lanes;
  if (slide.last_step) json["last_step"] = *slide.last_step;
  if (slide.why) json["why"] = *slide.why;
  if (slide.passes) json["passes"] = true;
  if (!slide.lane.empty()) json["lane"] = slide.lane;
  if (const auto& cell = slide.selected)
    json["selected"] = {{"row", cell->row}, {"index", cell->index + options.base}};
  return json;
}

JsonValue lesson_as_json(const Lesson& lesson) {
  JsonValue problems = JsonValue::array();
  for (const Slide& slide : lesson.slides) problems.push_back(slide_as_json(slide));
  return {
      {"format", kLessonFormat}, {"title", prose_as_json(lesson.title)}, {"problems", problems}};
}

}  // namespace kmpviz
