// The Algorithm menu: one to step through, or several to compare; and what they are set to.
#include <algorithm>

#include "app/gui/panels/panels.hpp"
#include "core/model/titles.hpp"
#include "core/modes/compare/race.hpp"

namespace kmpviz {
namespace {

Action toggle_lane(const Options& options, const Algorithm& algorithm) {
  try {
    return act::SetOptions{with_lane_toggled(options, algorithm)};
  } catch (const InputError& error) {
    return act::Notify{Notice{error.message()}};
  }
}

void offer_settings(const Ui& ui, const std::vector<const Algorithm*>& running,
                    std::vector<MenuCommand>& commands) {
  for (const int base : {0, 1}) {
    commands.push_back({{.text = ui.words("base.from", {{"base", base}}),
                         .starts_group = base == 0,
                         .ticked = base == ui.model.view.problem.options.base},
                        set_option(ui, &Options::base, base)});
  }
  offer_options(ui, Option::Menu::Algorithm, running, commands);
}

}  // namespace

void choose_algorithm(Ui& ui, const Rect& rect) {
  const Options& options = ui.model.view.problem.options;
  const bool refuses = ui.model.mode().refuses(options);
  const bool compares = ui.model.mode().has_lanes && !refuses;
  const std::vector<const Algorithm*> offered = ui.model.offered_algorithms();
  const Algorithm& shown =
      refuses ? ui.model.algorithm() : ui.model.mode().algorithm_shown(options);
  const auto running = compares ? lanes_for(options) : std::vector{&shown};
  const auto rest = std::ranges::find_if(offered, [&](const Algorithm* each) {
    return std::ranges::count(book_named(options.book).teaches, each->name()) == 0;
  });

  std::vector<MenuCommand> commands;
  commands.reserve(offered.size());
  for (const Algorithm* each : offered) {
    commands.push_back(
        {{.text = algorithm_title(*each, options, ui.words),
          .starts_group = rest != offered.begin() && rest != offered.end() && each == *rest,
          .ticked = std::ranges::count(running, each) > 0,
          .stays_open = compares},
         compares ? toggle_lane(options, *each)
                  : set_option(ui, &Options::algorithm, each->name())});
  }
  offer_settings(ui, running, commands);
  const std::string face = compares ? ui.words("lanes.count", {{"count", running.size()}})
                                    : algorithm_title(shown, options, ui.words);
  command_menu(ui, compares ? "lanes" : "algorithm", rect, face, commands);
}

}  // namespace kmpviz
