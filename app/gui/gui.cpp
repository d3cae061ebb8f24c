#include "app/gui/gui.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/gui/widgets/tooltip.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr int kTitleSymbols = 32;

}  // namespace

Gui::Gui(Surface& window, const Fonts& fonts, Model model)
    : window_(window),
      fonts_(fonts),
      canvas_(fonts),
      controller_(std::move(model),
                  {fonts, [&window] { window.wake(); },
                   [&window](const std::string& text) { window.set_clipboard(text); },
                   [&window] { window.ask_for_paste(); }}),
      interaction_{{[&window] { return window.clipboard(); },
                    [&window](const std::string& text) { window.set_clipboard(text); }}} {
  imgui_use_clipboard(editor().clipboard);
}

std::string Gui::title() const {
  if (!model().page.has_steps())
    return fmt::format("kmpviz - {} - 0 / 0", model().words()("lesson.name"));
  // In Practice the title leaves out the pattern, which can be the answer.
  const std::string subject = model().is_asking()
                                  ? model().words()("mode.practice")
                                  : excerpt(model().replay->problem().pattern, kTitleSymbols);
  return fmt::format("kmpviz - {} - {} / {}", subject, model().frame.step,
                     model().replay->last_step());
}

void Gui::dispatch(const Action& action) {
  const Panel panel = model().panel;
  const auto* request = std::get_if<Request>(&action);
  const bool is_edit = request != nullptr && (std::holds_alternative<act::EditField>(*request) ||
                                              std::holds_alternative<act::EditProgram>(*request));
  const bool edits_input = kFieldNames.find(editor().id()) || editor().id() == kSourceField;
  const int selected_page = model().lesson.selected;
  const auto list = std::pair(model().room, model().practice.place.page);
  controller_.dispatch(action);
  if (list != std::pair(model().room, model().practice.place.page)) interaction_.list_scroll = 0;

  frames_due_ = kFramesAfterInput;
  // A field must not go on showing what the model no longer holds.
  if (model().panel != panel || model().lesson.selected != selected_page ||
      (request != nullptr && !is_edit && (edits_input || editor().id() == "answer")))
    editor().leave();
  if (is_edit && !model().busy && model().notice && model().notice->kind == Notice::Kind::Error)
    editor().leave();
  // A path that was refused can be mended, or confirmed with Enter, at once.
  if (model().panel == panel && request != nullptr &&
      std::holds_alternative<act::UsePath>(*request))
    editor().focus("path", Editor::Caret::AtEnd);
  if (request != nullptr && std::holds_alternative<act::AddPage>(*request) &&
      model().lesson.selected != selected_page && layout_->style.has_keyboard)
    editor().focus(kPageTitleField);
  if (model().panel == panel) return;
  interaction_.panel_scroll = 0;
  // On a phone that would bring up the keyboard, for a name that is seldom changed.
  if (layout_->style.has_keyboard &&
      (model().panel == Panel::Open || model().panel == Panel::Export ||
       model().panel == Panel::Worksheet))
    editor().focus("path");
  for (const Option& option : declared_options()) {
    if (model().panel == Panel::NumberForm && option.form == model().forms.numbers_form)
      editor().focus(option.form + "." + option.key());
  }
  if (model().panel == Panel::WhatIf) editor().focus(kFieldNames[Field::Text]);

  if (model().panel == Panel::GoTo) editor().focus("go.step");
}

// A program is run again when the user has done editing it.
void Gui::run_edited_program() {
  const bool is_in_source = editor().id() == kSourceField;
  if (model().busy) return;
  if (std::exchange(was_in_source_, is_in_source) && !is_in_source && model().has_unrun_program())
    dispatch(act::RunProgram{});
}

std::string Gui::focused() const {
  const auto found = std::ranges::find_if(
      controls_, [&](const Control& control) { return interaction_.focus.is_on(control.id); });
  return found != controls_.end() ? found->id : interaction_.editor.id();
}

