// The question, what is said about the answer, and the bar that takes it.
#include <fmt/format.h>
#include "app/gui/panels/panels.hpp"
#include "core/practice/choices.hpp"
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
  const std::string how = model.takes_choice() ? "" : how_to_answer(exercise.question, ui.words);
  if (exercise.unreadable)
    return draw_feedback(ui, card, {exercise.unreadable->say(ui.words), how}, Ink::Unequal);
  if (predicts && model.view.step < model.last_reachable_step()) {
    // The narration's second line is left out, as it often gives the next step away.
    return draw_feedback(
        ui, card, {model.replay->narration(model.view, ui.words).what, ui.words("practice.ahead")},
        Ink::Text);
  }
  if (!exercise.verdict) {
    const std::string invitation =
        ui.words(model.takes_choice() ? "practice.choose" : "practice.type");
    return draw_feedback(
        ui, card, {invitation, predicts ? prompt(exercise.question, run, ui.words).why : how},
        Ink::Text);
  }
  // A first miss is told where it went wrong, and not what is right.
  Narration said = explain(*exercise.verdict, exercise.question, run, ui.words,
                           exercise.misses > 1 ? Help::Value : Help::Place);
  if (exercise.solved()) {
    const Narration step = model.replay->narration(model.view, ui.words);
    said = predicts ? Narration{ui.words.joined(said.what, step.what), step.why}
                    : Narration{said.what, ui.words("practice.go_on")};
  }
  draw_feedback(ui, card, said, exercise.solved() ? Ink::Equal : Ink::Unequal);
}

void draw_choices(Ui& ui, const Rect& rect, const Exercise& exercise) {
  const Words words = ui.words.in(notation_for(exercise.question, *ui.model.replay->searched()));
  const std::vector<Rect> places = split(rect, kChoices);
  for (int k = 0; k < std::ssize(exercise.choices); k++) {
    const Numbers& choice = exercise.choices[k];
    const std::string value = exercise.question.ask == Ask::Mismatch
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
void draw_prediction(Ui& ui, Rect card, const Question& question) {
  const Model& model = ui.model;
  const Rect heading = card.take_top(kControlHeight + space::kMedium).inset(space::kMargin, 0);
  if (model.view.step >= question.shown_step) {
    ui.pen().fit(heading, Align::Left, prompt(question, *model.replay->searched(), ui.words).what,
                 {text_size::kLarge});
  }
  model.replay->draw_stage(ui.pen(), card, model.shown_view());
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
  if (!exercise.choices.empty()) return draw_choices(ui, rect, exercise);
  const bool checks = ui.button("practice.check", place(), Emphasis::Primary);
  ui.leading_label(rect, "practice.answer");
  const FieldResult result =
      ui.field(rect, {.id = "answer", .value = exercise.typed, .hint = ui.words("practice.hint")});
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
    const std::string key = model.quiz.repeats() && model.quiz.record.missed.empty()
                                ? "practice.none_missed"
                                : "practice.none";
    return draw_feedback(ui, screen.narration, {ui.words(key), ui.words(key + ".why")}, Ink::Text);
  }
  const Exercise& exercise = *model.exercise;
  if (exercise.question.ask == Ask::Predict) {
    draw_prediction(ui, screen.stage, exercise.question);
  } else {
    draw_question(pen, screen.stage, exercise.question, *model.replay->searched(), exercise.typed,
                  exercise.verdict ? &*exercise.verdict : nullptr, model.shown_view());
  }
  draw_comment(ui, screen.narration, exercise);
  draw_answer_bar(ui, screen.transport, exercise);
}

}  // namespace kmpviz
