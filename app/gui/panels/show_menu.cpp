// The Show menu: the pictures that share a tab.
#include "app/gui/panels/panels.hpp"
#include "core/model/titles.hpp"
#include "core/modes/compare/race.hpp"

namespace kmpviz {
namespace {

MenuCommand show_mode(const Ui& ui, Mode mode) {
  const std::string key = "figure." + kModeNames[mode];
  return {{.text = ui.words(key),
           .note = ui.words(key + ".note"),
           .ticked = mode == ui.model.view.mode},
          act::SetMode{mode}};
}

// The lanes, or the figure of all passes for one of them.
std::vector<MenuCommand> pictures_of_the_race(const Ui& ui) {
  const Model& model = ui.model;
  const Options& options = model.view.problem.options;
  std::vector<MenuCommand> commands{show_mode(ui, model.mode().tab)};
  if (model.frame.passes) {
    commands.front().item.ticked = false;
    commands.front().action = act::SetFrame{{.step = model.frame.step}};
  }
  for (const Algorithm* lane : lanes_for(options, model.view.lane)) {
    commands.push_back(
        {{.text = ui.words("figure.passes", {{"lane", lane_title(*lane, options, ui.words)}}),
          .starts_group = commands.size() == 1,
          .ticked = model.frame.passes && lane == model.replay->searched()->algorithm},
         act::ShowPasses{lane->name()}});
  }
  return commands;
}

}  // namespace

void choose_what_to_show(Ui& ui, const Rect& rect) {
  const Mode tab = ui.model.mode().tab;
  std::vector<MenuCommand> commands =
      info_of(tab).has_lanes && !info_of(tab).refuses(ui.model.view.problem.options)
          ? pictures_of_the_race(ui)
          : std::vector{show_mode(ui, tab)};
  const std::size_t own = commands.size();
  bool has_uses = false;
  for (const Mode mode : ui.model.mode().modes_of_tab()) {
    if (mode == tab) continue;
    commands.push_back(show_mode(ui, mode));
    commands.back().item.starts_group = info_of(mode).is_use && !std::exchange(has_uses, true);
  }
  commands.at(own).item.starts_group = own > 1;
  std::string face;
  for (const MenuCommand& command : commands) {
    if (command.item.ticked) face = command.item.text;
  }
  command_menu(ui, "figure", rect, face, commands);
}

}  // namespace kmpviz
