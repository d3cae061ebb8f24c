// The question, what is said about the answer, and the bar that takes it.
#include "app/gui/panels/panels.hpp"
#include "core/practice/question_figure.hpp"

namespace kmpviz {
namespace {

void draw_feedback(Ui& ui, const Rect& card, const Narration& said, Ink ink) {
  constexpr double kFirstLineShare = 0.6;
  Pen& pen = ui.pen();
  pen.box(card, Ink::Card, ink == Ink::Text ? Ink::Edge : ink, corner::kCard,
          ink == Ink::Text ? stroke::kHair : stroke::kNormal);
  Rect rest = card.inset(space::kMargin, space::kMedium);
  rest.take_top(pen.paragraph(Rect(rest).take_top(rest.height * kFirstLineShare), said.what,
                              {text_size::kLarge, ink}),
                space::kTight);
  pen.paragraph(rest, said.why, {text_size::kBody, Ink::Muted});
}

void draw_comment(Ui& ui, const Rect& card, const Exercise& exercise) {
  const Model& model = ui.model;
  const Run& run = *model.replay->searched();
  const bool predicts = exercise.question.ask == Ask::Predict;
  const std::string how = how_to_answer(exercise.question, ui.words);
  if (exercise.unreadable)
    return draw_feedback(ui, card, {exercise.unreadable->say(ui.words), how}, Ink::Unequal);
  if (predicts && model.view.step < model.last_reachable_step()) {
    // The narration's second line is left out, as it often gives the next step away.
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
  // After a first miss that is a known mistake, name the mistake but not the right value.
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
  constexpr double kButtonWidth = 140;
  rect = rect.inset(0, space::kTight);
  const auto place = [&] { return rect.take_right(kButtonWidth, kControlGap); };
  const bool solved = exercise.solved();
  if (ui.button(solved ? "practice.next" : "practice.skip", place(),
                solved ? Emphasis::Primary : Emphasis::Normal))
    ui.send(act::NextQuestion{});
  if (ui.button("practice.show", place())) ui.send(act::Review{.on = true});
  if (solved) return;
  const bool checks = ui.button("practice.check", place(), Emphasis::Primary);
  ui.leading_label(rect, "practice.answer");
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
