#include <algorithm>
#include <string>
#include <vector>

#include "core/modes/borders/borders.hpp"
#include "core/scene/cells.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

constexpr double kLargestPitch = 88;
constexpr double kTallestSymbols = 76;
constexpr double kShortestSlide = 33;
constexpr double kValuesHeight = 38;
constexpr double kArrowHeight = 20;
constexpr double kNamesWidth = 150;
constexpr double kVerdictsWidth = 168;
constexpr TextStyle kRowNameStyle{text_size::kTitle, Ink::Muted};

// Narrows `rect` to the names, the cells and the verdicts, in the middle of the stage.
Columns centred_columns(Rect& rect, const Borders& borders, const Frame& frame) {
  const int count = std::max(borders.problem.pattern.size(), borders.entries());
  const int letters = borders.problem.pattern.widest();
  const double names_width = frame.narrow ? 72 : kNamesWidth;
  const double verdicts_width = frame.narrow ? 88 : kVerdictsWidth;
  const double spare =
      rect.width - names_width - verdicts_width - count * (kLargestPitch + room_for_word(letters));
  rect = rect.inset(std::max(0.0, spare / 2), 0);
  Rect band = rect;
  band.take_left(names_width);
  band.take_right(verdicts_width);
  return Columns::fitted(band, count, kLargestPitch, frame.cell_zoom(), letters);
}

// The first of `wanted` is followed, and the others are brought into view beside it.
Columns framed(const Columns& columns, const std::vector<int>& wanted, const Frame& frame) {
  const Columns following = columns.following(wanted.front(), frame.pan);
  return frame.pan ? following : following.showing(wanted);
}

void draw_verdict(Pen& pen, const Columns& columns, Rect row, const std::string& text, Ink ink) {
  row.take_left(columns.right() - row.x, pen.is_cramped() ? space::kTight : space::kWide);
  pen.fit(row, Align::Left, text, {text_size::kTitle, ink});
}

// The rest of the pattern stands beside it, faint. Its last `amber` symbols are a border.
void draw_prefix(Pen& pen, const Columns& columns, const Rect& row, const Text& pattern, int prefix,
                 int amber) {
  for (int k = columns.begin(); k < columns.end(pattern.size()); k = columns.after(k)) {
    const Rect cell = columns.cell(k, row);
    if (k >= prefix) {
      draw_imagined_cell(pen, cell, {pattern, k}, Look::Blank);
    } else {
      draw_symbol_cell(pen, cell, {pattern, k}, k < prefix - amber ? Look::Plain : Look::Border);
    }
  }
  draw_continuations(pen, columns, row, pattern.size());
}

// With too many to show, the first few and the last two. A 0 stands for those between.
std::vector<int> slides_to_show(int tried, int room) {
  constexpr int kLastShown = 2;
  std::vector<int> slides;
  const int first = tried <= room ? tried : room - kLastShown - 1;
  for (int slide = 1; slide <= first; slide++) slides.push_back(slide);
  if (tried > room) slides.insert(slides.end(), {0, tried - 1, tried});
  return slides;
}

void draw_slide(Pen& pen, const Columns& columns, const Rect& row, const Borders& borders,
                int slide, const Frame& frame) {
  const Text& pattern = borders.problem.pattern;
  const int prefix = frame.step;
  const std::optional<int> clash = borders.clash(prefix, slide);
  const double offset = columns.scrolls() ? slide : frame.glide(0, slide);
  const auto look_under = [&](int position) {
    if (offset < slide) return Look::Plain;
    if (!clash) return Look::Border;
    if (position == *clash) return Look::Unequal;
    return position < *clash ? Look::Equal : Look::Plain;
  };
  for (int k = columns.begin(offset); k < columns.end(prefix, offset);
       k = columns.after(k, offset)) {
    const Rect cell = columns.cell(k + offset, row);
    if (k + slide >= prefix) {
      draw_imagined_cell(pen, cell, {pattern, k}, Look::Blank);
    } else {
      draw_symbol_cell(pen, cell, {pattern, k}, look_under(k + slide));
    }
  }
  if (!columns.folds.empty()) draw_continuations(pen, columns, row, prefix - slide, slide);
  draw_heading(pen, columns, row, pen.words("stage.slide", {{"slide", slide}}), kRowNameStyle);
  if (!clash) {
    return draw_verdict(pen, columns, row, pen.words("borders.fits", {{"length", prefix - slide}}),
                        Ink::Border);
  }
  draw_verdict(
      pen, columns, row,
      visible_symbol(pattern.at(*clash - slide)) + " ≠ " + visible_symbol(pattern.at(*clash)),
      Ink::Unequal);
}

