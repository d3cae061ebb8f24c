// Choosing the reader's book: in the second row, and on a card at the first start.
#include "core/model/book.hpp"
#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

std::vector<MenuItem> book_items(const Words& words) {
  std::vector<MenuItem> items;
  for (const Book& book : books()) {
    const std::string key = "book." + book.name;
    items.push_back({.text = words(key), .note = words(key + ".readers")});
  }
  return items;
}

}  // namespace

void choose_book(Ui& ui, const Rect& rect) {
  const std::string& shown = ui.model.view.problem.options.book;
  std::vector<MenuCommand> commands;
  for (MenuItem& item : book_items(ui.words)) {
    const std::string& name = books().at(commands.size()).name;
    item.ticked = name == shown;
    commands.push_back({item, act::SetBook{name}});
  }
  command_menu(ui, "book", rect, ui.words("book." + shown), commands);
}

void ask_for_book(Ui& ui) {
  const auto picked = question_card(ui, kBookQuestion, book_items(ui.words));
  if (!picked) return;
  ui.send(act::SetBook{books().at(*picked).name});
  ui.send(act::SetMenu{OpenMenu{kLessonOffer}});
}

}  // namespace kmpviz
