#include "core/tasks/question_figure.hpp"

#include <cmath>
#include <functional>

#include "core/answers/answer.hpp"
#include "core/questions/quiz.hpp"
#include "core/scene/cells.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

struct Marking {
  int right = 0;  // how many entries, from the first
  std::optional<int> wrong;

  Look look(int k) const {
    if (k == wrong) return Look::Unequal;
    return k < right ? Look::Equal : Look::Plain;
  }
};

// In another convention no entry is right for the question, so only the slip is marked.
Marking marking_of(const Verdict* verdict, const Question& question) {
  if (verdict == nullptr) return {};
  if (const Nearest* other = slip_in_other_convention(*verdict, question))
    return {.wrong = other->first_wrong};
  return {verdict->first_wrong.value_or(static_cast<int>(question.key.size())),
          verdict->first_wrong};
}

struct FigureRow {
  std::string heading;
  int size = 0;
  std::function<void(Pen&, const Rect& cell, int k)> draw;
};

// Rows that share their indices, and so are broken into lines together.
struct FigureBlock {
  std::vector<FigureRow> rows;
  bool has_indices = true;

  int size() const { return std::ranges::max(rows, {}, &FigureRow::size).size; }
};

FigureRow symbols_row(std::string heading, const Text& text) {
  return {std::move(heading), text.size(), [&text](Pen& pen, const Rect& cell, int k) {
            draw_symbol_cell(pen, cell, {text, k}, Look::Plain);
          }};
}

// Entries from `first` on. A question mark stands where the next one will go.
FigureRow values_row(std::string heading, int size, const Numbers& numbers, Marking marking = {},
                     int first = 0) {
  return {std::move(heading), size, [=](Pen& pen, const Rect& cell, int column) {
            const int k = first + column;
            if (k >= std::ssize(numbers))
              return draw_value_cell(pen, cell, k == std::ssize(numbers) ? "?" : "", Look::Blank);
            draw_value_cell(pen, cell, std::to_string(numbers[k]), marking.look(k),
                            strong_if(k == marking.wrong));
          }};
}

FigureRow built_row(std::string heading, int size, const Text& built) {
  return {std::move(heading), size, [built](Pen& pen, const Rect& cell, int k) {
            if (k < built.size()) return draw_symbol_cell(pen, cell, {built, k}, Look::Plain);
            draw_value_cell(pen, cell, k == built.size() ? "?" : "", Look::Blank);
          }};
}

FigureRow heads_row(std::string heading, const std::vector<std::string>& heads) {
  return {std::move(heading), static_cast<int>(heads.size()),
          [heads](Pen& pen, const Rect& cell, int k) {
            draw_squeezed(pen, cell, heads[k], {text_size::kLarge, Ink::Text, Font::Mono});
          }};
}

// A table with heads of its own. Of many rows, those near the one that is being typed are shown.
FigureBlock headed_block(const TableHeads& heads, const Numbers& numbers, const Marking& marking) {
  constexpr int kMostRows = 5;
  const int width = static_cast<int>(heads.across.size());
  const int rows = static_cast<int>(heads.down.size());
  FigureBlock block{.has_indices = false};
  block.rows.push_back(heads_row(heads.corner, heads.across));
  if (!heads.strings.empty()) block.rows.push_back(heads_row("", heads.strings));
  const int first =
      confine(static_cast<int>(numbers.size()) / width + 1 - kMostRows, 0, rows - kMostRows);
  for (int row = first; row < std::min(rows, first + kMostRows); row++)
    block.rows.push_back(values_row(heads.down[row], width, numbers, marking, row * width));
  return block;
}

// Half-typed answers often cannot be read. They then show nothing, until they can.
template <class Read>
auto read_or_nothing(Read read) -> decltype(read()) {
  try {
    return read();
  } catch (const InputError&) {
    return {};
  }
}

struct Figure {
  std::vector<FigureBlock> blocks;
  int typing_at = 0;  // the column
  int letters = 1;    // in the widest head of a column
};

Figure construction_figure(const Question& question, const Run& run, std::string_view typed,
                           const Verdict* verdict, const Words& words) {
  const Text built =
      read_or_nothing([&] { return Text(typed, Field::Pattern, run.pattern.reading()); });
  const int entries = static_cast<int>(question.key.size());
  FigureBlock block{
      {values_row(std::string(run.notation(Phase::Search).table), entries, question.key),
       built_row(words("stage.pattern_row"), run.pattern.size(), built)}};
  if (verdict != nullptr)
    block.rows.push_back(values_row(words("practice.its_table"), entries, verdict->given,
                                    marking_of(verdict, question)));
  return {{block}, built.size()};
}

