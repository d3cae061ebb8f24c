// Choosing the reader's book: in the second row, and on a card at the first start.
#include "core/stage/book.hpp"
#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

std::vector<MenuCommand> book_commands(const Words& words, const std::string& ticked) {
  std::vector<MenuCommand> commands;
  for (const Book& book : books()) {
    const std::string key = "book." + book.name;
    commands.push_back(
        {{.text = words(key), .note = words(key + ".readers"), .ticked = book.name == ticked},
         act::SetBook{book.name}});
  }
  return commands;
}

}  // namespace

void choose_book(Ui& ui, const Rect& rect) {
  const std::string& shown = ui.model.slide.problem.options.book;
  command_menu(ui, "book", rect, ui.words("book." + shown), book_commands(ui.words, shown));
}

void ask_for_book(Ui& ui) { question_card(ui, kBookQuestion, book_commands(ui.words, "")); }

}  // namespace kmpviz
