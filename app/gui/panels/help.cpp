#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/key_hints.hpp"
#include "core/picture/picture.hpp"
#include "core/scene/legend.hpp"

namespace kmpviz {

void help_panel(Ui& ui, const Screen& screen) {
  constexpr double kKeysShare = 0.4;
  // In pairs, side by side. The catalogue has "keys.NAME" and "does.NAME" for each.
  constexpr std::array kEntries{"step",    "fields", "problem",  "leave",   "landmark", "undo",
                                "play",    "modes",  "ends",     "options", "phases",   "open",
                                "match",   "export", "why",      "copy",    "paste",    "speed",
                                "present", "zoom",   "advance",  "go",      "blank",    "pan",
                                "listing", "click",  "practice", "working", "test",     "focus",
                                "cells",   "ask",    "sentence", "add_page"};
  Form form(ui, screen, "help.title", Form::Width::Full);
  if (!ui.style.has_keyboard) form.note(ui.words("narrow.gestures"));
  const int across = ui.style.forms.columns;
  std::vector<Rect> places;
  int shown = 0;
  for (const std::string name : kEntries) {
    const std::string keys = ui.words("keys." + name);
    if (ui.model.page_address && names_a_browsers_key(keys)) continue;
    if (shown % across == 0) places = split(form.row(ui.style.forms.key_line_height), across);
    Rect rest = places[shown++ % across];
    ui.pen().fit(rest.take_left(rest.width * kKeysShare, kControlGap), Align::Left, keys,
                 kControlStyle);
    ui.label(rest, "does." + name);
  }
  ui.pen().rule(form.row(stroke::kHair));
  draw_whole_legend(ui.pen(), form.row(), picture_of(ui.model.algorithm()).style.amber_meaning);
  form.note(ui.words("help.colours"));
  if (ui.model.page_address) form.note(ui.words("page.licences"));
  form.finish();
}

}  // namespace kmpviz
