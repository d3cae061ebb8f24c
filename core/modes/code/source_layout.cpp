#include "core/modes/code/source_layout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/listing/colouring.hpp"
#include "core/text/lines.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr double kLineNumbersWidth = 44;
constexpr double kSourceSpacing = 1.45;

TextStyle source_style(const Rect& room) {
  constexpr double kRoomForLargeText = 500;
  return {room.width < kRoomForLargeText ? text_size::kSmall : text_size::kLabel, Ink::Text,
          Font::Mono};
}

std::string as_drawn(std::string_view code) {
  std::string plain(code);
  std::ranges::replace(plain, '\t', ' ');
  return printable(plain);
}

// Whether the line lies in a comment of several lines. `closer` is what will end the open one.
bool lies_in_comment(std::string_view line, std::string_view& closer) {
  line = trimmed(line);
  if (closer.empty() && line.starts_with("/*")) closer = "*/";
  for (const std::string_view quotes : {R"(""")", "'''"}) {
    if (!closer.empty() || !line.starts_with(quotes)) continue;
    closer = quotes;
    line.remove_prefix(quotes.size());
  }
  const bool is_inside = !closer.empty();
  if (is_inside && line.find(closer) != std::string_view::npos) closer = {};
  return is_inside;
}

}  // namespace

SourceLayout::SourceLayout(const Pen& pen, std::string_view source, const Rect& room)
    : area(room),
      style(source_style(room)),
      row_height(style.size * kSourceSpacing),
      left(room.x + kLineNumbersWidth),
      pen_(pen),
      source_(source),
      column_(pen.width("0", style)),
      indenting_space_(column_) {
  // Code that is indented by four is drawn as if by two, so that it needs fewer rows.
  const std::size_t first_indent = source.find("\n  ");
  if (first_indent != std::string_view::npos && source.substr(first_indent + 1).starts_with("    "))
    indenting_space_ /= 2;
  std::string_view closer;
  for (int start = 0, line = 1; start <= std::ssize(source); line++) {
    const int end = static_cast<int>(std::min(source.find('\n', start), source.size()));
    add_line(
        {line, start, start, end, 0, lies_in_comment(source.substr(start, end - start), closer)});
    start = end + 1;
  }
}

double SourceLayout::advance(std::string_view symbol, bool is_indentation) const {
  if (is_indentation) return symbol == "\t" ? 2 * column_ : indenting_space_;
  return symbol.size() == 1 && symbol[0] >= ' ' && symbol[0] <= '~'
             ? column_
             : pen_.width(as_drawn(symbol), style);
}

void SourceLayout::add_line(Row row) {
  const double width = area.right() - left;
  const int end = row.end;
  const int code =
      static_cast<int>(std::min<std::size_t>(source_.find_first_not_of(" \t", row.begin), end));
  const double hanging = std::min(x_of(row, code) - left + 2 * column_, width / 2);
  double x = 0;
  int last_space = -1;
  for (int at = row.begin; at < end;) {
    const std::string_view symbol = cluster_at(source_.substr(0, end), at);
    x += advance(symbol, at < code);
    if (x > width && at > row.begin) {
      row.end = at = last_space > row.begin ? last_space : at;
      rows_.push_back(row);
      row.begin = at;
      x = row.indent = hanging;
      continue;
    }
    at += static_cast<int>(symbol.size());
    if (symbol == " " && at > code) last_space = at;
  }
  row.end = end;
  rows_.push_back(row);
}

int SourceLayout::row_of_offset(int offset) const {
  return static_cast<int>(std::ranges::upper_bound(rows_, offset, {}, &Row::begin) -
                          rows_.begin()) -
         1;
}

int SourceLayout::row_of_line(int line) const {
  return static_cast<int>(std::ranges::lower_bound(rows_, line, {}, &Row::line) - rows_.begin());
}

double SourceLayout::x_of(const Row& row, int offset) const {
  const std::size_t code = source_.find_first_not_of(" \t", row.line_start);
  double x = left + row.indent;
  for (int at = row.begin; at < std::min(offset, row.end);) {
    const std::string_view symbol = cluster_at(source_.substr(0, row.end), at);
    x += advance(symbol, std::cmp_less(at, code));
    at += static_cast<int>(symbol.size());
  }
  return x;
}

int SourceLayout::offset_at(Point point, int first) const {
  const double number = first + std::floor((point.y - area.y) / row_height);
  const Row& row =
      rows_[static_cast<std::size_t>(confine(number, 0.0, static_cast<double>(rows_.size()) - 1))];
  int at = row.begin;
  while (at < row.end) {
    const int next = at + static_cast<int>(cluster_at(source_.substr(0, row.end), at).size());
    if (point.x < (x_of(row, at) + x_of(row, next)) / 2) break;
    at = next;
  }
  return at;
}

void SourceLayout::draw_row(Pen& pen, const Row& row, double y, CodeLanguage language) const {
  if (row.begin == row.line_start)
    pen.text({left - space::kMedium, y}, Align::Right, std::to_string(row.line),
             {text_size::kTiny, Ink::Muted, Font::Mono});
  const int begin =
      static_cast<int>(std::min<std::size_t>(source_.find_first_not_of(" \t", row.begin), row.end));
  // A string or a comment keeps its colour from the line's earlier rows.
  const std::string_view line = source_.substr(row.line_start, row.end - row.line_start);
  std::vector<std::string> pieces;
  std::vector<InkedSpan> spans =
      row.is_in_comment ? std::vector<InkedSpan>{{line, Ink::Muted}} : colour_code(line, language);
  pieces.reserve(spans.size());
  for (InkedSpan& span : spans) {
    const std::ptrdiff_t hidden = source_.data() + begin - span.text.data();
    span.text = pieces.emplace_back(
        as_drawn(span.text.substr(std::clamp<std::ptrdiff_t>(hidden, 0, std::ssize(span.text)))));
  }
  pen.spans({x_of(row, begin), y}, spans, style);
}

}  // namespace kmpviz
