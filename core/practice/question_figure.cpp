#include "core/practice/question_figure.hpp"

#include <climits>

#include "core/answers/answer.hpp"
#include "core/model/titles.hpp"
#include "core/questions/quiz.hpp"
#include "core/scene/cells.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

struct Marking {
  int right = 0;  // how many entries, from the first
  std::optional<int> wrong;
};

// In another convention no entry is right for the question, so only the slip is marked.
Marking marking_of(const Verdict* verdict, const Question& question) {
  if (verdict == nullptr) return {};
  if (const Nearest* other = slip_in_other_convention(*verdict, question))
    return {.wrong = other->first_wrong};
  return {verdict->first_wrong.value_or(static_cast<int>(question.key.size())),
          verdict->first_wrong};
}

class QuestionFigure {
 public:
  QuestionFigure(Pen& pen, const Rect& rect, const Run& run, const Columns& columns)
      : pen_(pen), rest_(rect), run_(run), columns_(columns) {}

  void indices(int size) {
    draw_indices(pen_, columns_, rest_.take_top(row_height::kIndex), size, run_.options.base);
  }
  void gap() { rest_.take_top(space::kMargin); }

  void symbols(const char* key, const Text& text) {
    draw_symbols(pen_, columns_, row(pen_.words.in(run_.notation(Phase::Search))(key)), text, 0,
                 plain_look);
  }

  // A table with heads of its own, in rows as tall as there is room for.
  void headed(const TableHeads& heads, const Numbers& numbers, const Marking& marking) {
    const int width = static_cast<int>(heads.across.size());
    const int rows = static_cast<int>(heads.down.size());
    const double pitch =
        std::clamp(rest_.height / (rows + 1), row_height::kLine, row_height::kSymbols);
    row_height_ = pitch - space::kSmall;
    const Rect top = row(heads.corner);
    for (int k = columns_.begin(); k < columns_.end(width); k++)
      draw_squeezed(pen_, columns_.cell(k, top), heads.across[k],
                    {text_size::kLarge, Ink::Text, Font::Mono});
    const int fitting = static_cast<int>(rest_.height / pitch + Columns::kSlack);
    const int typed = static_cast<int>(numbers.size());
    const int first = confine(typed / width + 1 - fitting, 0, rows - fitting);
    for (int number = first; number < std::min(rows, first + fitting); number++) {
      const int before = number * width;
      const int wrong = marking.wrong.value_or(-1) - before;
      blanks(heads.down[number], width, typed - before, {marking.right - before, wrong},
             [&](const Rect& cell, int k, Look look) {
               draw_value_cell(pen_, cell, std::to_string(numbers[before + k]), look,
                               strong_if(look == Look::Unequal));
             });
    }
  }

  // The cells that the student fills. `draw_filled` draws one that has something in it.
  template <class DrawFilled>
  void blanks(const std::string& heading, int size, int filled, const Marking& marking,
              DrawFilled draw_filled) {
    const Rect cells = row(heading);
    for (int k = columns_.begin(); k < columns_.end(size); k++) {
      Look look = Look::Plain;
      if (k < marking.right) look = Look::Equal;
      if (k == marking.wrong) look = Look::Unequal;
      if (k < filled) {
        draw_filled(columns_.cell(k, cells), k, look);
      } else {
        draw_value_cell(pen_, columns_.cell(k, cells), k == filled ? "?" : "", Look::Blank);
      }
    }
  }

  void values(const std::string& heading, int size, const Numbers& numbers,
              const Marking& marking) {
    blanks(heading, size, static_cast<int>(numbers.size()), marking,
           [&](const Rect& cell, int k, Look look) {
             draw_value_cell(pen_, cell, std::to_string(numbers[k]), look,
                             strong_if(look == Look::Unequal));
           });
  }

 private:
  Rect row(const std::string& heading) {
    const Rect cells = rest_.take_top(row_height_, space::kSmall);
    draw_heading(pen_, columns_, cells, heading);
    return cells;
  }

  Pen& pen_;
  Rect rest_;
  const Run& run_;
  const Columns& columns_;
  double row_height_ = row_height::kSymbols;
};

// Half-typed answers often cannot be read. They then show nothing, until they can.
template <class Read>
auto read_or_nothing(Read read) -> decltype(read()) {
  try {
    return read();
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

void draw_question(Pen& pen, const Rect& rect, const Question& question, const Run& run,
                   std::string_view typed, const Verdict* verdict, const Frame& frame) {
  const QuestionKind kind = question.kind;
  const Narration asked = prompt(question, run, pen.words);
  constexpr double kMostForQuestion = 96;
  constexpr double kMostForConvention = 76;
  Rect rest = rect.inset(frame.margin(), frame.margin());
  rest.take_top(pen.paragraph({rest.x, rest.y, rest.width, kMostForQuestion}, asked.what,
                              {text_size::kLarge}),
                space::kMedium);
  rest.take_top(pen.paragraph({rest.x, rest.y, rest.width, kMostForConvention}, asked.why,
                              {text_size::kBody, Ink::Muted}),
                space::kMedium);

  const bool fills = kind == QuestionKind::Table || kind == QuestionKind::Slides;
  const Numbers numbers =
      read_or_nothing([&] { return fills ? read_answer(typed, question, run) : Numbers(); });
  const Text built = read_or_nothing([&] {
    return kind == QuestionKind::Construct ? Text(typed, Field::Pattern, run.pattern.reading())
                                           : Text();
  });
  const std::string table(run.notation(Phase::Search).table);
  const int entries = static_cast<int>(question.key.size());
  const auto heads = fills ? quiz_of(run).table_heads(run, pen.words) : std::nullopt;
  const int width = heads ? static_cast<int>(heads->across.size()) : entries;
  const int size =
      std::max({run.pattern.size(), width, is_about_search(kind) ? run.text.size() : 0});
  Rect band = rest;
  band.take_left(frame.heading_width());
  const Columns columns =
      Columns::fitted(band, size, column_width::kWidestCell, frame.cell_zoom(), run.widest())
          .following(
              std::max(static_cast<int>(numbers.size()) % (heads ? width : INT_MAX), built.size()),
              frame.pan);
  pen.scene.columns = columns;

  constexpr double kFigureHeight = 190;
  QuestionFigure figure(pen, heads ? rest : rest.middle(kFigureHeight), run, columns);
  if (is_about_search(kind)) {
    figure.indices(run.text.size());
    figure.symbols("stage.text_row", run.text);
    figure.gap();
  }
  figure.indices(is_about_search(kind) || heads ? run.pattern.size() : size);
  if (kind == QuestionKind::Construct) {
    figure.values(table, entries, question.key, {});
    figure.blanks(pen.words.in(notation_for(question, run))("stage.pattern_row"),
                  run.pattern.size(), built.size(), {}, [&](const Rect& cell, int k, Look look) {
                    draw_symbol_cell(pen, cell, {built, k}, look);
                  });
    if (verdict != nullptr)
      figure.values(pen.words("practice.its_table"), entries, verdict->given,
                    marking_of(verdict, question));
    return;
  }
  figure.symbols("stage.pattern_row", run.pattern);
  if (heads) return figure.headed(*heads, numbers, marking_of(verdict, question));
  if (fills) {
    figure.values(kind == QuestionKind::Table ? table : pen.words("sheet.slide"), entries, numbers,
                  marking_of(verdict, question));
  }
}

}  // namespace kmpviz
