// The controls of My code: what lies over its card, and what it answers.
#include "app/gui/panels/panels.hpp"
#include "app/os/desktop.hpp"
#include "core/code/lower/parse.hpp"
#include "core/modes/code/examples.hpp"
#include "core/modes/code/parts.hpp"
#include "core/text/lines.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

std::string language_name(const Ui& ui, const std::string& source) {
  return ui.words("code." + kCodeLanguageNames[code::guess_language(source)]);
}

Action books_listing(const Ui& ui) {
  const Options& options = ui.model.view.problem.options;
  const CodeLanguage wanted =
      ui.model.shown_frame().code.value_or(book_named(options.book).listing);
  const bool can_run = code::kSourceLanguageNames.find(kCodeLanguageNames[wanted]).has_value();
  return act::TakeProgram{
      write_program(books_kmp(options), Options().in_book(book_named(options.book)),
                    ProgramTask::Position, can_run ? wanted : CodeLanguage::Python, ui.words)};
}

std::vector<MenuCommand> ways_to_begin(const Ui& ui) {
  std::vector<MenuCommand> commands{
      {{.text = ui.words("mine.paste"), .id = "mine.paste"}, act::PasteProgram{}},
      {{.text = ui.words("mine.open"), .id = "mine.open"}, act::OpenProgram{}},
      {{.text = ui.words("mine.listing"), .id = "mine.listing"}, books_listing(ui)}};
  int number = 0;
  for (const std::string& program : programs_with_a_bug()) {
    number++;
    commands.push_back({{.text = ui.words("mine.bug", {{"number", number},
                                                       {"language", language_name(ui, program)}}),
                         .id = "mine.bug" + std::to_string(number)},
                        act::TakeProgram{program}});
  }
  return commands;
}

// Its first line that has brackets, which is usually the head of its first function.
std::string title_of(const std::string& source) {
  constexpr int kSymbols = 28;
  std::string_view title;
  for (Lines lines(source); !lines.at_end() && title.find('(') == std::string_view::npos;)
    title = trimmed(lines.next());
  return printable(Text(title).slice(0, std::min(kSymbols, Text(title).size())));
}

void draw_program_menu(Ui& ui, const Rect& rect) {
  const std::string& source = ui.model.view.problem.options.code;
  // An empty card has buttons for all the ways to begin.
  std::vector<MenuCommand> commands{
      {{.text = ui.words("mine.replace"), .id = "mine.replace"}, act::PasteProgram{}}};
  if (!source.empty()) {
    commands.push_back({{.text = ui.words("mine.copy"), .id = "mine.copy"}, act::Copy{source}});
    commands.push_back({{.text = ui.words("mine.new"), .id = "mine.new"}, act::TakeProgram{}});
  }
  const std::vector<std::string> examples = programs_with_a_bug();
  int earlier = 0;
  for (const std::string& program : ui.model.programs) {
    if (program == source || std::ranges::count(examples, program) > 0) continue;
    commands.push_back({{.text = title_of(program),
                         .note = ui.words("mine.earlier"),
                         .starts_group = ++earlier == 1},
                        act::TakeProgram{program}});
  }
  command_menu(ui, "mine.program", rect,
               source.empty() ? ui.words("mine.program") : language_name(ui, source), commands,
               MenuLabel::Hidden);
}

void draw_ways_to_begin(Ui& ui, Rect area) {
  const std::vector<MenuCommand> commands = ways_to_begin(ui);
  area = area.inset(space::kWide, 0);
  area.take_top(ui.control_height);
  const double height = std::min(kFingerHeight, area.height / 5 - kControlGap);
  area = area.middle(5 * (height + kControlGap));
  std::vector<Rect> places{area.take_top(height, kControlGap)};
  while (places.size() < commands.size())
    std::ranges::copy(split(area.take_top(height, kControlGap), 2), std::back_inserter(places));
  for (std::size_t k = 0; k < commands.size(); k++) {
    if (ui.button(commands[k].item.id, places[k], k == 0 ? Emphasis::Primary : Emphasis::Normal,
                  commands[k].item.text))
      ui.send(commands[k].action);
  }
}

