// What has been typed and chosen in the panels. Numbers stay text until they are used.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/export/export.hpp"

namespace kmpviz {

enum class FileRole : std::uint8_t { Text, Pattern, Problem, Lesson, Program };
inline constexpr Names<FileRole> kFileRoleNames{{FileRole::Text, "text"},
                                                {FileRole::Pattern, "pattern"},
                                                {FileRole::Problem, "problem"},
                                                {FileRole::Lesson, "lesson"},
                                                {FileRole::Program, "program"}};

struct FileChoice {
  FileRole role = FileRole::Text;
  std::string path;
  std::string encoding;      // empty to detect it
  std::optional<Read> read;  // none detects it for a text, and keeps the text's for a pattern

  // Sets the role if the end of the path has just come to suggest another.
  void suggest_role(const std::string& old_path);
};

// A lesson for a .json name, a program for one such as .cpp, and otherwise a text.
FileRole role_suggested_by(const std::string& path);

// The forms that have a path in them.
enum class PathUse : std::uint8_t { Open, SaveLesson, Export, Worksheet };

enum class ExportScope : std::uint8_t { Step, Range, Passes, Lesson, Diagram };
inline constexpr Names<ExportScope> kExportScopeNames{{ExportScope::Step, "step"},
                                                      {ExportScope::Range, "range"},
                                                      {ExportScope::Passes, "passes"},
                                                      {ExportScope::Lesson, "lesson"},
                                                      {ExportScope::Diagram, "diagram"}};

struct Forms {
  FileChoice open;
  std::string lesson_path = "lesson.json";

  ExportFormat export_format = ExportFormat::Svg;
  ExportScope export_scope = ExportScope::Step;
  std::string export_first;
  std::string export_last;
  bool has_own_range = false;  // it was typed for the run on show, so none is suggested
  std::string export_size = "1280x720";
  bool export_bare = false;
  bool export_listing = true;
  bool export_narration = true;

  std::string export_path = "kmpviz.svg";

  std::string worksheet_patterns;
  std::string worksheet_count;  // empty for the usual number
  std::string worksheet_seed;   // empty for that of Practice
  bool worksheet_answers = true;
  std::string worksheet_path = "worksheet.html";

  std::string step;
  std::string position;
  std::string numbers_form;                    // as Option::form
  std::map<std::string, std::string> numbers;  // by the name of their option
  std::string generated_size = "20";
  std::string generated_for;  // the algorithm

  // The existing file that the user was last warned about. Asking for it again replaces it.
  std::string replaceable_path;

  std::string& path(PathUse use);
  // These keep the format, the path and the scope of an export in agreement.
  void choose_format(ExportFormat format);
  void choose_scope(ExportScope scope);
};

// `text` as a whole number within [least, most]. Throws InputError, naming the field by `label`.
int read_number(const std::string& text, int least, int most, const std::string& label);

// The items of a list that was typed with spaces or commas between them.
std::vector<std::string> list_items(std::string_view typed);

// A typed or pasted path: without the quotes that Windows copies, and with ~ spelt out.
std::string tidy_path(const std::string& typed);
// Replaces the extension of a format. The end of a name such as "fig 1.2" stays.
std::string with_extension(const std::string& path, const std::string& extension);

}  // namespace kmpviz
