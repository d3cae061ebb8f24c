#include "app/gui/keys.hpp"

#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

Action toggle(const Model& model, Panel panel) {
  return act::ShowPanel{model.panel == panel ? Panel::None : panel};
}

// The digit keys count from 1 through values in the order in which they are offered.
template <class Values>
std::optional<typename Values::value_type> value_for_digit(char character, const Values& values) {
  const int index = character - '1';
  if (index < 0 || character > '9' || index >= std::ssize(values)) return std::nullopt;
  return values[index];
}

std::optional<Action> control_key(char character, const Model& model, const Columns& columns) {
  // A mode keeps its digit when a newer one takes a place before it.
  std::vector<Mode> modes = tabs();
  std::ranges::sort(modes);
  if (const auto mode = value_for_digit(character, modes)) return act::SetMode{*mode};

  switch (character) {
    case '+':
    case '=': return change_zoom(model, 1, columns);
    case '-': return change_zoom(model, -1, columns);
    case '0': return act::SetZoom{0};
    case 'o': return toggle(model, Panel::Open);
    case 'l': return toggle_strip(model);
    case 'm':
      if (!can_add_page(model)) return std::nullopt;
      return act::AddPage{new_page(model)};
    case 'e':
      return model.is_asking() ? toggle(model, Panel::Worksheet) : toggle(model, Panel::Export);
    case 'g':
      if (model.is_asking() || !model.page.has_steps()) return std::nullopt;
      return toggle(model, Panel::GoTo);
    default: return std::nullopt;
  }
}

std::optional<Action> option_key(char character, const Model& model) {
  Options options = model.view.problem.options;
  if (const auto algorithm = value_for_digit(character, model.offered_algorithms())) {
    options.algorithm = (*algorithm)->name();
  } else if (character == 'b') {
    options.base = 1 - options.base;
  } else if (character == 'a') {
    options.all = !options.all;
  } else {
    return std::nullopt;
  }
  return act::SetOptions{options};
}

// Esc closes whatever is on top.
Action escape(const Model& model) {
  if (model.busy) return act::Cancel{};
  if (model.panel != Panel::None) return act::ShowPanel{Panel::None};
  if (model.notice) return act::Notify{};
  if (model.asks_about_view()) return act::EndQuestion{};
  if (!model.advice.empty()) return act::CloseAdvice{0};
  if (model.room == Room::Learn) return act::Enter{Room::View};
  if (model.is_reviewing()) return act::Review{.on = false};
  if (model.in_practice() && !model.in_lesson() && !model.presenting) return leave_question(model);
  return act::Present{.on = false};
}

std::string copied_text(const Model& model) {
  const Words words = model.words();
  if (model.page.has_steps()) return model.replay->as_text(model.shown_frame(), words);
  return model.page.caption.title.in(words.language()) + "\n" +
         model.page.caption.note.in(words.language());
}

// Remotes send one or the other. But a pattern that a question asks for may begin with b.
bool blanks(const KeyPress& press, const Model& model) {
  const bool asks_for_pattern = model.takes_answer() && model.exercise &&
                                model.exercise->question.kind == QuestionKind::Construct;
  return model.presenting && !press.repeat &&
         (press.character == '.' || (press.character == 'b' && !asks_for_pattern));
}

std::optional<Action> character_key(const KeyPress& press, const Model& model) {
  if (press.control && press.character == 'c' && !model.is_asking())
    return act::Copy{copied_text(model)};
  if (press.control || press.alt) return std::nullopt;
  if (model.takes_choice() && press.character >= 'a' && press.character <= 'd' && !press.repeat)
    return act::Choose{press.character - 'a'};
  if (blanks(press, model)) return act::Blank{.on = true};
  if (press.character == ' ' && !press.repeat) return act::TogglePlay{};
  // While a question is asked, the characters below begin an answer.
  if (model.is_asking()) return std::nullopt;
  if (press.repeat && std::isalpha(press.character) != 0 && press.character != 'n')
    return std::nullopt;
  switch (press.character) {
    case '+':
    case '=': return change_speed(model, 1);
    case '-': return change_speed(model, -1);
    case 'n':
      return act::GoToStep{model.replay->next_match(model.frame.step, press.shift ? -1 : 1)};
    case 'w': return act::ToggleWhy{};
    case 'q': return model.asks_about_view() ? Action(act::EndQuestion{}) : act::AskRoom{};
    case 'h': return model.presenting ? std::optional<Action>(act::ToggleSentence{}) : std::nullopt;
    case 'l': return model.presenting ? std::optional<Action>(act::ToggleListing{}) : std::nullopt;
    default: return std::nullopt;
  }
}

std::optional<Action> walk(const KeyPress& press, const Model& model, int direction) {
  if (press.control) return press.repeat ? std::nullopt : skip_page(model, direction);
  // A key that is held down must not run on through the whole lesson.
  const AtPageEdge edge = press.repeat ? AtPageEdge::Stop : AtPageEdge::OpenNeighbour;
  if (!press.shift) return step_by(model, direction, edge);
  return act::GoToStep{model.replay->next_landmark(model.frame.step, direction), Transition::Glide};
}

