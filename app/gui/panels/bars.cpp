// The two rows above the picture: the places, and under them what the place on show needs.
#include <algorithm>
#include "app/gui/panels/panels.hpp"
#include "core/input/fields.hpp"

namespace kmpviz {
namespace {

void offer_copies(Ui& ui, const Rect& rect) {
  std::vector<MenuCommand> commands;
  for (const TableFormat format : {TableFormat::Markdown, TableFormat::Latex, TableFormat::Csv})
    commands.push_back({{ui.words("copy." + kTableFormatNames[format])}, act::CopyTables{format}});
  command_menu(ui, "copy", rect, "", commands);
}

bool asks_what_to_find(const Model& model) {
  const ModeInfo& mode = model.mode();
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

  const bool always_finds_all = model.algorithm().traits.always_finds_all;
  if (always_finds_all) commands.clear();
  offer_options(ui, Option::Menu::Find, std::array{&model.algorithm()}, commands);
  const Read read = model.view.problem.field(field_with_records(model.view.problem)).reading().read;
  commands.push_back({{.text = ui.words("find.read"),
                       .note = ui.words("read." + kReadNames[read]),
                       .starts_group = read == Read::Fasta},
                      act::ShowPanel{Panel::Reading}});
  command_menu(ui, "find", rect,
               ui.words(options.all || always_finds_all ? "find.all" : "find.first"), commands);
}

std::vector<MenuCommand> places(const Ui& ui) {
  const Model& model = ui.model;
  const bool at_learn = model.room == Room::Learn;
  std::vector<MenuCommand> commands{{{.ticked = at_learn, .id = "mode.learn"},
                                     model.in_lesson()
                                         ? Action(act::LeaveLesson{.goes_to_learn = true})
                                         : act::Enter{Room::Learn}}};
  for (const Mode mode : tabs()) {
    // A page of text or a task is in no mode, so each of them leads away from it.
    const bool is_on_show = mode == model.mode().tab && model.page.has_steps() && !at_learn;
    commands.push_back(
        {{.ticked = is_on_show, .id = "mode." + kModeNames[mode]}, act::SetMode{mode}});
  }
  return commands;
}

}  // namespace

int place_count() { return static_cast<int>(tabs().size()) + 1; }

void choose_place(Ui& ui, const std::vector<Rect>& rects) {
  auto rect = rects.begin();
  for (const auto& [item, action] : places(ui)) {
    if (ui.segment(item.id, *rect++, ui.words(item.id), item.ticked) && !item.ticked)
      ui.send(action);
  }
}

std::vector<OptionControl> option_controls(const Model& model) {
  constexpr double kAlgorithmWidth = 250;
  constexpr double kLanesWidth = 170;
  constexpr double kShowWidth = 220;
  constexpr double kCopyWidth = 92;
  constexpr double kFindWidth = 160;
  const ModeInfo& mode = model.mode();
  if (mode.runs_own_code) return {{kAlgorithmWidth, choose_question}};
  if (model.shows_overview()) return {};
  if (mode.refuses(model.view.problem.options)) return {{kAlgorithmWidth, choose_algorithm}};
  // A use of the table is the same for every form of KMP.
  if (mode.is_use) return {{kShowWidth, choose_what_to_show}};
  std::vector<OptionControl> controls{
      {mode.has_lanes ? kLanesWidth : kAlgorithmWidth, choose_algorithm}};
  if (mode.modes_of_tab().size() > 1) controls.push_back({kShowWidth, choose_what_to_show});
  if (asks_what_to_find(model)) controls.push_back({kFindWidth, choose_what_to_find});
  if (mode.has_table_rows) controls.push_back({kCopyWidth, offer_copies});
  return controls;
}

void draw_places_row(Ui& ui, Rect rect) {
  constexpr double kPlaceWidth = 122;
  constexpr double kMenuWidth = 84;
  constexpr double kBookWidth = 220;
  const Rect well = rect.take_left(kPlaceWidth * place_count());
  ui.pen().box(well, Ink::Well, Ink::None, corner::kControl + stroke::kHair);
  choose_place(ui, split(well.inset(space::kHair, space::kHair), place_count()));
  draw_menu(ui, rect.take_right(kMenuWidth, kControlGap));
  choose_book(ui, rect.take_right(kBookWidth));
}

void draw_needs_row(Ui& ui, Rect rect) {
  std::vector<OptionControl> controls = option_controls(ui.model);
  std::ranges::reverse(controls);
  for (const OptionControl& control : controls)
    control.draw(ui, rect.take_right(control.width, kControlGap));
  rect.take_right(kControlGap);
  draw_input_fields(ui, rect);
}

}  // namespace kmpviz
