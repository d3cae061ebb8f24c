#include "core/screen/prose.hpp"
#include <algorithm>
#include <cmath>
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// In bytes: more than fits on a screen, and little enough to measure on every frame.
constexpr std::size_t kLongestProse = 3000;

std::vector<std::string> paragraphs_of(std::string_view text) {
  std::vector<std::string> paragraphs;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    paragraphs.push_back(printable(text.substr(0, end)));
    text.remove_prefix(std::min(end + (text.substr(end, 2) == "\r\n" ? 2 : 1), text.size()));
  }
  return paragraphs;
}

}  // namespace

double SetProse::width(const Pen& pen) const {
  double widest = 0;
  for (const std::string& line : lines) widest = std::max(widest, pen.width(line, style));
  return widest;
}

void SetProse::draw(Pen& pen, Rect rect, Align align) const {
  for (const std::string& line : lines)
    pen.fit(rect.take_top(style.size * kLineSpacing), align, line, style);
}

SetProse set_prose(Pen& pen, std::string_view text, Size room, TextStyle style) {
  constexpr double kShrinking = 0.93;
  constexpr double kLeastShare = 0.55;
  const std::vector<std::string> paragraphs = paragraphs_of(text.substr(0, kLongestProse));
  SetProse set{.style = style};
  while (true) {
    for (const std::string& paragraph : paragraphs) {
      for (std::string& line : pen.wrap(paragraph, room.width, set.style))
        set.lines.push_back(std::move(line));
    }
    if (set.height() <= room.height || set.style.size < style.size * kLeastShare) break;
    set.lines.clear();
    set.style.size *= kShrinking;
  }
  if (set.height() <= room.height && text.size() <= kLongestProse) return set;
  pen.scene.lost.emplace_back(text.substr(0, kLongestProse));
  while (!set.lines.empty() && set.height() > room.height) set.lines.pop_back();
  if (!set.lines.empty()) set.lines.back() += "…";
  return set;
}

std::string as_one_line(std::string_view text) {
  std::string line;
  for (const std::string& paragraph : paragraphs_of(text.substr(0, kLongestProse)))
    line += (line.empty() ? "" : " ") + paragraph;
  return line;
}

double likely_width(std::string_view text, const TextStyle& style) {
  constexpr double kLatinShare = 0.465;  // of the size, which is the width of a Chinese character
  constexpr char32_t kFirstWide = 0x2000;
  double width = 0;
  for (const char32_t point : to_code_points(as_one_line(text)))
    width += style.size * (point < kFirstWide ? kLatinShare : 1);
  return width;
}

int likely_lines(std::string_view text, double room, const TextStyle& style) {
  double lines = 0;
  for (const std::string& paragraph : paragraphs_of(text.substr(0, kLongestProse)))
    lines += std::max(1.0, std::ceil(likely_width(paragraph, style) / room));
  return static_cast<int>(lines);
}

}  // namespace kmpviz