// A number of two digits can only begin with 1, since no task is longer.
std::optional<Attempt> typed_into(const Task& task, Attempt attempt, char character) {
  constexpr int kTen = 10;
  const Task::Part& part = task.part(attempt);
  if (character != '-' && (character < '0' || character > '9')) return std::nullopt;
  const int value = character == '-' ? -1 : character - '0' + (attempt.has_tens ? kTen : 0);
  attempt.has_tens = value == 1 && part.most >= kTen;
  if (attempt.has_tens || value < part.least || value > part.most) return attempt;
  return task.tried(attempt, value);
}

// An arrow that cannot move the row turns the page, so a remote that sends arrows gets through.
std::optional<Attempt> task_key(const KeyPress& press, const Model& model) {
  const Task& task = *model.task;
  const Attempt& attempt = model.attempt;
  if (press.control || press.alt) return std::nullopt;
  if (task.input() == Task::Input::Choice) {
    // While presenting, B is the remote's key for a blank screen.
    const int choice = press.character - 'a';
    if (model.presenting || attempt.is_done || choice < 0 || choice > task.part(attempt).most)
      return std::nullopt;
    return task.tried(attempt, choice);
  }
  if (task.input() != Task::Input::Drag) {
    if (press.repeat || attempt.is_done) return std::nullopt;
    if (press.key == Key::Enter && attempt.has_tens) return task.tried(attempt, 1);
    return typed_into(task, attempt, press.character);
  }
  if (press.key == Key::Enter && attempt.value && !attempt.is_final)
    return task.tried(attempt, *attempt.value);
  if (press.key != Key::Left && press.key != Key::Right) return std::nullopt;
  const int place = task.place(attempt) + (press.key == Key::Right ? 1 : -1);
  const bool is_within = place >= task.part(attempt).least && place <= task.part(attempt).most;
  if (!is_within || (attempt.is_done && model.presenting)) return std::nullopt;
  return task.tried(attempt, place, !task.waits_for_enter());
}

std::optional<Action> enter_key(const Model& model) {
  if (!model.exercise) {
    const bool goes_on = model.task ? model.attempt.is_done : model.shows_lesson();
    return goes_on ? std::optional(step_by(model, 1)) : std::nullopt;
  }
  if (model.is_reviewing() && model.in_lesson()) return act::Review{.on = false};
  if (model.is_reviewing() || model.round().holds_answers_back()) return act::NextQuestion{};
  if (model.takes_choice()) return std::nullopt;
  return model.exercise->solved() ? Action(act::NextQuestion{}) : act::SubmitAnswer{};
}

}  // namespace

std::optional<Action> command_key(const KeyPress& press, const Model& model,
                                  const Columns& columns) {
  const bool zooms = std::string_view("+=-").find(press.character) != std::string_view::npos;
  if (press.repeat && !zooms) return std::nullopt;
  if (press.key == Key::Character && press.control)
    return control_key(press.character, model, columns);
  if (press.alt) return model.uses_own_input() ? option_key(press.character, model) : std::nullopt;
  if (press.key == Key::Enter && press.control && model.mode().runs_own_code)
    return act::RunProgram{.tests = true};
  if (press.key == Key::F1) return toggle(model, Panel::Help);
  if (press.key == Key::F5 && !press.shift) return toggle_presenting(model);
  if (press.key == Key::F5 || press.key == Key::F11) return act::Present{!model.presenting};
  if (!model.exercise || model.room == Room::Learn) return std::nullopt;
  if (press.key == Key::F2) return act::Review{model.is_asking()};
  return press.key == Key::F3 ? std::optional<Action>(act::NextQuestion{}) : std::nullopt;
}

std::optional<Action> plain_key(const KeyPress& press, const Model& model) {
  const bool is_bare = model.panel == Panel::None;
  if (model.room == Room::Learn && press.key != Key::Escape) {
    if (press.key != Key::Enter || press.repeat || !is_bare) return std::nullopt;
    return act::TakeCourse{model.course.bookmark.value_or(Bookmark())};
  }
  if (model.shows_overview() && press.key != Key::Escape) {
    const bool starts = press.key == Key::Enter && !press.repeat && is_bare &&
                        model.practice.place.page == PracticePage::Skills;
    return starts ? std::optional(take_suggestion(model)) : std::nullopt;
  }
  if (const auto attempt = model.task && is_bare ? task_key(press, model) : std::nullopt)
    return act::SetAttempt{*attempt};
  const auto& sections = model.replay->timeline().sections;
  switch (press.key) {
    case Key::Right:
    case Key::PageDown: return walk(press, model, 1);
    case Key::Left:
    case Key::PageUp: return walk(press, model, -1);
    case Key::Home:
    case Key::Up: return act::GoToStep{0};
    case Key::Down: return act::GoToStep{sections.size() > 1 ? sections[1].first : 0};
    case Key::End: return act::GoToStep{model.last_reachable_step()};
    case Key::Escape: return escape(model);
    case Key::Character: return character_key(press, model);
    case Key::Enter: return is_bare && !press.repeat ? enter_key(model) : std::nullopt;
    default: return std::nullopt;
  }
}

}  // namespace kmpviz
