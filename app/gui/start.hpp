// How the program starts, on the desktop and in the page alike.

#pragma once

#include <functional>
#include <optional>
#include <string>

#include "app/gui/gui.hpp"
#include "app/storage/store.hpp"

namespace kmpviz {

// What the command line, or the page's address, asks of the start.
struct Launch {
  // These hold for this run only, and are not remembered.
  std::optional<Language> language;
  std::optional<std::string> book;
  std::optional<CodeLanguage> listing;
  bool why = false;

  std::optional<LessonFile> lesson;
  std::string link;
  bool gives_input = false;
  bool gives_options = false;
  // Puts the input and the options that were given into what is about to be shown.
  std::function<void(Wanted&, Model&)> apply;

  std::optional<std::string> page_address;
  bool is_reload = false;  // the stored place is then this tab's own
};

// Shows the input that was given, or else the lesson's first page, the stored place, or the first
// example. A last input that cannot be run is set aside with a notice. Anything else that cannot be
// run throws InputError, since the user has just asked for it.
Model opening_model(const Launch& launch, const Store& store);

// Once the interface is up, this follows the link and says if the settings cannot be kept.
void finish_start(Gui& gui, const Launch& launch, const Store& store);

}  // namespace kmpviz