std::string Gui::highlighted() const {
  int before = model().menu.value_or(OpenMenu()).highlighted;
  for (const Control& control : controls_) {
    const bool is_item = control.layer == Layer::Menu && control.kind == Control::Kind::Button &&
                         !control.id.ends_with(".close");
    if (is_item && before-- == 0) return control.id;
  }
  return "";
}

void Gui::draw_focus_and_tip(Ui& ui) {
  Focus& focus = interaction_.focus;
  // Past a panel's last control, the arrows scroll on through its text.
  const auto unused = focus.settle(ui.controls, model().panel, editor());
  if (unused == Key::Up || unused == Key::Down) wheel_ = Wheel{unused == Key::Up ? 1.0 : -1.0};

  std::optional<Tip> tip = tip_seconds_left_ ? tip_at(ui, ui.mouse()) : std::nullopt;
  tip_is_waiting_ = tip && tip_seconds_left_ > 0;
  for (const Control& control : ui.controls) {
    if (focus.has_just_reached(control.id)) ui.wants_another_frame = true;
    if (!focus.is_on(control.id) || control.is_scrolled_away || model().menu) continue;
    ui.draw_on(control.layer);
    ui.focus_ring(control.rect);
    if (!tip_seconds_left_ && !focus.cell) tip = tip_of(control, ui);
  }
  if (tip && !tip_is_waiting_) draw_tip(ui, *tip);
}

void Gui::draw_frame(Size pixels, double seconds, std::optional<double> density) {
  // Some drivers take up a new size only as a frame is shown, so that frame comes out shifted.
  constexpr int kFramesAfterResize = 3;
  if (std::exchange(pixels_, pixels) != pixels) frames_due_ = kFramesAfterResize;
  frames_due_ = std::max(0, frames_due_ - 1);
  bar_seconds_left_ = std::max(0.0, bar_seconds_left_ - seconds);
  if (tip_seconds_left_) tip_seconds_left_ = std::max(0.0, *tip_seconds_left_ - seconds);
  controller_.dispatch(act::Tick{seconds});
  if (controller_.poll()) frames_due_ = 1;
  take_events();

  ScreenParts parts = parts_of(model());
  parts.above_keyboard = is_above_keyboard_;
  const Screen screen(pixels, parts, density);
  layout_ = &layout_for(screen);
  canvas_.begin_frame(pixels, seconds);
  const auto intended = controller_.model_with_pending();
  Ui ui(intended ? *intended : model(), fonts_, interaction_, screen, *layout_);
  if (model().menu) wheel_.reset();
  ui.wheel = std::exchange(wheel_, std::nullopt);
  ui.keystroke = std::exchange(frame_key_, std::nullopt);
  ui.mouse_in_use = mouse_in_use_;
  ui.mouse_has_just_moved = bar_seconds_left_ > 0;
  ui.columns = scenes_.front().columns;
  draw_window(ui, screen, drag_);
  editor().end_frame();
  draw_focus_and_tip(ui);
  if (ui.wants_another_frame) frames_due_ = kFramesAfterInput;
  scenes_ = ui.take_scenes();
  controls_ = std::move(ui.controls);
  scale_ = screen.scale;
  // That theme's empty page is black.
  canvas_.end_frame(scenes_, scale_,
                    model().blanked ? Theme::HighContrast : model().preferences.theme);
  for (const Action& action : ui.actions) dispatch(action);
  run_edited_program();
}

std::optional<double> Gui::seconds_until_frame() const {
  constexpr double kProgressInterval = 0.05;
  const bool has_input = !window_.events.empty() || held_key_ || interaction_.editor.is_starting();
  if (has_input || frames_due_ > 1 || model().frame.motion < 1 || controller_.is_exporting())
    return 0;
  if (model().busy) return kProgressInterval;
  if (frames_due_ > 0) return 0;
  if (model().playing) return (1 - model().wait_elapsed) / model().steps_a_second();
  if (tip_is_waiting_) return tip_seconds_left_;
  if (bar_seconds_left_ > 0) return bar_seconds_left_;
  const auto& notice = model().notice;
  if (notice && notice->kind == Notice::Kind::Passing) return notice->seconds_left;
  return std::nullopt;
}

}  // namespace kmpviz
