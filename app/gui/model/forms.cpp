#include "app/gui/model/forms.hpp"

#include <cstdlib>

#include "app/os/files.hpp"
#include "core/code/lower/parse.hpp"
#include "core/practice/worksheet.hpp"
#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

FileRole role_suggested_by(const std::string& path) {
  if (code::language_of_file(path)) return FileRole::Program;
  return extension_of(path) == "json" ? FileRole::Lesson : FileRole::Text;
}

void FileChoice::suggest_role(const std::string& old_path) {
  if (role_suggested_by(path) != role_suggested_by(old_path)) role = role_suggested_by(path);
}

std::string& Forms::path(PathUse use) {
  if (use == PathUse::Open) return open.path;
  if (use == PathUse::SaveLesson) return lesson_path;
  return use == PathUse::Export ? export_path : worksheet_path;
}

void Forms::choose_format(ExportFormat format) {
  export_format = format;
  export_path = with_extension(export_path, kExportFormatNames[format]);
  // The program itself is kmpviz.html.
  if (with_extension(export_path, "") == "kmpviz." ||
      with_extension(export_path, "") == "kmpviz-steps.")
    export_path =
        format == ExportFormat::Html ? "kmpviz-steps.html" : "kmpviz." + kExportFormatNames[format];
  if (holds_many_steps(format)) export_scope = ExportScope::Range;
}

void Forms::choose_scope(ExportScope scope) {
  if (scope == ExportScope::Lesson) choose_format(ExportFormat::Html);
  if (scope == ExportScope::Diagram && holds_many_steps(export_format))
    choose_format(ExportFormat::Svg);
  export_scope = scope;
}

int read_number(const std::string& text, int least, int most, const std::string& label) {
  // A Chinese input method types full-width digits.
  std::string digits = to_plain_form(text);
  std::erase_if(digits, [](char byte) { return byte == ' ' || byte == ','; });
  if (const auto value = whole_number(digits, least, most)) return *value;
  throw InputError("form.number", {{"least", grouped(least)}, {"most", grouped(most)}}).at(label);
}

std::vector<std::string> list_items(std::string_view typed) {
  constexpr std::u32string_view kSeparators = U" \t\n,\u3000，、";
  std::vector<std::string> items(1);
  for (const char32_t point : to_code_points(typed)) {
    if (kSeparators.find(point) == std::u32string_view::npos) {
      append_utf8(items.back(), point);
    } else {
      items.emplace_back();
    }
  }
  std::erase(items, "");
  return items;
}

std::string tidy_path(const std::string& typed) {
  if (typed.empty()) throw InputError("form.no_path");
  if (typed.size() > 2 && typed.front() == '"' && typed.back() == '"')
    return typed.substr(1, typed.size() - 2);
  const char* home = std::getenv("HOME");
  if (typed.starts_with("~/") && home != nullptr) return home + typed.substr(1);
  // In the window, - is a file's name and not standard input.
  return typed == kStandardInput ? "./-" : typed;
}

std::string with_extension(const std::string& path, const std::string& extension) {
  const std::string old = extension_of(path);
  const bool is_format = kExportFormatNames.find(old) || kWorksheetFormatNames.find(old);
  return (is_format ? path.substr(0, path.size() - old.size()) : path + ".") + extension;
}

}  // namespace kmpviz
