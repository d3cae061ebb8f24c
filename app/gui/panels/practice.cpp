// The question, what is said about the answer, and the bar that takes it.
#include "app/gui/panels/panels.hpp"
#include "core/practice/question_figure.hpp"

namespace kmpviz {
namespace {

void draw_feedback(Ui& ui, const Rect& card, const Narration& said, Ink ink) {
  Pen& pen = ui.pen();
  pen.box(card, Ink::Card, ink == Ink::Text ? Ink::Edge : ink, 12, ink == Ink::Text ? 1 : 2);
  Rect rest = card.inset(20, 8);
  rest.take_top(pen.paragraph(Rect(rest).take_top(rest.height * 0.6), said.what, {21, ink}), 4);
  pen.paragraph(rest, said.why, {17, Ink::Muted});
}

void draw_comment(Ui& ui, const Rect& card, const Exercise& exercise) {
  const Model& model = ui.model;
  const Run& run = *model.replay->searched();
  const bool predicts = exercise.question.ask == Ask::Predict;
  const std::string how = ui.words(
      exercise.question.ask == Ask::Construct ? "practice.how_pattern" : "practice.how_numbers");
  if (exercise.unreadable)
    return draw_feedback(ui, card, {exercise.unreadable->say(ui.words), how}, Ink::Unequal);
  if (predicts && model.view.step < model.last_reachable_step()) {
    // The second line of a narration often foretells the next step.
    return draw_feedback(
        ui, card, {model.replay->narration(model.view, ui.words).what, ui.words("practice.ahead")},
        Ink::Text);
  }
  if (!exercise.verdict) {
    return draw_feedback(ui, card,
                         predicts ? prompt(exercise.question, run, ui.words)
                                  : Narration{ui.words("practice.type"), how},
                         Ink::Text);
  }
  // A mistake that has a name is hint enough for a second try.
  const bool holds_back = exercise.misses == 1 && !exercise.verdict->fitting.empty();
  Narration said = explain(*exercise.verdict, exercise.question, run, ui.words,
                           holds_back ? Help::Place : Help::Value);
  if (exercise.solved()) {
    const Narration step = model.replay->narration(model.view, ui.words);
    said = predicts ? Narration{ui.words.joined(said.what, step.what), step.why}
                    : Narration{said.what, ui.words("practice.go_on")};
  }
  draw_feedback(ui, card, said, exercise.solved() ? Ink::Equal : Ink::Unequal);
}

void draw_answer_bar(Ui& ui, Rect rect, const Exercise& exercise) {
  constexpr double kWidth = 140;
  rect = rect.inset(0, 4);
  const auto place = [&] { return rect.take_right(kWidth, kControlGap); };
  const bool solved = exercise.solved();
  if (ui.button(solved ? "practice.next" : "practice.skip", place(),
                solved ? Emphasis::Primary : Emphasis::Normal))
    ui.send(act::NextQuestion{});
  if (ui.button("practice.show", place())) ui.send(act::Review{.on = true});
  if (solved) return;
  const bool checks = ui.button("practice.check", place(), Emphasis::Primary);
  ui.label(rect.take_left(ui.pen().width(ui.words("practice.answer"), kNoteStyle), kControlGap),
           "practice.answer");
  const FieldResult result = ui.field(rect, {.id = "answer",
                                             .value = exercise.typed,
                                             .hint = ui.words("practice.hint"),
                                             .is_prose = true});
  if (result.edited) ui.send(act::TypeAnswer{*result.edited});
  if (result.entered || checks) ui.send(act::SubmitAnswer{});
}

}  // namespace

void draw_practice(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  Pen& pen = ui.pen();
  pen.card(screen.stage);
  draw_quiz_card(ui, screen.side);
  if (!model.exercise) {
    return draw_feedback(ui, screen.narration,
                         {ui.words("practice.none"), ui.words("practice.none.why")}, Ink::Text);
  }
  const Exercise& exercise = *model.exercise;
  if (exercise.question.ask == Ask::Predict) {
    model.replay->draw_stage(pen, screen.stage, model.shown_view());
  } else {
    draw_question(pen, screen.stage, exercise.question, *model.replay->searched(), exercise.typed,
                  exercise.verdict ? &*exercise.verdict : nullptr, model.shown_view());
  }
  draw_comment(ui, screen.narration, exercise);
  draw_answer_bar(ui, screen.transport, exercise);
}

}  // namespace kmpviz
