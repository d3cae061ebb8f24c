#include "app/gui/panels/panels.hpp"
#include "core/stage/table_text.hpp"

namespace kmpviz {
namespace {

// Shares of the bar's width.
constexpr double kModesShare = 0.29;
constexpr double kMenuShare = 0.22;
constexpr double kBaseShare = 0.125;
constexpr double kFindShare = 0.135;
constexpr double kMoreShare = 0.06;

void choose_algorithm(Ui& ui, const Rect& rect, Options& options) {
  const auto algorithms = kAlgorithmNames.values();
  std::vector<MenuItem> items;
  items.reserve(algorithms.size());
  for (const Algorithm each : algorithms)
    items.push_back({algorithm_title(each, options.base, ui.words)});
  const int chosen = kAlgorithmNames.index_of(options.algorithm);
  if (const auto picked = drop_down(ui, "algorithm", rect, items, chosen))
    options.algorithm = algorithms.at(*picked);
}

// The lanes, or the figure of all passes for one of them.
void choose_figure(Ui& ui, const Rect& rect, Options& options) {
  constexpr std::array kLanes{Algorithm::BruteForce, Algorithm::Next, Algorithm::Nextval};
  View view = ui.model.view;
  const Algorithm shown = ui.model.replay->searched()->options.algorithm;
  const int chosen =
      view.passes ? static_cast<int>(std::ranges::find(kLanes, shown) - kLanes.begin()) + 1 : 0;
  std::vector<MenuItem> items{{ui.words("figure.lanes"), ui.words("figure.lanes.note")}};
  for (const Algorithm lane : kLanes)
    items.push_back({.text = ui.words("figure." + kAlgorithmNames[lane]),
                     .starts_group = lane == kLanes.front()});
  const auto picked = drop_down(ui, "figure", rect, items, chosen);
  if (!picked) return;
  view.passes = *picked > 0;
  view.pan.reset();
  view.scroll.reset();
  ui.send(act::SetView{view});
  if (view.passes) options.algorithm = kLanes.at(*picked - 1);
}

void offer_copies(Ui& ui, const Rect& rect) {
  const Problem& problem = ui.model.slide.problem;
  const auto places = split(rect, 3);
  const Rect* place = places.data();
  for (const TableFormat format : {TableFormat::Markdown, TableFormat::Latex, TableFormat::Csv}) {
    if (!ui.button("copy." + kTableFormatNames[format], *place++)) continue;
    const Conventions tables(problem.pattern, problem.options.all);
    ui.send(
        act::Copy{format_tables(problem.pattern, tables, problem.options.base, format, ui.words)});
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
