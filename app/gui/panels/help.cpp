#include "app/gui/panels/panels.hpp"
#include "core/scene/legend.hpp"

namespace kmpviz {

void help_panel(Ui& ui, const Screen& screen) {
  constexpr double kLineHeight = 22;
  constexpr double kKeysShare = 0.4;
  // In pairs, side by side. The catalogue has "keys.NAME" and "does.NAME" for each.
  constexpr std::array kEntries{"step",  "fields",   "problem", "leave",   "landmark", "undo",
                                "play",  "modes",    "ends",    "options", "phases",   "open",
                                "match", "export",   "why",     "copy",    "speed",    "present",
                                "zoom",  "advance",  "go",      "blank",   "pan",      "listing",
                                "click", "practice", "working", "quiz",    "focus",    "cells"};
  Form form(ui, screen, "help.title", Form::Width::Full);
  std::vector<Rect> places;
  for (std::size_t k = 0; k < kEntries.size(); k++) {
    if (k % 2 == 0) places = split(form.row(kLineHeight), 2);
    Rect rest = places[k % 2];
    const std::string name = kEntries.at(k);
    ui.pen().fit(rest.take_left(rest.width * kKeysShare, kControlGap), Align::Left,
                 ui.words("keys." + name), kControlStyle);
    ui.label(rest, "does." + name);
  }
  ui.pen().rule(form.row(stroke::kHair));
  draw_whole_legend(ui.pen(), form.row(), ui.model.algorithm().traits.amber);
  form.note(ui.words("help.colours"));
  form.finish();
}

}  // namespace kmpviz
