#include <algorithm>
#include <cmath>

#include <utility>
#include "app/gui/model/actions.hpp"
#include "app/gui/model/kept.hpp"
#include "app/gui/model/update_lesson.hpp"
#include "app/gui/model/update_practice.hpp"
#include "app/gui/model/update_room.hpp"
#include "core/lesson/playing.hpp"
#include "core/view/option.hpp"

namespace kmpviz {
namespace {

constexpr double kGlideSeconds = 0.3;
// In playback a glide takes at most this share of the time between two steps.
constexpr double kLongestGlideShare = 0.8;
// Faster playback than this has no time to glide.
constexpr double kFastestGlide = 10;

void move_to(Model& model, int step, Transition transition) {
  // The step waits under a question that has been put on the spot.
  if (model.spot) return;
  step = std::clamp(step, 0, model.last_reachable_step());
  Frame& frame = model.frame;
  frame.pan.reset();
  frame.scroll.reset();
  if (step == frame.step) return;
  frame.glides_from = frame.step;
  frame.step = step;
  frame.motion = transition == Transition::Glide && model.preferences.motion ? 0 : 1;
  frame.selected.reset();
  if (model.notice && model.notice->kind == Notice::Kind::Passing) model.notice.reset();
  if (model.notice && transition == Transition::Glide) model.notice->is_old = true;
  // Advice takes room from the picture, so what asks for nothing goes too.
  std::erase_if(model.advice, [](const Advice& advice) { return !advice.remedy; });
}

// Playing stops where a lesson's page ends, unless it has started beyond that.
int end_of_play(const Model& model) {
  const int closing = model.page.has_steps() ? closing_step(model.opened_page(), *model.replay) : 0;
  return model.in_lesson() && !model.mode().asks_questions && model.frame.step <= closing
             ? closing
             : model.last_reachable_step();
}

void change(Model& model, const act::GoToStep& action) {
  model.playing = false;
  move_to(model, action.step, action.transition);
}

void change(Model& model, const act::TogglePlay& /*action*/) {
  if (!model.playing && !model.is_asking() && model.frame.step == end_of_play(model)) {
    const bool repeats_page = model.in_lesson() && model.view.step < model.frame.step;
    move_to(model, repeats_page ? model.view.step : 0, Transition::Jump);
  }
  model.playing = !model.playing && model.frame.step < end_of_play(model);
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
  model.frame.motion = std::min(1.0, model.frame.motion + action.seconds / glide);
  if (!model.playing) return;
  model.wait_elapsed += action.seconds * speed;
  const double steps = std::floor(model.wait_elapsed);
  if (steps < 1) return;
  model.wait_elapsed -= steps;
  const int end = end_of_play(model);
  move_to(model,
          model.stop_after(static_cast<int>(std::min<double>(steps, end - model.frame.step))),
          speed <= kFastestGlide ? Transition::Glide : Transition::Jump);
  model.playing = model.frame.step < end;
}

void change(Model& model, const act::SetFrame& action) { model.frame = action.frame; }

void change(Model& model, const act::SetPreferences& action) {
  model.preferences = action.preferences;
}

void change(Model& model, const act::SetZoom& action) {
  if (action.zoom != model.zoom()) model.frame.pan.reset();
  model.preferences.zoom = std::max(0, action.zoom);
  model.zoomed_out = std::max(0, -action.zoom);
}

void change(Model& model, const act::SetLanguage& action) {
  model.preferences.language = action.language;
  model.forced_language.reset();
}

void change(Model& model, const act::SetListing& action) {
  model.preferences.code = action.language;
  model.forced_code.reset();
}

void change(Model& model, const act::ForceLanguage& action) {
  model.forced_language = action.language;
}

void change(Model& model, const act::FollowLink& action) {
  model.forced_code = action.listing;
  model.zoomed_out = action.zoomed_out;
  model.panel = Panel::None;
  model.menu.reset();
  model.notice.reset();
  model.side_in_front = false;
  if (model.room != Room::Making) model.room = Room::View;
}

void change(Model& model, const act::ShowSide& action) { model.side_in_front = action.in_front; }

void change(Model& model, const act::SetPace& action) { model.view.pace = action.pace; }

void change(Model& model, const act::ToggleWhy& /*action*/) {
  if (!model.offers_why()) return;
  model.preferences.why = !model.shows_why();
  model.forced_why = false;
  model.view.why.reset();
}

void change(Model& model, const act::Blank& action) {
  model.blanked = action.on;
  model.playing = false;
}

void change(Model& model, const act::RememberBook& action) {
  model.preferences.book = action.book;
  model.forced_book.reset();
}

// The whole run, or if that has too many steps, some from the step on show.
void suggest_range(Model& model) {
  constexpr int kSuggestedSteps = 100;
  const int last = model.replay->last_step();
  const bool fits = last < kMostExportedSteps;
  model.forms.export_first = std::to_string(fits ? 0 : model.frame.step);
  model.forms.export_last =
      std::to_string(fits ? last : std::min(last, model.frame.step + kSuggestedSteps));
}

void change(Model& model, const act::ShowPanel& action) {
  model.panel = action.panel;

  model.menu.reset();
  Forms& forms = model.forms;
  const Options& options = model.view.problem.options;
  forms.replaceable_path.clear();
  forms.numbers_form = action.numbers_form;
  for (const Option& option : declared_options()) {
    const JsonValue value = option.get(model.view);
    forms.numbers[option.name] = value.is_number() ? value.dump() : "";
  }
  forms.generated_for = options.algorithm;
  if (action.panel != Panel::Export) return;
  if (!forms.has_own_range) suggest_range(model);
  if (model.frame.passes) forms.export_scope = ExportScope::Passes;
  const std::vector<ExportScope> offered = model.export_scopes();
  if (std::ranges::count(offered, forms.export_scope) == 0) forms.choose_scope(offered.front());
}

void change(Model& model, const act::SetMenu& action) { model.menu = action.menu; }
void change(Model& model, const act::SetForms& action) { model.forms = action.forms; }
void change(Model& model, const act::Notify& action) { model.notice = action.notice; }
void change(Model& model, const act::CloseAdvice& action) {
  if (action.index < std::ssize(model.advice))
    model.advice.erase(model.advice.begin() + action.index);
}
void change(Model& model, const act::SetBusy& action) { model.busy = action.busy; }

// The step to come back to, if the lesson's page gives way now. Each mode has steps of its own.
int step_in_page(const Model& model) {
  if (!model.in_lesson() || model.lesson.left_at) return model.lesson.left_at.value_or(0);
  const View written = wanted_page(model.lesson.content.pages.at(model.lesson.playing)).view;
  if (written.mode == model.view.mode) return model.frame.step;
  const auto left = model.step_left_in.find(written.mode);
  return left == model.step_left_in.end() ? written.step : left->second;
}

// A guessed encoding is of no more interest once the file's content has been replaced.
bool outlives(const Notice& notice, const Problem& before, const Problem& after) {
  if (notice.kind != Notice::Kind::Lasting || notice.offers_undo) return false;
  if (!notice.reopen || notice.reopen->role == FileRole::Lesson) return true;
  const Field field = notice.reopen->role == FileRole::Pattern ? Field::Pattern : Field::Text;
  return before.field(field) == after.field(field);
}

void turn_to_program(Model& model, const Prepared& prepared) {
  if (const Options& left = model.view.problem.options; model.mode().runs_own_code)
    std::tie(model.program_left, model.question_left) = std::tie(left.code, left.question);
  if (info_of(prepared.view.mode).runs_own_code) {
    const std::string& source = prepared.view.problem.options.code;
    // A program that a link or a lesson shows is not the user's until they change it.
    if (!prepared.is_from_link && prepared.lesson_page < 0)
      keep_program(model.programs, "", source);
    // On a phone a new program stays in view, beside Test it, and a test turns to its result.
    const bool is_new = model.replay == nullptr || source != model.replay->problem().options.code;
    model.side_in_front =
        prepared.replay->waits_for_user() || (is_new && !prepared.is_tested && !prepared.open_at);
  }
}

void change(Model& model, const act::Show& action) {
  const Prepared& prepared = action.prepared;
  change(model, act::EndQuestion{});
  const bool is_new_input = !prepared.view.problem.has_input_of(model.view.problem);
  // A zoom that was chosen to fit the old text in may not suit one of another length.
  if (prepared.view.problem.text.size() != model.view.problem.text.size() && !prepared.is_from_link)
    model.zoomed_out = 0;
  if (prepared.notice ||
      (model.notice && !outlives(*model.notice, model.view.problem, prepared.view.problem)))
    model.notice = prepared.notice;
  const int left_step = step_in_page(model);
  model.step_left_in[model.view.mode] = model.frame.step;
  if (prepared.view.problem != model.view.problem) model.step_left_in.clear();
  if (prepared.advice || prepared.page.is_text != model.page.is_text || is_new_input)
    model.advice = prepared.advice.value_or(std::vector<Advice>());
  if (prepared.view.mode != model.view.mode || prepared.open_at) model.side_in_front = false;
  if (prepared.view.mode != model.view.mode || prepared.view.problem != model.view.problem)
    model.forms.has_own_range = false;
  turn_to_program(model, prepared);
  model.view = prepared.view;
  model.page = prepared.page;
  model.is_from_link = prepared.is_from_link;
  model.own_algorithm = prepared.own_algorithm;
  if (prepared.is_edit) model.edited_lesson_last = false;
  model.history.move(action.history_move);
  model.history.note({prepared.view.problem.text, prepared.view.problem.pattern,
                      prepared.view.problem.options.reading});
  model.replay = prepared.replay;
  model.exercise = prepared.exercise;
  model.practice.place = prepared.practice;
  if (!model.in_practice() && !model.page.is_text)
    model.practice.look_at(model.view.problem.pattern);
  turn_to_page(model, prepared);
  int step = prepared.view.step;
  if (prepared.open_at == OpenAt::End) step = closing_step(model.opened_page(), *model.replay);
  std::optional<int>& left_at = model.lesson.left_at;
  if (prepared.open_at == OpenAt::WhereLeft) step = left_at.value_or(step);
  // Typing can pass through the page's own input, so only opening a page ends a what-if.
  const bool is_what_if = model.in_lesson() && !prepared.open_at &&
                          (left_at || prepared.is_edit || has_left_page(model));
  left_at = is_what_if ? std::optional(left_step) : std::nullopt;

  if (is_new_input && !model.notice && is_too_long_to_keep(model))
    model.notice = lasting_notice("notice.too_long_to_keep");
  model.playing = false;
  model.frame = {.passes = prepared.view.passes && info_of(prepared.view.mode).has_lanes &&
                           prepared.replay->has_passes()};
  if (model.in_practice()) {
    begin_exercise(model);
    return present_any_exercise(model);
  }
  move_to(model, step, Transition::Jump);
  if (model.frame.step == prepared.view.step) model.frame.selected = prepared.view.selected;
}

void change(Model& model, const act::SetProgram& action) {
  std::string& source = model.view.problem.options.code;
  keep_program(model.programs, source, action.source);
  source = action.source;
  model.is_from_link = model.playing = false;
}

void change(Model& model, const act::TakeUp& action) { take_up(model, action.sent, action.merged); }

}  // namespace

void update(Model& model, const Change& action) {
  std::visit([&](const auto& held) { change(model, held); }, action);
}

}  // namespace kmpviz
