#include "core/homework/sheets.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/algorithms/list.hpp"
#include "core/homework/rows.hpp"
#include "core/practice/generator.hpp"
#include "core/practice/other_question.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::homework {
namespace {

// FNV-1a, since std::hash differs from one platform to another.
int seed_for(int seed, const std::string& student) {
  constexpr std::uint32_t kBasis = 2166136261U;
  constexpr std::uint32_t kPrime = 16777619U;
  std::uint32_t hash = kBasis;
  for (const char byte : fmt::format("{} {}", seed, student))
    hash = (hash ^ static_cast<unsigned char>(byte)) * kPrime;
  return static_cast<int>(hash % kLargestSeed);
}

// Patterns that are worth working by hand are too few for a class, so each gets letters of its own.
Problem in_other_letters(Problem problem, Random& random) {
  // These cannot be taken for a digit, a pointer or one another, as l, i or rn could.
  std::string letters = "abcdefgkmstwxyz";
  for (int k = static_cast<int>(letters.size()) - 1; k > 0; k--)
    std::swap(letters[k], letters[random.below(k + 1)]);
  std::map<char, char> replacements;
  for (Text* text : {&problem.pattern, &problem.text}) {
    std::string written = text->utf8();
    for (char& letter : written) {
      if (letter >= 'a' && letter <= 'z')
        letter = replacements.emplace(letter, letters[replacements.size() % letters.size()])
                     .first->second;
    }
    *text = Text(written);
  }
  return problem;
}

// There is no Construct, since its input is a table, which other letters would not change.
std::vector<QuestionKind> kinds_for(const Options& options) {
  if (options.has_many_patterns()) throw InputError("sheet.one_pattern");
  std::vector<QuestionKind> kinds{QuestionKind::Table,       QuestionKind::Mismatch,
                                  QuestionKind::Comparisons, QuestionKind::LongestSlide,
                                  QuestionKind::Passes,      QuestionKind::Starts,
                                  QuestionKind::Spurious};
  std::erase_if(kinds,
                [&](QuestionKind kind) { return !quiz_of(algorithm_of(options)).asks(kind); });
  return kinds;
}

PosedQuestion draw_unused(QuestionKind kind, Random random, int level, const Options& options,
                          std::set<std::string>& used) {
  constexpr int kMostDraws = 200;
  for (int draws = 0; draws < kMostDraws; draws++) {
    Run run = record_run(
        problem_for(kind, in_other_letters(generate_problem(random, level, options), random)));
    const auto question = pose(kind, run);
    if (question && used.insert(run.text.utf8() + " " + run.pattern.utf8()).second)
      return {std::move(run), *question};
  }
  throw InputError("roster.too_few_inputs");
}

std::string file_name_for(const std::string& student, std::set<std::string>& taken) {
  constexpr std::size_t kMostBytes = 100;
  std::string name;
  for (std::size_t at = 0; at < student.size() && name.size() < kMostBytes;) {
    const std::size_t start = at;
    const char32_t point = read_code_point(student, at);
    const bool is_safe = point > 0x9F || (point >= ' ' && point < 0x7F &&
                                          std::string_view("/\\:*?\"<>|.#%").find(student[start]) ==
                                              std::string_view::npos);
    name += is_safe ? student.substr(start, at - start) : "_";
  }
  // Windows keeps these names for devices, and a command would take a leading dash for an option.
  const std::string word = folded(name);
  const bool is_port = word.size() == 4 && (word.starts_with("com") || word.starts_with("lpt")) &&
                       word.back() <= '9';
  if (is_port || word == "con" || word == "prn" || word == "aux" || word == "nul" ||
      word.starts_with('-'))
    name.insert(0, "_");
  std::string file = name + ".html";
  for (int number = 2; !taken.insert(folded(file)).second; number++)
    file = fmt::format("{}-{}.html", name, number);
  return file;
}

std::string numbers_of(const Question& question) {
  return question.key.empty() ? "none" : fmt::format("{}", fmt::join(question.key, " "));
}

using KeyColumns = std::map<std::string, std::size_t>;

PosedQuestion read_key_row(const Row& row, const KeyColumns& columns) {
  const auto cell = [&](const char* name) { return row.at(columns.at(name)); };
  const auto kind = kQuestionKindNames.find(cell("kind"));
  if (kind && std::ranges::count(names_for_one_pattern(), cell("algorithm")) > 0 &&
      std::ranges::count(book_names(), cell("book")) > 0) {
    Run run = record_run({Text(cell("text")),
                          Text(cell("pattern")),
                          {.algorithm = cell("algorithm"),
                           .base = cell("base") == "1" ? 1 : 0,
                           .book = cell("book")}});
    const auto question = pose(*kind, run);
    // A spreadsheet drops the zeros that a string of digits starts with, which would change the
    // answer.
    if (question && numbers_of(*question) == cell("answer")) return {std::move(run), *question};
  }
  throw InputError("key.damaged", {{"line", row.line}});
}

}  // namespace