// One symbol leaves itself at the first slide.
void draw_only_slide(Pen& pen, const Columns& columns, const Rect& row, const Text& pattern) {
  draw_heading(pen, columns, row, pen.words("stage.slide", {{"slide", 1}}), kRowNameStyle);
  if (columns.shows(1)) draw_imagined_cell(pen, columns.cell(1, row), {pattern, 0}, Look::Plain);
  draw_verdict(pen, columns, row, pen.words("borders.single"), Ink::Muted);
}

// The first `count` values, of which the one at `newest` has just been found.
template <class ValueOf>
void draw_values(Pen& pen, const Columns& columns, const Rect& row, int count, int newest,
                 Look look, ValueOf value_of) {
  for (int k = columns.begin(); k < columns.end(count); k = columns.after(k)) {
    draw_value_cell(pen, columns.cell(k, row), std::to_string(value_of(k)),
                    k == newest ? look : Look::Plain, strong_if(k == newest));
  }
  draw_continuations(pen, columns, row, count);
}

double tables_height(const Borders& borders) {
  return kValuesHeight + (borders.table_is_lengths() ? 0 : kArrowHeight + kValuesHeight);
}

void draw_lengths_and_table(Pen& pen, const Columns& columns, Rect rect, const Borders& borders,
                            int prefix) {
  const Rect lengths = rect.take_top(kValuesHeight, kArrowHeight);
  const std::string table(pen.words.notation().table);
  draw_heading(pen, columns, lengths, pen.words("borders.lengths"), {text_size::kTitle});
  draw_values(pen, columns, lengths, prefix, prefix - 1, Look::Border,
              [&](int k) { return borders.longest(k + 1); });
  if (borders.table_is_lengths())
    return draw_verdict(pen, columns, lengths, "= " + table, Ink::Text);

  const int entry = borders.form.entry_about(prefix);
  draw_heading(pen, columns, rect, table, {text_size::kLarge, Ink::Text, Font::MonoBold});
  draw_values(pen, columns, rect, std::min(entry + 1, borders.entries()), entry, Look::Chosen,
              [&](int k) { return borders.value(k); });
  const int base = borders.problem.options.base;
  std::string rule = base == 0 ? "shifted" : "shifted_plus_one";
  if (borders.form.skips_hopeless) rule = "improved";
  if (borders.form.entry_includes_own) rule = "less_one";
  draw_verdict(pen, columns, rect, pen.words("borders.rule." + rule), Ink::J);
  if (entry < borders.entries() && columns.shows(prefix - 1) && columns.shows(entry)) {
    pen.arrow({columns.centre(prefix - 1), lengths.bottom()}, {columns.centre(entry), rect.y},
              Ink::J);
  }
}

}  // namespace

double growth_in(const Rect& rect, const Borders& borders) {
  constexpr double kLargest = 1.3;
  constexpr int kUsualSlides = 5;
  const Text& pattern = borders.problem.pattern;
  const double width = kNamesWidth + kVerdictsWidth +
                       std::max(pattern.size(), borders.entries()) *
                           (row_height::kSymbols + room_for_word(pattern.widest()));
  const double height = row_height::kIndex + kValuesHeight + kUsualSlides * kShortestSlide +
                        space::kMargin + tables_height(borders);
  return std::clamp(std::min(rect.width / width, rect.height / height), 1.0, kLargest);
}

