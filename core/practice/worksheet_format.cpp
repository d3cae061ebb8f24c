#include "core/practice/worksheet.hpp"
#include "core/stage/table_text.hpp"
#include "core/words/markup.hpp"

namespace kmpviz {
namespace {

std::string element(const std::string& tag, const std::string& text) {
  return "<" + tag + ">" + escape_xml(text) + "</" + tag + ">";
}

std::string item_as_html(const Worksheet::Item& item) {
  std::string html = "<section>\n" + element("h2", item.heading) + "\n";
  for (const std::string& line : item.lines) html += element("p", line) + "\n";
  html += "<table>\n";
  for (const auto& row : item.grid.rows) {
    html += "<tr>";
    for (const std::string& cell : row) html += element(&cell == row.data() ? "th" : "td", cell);
    html += "</tr>\n";
  }
  html += "</table>\n";
  for (const std::string& line : item.closing) html += element("p", line) + "\n";
  return html + "</section>\n";
}

std::string sheet_as_html(const Worksheet& sheet) {
  std::string body;
  for (const Worksheet::Part& part : sheet.parts) {
    body += "<article>\n" + element("h1", part.title) + "\n" + element("p", part.subtitle) + "\n";
    for (const Worksheet::Item& item : part.items) body += item_as_html(item);
    body += "</article>\n";
  }
  return fill_page("pages/worksheet.html", {{"lang", html_language(sheet.language)},
                                            {"title", escape_xml(sheet.parts.front().title)},
                                            {"body", body}});
}

std::string item_as_markdown(const Worksheet::Item& item) {
  std::string text = "## " + escape_markdown(item.heading) + "\n\n";
  for (const std::string& line : item.lines) text += escape_markdown(line) + "\n\n";
  for (const auto& row : item.grid.rows) {
    for (const std::string& cell : row)
      text += "| " + (cell.empty() ? " " : escape_markdown(cell)) + " ";
    text += "|\n";
    if (&row != item.grid.rows.data()) continue;
    for (std::size_t k = 0; k < row.size(); k++) text += k == 0 ? "| --- " : "| :-: ";
    text += "|\n";
  }
  text += "\n";
  for (const std::string& line : item.closing) text += escape_markdown(line) + "\n\n";
  return text;
}

}  // namespace

std::string format_worksheet(const Worksheet& sheet, SheetFormat format) {
  if (format == SheetFormat::Html) return sheet_as_html(sheet);
  std::string text;
  for (const Worksheet::Part& part : sheet.parts) {
    text += "# " + escape_markdown(part.title) + "\n\n" + escape_markdown(part.subtitle) + "\n\n";
    for (const Worksheet::Item& item : part.items) text += item_as_markdown(item);
  }
  text.pop_back();
  return text;
}

}  // namespace kmpviz
