// A text that is zoomed out, as wrapped lines with its matches marked.
#include <fmt/format.h>
#include <algorithm>
#include "core/picture/stage.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// More than this cannot be read on one screen.
constexpr int kMostInParagraph = 2500;
constexpr double kParagraphSpacing = 1.45;

struct Glyph {
  std::string text;
  double width = 0;  // at size 1
  bool ends_line = false;
};

Glyph glyph_of(const Pen& pen, const Text& whole, int index) {
  const std::string symbol = whole.at(index);
  std::string text = symbol == " " ? symbol : pen.drawable(visible_symbol(symbol));
  if (whole.is_words()) text += ' ';
  return {text, pen.width(text, {1, Ink::Text, Font::Mono}), symbol == "\n"};
}

// Lines break after a space where they have one. `room` is in multiples of the text's size.
std::vector<Span> break_into_lines(const std::vector<Glyph>& glyphs, double room) {
  std::vector<Span> lines;
  for (int begin = 0; begin < std::ssize(glyphs); begin = lines.back().end) {
    int end = begin;
    int after_space = begin;
    double used = 0;
    while (end < std::ssize(glyphs) &&
           (end == begin || (!glyphs[end - 1].ends_line && used + glyphs[end].width <= room))) {
      used += glyphs[end].width;
      if (glyphs[end++].text == " ") after_space = end;
    }
    const bool is_full = end < std::ssize(glyphs) && !glyphs[end - 1].ends_line;
    lines.push_back({begin, is_full && after_space > begin ? after_space : end});
  }
  return lines;
}

// Spans here count from the first symbol in view.
struct ParagraphMarks {
  std::vector<Span> found;
  std::vector<Span> coming;
  Span pattern;
  Span i;
};

ParagraphMarks marks_of(const Stage& stage, Span seen) {
  const Moment& moment = stage.moment;
  const Trace& trace = moment.run.trace;
  const int length = moment.run.pattern.size();
  const auto from = [&](int position, int size) {
    return Span{position - seen.begin, position - seen.begin + size};
  };
  ParagraphMarks marks{.pattern = from(moment.now.shift, length), .i = from(moment.now.i, 1)};
  // Of the matches that start out of view, the last covers all that the others do.
  int number = std::max(1, counts_before_shift(trace, seen.begin).matches);
  for (; number <= trace.totals(Phase::Search).matches; number++) {
    const int position = match_position(trace, number);
    if (position >= seen.end) break;
    if (number <= moment.now.counts.matches) {
      marks.found.push_back(from(position, length));
    } else if (!stage.frame.conceal) {
      marks.coming.push_back(from(position, length));
    }
  }
  return marks;
}

void draw_marked_line(Pen& pen, const Rect& row, const std::vector<Glyph>& glyphs, Span line,
                      const ParagraphMarks& marks) {
  const double size = row.height / kParagraphSpacing;
  std::string text;
  std::vector<double> edges{row.x};
  for (int k = line.begin; k < line.end; k++) {
    text += glyphs[k].text;
    edges.push_back(edges.back() + glyphs[k].width * size);
  }
  const auto with_box = [&](Span span, auto draw) {
    const double left = edges[std::clamp(span.begin, line.begin, line.end) - line.begin];
    const double right = edges[std::clamp(span.end, line.begin, line.end) - line.begin];
    if (right > left)
      draw(Rect{left, row.y + stroke::kHair, right - left, row.height - stroke::kNormal});
  };
  for (const Span span : marks.coming)
    with_box(span, [&](const Rect& box) { pen.box(box, Ink::Well, Ink::None, corner::kSmall); });
  for (const Span span : marks.found) {
    with_box(span, [&](Rect box) {
      pen.box(box, Ink::EqualTint);
      pen.box(box.take_bottom(stroke::kBold), Ink::Equal);
    });
  }
  with_box(marks.i, [&](const Rect& box) { pen.box(box, Ink::ITint, Ink::I, 0, stroke::kNormal); });
  with_box(marks.pattern, [&](const Rect& box) {
    pen.box(box, Ink::None, Ink::J, corner::kSmall, stroke::kThin);
  });
  pen.text({row.x, row.centre().y}, Align::Left, text, {size, Ink::Text, Font::Mono});
}

}  // namespace

bool draw_as_paragraph(const Stage& stage, Rect rect) {
  constexpr double kShrinking = 0.95;
  constexpr double kSmallest = 10;
  Pen& pen = stage.pen;
  const Text& text = stage.moment.run.text;
  const Span seen{stage.columns.begin(), stage.columns.end(text.size())};
  if (seen.size() > kMostInParagraph) return false;
  std::vector<Glyph> glyphs;
  for (int k = seen.begin; k < seen.end; k++) glyphs.push_back(glyph_of(pen, text, k));

  rect = rect.inset(0, space::kSmall);
  double size = text_size::kCounter;
  std::vector<Span> lines = break_into_lines(glyphs, stage.columns.width / size);
  while (static_cast<double>(lines.size()) * size * kParagraphSpacing > rect.height) {
    size *= kShrinking;
    if (size < kSmallest) return false;
    lines = break_into_lines(glyphs, stage.columns.width / size);
  }

  Rect names = rect;
  const Notation& notation = pen.words.notation();
  stage.heading(names.take_top(row_height::kTable), pen.words("stage.text_row"));
  stage.heading(names.take_top(row_height::kLine),
                fmt::format("{} = {}", notation.i, stage.shown(stage.moment.now.i)),
                {text_size::kLabel, Ink::I, Font::MonoBold});
  stage.heading(names.take_top(row_height::kLine),
                fmt::format("{} = {}", notation.j, stage.shown(stage.moment.now.j)),
                {text_size::kLabel, Ink::J, Font::MonoBold});
  rect.take_left(stage.columns.left - rect.x);
  const ParagraphMarks marks = marks_of(stage, seen);
  for (const Span line : lines)
    draw_marked_line(pen, rect.take_top(size * kParagraphSpacing), glyphs, line, marks);
  return true;
}

}  // namespace kmpviz
