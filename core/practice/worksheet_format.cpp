#include "core/practice/worksheet.hpp"
#include "core/tables/table_text.hpp"
#include "core/words/markup.hpp"

namespace kmpviz {
namespace {

std::string element(const std::string& tag, const std::string& text) {
  return "<" + tag + ">" + escape_xml(text) + "</" + tag + ">";
}

std::string html_line(const std::string& text) {
  return text.empty() ? "" : element("p", text) + "\n";
}

std::string markdown_line(const std::string& text) {
  return text.empty() ? "" : escape_markdown(text) + "\n\n";
}

// Whether its grid fits in half the page's width.
bool is_short(const Worksheet::Item& item) {
  constexpr std::size_t kMostCells = 13;
  return item.grid.rows.front().size() - 1 <= kMostCells;
}

std::string item_as_html(const Worksheet::Item& item, const std::string& layout) {
  std::string html = "<section class=\"" + layout + "\">\n" + element("h2", item.heading) +
                     "\n<div class=\"given\">" + html_line(item.given) + html_line(item.blank) +
                     "</div>\n<table>\n";
  for (const auto& row : item.grid.rows) {
    html += "<tr>";
    for (const std::string& cell : row) html += element(&cell == row.data() ? "th" : "td", cell);
    html += "</tr>\n";
  }
  html += "</table>\n<div class=\"working\">";
  for (const std::string& line : item.working) html += html_line(line);
  return html + "</div>\n</section>\n";
}

// Two short items in a row share the page's width. One alone has its words beside its grid.
std::string items_as_html(const std::vector<Worksheet::Item>& items) {
  std::string html;
  for (std::size_t k = 0; k < items.size(); k++) {
    if (is_short(items[k]) && k + 1 < items.size() && is_short(items[k + 1])) {
      html += item_as_html(items[k], "paired");
      html += item_as_html(items[++k], "paired");
    } else {
      html += item_as_html(items[k], is_short(items[k]) ? "beside" : "wide");
    }
  }
  return html;
}

std::string sheet_as_html(const Worksheet& sheet) {
  std::string body;
  for (const Worksheet::Part& part : sheet.parts) {
    body += "<article>\n<header>" + element("h1", part.title) + html_line(part.blanks) +
            "</header>\n" + html_line(part.terms);
    body += items_as_html(part.items) + "</article>\n";
  }
  return fill_page("pages/worksheet.html", {{"lang", html_language(sheet.language)},
                                            {"title", escape_xml(sheet.parts.front().title)},
                                            {"body", body}});
}

std::string item_as_markdown(const Worksheet::Item& item) {
  std::string text = "## " + escape_markdown(item.heading) + "\n\n";
  text += markdown_line(item.given);
  for (const auto& row : item.grid.rows) {
    for (const std::string& cell : row)
      text += "| " + (cell.empty() ? " " : escape_markdown(cell)) + " ";
    text += "|\n";
    if (&row != item.grid.rows.data()) continue;
    for (std::size_t k = 0; k < row.size(); k++) text += k == 0 ? "| --- " : "| :-: ";
    text += "|\n";
  }
  text += "\n" + markdown_line(item.blank);
  for (const std::string& line : item.working) text += markdown_line(line);
  return text;
}

}  // namespace

std::string format_worksheet(const Worksheet& sheet, WorksheetFormat format) {
  if (format == WorksheetFormat::Html) return sheet_as_html(sheet);
  std::string text;
  for (const Worksheet::Part& part : sheet.parts) {
    text += "# " + escape_markdown(part.title) + "\n\n" + markdown_line(part.blanks) +
            markdown_line(part.terms);
    for (const Worksheet::Item& item : part.items) text += item_as_markdown(item);
  }
  text.pop_back();
  return text;
}

}  // namespace kmpviz
