#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/storage/text_file.hpp"
#include "core/homework/marking.hpp"
#include "core/homework/rows.hpp"
#include "core/tables/table_text.hpp"

namespace kmpviz {
namespace {

using homework::ClassMarks;
using homework::MarkedAnswer;
using homework::MarkedStudent;

enum class MarksFormat : std::uint8_t { Text, Csv, Json };
constexpr Names<MarksFormat> kMarksFormatNames{
    {MarksFormat::Text, "text"}, {MarksFormat::Csv, "csv"}, {MarksFormat::Json, "json"}};

nlohmann::ordered_json name_or_null(const std::string& name) {
  return name.empty() ? nlohmann::ordered_json() : nlohmann::ordered_json(name);
}

std::string marks_as_json(const ClassMarks& marks) {
  using Json = nlohmann::ordered_json;
  Json json{{"students", Json::array()},
            {"unknown", marks.unknown},
            {"missing", marks.missing},
            {"repeated", marks.repeated},
            {"mistakes", Json::array()}};
  for (const MarkedStudent& student : marks.students) {
    Json answers = Json::array();
    for (const MarkedAnswer& answer : student.answers)
      answers.push_back({{"correct", answer.is_correct},
                         {"diagnosis", name_or_null(answer.mistake.name)},
                         {"unreadable", answer.is_unreadable}});
    json["students"].push_back({{"student", student.student},
                                {"right", student.right()},
                                {"of", student.answers.size()},
                                {"answers", answers}});
  }
  for (const auto& [mistake, count] : marks.mistakes)
    json["mistakes"].push_back({{"diagnosis", mistake.name},
                                {"convention", name_or_null(mistake.convention)},
                                {"count", count}});
  return json.dump() + "\n";
}

std::string marks_as_csv(const ClassMarks& marks, std::size_t questions) {
  std::vector<std::string> header{"student", "right", "of"};
  for (std::size_t number = 1; number <= questions; number++)
    header.push_back("q" + std::to_string(number));
  std::string csv = homework::row_as_csv(header);
  for (const MarkedStudent& student : marks.students) {
    std::vector<std::string> cells{student.student, std::to_string(student.right()),
                                   std::to_string(questions)};
    for (const MarkedAnswer& answer : student.answers)
      cells.emplace_back(answer.is_correct ? "1" : "0");
    csv += homework::row_as_csv(cells);
  }
  return for_spreadsheets(csv);
}

// What the lecturer should look into.
std::vector<std::string> remarks_on(const ClassMarks& marks, const Words& words) {
  std::vector<std::string> remarks;
  const auto list = [&](const char* key, std::vector<std::string> names) {
    for (std::string& name : names) name = '"' + printable(name) + '"';
    if (!names.empty()) remarks.push_back(words(key, {{"names", joined(names, ", ")}}));
  };
  list("marks.unknown", marks.unknown);
  list("marks.repeated", marks.repeated);
  list("marks.missing", marks.missing);
  for (const MarkedStudent& student : marks.students) {
    for (std::size_t k = 0; k < student.answers.size(); k++) {
      if (student.answers[k].is_unreadable)
        remarks.push_back(
            words("marks.unreadable", {{"name", printable(student.student)}, {"number", k + 1}}));
    }
  }
  return remarks;
}

std::string marks_as_text(const ClassMarks& marks, const Words& words) {
  constexpr std::size_t kMostMistakes = 5;
  std::string text;
  for (const MarkedStudent& student : marks.students) {
    std::string signs;
    for (const MarkedAnswer& answer : student.answers) signs += answer.is_correct ? "✓" : "✗";
    text += signs + "  " + std::to_string(student.right()) + "/" +
            std::to_string(student.answers.size()) + "  " + printable(student.student) + "\n";
  }
  if (!marks.mistakes.empty()) text += "\n" + words("marks.commonest") + "\n";
  for (const auto& [mistake, count] :
       std::span(marks.mistakes).first(std::min(marks.mistakes.size(), kMostMistakes)))
    text += "  " + std::to_string(count) + " × " + mistake.say(words) + "\n";
  const std::vector<std::string> remarks = remarks_on(marks, words);
  return remarks.empty() ? text : text + "\n" + joined(remarks, "\n") + "\n";
}

void run_mark(const Call& call) {
  const MarksFormat format = call.choice("--format", kMarksFormatNames, MarksFormat::Text);
  call.require("--key");
  call.require("ANSWERS");
  const std::string key_path = call.text("--key");
  const std::string path = call.text("ANSWERS");
  std::vector<homework::StudentSheet> key;
  ClassMarks marks;
  remark_on_guess(call, key_path, use_decoded(key_path, "", [&](std::string_view utf8) {
                    key = homework::read_key(utf8);
                  }));
  remark_on_guess(call, path, use_decoded(path, read_encoding(call), [&](std::string_view utf8) {
                    marks = homework::mark_class(key, utf8);
                  }));
  if (format == MarksFormat::Json) return print(marks_as_json(marks));
  const Run& run = key.front().questions.front().run;
  const Words words = call.words.in(run.notation(Phase::Search));
  if (format == MarksFormat::Text) return print(marks_as_text(marks, words));
  for (const std::string& sentence : remarks_on(marks, words)) remark(sentence);
  print(marks_as_csv(marks, key.front().questions.size()));
}

}  // namespace

Command mark_command() {
  return {"mark",
          "cli.mark",
          {{"ANSWERS", "FILE", "cli.class_answers"},
           {"--key", "FILE", "cli.key"},
           {"--encoding", "NAME", "cli.encoding"},
           {"--format", kMarksFormatNames.joined("|"), "cli.format"}},
          run_mark};
}

}  // namespace kmpviz