void scroll_to_row(Ui& ui, int first) {
  Frame frame = ui.model.frame;
  frame.scroll = first;
  if (frame != ui.model.frame) ui.send(act::SetFrame{frame});
}

void edit_source(Ui& ui, const Rect& area) {
  Editor& editor = ui.interaction.editor;
  SourceEditor& source = ui.interaction.source;
  source.load(ui.model.view.problem.options.code);
  const SourceLayout layout(ui.pen(), source.text(), area);
  const bool was_open = editor.id() == kSourceField;
  // Tab must be able to pass it by, so it is a field only while it is edited.
  const ControlState state =
      ui.track(kSourceField, area, was_open ? Control::Kind::Field : Control::Kind::Button);
  int first = ui.pen().scene.list_first;
  if ((state.pressed || state.keyed) && !was_open) editor.focus(kSourceField);
  if (state.pressed || (state.held && ImGui::IsMouseDragging(ImGuiMouseButton_Left)))
    source.place(layout.offset_at(ui.mouse(), first), !state.pressed);
  if (state.pressed && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) source.select_word();
  if (editor.id() != kSourceField) return;
  const Rect with_scrollbar{area.x, area.y, area.width + space::kWide, area.height};
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !with_scrollbar.contains(ui.mouse()))
    return editor.leave();
  editor.stay_open();
  const int row = layout.row_of_offset(source.caret());
  if (std::exchange(source.has_moved, false))
    first = confine(first, row - layout.rows_in_view() + 1, row);
  scroll_to_row(ui, first);
  ui.pen().box(area.inset(-space::kHair, -space::kHair), Ink::None, Ink::I, corner::kSmall,
               stroke::kNormal);
  const double y = confine(area.y + (row - first) * layout.row_height, area.y, area.bottom());
  place_input_method(
      ui.in_pixels({layout.x_of(layout.rows()[row], source.caret()), y, 0, layout.row_height}));
}

}  // namespace

Frame frame_with_draft(const Ui& ui) {
  Frame frame = ui.model.shown_frame();
  if (!ui.model.mode().runs_own_code) return frame;
  const SourceEditor& source = ui.interaction.source;
  const std::string& text = ui.model.view.problem.options.code;
  frame.draft = {text, ui.interaction.editor.id() == kSourceField && source.text() == text,
                 source.caret(), source.anchor()};
  return frame;
}

void draw_code_controls(Ui& ui, const Screen& screen) {
  const Rect corner = screen.side_control();
  const Rect area = source_area(screen.side, corner);
  const bool is_empty = ui.model.view.problem.options.code.empty();
  draw_program_menu(ui, language_place(screen.side, corner));
  if (ui.button("mine.test", corner, is_empty ? Emphasis::Disabled : Emphasis::Primary))
    ui.send(act::RunProgram{.tests = true});
  if (is_empty && ui.interaction.editor.id() != kSourceField) draw_ways_to_begin(ui, area);
  edit_source(ui, area);
}

void choose_question(Ui& ui, const Rect& rect) {
  std::vector<std::string> names = kProgramTaskNames.spellings();
  names.insert(names.begin(), "");
  std::vector<MenuItem> items;
  items.reserve(names.size());
  for (const std::string& name : names)
    items.push_back({ui.words("mine.question." + (name.empty() ? "auto" : name))});
  const auto chosen =
      std::ranges::find(names, ui.model.view.problem.options.question) - names.begin();
  if (const auto picked = drop_down(ui, "mine.question", rect, items, static_cast<int>(chosen)))
    ui.send(set_option(ui, &Options::question, names[*picked]));
}

}  // namespace kmpviz
