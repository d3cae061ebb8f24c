#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/drop_down.hpp"
#include "core/listing/program.hpp"

namespace kmpviz {

void draw_code_menu(Ui& ui, const Rect& corner) {
  const Run& run = *ui.model.replay->searched();
  const CodeLanguage books_own = book_named(run.options.book).listing;
  const CodeLanguage shown = ui.model.shown_frame().code.value_or(books_own);
  // Pseudocode does not run, and Python is the nearest to it that does.
  const CodeLanguage copied = shown == CodeLanguage::Pseudocode ? CodeLanguage::Python : shown;
  const auto name_of = [&](CodeLanguage language) {
    return ui.words("code." + kCodeLanguageNames[language]);
  };

  const auto languages = kCodeLanguageNames.values();
  std::vector<MenuItem> items;
  items.reserve(languages.size() + 1);
  for (const CodeLanguage language : languages)
    items.push_back({name_of(language), language == books_own ? ui.words("code.books_own") : ""});
  items.push_back({.text = ui.words("code.copy"), .note = name_of(copied), .starts_group = true});

  const auto picked =
      drop_down(ui, "code", corner, items, kCodeLanguageNames.index_of(shown), MenuLabel::Hidden);
  if (!picked) return;
  if (*picked == std::ssize(languages)) {
    const ProgramTask task = run.options.all ? ProgramTask::Positions : ProgramTask::Position;
    return ui.send(act::Copy{write_program(*run.algorithm, run.options, task, copied, ui.words)});
  }
  // Picking the book's own language is the way back to following the book.
  const CodeLanguage language = languages.at(*picked);
  ui.send(act::SetListing{language == books_own ? std::nullopt : std::optional(language)});
}

}  // namespace kmpviz
