// A question on the screen of a lesson's page: what is asked, the reply, and the bar that takes the
// answer.
#include <fmt/format.h>

#include "app/gui/panels/panels.hpp"
#include "core/questions/choices.hpp"
#include "core/tasks/question_figure.hpp"

namespace kmpviz {
namespace {

Feedback praise_for(const Exercise& exercise, const Model& model) {
  const Words words = model.words();
  const std::string right = words("verdict.right");
  if (exercise.question.kind == QuestionKind::Predict) {
    const Narration step = model.replay->narration(model.frame, words);
    return {{words.joined(right, step.what), step.why}, Ink::Equal};
  }
  return {{right, exercise.result == Result::Right ? "" : words("practice.repeat")}, Ink::Equal};
}

Feedback comment_on(const Exercise& exercise, const Model& model) {
  const Words words = model.words();
  const Run& run = *model.replay->searched();
  const Question& question = exercise.question;
  const std::string how =
      model.takes_choice() ? words("practice.choose") : how_to_answer(question, run, words);
  if (exercise.unreadable) return {{exercise.unreadable->say(words), how}, Ink::Unequal};
  // The narration's second line is left out, as it often gives the next step away.
  if (question.kind == QuestionKind::Predict && model.frame.step < model.last_reachable_step())
    return {{model.replay->narration(model.frame, words).what, words("practice.ahead")}};
  if (!exercise.verdict) return {{"", how}};
  if (exercise.solved()) return praise_for(exercise, model);
  // A first miss is told where it went wrong, and not what is right.
  const bool helps = exercise.misses.size() > 1;
  Narration said =
      explain(*exercise.verdict, question, run, words, helps ? Help::Value : Help::Place);
  if (helps && !exercise.verdict->first_wrong)
    said.why = words.joined(solution(question, run, words), said.why);
  return {said, Ink::Unequal};
}

void draw_choices(Ui& ui, const Rect& rect, const Exercise& exercise) {
  const std::vector<Rect> places = split(rect, kChoices);
  for (int k = 0; k < std::ssize(exercise.choices); k++) {
    const Numbers& choice = exercise.choices[k];
    const std::string numbers = fmt::format("{}", fmt::join(choice, " "));
    const std::string value =
        choice_in_words(choice, exercise.question, *ui.model.replay->searched(), ui.words);
    Emphasis emphasis = exercise.typed == numbers ? Emphasis::Primary : Emphasis::Normal;
    if (exercise.misses.contains(choice)) emphasis = Emphasis::Disabled;
    const std::string letter =
        ui.style.has_keyboard ? fmt::format("{}.  ", static_cast<char>('A' + k)) : "";
    if (ui.button("choice." + std::to_string(k), places[k], emphasis, letter + value,
                  ui.style.has_keyboard ? text_size::kBody : text_size::kSmall) &&
        !Ui::is_second_tap())
      ui.send(act::Choose{k});
  }
}

// Next keeps its place, and waits for an answer, so that a second tap on it skips nothing.
void draw_ways_on(Ui& ui, const Layout::AnswerPlaces& places, const Exercise& exercise) {
  const PracticePlace& place = ui.model.practice.place;
  const bool holds_back = place.round.holds_answers_back();
  Emphasis emphasis = exercise.result == Result::Open ? Emphasis::Disabled : Emphasis::Normal;
  if (holds_back || exercise.solved()) emphasis = Emphasis::Primary;
  // Until the answer is right, Enter checks it.
  const std::string label = emphasis == Emphasis::Primary ? "" : ui.words("practice.go_on");
  if (ui.button("practice.next", places.next, emphasis, label) &&
      !(holds_back && exercise.typed.empty() && Ui::is_second_tap())) {
    if (holds_back) ui.send(act::SubmitAnswer{});
    ui.send(act::NextQuestion{});
  }
  if (ui.button(holds_back ? "lesson.back" : "practice.show", places.show) && !Ui::is_second_tap())
    ui.send(holds_back ? Action(act::SetPractice{place.moved_by(-1)}) : act::Review{.on = true});
}

void draw_answer_bar(Ui& ui, const Rect& rect, const Exercise& exercise) {
  Layout::AnswerPlaces places = ui.layout.answer_places(rect);
  if (!places.next.empty()) draw_ways_on(ui, places, exercise);
  if (exercise.solved() || ui.model.task) return;
  if (!exercise.choices.empty()) return draw_choices(ui, places.choices, exercise);
  const bool holds_back = ui.model.round().holds_answers_back();
  const bool checks = !holds_back && ui.button("practice.check", places.check, Emphasis::Primary);
  if (holds_back) places.field = places.choices;
  const std::string hint = ui.layout.label_answer(ui, places.field);
  const FieldResult result =
      ui.field(places.field, {.id = "answer",
                              .value = exercise.typed,
                              .hint = hint,
                              .is_spent = exercise.verdict && exercise.question.key.size() == 1 &&
                                          !is_list(exercise.question.kind)});
  if (result.edited) ui.send(act::TypeAnswer{*result.edited});
  if (result.entered || checks) ui.send(act::SubmitAnswer{});
  if (result.entered && holds_back) ui.send(act::NextQuestion{});
}

// The question itself stands here if a lesson's words or a keyboard have taken its place.
void draw_terms(Ui& ui, const Screen& screen, Rect& card, const Question& question) {
  constexpr double kMostShare = 0.3;
  const Model& model = ui.model;
  const Run& run = *model.replay->searched();
  const Narration asked = prompt(question, run, ui.words);
  const auto write = [&](const std::string& text, const TextStyle& style) {
    card.take_top(ui.pen().paragraph(Rect(card).take_top(card.height * kMostShare), text, style),
                  space::kTight);
  };
  const double size = ui.style.has_keyboard ? text_size::kBody : text_size::kSmall;
  if (screen.caption.empty() || page_sentence(model) != asked.what) write(asked.what, {size});
  // On a phone a prediction's picture needs the room, and shows the table anyway.
  if (!screen.caption.empty() && (ui.style.has_keyboard || question.kind != QuestionKind::Predict))
    write(asked.why, {size, Ink::Muted});
}

}  // namespace

Feedback practice_feedback(const Model& model) {
  if (model.exercise) return comment_on(*model.exercise, model);
  return {{"", model.words()("practice.none.why")}};
}

std::string question_sentence(const Model& model) {
  const Words words = model.words();
  if (!model.exercise) return words("practice.none");
  if (model.task) return model.task->question(words, model.attempt);
  const Question& question = model.exercise->question;
  const Run& run = *model.replay->searched();
  std::string asked = prompt(question, run, words).what;
  if (!model.is_reviewing()) return asked;
  const std::string answer =
      words.joined(solution(question, run, words), breakdown(question, run, words));
  return question.kind == QuestionKind::Predict ? answer : words.joined(asked, answer);
}

void draw_question_header(Ui& ui, Rect rect) {
  constexpr double kButtonWidth = 84;
  const PracticePlace& place = ui.model.practice.place;
  const Round& round = place.round;
  if (ui.button("lesson.leave", rect.take_right(kButtonWidth, kGroupGap)))
    ui.send(leave_question(ui.model));
  std::string heading = round.title(ui.words);
  if (const Asked* asked = place.asked()) {
    const std::string number = fmt::format("{} / {}", round.at + 1, round.questions.size());
    heading = (asked->year > 0 ? ui.words("round.year", {{"year", std::to_string(asked->year)}})
                               : number) +
              " · " + heading;
  }
  if (round.kind == RoundKind::Set && ui.style.has_bars) {
    Rect marks = rect.take_right(static_cast<double>(round.questions.size()) * kResultPitch);
    for (const Asked& each : round.questions)
      draw_result(ui, marks.take_left(kResultPitch).centre(), each.result);
  }
  ui.pen().fit(rect, Align::Left, heading, {text_size::kBody, Ink::Muted});
}

void draw_replay_footer(Ui& ui, Rect rect) {
  constexpr double kButtonWidth = 170;
  const Model& model = ui.model;
  const double width = std::min(kButtonWidth, (rect.width - 3 * kControlGap) / 4);
  if (ui.button("practice.back", rect.take_left(width))) ui.send(act::Review{.on = false});
  if (ui.button("practice.next", rect.take_right(width), Emphasis::Primary))
    ui.send(act::NextQuestion{});
  const std::vector<Rect> arrows = split(rect.inset((rect.width - kControlGap) / 2 - width, 0), 2);
  if (ui.button("bar.back", arrows[0], Emphasis::Normal, "←", text_size::kLarge))
    ui.send(step_by(model, -1, AtPageEdge::Stop));
  if (ui.button("bar.forward", arrows[1], Emphasis::Normal, "→", text_size::kLarge))
    ui.send(step_by(model, 1, AtPageEdge::Stop));
}

void draw_practice(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Model& model = ui.model;
  if (model.exercise) {
    draw_answer_bar(ui, screen.transport, *model.exercise);
  } else if (ui.button("practice.next", ui.layout.answer_places(screen.transport).next,
                       Emphasis::Primary)) {
    ui.send(act::NextQuestion{});
  }
  if (model.task) return draw_task(ui, screen, drag);
  const Feedback feedback = practice_feedback(model);
  if (!screen.reply.empty()) draw_reply(ui.pen(), screen, feedback.said, feedback.ink);
  if (!model.exercise || screen.stage.empty()) return;
  const Exercise& exercise = *model.exercise;
  Frame frame = model.shown_frame();
  frame.narrow = screen.suited(frame).narrow;
  ui.pen().card(screen.stage);
  Rect card = screen.stage.inset(frame.margin(), space::kMedium);
  draw_terms(ui, screen, card, exercise.question);
  if (exercise.question.kind == QuestionKind::Predict)
    return model.replay->draw_stage(
        ui.pen(), Rect(screen.stage).take_bottom(screen.stage.bottom() - card.y), frame);
  draw_question_figure(ui.pen(), card, exercise.question, *model.replay->searched(), exercise.typed,
                       exercise.verdict ? &*exercise.verdict : nullptr, frame);
}

}  // namespace kmpviz
