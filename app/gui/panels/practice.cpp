// The question, what is said about the answer, and the bar that takes it.
#include <fmt/format.h>
#include "app/gui/panels/panels.hpp"
#include "core/practice/question_figure.hpp"
#include "core/questions/choices.hpp"

namespace kmpviz {
namespace {

void draw_feedback(Ui& ui, const Rect& card, const Feedback& feedback) {
  const auto& [said, ink] = feedback;
  Pen& pen = ui.pen();
  pen.box(card, Ink::Card, ink == Ink::Text ? Ink::Edge : ink, corner::kCard,
          ink == Ink::Text ? stroke::kHair : stroke::kNormal);
  ui.layout.draw_feedback(pen, card, said, ink);
}

Feedback comment_on(const Exercise& exercise, const Model& model) {
  const Words words = model.words();
  const Run& run = *model.replay->searched();
  const bool predicts = exercise.question.kind == QuestionKind::Predict;
  const std::string how = model.takes_choice() ? "" : how_to_answer(exercise.question, words);
  if (exercise.unreadable) return {{exercise.unreadable->say(words), how}, Ink::Unequal};
  // The narration's second line is left out, as it often gives the next step away.
  if (predicts && model.frame.step < model.last_reachable_step())
    return {{model.replay->narration(model.frame, words).what, words("practice.ahead")}};
  if (!exercise.verdict) {
    return {{words(model.takes_choice() ? "practice.choose" : "practice.type"),
             predicts ? prompt(exercise.question, run, words).why : how}};
  }
  // A first miss is told where it went wrong, and not what is right.
  const Narration said = explain(*exercise.verdict, exercise.question, run, words,
                                 exercise.misses > 1 ? Help::Value : Help::Place);
  if (!exercise.solved()) return {said, Ink::Unequal};
  if (!predicts) return {{said.what, words("practice.go_on")}, Ink::Equal};
  const Narration step = model.replay->narration(model.frame, words);
  return {{words.joined(said.what, step.what), step.why}, Ink::Equal};
}

void draw_choices(Ui& ui, const Rect& rect, const Exercise& exercise) {
  const Words words = ui.words.in(notation_for(exercise.question, *ui.model.replay->searched()));
  const std::vector<Rect> places = split(rect, kChoices);
  for (int k = 0; k < std::ssize(exercise.choices); k++) {
    const Numbers& choice = exercise.choices[k];
    const std::string value = exercise.question.kind == QuestionKind::Mismatch
                                  ? words("practice.pointers", {{"i", choice[0]}, {"j", choice[1]}})
                                  : fmt::format("{}", fmt::join(choice, " "));
    const bool has_failed = exercise.verdict && exercise.verdict->given == choice;
    if (ui.button("choice." + std::to_string(k), places[k],
                  has_failed ? Emphasis::Disabled : Emphasis::Normal,
                  fmt::format("{}.  {}", static_cast<char>('A' + k), value)))
      ui.send(act::Choose{k});
  }
}

// The question stays above the picture, whatever is said about the answer.
void draw_prediction(Ui& ui, Rect card, const Question& question, const Frame& frame) {
  const Model& model = ui.model;
  const Rect heading = card.take_top(ui.control_height + space::kMedium).inset(frame.margin(), 0);
  const std::string asked = prompt(question, *model.replay->searched(), ui.words).what;
  if (model.frame.step >= question.shown_step)
    ui.layout.draw_question_line(ui.pen(), heading, asked);
  model.replay->draw_stage(ui.pen(), card, frame);
}

void draw_answer_bar(Ui& ui, const Rect& rect, const Exercise& exercise) {
  Layout::AnswerPlaces places = ui.layout.answer_places(rect);
  const bool solved = exercise.solved();
  if (!places.next.empty()) {
    if (ui.button(solved ? "practice.next" : "practice.skip", places.next,
                  solved ? Emphasis::Primary : Emphasis::Normal))
      ui.send(act::NextQuestion{});
    if (ui.button("practice.show", places.show)) ui.send(act::Review{.on = true});
  }
  if (solved) return;
  if (!exercise.choices.empty()) return draw_choices(ui, places.choices, exercise);
  const bool checks = ui.button("practice.check", places.check, Emphasis::Primary);
  const std::string hint = ui.layout.label_answer(ui, places.field);
  const FieldResult result =
      ui.field(places.field, {.id = "answer",
                              .value = exercise.typed,
                              .hint = hint,
                              .is_spent = exercise.verdict && exercise.question.key.size() == 1});
  if (result.edited) ui.send(act::TypeAnswer{*result.edited});
  if (result.entered || checks) ui.send(act::SubmitAnswer{});
}

}  // namespace

Feedback practice_feedback(const Model& model) {
  if (model.exercise) return comment_on(*model.exercise, model);
  const Words words = model.words();
  const std::string key = model.practice.repeats() && model.practice.history.missed.empty()
                              ? "practice.none_missed"
                              : "practice.none";
  return {{words(key), words(key + ".why")}};
}

void draw_practice(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  if (!screen.stage.empty()) ui.pen().card(screen.stage);
  if (!screen.side.empty()) draw_practice_card(ui, screen.side);
  if (!screen.narration.empty()) draw_feedback(ui, screen.narration, practice_feedback(model));
  if (!model.exercise) return;
  const Exercise& exercise = *model.exercise;
  draw_answer_bar(ui, screen.transport, exercise);
  if (screen.stage.empty()) return;
  Frame frame = model.shown_frame();
  frame.narrow = screen.suited(frame).narrow;
  if (exercise.question.kind == QuestionKind::Predict)
    return draw_prediction(ui, screen.stage, exercise.question, frame);
  draw_question(ui.pen(), screen.stage, exercise.question, *model.replay->searched(),
                exercise.typed, exercise.verdict ? &*exercise.verdict : nullptr, frame);
}

}  // namespace kmpviz
