// A round as a list: the summary of a set, a paper, or the missed questions.

#include "app/gui/panels/lists.hpp"
#include "app/gui/panels/panels.hpp"
#include "core/screen/prose.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr double kRowButtonWidth = 110;

std::string answer_in_words(const Asked& asked, const Words& words) {
  constexpr int kMostSymbols = 40;
  if (asked.answer.empty()) return asked.result == Result::Open ? "" : words("round.no_answer");
  const Text typed(as_one_line(asked.answer));
  const std::string start = printable(typed.slice(0, std::min(typed.size(), kMostSymbols)));
  const std::string given =
      words("round.answer", {{"answer", start + (typed.size() > kMostSymbols ? "…" : "")}});
  return words.joined(
      given, asked.result == Result::Repeat ? words("practice.repeat") : asked.mistake.say(words));
}

void draw_asked(Ui& ui, Rect rect, int number) {
  constexpr int kMostSymbols = 24;
  const PracticePlace& place = ui.model.practice.place;
  const Asked& asked = place.round.questions[number];
  const auto& [text, pattern, options] = asked.question.problem;
  const Words words = ui.words.in(notation_of(algorithm_of(options), options, Phase::Search));
  const bool holds_back = place.round.holds_answers_back();
  Pen& pen = ui.pen();
  pen.box(rect, Ink::Card, Ink::Edge, corner::kControl);
  rect = rect.inset(space::kMedium, space::kSmall);
  const bool is_stacked = ui.style.forms.columns == 1;
  const std::vector<Rect> buttons =
      split(is_stacked ? rect.take_bottom(ui.control_height)
                       : ui.control_band(rect.take_right(2 * kRowButtonWidth, kControlGap)),
            2);
  const auto offer = [&](const std::string& key, const Rect& where, PracticePage page) {
    if (!ui.button(key + "." + std::to_string(number), where, Emphasis::Normal, words(key))) return;
    PracticePlace opened = place.on(page);
    opened.round.at = number;
    ui.send(act::SetPractice{opened});
  };
  offer(asked.result == Result::Open ? "round.try" : "round.retry", buttons[holds_back ? 1 : 0],
        PracticePage::Question);
  if (!holds_back) offer("round.replay", buttons[1], PracticePage::Replay);

  draw_result(ui, rect.take_left(kResultPitch, space::kSmall).take_top(row_height::kTable).centre(),
              asked.result);
  const std::string skill = skill_title(asked.question.skill(), book_named(options.book), words);
  const std::string label = asked.year > 0
                                ? words("round.year", {{"year", std::to_string(asked.year)}})
                                : std::to_string(number + 1);
  pen.fit(rect.take_top(row_height::kCompact), Align::Left, label + " · " + skill,
          {text_size::kBody});
  // The pattern is the answer to Construct.
  if (asked.question.kind != QuestionKind::Construct) {
    const bool has_text = is_about_search(asked.question.kind);
    pen.fit(
        rect.take_top(row_height::kIndex), Align::Left,
        words(has_text ? "round.strings" : "round.pattern",
              {{"text", excerpt(text, kMostSymbols)}, {"pattern", excerpt(pattern, kMostSymbols)}}),
        kFootnoteStyle);
  }
  pen.paragraph(rect, answer_in_words(asked, words),
                {text_size::kNote, asked.result == Result::Wrong ? Ink::Unequal : Ink::Text});
}

}  // namespace

void draw_result(Ui& ui, Point centre, Result result) {
  constexpr double kRadius = 12;
  constexpr double kArm = 4;
  Pen& pen = ui.pen();
  if (result == Result::Wrong) {
    pen.disc(centre, kRadius, Ink::UnequalTint, Ink::Unequal);
    for (const double arm : {kArm, -kArm})
      pen.line({{centre.x - kArm, centre.y - arm}, {centre.x + kArm, centre.y + arm}},
               Ink::Unequal);
    return;
  }
  const bool counts = result == Result::Right;
  pen.disc(centre, kRadius, counts ? Ink::EqualTint : Ink::Well, counts ? Ink::Equal : Ink::Edge);
  if (result != Result::Open) ui.tick(centre, counts ? Ink::Equal : Ink::Muted);
}

std::string round_summary(const Model& model) {
  const Round& round = model.round();
  const Words words = model.words();
  const Args args{{"right", round.count(Result::Right)},
                  {"count", round.questions.size()},
                  {"blank", std::ranges::count(round.questions, "", &Asked::answer)},
                  {"seed", std::to_string(round.seed)}};
  if (round.holds_answers_back()) return words("round.unmarked", args);
  if (!round.is_generated())
    return words("round." + kRoundKindNames[round.kind] +
                 (round.questions.empty() ? ".none" : ".about"));
  const PastQuestion& first = round.questions.front().question;
  const bool is_mastered =
      round.kind == RoundKind::Set &&
      model.practice.history.record_of(first.skill(), book_named(first.problem.options.book))
          .is_mastered();
  return words.joined(
      words.joined(words("round.score", args), is_mastered ? words("round.mastered") : ""),
      words("round.seed", args));
}

void draw_round(Ui& ui, const Screen& screen) {
  constexpr double kRowHeight = 82;
  const PracticePlace& place = ui.model.practice.place;
  const bool is_stacked = ui.style.forms.columns == 1;
  if (question_card(ui, "round.blanks",
                    {{ui.words("round.blanks.no")}, {ui.words("round.hand_in")}}) == 1)
    ui.send(act::HandIn{});
  ListColumn lines{
      {ui.control_height,
       [&](Rect rect) {
         if (ui.button("round.leave", rect.take_left(kRowButtonWidth, kGroupGap)))
           ui.send(act::SetPractice{place.on(PracticePage::Skills)});
         ui.pen().fit(rect, Align::Left, place.round.title(ui.words), {text_size::kLarge});
       }},
      {(is_stacked ? 3 : 1) * text_size::kBody * kLineSpacing + 1, [&](const Rect& rect) {
         ui.pen().paragraph(rect, round_summary(ui.model), {text_size::kBody});
       }}};
  if (place.round.holds_answers_back()) {
    lines.push_back(
        {kFingerHeight, [&](const Rect& rect) {
           const bool has_blanks =
               std::ranges::count(place.round.questions, "", &Asked::answer) > 0;
           if (ui.button("round.hand_in", rect, Emphasis::Primary, "", text_size::kTitle))
             ui.send(has_blanks ? Action(act::SetMenu{OpenMenu{"round.blanks"}}) : act::HandIn{});
         }});
  }
  for (int number = 0; number < std::ssize(place.round.questions); number++) {
    const bool says_more = !place.round.questions[number].mistake.name.empty();
    const double more =
        is_stacked ? ui.control_height + (says_more ? 2 * row_height::kLine : space::kTight) : 0;
    lines.push_back(
        {kRowHeight + more, [&ui, number](const Rect& rect) { draw_asked(ui, rect, number); }});
  }
  draw_lists(ui, screen.body, {lines});
}

}  // namespace kmpviz