void draw_border_example(Pen& pen, const Rect& rect, const Borders& borders, const Frame& frame) {
  const Text& pattern = borders.problem.pattern;
  const int prefix = borders.example();
  const int border = borders.longest(prefix);
  Rect rest = rect.middle(std::min(rect.height, 3 * (kLargestPitch + space::kWide)));
  const Columns columns =
      framed(centred_columns(rest, borders, frame),
             {prefix - 1, 0, std::max(0, border - 1), prefix - std::max(1, border)}, frame);
  pen.scene.columns = columns;
  const double height = std::min(rest.height / 3 - space::kWide, columns.pitch + space::kWide);
  const auto next_row = [&](const char* key) {
    const Rect row = rest.take_top(height, space::kWide);
    draw_heading(pen, columns, row, pen.words(key), kRowNameStyle);
    return row;
  };
  draw_prefix(pen, columns, next_row("borders.string"), pattern, prefix, 0);
  if (border == 0) return;
  for (const int offset : {0, prefix - border}) {
    const Rect row = next_row(offset == 0 ? "borders.starts" : "borders.ends");
    for (int k = columns.begin(offset); k < columns.end(border, offset);
         k = columns.after(k, offset))
      draw_symbol_cell(pen, columns.cell(k + offset, row), {pattern, k}, Look::Border);
    draw_continuations(pen, columns, row, border, offset);
    draw_verdict(pen, columns, row,
                 pen.words(offset == 0 ? "borders.prefix" : "borders.suffix", {{"length", border}}),
                 Ink::Border);
  }
}

void draw_slides(Pen& pen, const Rect& rect, const Borders& borders, const Frame& frame) {
  constexpr int kFewestRows = 4;
  const Text& pattern = borders.problem.pattern;
  const int prefix = frame.step;
  Rect rest = rect;
  const Columns fitted = centred_columns(rest, borders, frame);
  const double tallest = std::min(kTallestSymbols, fitted.pitch + space::kWide);
  const Rect tables = rest.take_bottom(tables_height(borders), space::kMedium);
  const Rect indices = rest.take_top(row_height::kIndex);
  const int tried = borders.slides_tried(prefix);
  const double even_share = rest.height / (tried + 1) - space::kTight;
  const Rect top =
      rest.take_top(std::min(tallest, std::max(even_share, kValuesHeight)), space::kSmall);

  const std::vector<int> slides =
      slides_to_show(tried, std::max(kFewestRows, static_cast<int>(rest.height / kShortestSlide)));
  std::vector<int> wanted{prefix - 1, tried, std::min(prefix, fitted.count - 1)};
  for (const int slide : slides) {
    if (slide > 0) wanted.push_back(borders.clash(prefix, slide).value_or(slide));
  }
  wanted.push_back(0);
  const Columns columns = framed(fitted, wanted, frame);
  pen.scene.columns = columns;

  draw_indices(pen, columns, indices, columns.count, borders.problem.options.base);
  draw_heading(pen, columns, top, pen.words("borders.first", {{"count", prefix}}),
               {text_size::kTitle});
  draw_prefix(pen, columns, top, pattern, prefix, borders.longest(prefix));
  if (slides.empty()) draw_only_slide(pen, columns, Rect(rest).take_top(tallest), pattern);
  const double height =
      std::min(tallest, rest.height / std::max<double>(1, static_cast<double>(slides.size())));
  for (const int slide : slides) {
    const Rect row = rest.take_top(height).inset(0, space::kHair);
    if (slide > 0) {
      draw_slide(pen, columns, row, borders, slide, frame);
    } else {
      pen.fit(row, Align::Centre,
              pen.words("borders.more", {{"more", grouped(tried - std::ssize(slides) + 1)}}),
              {text_size::kBody, Ink::Muted});
    }
  }
  pen.rule(tables.inset(0, -space::kTight));
  draw_lengths_and_table(pen, columns, tables, borders, prefix);
}

}  // namespace kmpviz::kmp