std::vector<StudentSheet> make_sheets(const WorksheetSpec& spec,
                                      const std::vector<std::string>& students) {
  const int count = spec.count > 0 ? spec.count : usual_question_count(0);
  const std::vector<QuestionKind> kinds = kinds_for(spec.options);
  std::vector<StudentSheet> sheets(students.size());
  std::map<std::string, StudentSheet*> by_name;
  for (std::size_t k = 0; k < students.size(); k++)
    by_name[sheets[k].student = students[k]] = &sheets[k];
  std::vector<std::set<std::string>> used(count);
  std::set<std::string> files{kWorkedKeyFile};
  for (const auto& [student, sheet] : by_name) {
    sheet->file = file_name_for(student, files);
    for (int k = 0; k < count; k++) {
      // The easiest level has so few answers that many could be copied.
      const int level = spec.level > 0 ? spec.level : 2 + 2 * k / count;
      sheet->questions.push_back(draw_unused(kinds[k % kinds.size()],
                                             Random(seed_for(spec.seed, student), k), level,
                                             spec.options, used[k]));
    }
  }
  return sheets;
}

std::string key_as_csv(const std::vector<StudentSheet>& sheets) {
  std::string csv = "student,question,kind,book,algorithm,base,text,pattern,answer,sheet\n";
  for (const StudentSheet& sheet : sheets) {
    int number = 0;
    for (const auto& [run, question] : sheet.questions)
      csv += row_as_csv({sheet.student, std::to_string(++number), kQuestionKindNames[question.kind],
                         run.options.book, run.options.algorithm, std::to_string(run.options.base),
                         run.text.utf8(), run.pattern.utf8(), numbers_of(question), sheet.file});
  }
  return csv;
}

std::vector<StudentSheet> read_key(std::string_view utf8) {
  const std::vector<Row> rows = read_rows(utf8);
  KeyColumns columns;
  for (std::size_t k = 0; !rows.empty() && k < rows[0].cells.size(); k++)
    columns.emplace(folded(rows[0].cells[k]), k);
  for (const char* name :
       {"student", "question", "kind", "book", "algorithm", "base", "text", "pattern", "answer"}) {
    if (!columns.contains(name) || rows.size() < 2)
      throw InputError("key.no_column", {{"name", name}});
  }
  // The rows may have been sorted in a spreadsheet.
  std::map<std::pair<std::string, std::string>, const Row*> questions;
  std::vector<StudentSheet> sheets;
  std::set<std::string> students;
  for (const Row& row : std::span(rows).subspan(1)) {
    const std::string student = row.at(columns.at("student"));
    if (!questions.emplace(std::pair(student, row.at(columns.at("question"))), &row).second)
      throw InputError("key.damaged", {{"line", row.line}});
    if (students.insert(student).second) sheets.push_back({student});
  }
  const std::size_t count = (questions.size() + sheets.size() - 1) / sheets.size();
  for (StudentSheet& sheet : sheets) {
    for (std::size_t number = 1; number <= count; number++) {
      const auto found = questions.find({sheet.student, std::to_string(number)});
      if (found == questions.end())
        throw InputError("key.no_question",
                         {{"name", printable(sheet.student)}, {"number", number}});
      sheet.questions.push_back(read_key_row(*found->second, columns));
    }
  }
  return sheets;
}

}  // namespace kmpviz::homework
