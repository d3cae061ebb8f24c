#include "app/gui/panels/panels.hpp"
#include "core/modes/compare/race_narration.hpp"
#include "core/modes/tables.hpp"
#include "core/stage/titles.hpp"

namespace kmpviz {
namespace {

// Shares of the bar's width.
constexpr double kModesShare = 0.29;
constexpr double kMenuShare = 0.22;
constexpr double kBaseShare = 0.125;
constexpr double kFindShare = 0.135;
constexpr double kMoreShare = 0.06;

void choose_algorithm(Ui& ui, const Rect& rect, Options& options) {
  std::vector<MenuItem> items;
  for (const Algorithm* each : algorithms())
    items.push_back({algorithm_title(*each, options, ui.words)});
  const auto chosen = std::ranges::find(algorithms(), &ui.model.algorithm()) - algorithms().begin();
  if (const auto picked = drop_down(ui, "algorithm", rect, items, static_cast<int>(chosen)))
    options.algorithm = algorithms()[*picked]->name();
}

// The lanes, or the figure of all passes for one of them.
void choose_figure(Ui& ui, const Rect& rect, Options& options) {
  const std::vector<const Algorithm*> lanes = lanes_for(ui.model.replay->problem().options);
  View view = ui.model.view;
  const Algorithm* shown = ui.model.replay->searched()->algorithm;
  const int chosen =
      view.passes ? static_cast<int>(std::ranges::find(lanes, shown) - lanes.begin()) + 1 : 0;
  std::vector<MenuItem> items{{ui.words("figure.lanes"), ui.words("figure.lanes.note")}};
  for (const Algorithm* lane : lanes)
    items.push_back(
        {.text = ui.words("figure.passes", {{"lane", lane_title(*lane, options, ui.words)}}),
         .starts_group = lane == lanes.front()});
  const auto picked = drop_down(ui, "figure", rect, items, chosen);
  if (!picked) return;
  view.passes = *picked > 0;
  view.pan.reset();
  view.scroll.reset();
  ui.send(act::SetView{view});
  if (view.passes) options.algorithm = lanes.at(*picked - 1)->name();
}

void offer_copies(Ui& ui, const Rect& rect) {
  const auto places = split(rect, 3);
  const Rect* place = places.data();
  for (const TableFormat format : {TableFormat::Markdown, TableFormat::Latex, TableFormat::Csv}) {
    if (!ui.button("copy." + kTableFormatNames[format], *place++)) continue;
    ui.send(act::Copy{format_tables(ui.model.replay->problem(), format, ui.words)});
  }
}

}  // namespace

void draw_options_bar(Ui& ui, Rect rect) {
  const Model& model = ui.model;
  const double bar_width = rect.width;
  Mode mode = model.slide.mode;
  if (ui.choice("mode", rect.take_left(kModesShare * bar_width, kGroupGap), kModeNames, mode))
    ui.send(act::SetMode{mode});

  const Options& before = model.slide.problem.options;
  Options options = before;
  // A generated question sets these for itself.
  const bool is_generated = model.slide.mode == Mode::Practice && !model.quiz.uses_own_input();
  if (model.slide.mode != Mode::Tables && !is_generated) {
    const bool has_more = options.from > 0 || options.stop_early;
    if (ui.button("options.open", rect.take_right(kMoreShare * bar_width, kControlGap),
                  has_more ? Emphasis::Primary : Emphasis::Normal)) {
      ui.send(act::ShowPanel{Panel::Options});
    }
  }
  if (!is_generated &&
      ui.segments("all", rect.take_right(kFindShare * bar_width, kControlGap),
                  {ui.words("all.first"), ui.words("all.all")}, options.all ? 1 : 0)) {
    options.all = !options.all;
  }
  const auto from = [&](int base) { return ui.words("base.from", {{"base", base}}); };
  options.base = ui.segments("base", rect.take_right(kBaseShare * bar_width, kControlGap),
                             {from(0), from(1)}, options.base)
                     .value_or(options.base);

  if (model.slide.mode == Mode::Tables) {
    offer_copies(ui, rect);
  } else {
    (model.slide.mode == Mode::Compare ? choose_figure : choose_algorithm)(
        ui, rect.take_left(kMenuShare * bar_width), options);
  }
  if (options != before) ui.send(act::SetOptions{options});
}

}  // namespace kmpviz
