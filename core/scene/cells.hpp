// The pieces that every picture of a string is made of.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/scene/pen.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

enum class Look : std::uint8_t { Plain, Blank, Border, Equal, Unequal, Chosen, Unread };

// Strong marks the cell that the step is about.
enum class Weight : std::uint8_t { Normal, Strong };
constexpr Weight strong_if(bool holds) { return holds ? Weight::Strong : Weight::Normal; }

inline constexpr TextStyle kHeadingStyle{text_size::kLabel, Ink::Muted};
inline constexpr TextStyle kNoteStyle{text_size::kNote, Ink::Muted};
inline constexpr TextStyle kFootnoteStyle{text_size::kSmall, Ink::Muted};
inline constexpr TextStyle kIndexStyle{text_size::kSmall, Ink::Muted, Font::Mono};

// One line, however small it has to be: a name or a number must never be cut short.
void draw_squeezed(Pen& pen, const Rect& rect, std::string_view text, TextStyle style);

void draw_cell(Pen& pen, const Rect& cell, Look look, Weight weight = Weight::Normal);
// = or ≠ in the corner, if the look is one of those, so that colour is not the only sign.
void draw_sign(Pen& pen, const Rect& cell, Look look);

// What a cell holds. Words are set smaller than letters, even those of one letter.
struct CellSymbol {
  CellSymbol(std::string spelling) : utf8(std::move(spelling)) {}
  CellSymbol(const Text& text, int index) : utf8(text.at(index)), is_word(text.is_words()) {}

  std::string utf8;
  bool is_word = false;
};

// A cell, its sign and its symbol.
void draw_symbol_cell(Pen& pen, const Rect& cell, const CellSymbol& symbol, Look look,
                      Weight weight = Weight::Normal);
// The same with a dashed outline, for what is only imagined. A Blank one is faint.
void draw_imagined_cell(Pen& pen, const Rect& cell, const CellSymbol& symbol, Look look);
void draw_value_cell(Pen& pen, const Rect& cell, const std::string& value, Look look,
                     Weight weight = Weight::Normal);

// Three dots beside a row of `size` cells from column `offset`, wherever it goes on out of view.
void draw_continuations(Pen& pen, const Columns& columns, const Rect& row, int size,
                        double offset = 0);

// The visible cells of `text`, standing from column `offset`. look_of(k) gives each its Look.
template <class LookOf>
void draw_symbols(Pen& pen, const Columns& columns, const Rect& row, const Text& text,
                  double offset, LookOf look_of, int strong = -1) {
  for (int k = columns.begin(offset); k < columns.end(text.size(), offset);
       k = columns.after(k, offset)) {
    draw_symbol_cell(pen, columns.cell(k + offset, row), {text, k}, look_of(k),
                     strong_if(k == strong));
  }
  draw_continuations(pen, columns, row, text.size(), offset);
}

inline Look plain_look(int /*index*/) { return Look::Plain; }

// A row's name, to the left of its cells.
void draw_heading(Pen& pen, const Columns& columns, const Rect& row, const std::string& text,
                  const TextStyle& style = kHeadingStyle);
// Numbers every column, or every second, fifth or tenth if they are too narrow.
// The row starts at column `offset`, and a number that would touch `taken` is left out.
void draw_indices(Pen& pen, const Columns& columns, const Rect& row, int size, int base,
                  double offset = 0, const Rect& taken = {});

enum class Pointing : std::uint8_t { Down, Up };
// A tag such as "i = 5" that fills the height of `band` and points at `x`. Returns its box.
Rect draw_pointer(Pen& pen, const Rect& band, double x, Pointing pointing, const std::string& text,
                  Ink ink);

}  // namespace kmpviz
