// Hands the window's events on in order: to the keys' actions, or to ImGui a frame's worth at a
// time, so that none is lost however fast they come.
#include <utility>

#include "app/gui/gui.hpp"
#include "app/gui/keys.hpp"
#include "app/os/files.hpp"
#include "core/text/utf8.hpp"
#include "core/view/link.hpp"

namespace kmpviz {

void Gui::take_events() {
  has_typed_ = has_moved_ = false;
  if (const auto key = std::exchange(held_key_, std::nullopt)) {
    imgui_release_key(*key);
    return;
  }
  while (!window_.events.empty() && !editor().is_starting()) {
    const InputEvent event = window_.events.front();
    AfterEvent after = AfterEvent::DrawFrame;
    controller_.reporting_errors(
        [&] { after = std::visit([&](const auto& held) { return take(held); }, event); });
    frames_due_ =
        std::max(frames_due_, std::holds_alternative<MouseMove>(event) ? 0 : kFramesAfterInput);
    if (after != AfterEvent::RetryNextFrame) window_.events.pop_front();
    if (after != AfterEvent::TakeNext) return;
  }
}

bool Gui::take_focus_key(const KeyPress& press) {
  Focus& focus = interaction_.focus;
  if (press.alt || press.control) return false;
  const bool in_panel = model().shows_list();
  const bool is_upright = press.key == Key::Up || press.key == Key::Down;
  // Outside a panel the arrows always step, and so do Left and Right until the focus is shown.
  if (press.key == Key::Tab ||
      (in_panel && (is_upright || (focus.is_shown() && is_arrow(press.key))))) {
    focus.move(press);
    return true;
  }
  if (!focus.is_shown()) return false;
  if (focus.cell && is_arrow(press.key)) {
    frame_key_ = press.key;
  } else if (press.key == Key::Enter || (in_panel && press.character == ' ')) {
    if (!press.repeat) frame_key_ = Key::Enter;
  } else if (press.key != Key::Escape || in_panel || model().busy) {
    return false;
  } else if (!std::exchange(focus.cell, std::nullopt)) {
    focus.hide();
  }
  return true;
}

Gui::AfterEvent Gui::edit_with(const KeyPress& press) {
  const bool is_in_note = editor().id() == kPageNoteField;
  const bool parts_patterns = press.shift && editor().id() == kFieldNames[Field::Pattern];
  if ((is_in_note || parts_patterns) && press.key == Key::Enter && !press.control) {
    editor().type('\n');
  } else if (is_in_note && (press.key == Key::Up || press.key == Key::Down)) {
    editor().move_by_row(press.key == Key::Up ? -1 : 1);
  } else if (press.key == Key::Enter) {
    if (!press.repeat) editor().enter();
  } else if (press.key == Key::Escape) {
    editor().leave();
    if (model().busy || model().panel != Panel::None)
      dispatch(plain_key(press, model()).value_or(act::Cancel{}));
  } else if (imgui_press_key(press)) {
    held_key_ = press;
  } else {
    return AfterEvent::TakeNext;
  }
  return AfterEvent::DrawFrame;
}

Gui::AfterEvent Gui::take_menu_key(const KeyPress& press) {
  if (press.key == Key::Up || press.key == Key::Down || press.key == Key::Enter) {
    frame_key_ = press.key;
    return AfterEvent::DrawFrame;
  }
  if (press.key == Key::Tab && !press.alt) {
    frame_key_ = press.shift ? Key::Up : Key::Down;
    return AfterEvent::DrawFrame;
  }
  // Any other key closes the menu, and then, unless it is Esc, does what it always does.
  dispatch(act::SetMenu{});
  return press.key == Key::Escape ? AfterEvent::DrawFrame : AfterEvent::RetryNextFrame;
}

void Gui::focus_input(Field field) {
  if (model().exercise && !model().uses_own_input()) return;
  if (!model().uses_own_input()) dispatch(act::SetMode{Mode::Steps});
  const bool fields_are_away =
      model().shows_lesson() || model().presenting || model().in_practice();
  if (model().room == Room::Learn) dispatch(act::Enter{Room::View});
  const Panel wide = fields_are_away ? Panel::WhatIf : Panel::None;
  dispatch(act::ShowPanel{layout_->style.has_bars ? wide : Panel::Menu});
  editor().focus(kFieldNames[field]);
}

// A remote has no key to leave a field with, so its two keys do that first, except in a form.
void Gui::leave_field_for_remote() {
  if (model().panel == Panel::WhatIf) dispatch(act::ShowPanel{Panel::None});
  if (model().panel == Panel::None) editor().leave();
}

// In an answer or a lesson's note, a link is only text.
bool Gui::take_pasted_link() {
  const std::string& field = editor().id();
  if (!field.empty() && field != "path" && !kFieldNames.find(field)) return false;
  const std::string pasted = window_.clipboard();
  if (!is_link(pasted)) return false;
  editor().leave();
  dispatch(act::OpenLink{pasted});
  return true;
}

// With no field to take it, a paste is the new text, or the pattern where there is no text. In
// My code it is the program.
bool Gui::take_pasted_input() {
  if (editor().is_open() || model().panel != Panel::None || model().in_practice()) return false;
  const std::string pasted(without_final_line_ends(window_.clipboard()));
  const Field field = model().mode().uses_text ? Field::Text : Field::Pattern;
  if (!pasted.empty())
    dispatch(model().mode().runs_own_code ? Action(act::TakeProgram{pasted + "\n"})
                                          : act::EditField{field, pasted});
  return true;
}

bool Gui::take_source_key(const KeyPress& press) {
  SourceEditor& source = interaction_.source;
  const std::string& before = model().view.problem.options.code;
  if (editor().id() != kSourceField) return false;
  source.load(before);
  // A paste over the whole text is a new program, which is run at once.
  if (press.control && press.character == 'v' &&
      std::abs(source.caret() - source.anchor()) == std::ssize(before)) {
    editor().leave();
    return false;
  }
  if (!source.press(press, window_)) return false;
  if (source.text() != before) dispatch(act::EditProgram{source.text()});
  return true;
}

bool Gui::take_field_key(const KeyPress& press) {
  if (press.control && press.character == 'v') return take_pasted_link() || take_pasted_input();
  if (press.control && (press.character == 't' || press.character == 'p')) {
    focus_input(press.character == 't' ? Field::Text : Field::Pattern);
    return true;
  }
  const bool undoes = press.control && (press.character == 'z' || press.character == 'y');
  if (undoes && !editor().is_open() && model().mode().runs_own_code) {
    SourceEditor& source = interaction_.source;
    source.load(model().view.problem.options.code);
    source.press(press, window_);
    if (source.text() != model().view.problem.options.code)
      dispatch(act::TakeProgram{source.text()});
    return true;
  }
  if (undoes && (!editor().is_open() || kFieldNames.find(editor().id()))) {
    const std::string field = editor().id();
    const int direction = press.character == 'z' && !press.shift ? -1 : 1;
    dispatch(field.empty() && model().undoes_lesson() ? Action(act::UndoLesson{direction})
                                                      : act::Undo{direction});
    if (!field.empty() && !model().busy) editor().focus(field, Editor::Caret::AtEnd);
    return true;
  }
  return false;
}

Gui::AfterEvent Gui::take(const KeyPress& press) {
  mouse_in_use_ = false;
  tip_seconds_left_.reset();
  key_ended_blank_ = model().blanked && press.key == Key::Character;
  if (model().blanked) {
    if (!press.repeat) dispatch(act::Blank{.on = false});
    return AfterEvent::DrawFrame;
  }
  if (model().menu) return take_menu_key(press);
  const bool is_letter = press.key == Key::Character && !press.control && !press.alt;
  if (editor().is_open() && is_letter) return AfterEvent::TakeNext;
  // What has been typed must reach the model before a key acts on it.
  if (has_typed_) return AfterEvent::RetryNextFrame;

  if (press.key == Key::PageDown || press.key == Key::PageUp) leave_field_for_remote();
  if (take_source_key(press) || take_field_key(press) || take_focus_key(press))
    return AfterEvent::DrawFrame;
  const auto intended = controller_.model_with_pending();
  if (const auto action =
          command_key(press, intended ? *intended : model(), scenes_.front().columns)) {
    dispatch(*action);
    return AfterEvent::DrawFrame;
  }
  if (editor().is_open()) return edit_with(press);

  const bool pastes = press.control && press.character == 'v';
  if ((pastes || press.key == Key::Backspace) && model().takes_typing() &&
      model().panel == Panel::None) {
    editor().focus("answer", pastes ? Editor::Caret::SelectsAll : Editor::Caret::AtEnd);
    return AfterEvent::RetryNextFrame;
  }
  const auto action = plain_key(press, model());
  if (!action) return AfterEvent::TakeNext;
  // Whoever steps has done with the controls, and Enter is free for Practice again.
  if (model().panel == Panel::None && focused() != "timeline") interaction_.focus.hide();
  dispatch(*action);
  return AfterEvent::TakeNext;
}

Gui::AfterEvent Gui::take(const Typed& typed) {
  if (editor().id() == kSourceField) {
    interaction_.source.load(model().view.problem.options.code);
    interaction_.source.type(to_utf8(typed.code_point));
    dispatch(act::EditProgram{interaction_.source.text()});
  } else if (editor().is_open()) {
    editor().type(typed.code_point);
    has_typed_ = true;
  } else if (std::exchange(key_ended_blank_, false) || model().blanked) {
    return AfterEvent::TakeNext;
  } else if (typed.code_point != ' ' && !model().menu && model().takes_typing() &&
             model().panel == Panel::None) {
    editor().focus("answer");
    return AfterEvent::RetryNextFrame;
  }
  return AfterEvent::TakeNext;
}

Gui::AfterEvent Gui::take(const MouseMove& move) {
  mouse_ = move.pixel;
  has_moved_ = mouse_in_use_ = true;
  bar_seconds_left_ = model().presenting ? kBarSeconds : 0;
  tip_seconds_left_ = kTipDelaySeconds;
  imgui_move_mouse(move.pixel);
  return AfterEvent::TakeNext;
}

Gui::AfterEvent Gui::take(const MouseButton& button) {
  // A quick drag must be seen at its start and at its end.
  if (has_typed_ || has_moved_) return AfterEvent::RetryNextFrame;
  mouse_in_use_ = true;
  tip_seconds_left_.reset();
  interaction_.focus.hide();
  imgui_press_mouse(button.down);
  return AfterEvent::DrawFrame;
}

Gui::AfterEvent Gui::take(const RightClick& /*click*/) {
  const std::string field = field_under_mouse();
  if (field.empty()) return AfterEvent::TakeNext;
  if (field != editor().id())
    editor().focus(field,
                   kFieldNames.find(field) ? Editor::Caret::SelectsAll : Editor::Caret::AtEnd);
  window_.events.insert(window_.events.begin() + 1, KeyPress{.character = 'v', .control = true});
  return AfterEvent::DrawFrame;
}

const Control* Gui::control_at(Point unit) const {
  const auto under = std::ranges::find_if(controls_, [&](const Control& control) {
    return control.rect.contains(unit) && !control.is_scrolled_away;
  });
  return under == controls_.end() || model().menu ? nullptr : &*under;
}

std::string Gui::field_under_mouse() const {
  const Control* under = control_at({mouse_.x / scale_, mouse_.y / scale_});
  return under != nullptr && under->kind == Control::Kind::Field ? under->id : "";
}

bool Gui::has_use_for_wheel() const {
  const Scene& picture = scenes_.front();
  return model().shows_list() || picture.columns.scrolls() ||
         (picture.list_limit > 0 &&
          picture.list.contains(Point{mouse_.x / scale_, mouse_.y / scale_}));
}

Gui::AfterEvent Gui::take(const Wheel& wheel) {
  if (wheel_ && (wheel.control || wheel_->control || wheel.sideways != wheel_->sideways))
    return AfterEvent::RetryNextFrame;
  const Wheel so_far = wheel_.value_or(Wheel());
  wheel_remainder_ += wheel.notches;
  const auto steps = static_cast<int>(wheel_remainder_);
  wheel_remainder_ -= steps;
  wheel_ = {so_far.notches + wheel.notches, wheel.sideways, wheel.control, so_far.steps + steps};
  return AfterEvent::TakeNext;
}

Finger::Ground Gui::ground_at(Point unit) const {
  if (model().menu) return {};
  const Control* under = control_at(unit);
  const std::string id = under == nullptr ? "" : under->id;
  const Scene& picture = scenes_.front();
  const bool is_on_overview = std::ranges::any_of(picture.hotspots, [&](const Hotspot& hotspot) {
    return hotspot.target == Hotspot::Target::Overview && hotspot.rect.contains(unit);
  });
  if (id.ends_with(".scrollbar")) return {.drags = true};
  if (model().shows_list())
    return {.drags = !id.empty() && id == interaction_.editor.id(), .scrolls = true};
  if (id == "task") return {.drags = true};
  // While a question is asked there are no steps to take, and its picture may be wide.
  return {.drags = id == "timeline" || is_on_overview || (id == "stage" && model().is_asking()),
          .scrolls = picture.list_limit > 0 && picture.list.contains(unit),
          .swipes = true};
}

Gui::AfterEvent Gui::take(const Touch& touch) {
  const Finger::Ground ground = ground_at({touch.pixel.x / scale_, touch.pixel.y / scale_});
  const std::vector<InputEvent> meant = finger_.follow(touch, ground, scale_);
  window_.events.insert(window_.events.begin() + 1, meant.begin(), meant.end());
  return AfterEvent::TakeNext;
}

Gui::AfterEvent Gui::take(const Chosen& chosen) {
  dispatch(act::UsePath{PathUse::Open, chosen.path});
  return AfterEvent::DrawFrame;
}

Gui::AfterEvent Gui::take(const Dropped& dropped) {
  if (dropped.paths.size() != 1) {
    dispatch(act::Notify{Notice{{"error.drop_one"}, Notice::Kind::Error}});
    return AfterEvent::TakeNext;
  }
  FileChoice file{role_suggested_by(dropped.paths.front()), dropped.paths.front()};
  const Control* under = control_at({mouse_.x / scale_, mouse_.y / scale_});
  const std::string id = under == nullptr ? "" : under->id;
  if (id == kFieldNames[Field::Pattern]) file.role = FileRole::Pattern;
  if (id == kFieldNames[Field::Text] && file.role == FileRole::Program) file.role = FileRole::Text;
  if (id == kSourceField && file.role == FileRole::Text) file.role = FileRole::Program;
  dispatch(act::OpenFile{file});
  return AfterEvent::DrawFrame;
}

}  // namespace kmpviz