Figure figure_of(const Question& question, const Run& run, std::string_view typed,
                 const Verdict* verdict, const Words& words) {
  const QuestionKind kind = question.kind;
  if (kind == QuestionKind::Construct)
    return construction_figure(question, run, typed, verdict, words);
  const FigureBlock pattern{{symbols_row(words("stage.pattern_row"), run.pattern)}};
  if (is_about_search(kind)) return {{{{symbols_row(words("stage.text_row"), run.text)}}, pattern}};
  if (kind == QuestionKind::LongestSlide) return {{pattern}};
  if (kind == QuestionKind::Period) return {{{{symbols_row(words("field.pattern"), run.pattern)}}}};
  const Numbers numbers = read_or_nothing([&] { return read_answer(typed, question, run); });
  const Marking marking = marking_of(verdict, question);
  Figure figure{{pattern}, marking.wrong.value_or(static_cast<int>(numbers.size()))};
  if (const auto heads = quiz_of(run).table_heads(run, words)) {
    if (!heads->strings.empty()) figure.blocks.clear();
    for (const std::string& string : heads->strings)
      figure.letters = std::max(figure.letters, terminal_width(string));
    figure.blocks.push_back(headed_block(*heads, numbers, marking));
    figure.typing_at %= static_cast<int>(heads->across.size());
    return figure;
  }
  std::vector<FigureRow>& rows = figure.blocks.front().rows;
  const int entries = static_cast<int>(question.key.size());
  const bool is_table = kind == QuestionKind::Table;
  if (const auto given = is_table ? quiz_of(run).given_table(run) : std::nullopt)
    rows.push_back(values_row(given->name, entries, given->entries));
  rows.push_back(
      values_row(is_table ? std::string(run.notation(Phase::Search).table) : words("sheet.slide"),
                 entries, numbers, marking));
  return figure;
}

void draw_figure_line(Pen& pen, Rect& rest, const FigureBlock& block, const Columns& columns,
                      double cell_height, int base) {
  if (block.has_indices)
    draw_indices(pen, columns, rest.take_top(row_height::kIndex), block.size(), base);
  for (const FigureRow& row : block.rows) {
    const Rect place = rest.take_top(cell_height, space::kTight);
    if (columns.first == 0 || pen.scene.columns.scrolls())
      draw_heading(pen, columns, place, row.heading);
    for (int k = columns.begin(); k < columns.end(row.size); k++)
      row.draw(pen, columns.cell(k, place), k);
    if (pen.scene.columns.scrolls()) draw_continuations(pen, columns, place, row.size);
  }
}

}  // namespace

void draw_question_figure(Pen& pen, const Rect& rect, const Question& question, const Run& run,
                          std::string_view typed, const Verdict* verdict, const Frame& frame) {
  // Strings that do not fit are broken into this many lines at most, and longer ones scroll.
  constexpr int kMostLines = 3;
  constexpr double kNarrowestPitch = 21;
  constexpr double kTallestShape = 1.4;
  constexpr double kLowestCell = 18;
  const Figure figure =
      figure_of(question, run, typed, verdict, pen.words.in(run.notation(Phase::Search)));
  const int size = std::max(1, std::ranges::max(figure.blocks, {}, &FigureBlock::size).size());
  const Rect band = Rect(rect).take_right(rect.width - frame.heading_width());
  const int fitting =
      std::max(1, static_cast<int>(band.width / (kNarrowestPitch + room_for_word(figure.letters))));
  const int lines = (size + fitting - 1) / fitting;
  const bool wraps = lines <= kMostLines && run.widest() == 1;
  // The lines are about equally long, but a pattern that fits on one is not broken.
  const int across =
      wraps ? std::max((size + lines - 1) / lines, std::min({run.pattern.size(), size, fitting}))
            : size;
  const double pitch = std::min(band.width / across, column_width::kWidestCell);
  Columns columns{band.x, pitch * across, pitch, 0, across};
  if (!wraps)
    columns = Columns::fitted(band, size, column_width::kWidestCell, frame.cell_zoom(),
                              std::max(figure.letters, run.widest()))
                  .following(figure.typing_at, frame.pan);
  // The headings stay beside their cells, and both move to the middle.
  Rect rest = rect;
  if (wraps) columns.left += rest.take_left((band.width - columns.width) / 2).width;
  pen.scene.columns = columns;
  columns.count = size;

  double fixed = 0;
  double rows = 0;
  for (const FigureBlock& block : figure.blocks) {
    const int own_lines = (block.size() + across - 1) / across;
    rows += own_lines * static_cast<double>(block.rows.size());
    fixed += block.has_indices ? own_lines * row_height::kIndex : 0;
  }
  fixed += rows * space::kTight;
  const double cell = confine((rest.height - fixed) / std::max(rows, 1.0), kLowestCell,
                              std::min(columns.pitch * kTallestShape, column_width::kWidestCell));
  const double gap = confine((rest.height - fixed - rows * cell) / 2, 0.0, space::kMargin);
  rest = rest.middle(fixed + rows * cell + (figure.blocks.size() > 1 ? gap : 0));
  for (const FigureBlock& block : figure.blocks) {
    for (int first = 0; first < block.size(); first += across) {
      if (wraps) columns.first = first;
      draw_figure_line(pen, rest, block, columns, cell, run.options.base);
    }
    rest.take_top(gap);
  }
}

}  // namespace kmpviz
