#include <algorithm>
#include <cmath>

#include "app/gui/model/actions.hpp"

namespace kmpviz {
namespace {

constexpr double kGlideSeconds = 0.3;
// In playback a glide takes at most this share of the time between two steps.
constexpr double kLongestGlideShare = 0.8;
// Faster playback than this has no time to glide.
constexpr double kFastestGlide = 10;

void move_to(Model& model, int step, Transition transition) {
  step = std::clamp(step, 0, model.last_reachable_step());
  View& view = model.view;
  view.pan.reset();
  view.scroll.reset();
  if (step == view.step) return;
  view.glides_from = view.step;
  view.step = step;
  view.motion = transition == Transition::Glide && model.preferences.motion ? 0 : 1;
  view.selected.reset();
  if (model.notice && model.notice->kind == Notice::Kind::Passing) model.notice.reset();
}

// Plays the last few steps before the one that the student is asked about.
void approach_question(Model& model) {
  constexpr int kLongestApproach = 10;
  const int shown = model.last_reachable_step();
  move_to(model,
          model.preferences.motion ? std::max(model.view.step, shown - kLongestApproach) : shown,
          Transition::Jump);
  model.playing = model.view.step < shown;
  model.wait_elapsed = 1;
}

// Only the first try counts, and asking to be shown before it counts as a miss.
void score_once(Model& model, Exercise& exercise) {
  if (exercise.scored) return;
  exercise.scored = true;
  model.quiz.record(exercise.question.ask, exercise.solved());
}

void change(Model& model, const act::GoToStep& action) {
  model.playing = false;
  move_to(model, action.step, action.transition);
}

void change(Model& model, const act::TogglePlay& /*action*/) {
  if (!model.playing && !model.is_asking() && model.view.step == model.last_reachable_step())
    move_to(model, 0, Transition::Jump);
  model.playing = !model.playing && model.view.step < model.last_reachable_step();
  // The first step comes soon, so that the key is seen to have worked.
  constexpr double kHeadStart = 0.75;
  model.wait_elapsed = kHeadStart;
}

void change(Model& model, const act::Tick& action) {
  if (model.notice && model.notice->kind == Notice::Kind::Passing) {
    model.notice->seconds_left -= action.seconds;
    if (model.notice->seconds_left <= 0) model.notice.reset();
  }
  const double speed = model.steps_a_second();
  const double glide =
      model.playing ? std::min(kGlideSeconds, kLongestGlideShare / speed) : kGlideSeconds;
  model.view.motion = std::min(1.0, model.view.motion + action.seconds / glide);
  if (!model.playing) return;
  model.wait_elapsed += action.seconds * speed;
  const double steps = std::floor(model.wait_elapsed);
  if (steps < 1) return;
  model.wait_elapsed -= steps;
  const double target = std::min<double>(model.view.step + steps, model.last_reachable_step());
  move_to(model, static_cast<int>(target),
          speed <= kFastestGlide ? Transition::Glide : Transition::Jump);
  model.playing = model.view.step < model.last_reachable_step();
}

void change(Model& model, const act::SetView& action) { model.view = action.view; }

void change(Model& model, const act::SetPreferences& action) {
  if (action.preferences.zoom != model.preferences.zoom) model.view.pan.reset();
  model.preferences = action.preferences;
}

void change(Model& model, const act::SetLanguage& action) {
  model.preferences.language = action.language;
  model.forced_language.reset();
}

void change(Model& model, const act::SetListing& action) {
  model.preferences.code = action.language;
  model.forced_code.reset();
}

void change(Model& model, const act::RememberBook& action) {
  model.preferences.book = action.book;
  model.forced_book.reset();
}

void change(Model& model, const act::Present& action) {
  model.presenting = action.on;
  model.panel = Panel::None;
}

void change(Model& model, const act::ShowPanel& action) {
  model.panel = action.panel;
  model.menu.reset();
  Forms& forms = model.forms;
  const Options& options = model.slide.problem.options;
  forms.replaceable_path.clear();
  forms.from = std::to_string(options.from + options.base);
  if (action.panel != Panel::Export) return;
  // Suggest the whole run, or if that has too many steps, some from the step on show.
  constexpr int kSuggestedSteps = 100;
  const int last = model.replay->last_step();
  const bool fits = last < kMostExportedSteps;
  forms.export_first = std::to_string(fits ? 0 : model.view.step);
  forms.export_last =
      std::to_string(fits ? last : std::min(last, model.view.step + kSuggestedSteps));
  if (model.view.passes) forms.export_scope = ExportScope::Passes;
  if (model.replay->searched() == nullptr && forms.export_scope == ExportScope::Passes)
    forms.export_scope = ExportScope::Step;
}

void change(Model& model, const act::SetMenu& action) { model.menu = action.menu; }
void change(Model& model, const act::SetForms& action) { model.forms = action.forms; }
void change(Model& model, const act::Notify& action) { model.notice = action.notice; }
void change(Model& model, const act::SetBusy& action) { model.busy = action.busy; }
void change(Model& model, const act::MoveInHistory& action) {
  model.history.move(action.direction);
}
void change(Model& model, const act::SetLesson& action) { model.lesson = action.lesson; }

void change(Model& model, const act::Show& action) {
  const PreparedSlide& prepared = action.prepared;
  // A zoom that was chosen to fit the old text in may not suit one of another length.
  if (prepared.slide.problem.text.size() != model.slide.problem.text.size())
    model.preferences.zoom = std::max(0, model.preferences.zoom);
  model.step_left_in[model.slide.mode] = model.view.step;
  if (prepared.slide.problem != model.slide.problem) model.step_left_in.clear();
  model.slide = prepared.slide;
  model.history.note({prepared.slide.problem.text, prepared.slide.problem.pattern});
  model.replay = prepared.replay;
  model.exercise = prepared.exercise;
  const auto score = model.quiz.score;
  model.quiz = prepared.quiz;
  model.quiz.score = score;
  model.lesson.playing =
      prepared.lesson_slide < std::ssize(model.lesson.content.slides) ? prepared.lesson_slide : -1;
  if (model.lesson.playing >= 0) model.lesson.selected = model.lesson.playing;
  // A lasting notice, such as a guessed encoding, stays until another replaces it.
  if (prepared.notice || (model.notice && model.notice->kind != Notice::Kind::Lasting))
    model.notice = prepared.notice;
  model.playing = false;
  model.view = {.passes = prepared.slide.passes && prepared.slide.mode == Mode::Compare};
  if (model.is_asking()) return approach_question(model);
  move_to(model,
          prepared.open_at == OpenAt::End
              ? prepared.slide.last_step.value_or(model.last_reachable_step())
              : prepared.slide.step,
          Transition::Jump);
  if (model.view.step == prepared.slide.step) model.view.selected = prepared.slide.selected;
}

void change(Model& model, const act::TypeAnswer& action) {
  if (!model.exercise || !model.takes_answer()) return;
  model.exercise->typed = action.typed;
  model.exercise->verdict.reset();
  model.exercise->unreadable.reset();
  change(model, act::GoToStep{model.last_reachable_step()});
}

void change(Model& model, const act::SubmitAnswer& /*action*/) {
  if (!model.exercise || !model.takes_answer()) return;
  Exercise& exercise = *model.exercise;
  try {
    exercise.verdict = judge(exercise.question, *model.replay->searched(), exercise.known_mistakes,
                             exercise.typed);
  } catch (const InputError& error) {
    exercise.unreadable = error;
    return;
  }
  score_once(model, exercise);
  if (!exercise.solved()) exercise.misses++;
  change(model, act::GoToStep{model.last_reachable_step(), Transition::Glide});
}

void change(Model& model, const act::Review& action) {
  if (!model.exercise) return;
  Exercise& exercise = *model.exercise;
  exercise.reviewing = action.on;
  if (action.on) score_once(model, exercise);
  // A count is decided by the whole search, which no one step shows.
  model.view.passes = action.on && is_count(exercise.question.ask);
  const int deciding =
      exercise.verdict ? exercise.verdict->deciding_step : exercise.question.deciding_step;
  change(model, act::GoToStep{
                    action.on ? deciding : model.last_reachable_step(),
                    exercise.question.ask == Ask::Predict ? Transition::Glide : Transition::Jump});
}

void change(Model& model, const act::Predict& action) {
  model.exercise = {action.question, wrong_answers(action.question, *model.replay->searched())};
  approach_question(model);
}

}  // namespace

void update(Model& model, const Change& action) {
  std::visit([&](const auto& held) { change(model, held); }, action);
}

}  // namespace kmpviz
