// The second row: the modes, and the menus that apply to the one on show.
#include <algorithm>
#include "app/gui/panels/panels.hpp"
#include "core/input/fields.hpp"

namespace kmpviz {
namespace {

// Shares of the bar's width. The menu that belongs to the mode gets what is left.
constexpr double kModesShare = 0.292;
constexpr double kBookShare = 0.166;
constexpr double kAlgorithmShare = 0.221;
constexpr double kAlgorithmShareInTables = 0.171;
constexpr double kFindShare = 0.151;
constexpr double kCopyShare = 0.067;

void offer_copies(Ui& ui, const Rect& rect) {
  std::vector<MenuCommand> commands;
  for (const TableFormat format : {TableFormat::Markdown, TableFormat::Latex, TableFormat::Csv})
    commands.push_back({{ui.words("copy." + kTableFormatNames[format])}, act::CopyTables{format}});
  command_menu(ui, "copy", rect, "", commands);
}

bool asks_what_to_find(const Model& model) {
  const ModeInfo& mode = model.mode();
  // A generated question says so for itself.
  if (mode.asks_questions) return model.practice.uses_own_input();
  return mode.uses_text || mode.has_table_rows ||
         algorithm_of(model.replay->problem().options).traits.table.grows_for_all;
}

void choose_what_to_find(Ui& ui, const Rect& rect) {
  const Model& model = ui.model;
  const Options& options = model.view.problem.options;
  std::vector<MenuCommand> commands{
      {{.text = ui.words("find.first"), .ticked = !options.all},
       set_option(ui, &Options::all, false)},
      {{.text = ui.words("find.all"), .ticked = options.all}, set_option(ui, &Options::all, true)}};

  offer_options(ui, Option::Menu::Find, std::array{&model.algorithm()}, commands);
  const Read read = model.view.problem.field(field_with_records(model.view.problem)).reading().read;
  commands.push_back({{.text = ui.words("find.read"),
                       .note = ui.words("read." + kReadNames[read]),
                       .starts_group = read == Read::Fasta},
                      act::ShowPanel{Panel::Reading}});
  command_menu(ui, "find", rect, ui.words(options.all ? "find.all" : "find.first"), commands);
}

}  // namespace

void choose_pace(Ui& ui, const Rect& rect) {
  std::vector<MenuItem> items;
  for (const Pace pace : kPaceNames.values()) {
    const std::string key = "pace." + kPaceNames[pace];
    items.push_back({ui.words(key), ui.words(key + ".note")});
  }
  const auto chosen = static_cast<int>(kPaceNames.index_of(ui.model.view.pace));
  if (const auto picked = drop_down(ui, "pace", rect, items, chosen))
    ui.send(act::SetPace{kPaceNames.values().at(*picked)});
}

// A page of text is in no mode, so each of them leads away from it.
void choose_mode(Ui& ui, const Rect& rect) {
  const std::vector<Mode> modes = tabs();
  std::vector<std::string> labels(modes.size());
  std::ranges::transform(modes, labels.begin(),
                         [&](Mode mode) { return ui.words("mode." + kModeNames[mode]); });
  const auto chosen =
      static_cast<int>(std::ranges::find(modes, ui.model.mode().tab) - modes.begin());
  if (const auto picked = ui.segments("mode", rect, labels, ui.model.page.is_text ? -1 : chosen))
    ui.send(act::SetMode{modes.at(*picked)});
}

void draw_options(Ui& ui, const NextPlace& next) {
  const Model& model = ui.model;
  const ModeInfo& mode = model.mode();
  // A missed question comes back in the book and the form that it was asked in.
  if (mode.asks_questions && model.practice.repeats()) return;
  const bool is_crowded = mode.has_table_rows && ui.style.has_bars;
  const double algorithm_share = is_crowded ? kAlgorithmShareInTables : kAlgorithmShare;
  const bool finds = asks_what_to_find(model);
  const double own_share = 1 - kModesShare - kBookShare - algorithm_share -
                           (finds ? kFindShare : 0) - (mode.has_table_rows ? kCopyShare : 0);
  choose_book(ui, next(kBookShare));
  choose_algorithm(ui, next(algorithm_share), is_crowded ? MenuLabel::Hidden : MenuLabel::Shown);
  if (mode.modes_of_tab().size() > 1) {
    choose_what_to_show(ui, next(own_share));
  } else if (model.offers_pace()) {
    choose_pace(ui, next(own_share));
  }
  if (mode.has_table_rows) offer_copies(ui, next(kCopyShare));
  if (finds) choose_what_to_find(ui, next(kFindShare));
}

void draw_options_bar(Ui& ui, Rect rect) {
  // Each share holds the gap after its control.
  const double width = rect.width + kControlGap;
  choose_mode(ui, rect.take_left(kModesShare * width - kGroupGap, kGroupGap));
  draw_options(
      ui, [&](double share) { return rect.take_left(share * width - kControlGap, kControlGap); });
}

}  // namespace kmpviz
