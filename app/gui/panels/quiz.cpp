// What to practise and on what, and the score.
#include <fmt/format.h>

#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void draw_quiz_source(Ui& ui, Rect rect) {
  // Each is a share of what is left of the row.
  constexpr double kLevelShare = 0.42;
  constexpr double kSeedShare = 0.5;
  Quiz quiz = ui.model.quiz;
  const auto labelled = [&](const char* key, double share) {
    ui.leading_label(rect, key);
    return rect.take_left(rect.width * share, kGroupGap);
  };
  const std::vector<std::string> levels{ui.words("level.1"), ui.words("level.2"),
                                        ui.words("level.3")};
  quiz.level = ui.segments("level", labelled("quiz.level", kLevelShare), levels, quiz.level - 1)
                   .value_or(quiz.level - 1) +
               1;
  const FieldResult seed =
      ui.field(labelled("quiz.seed", kSeedShare),
               {.id = "seed", .value = std::to_string(quiz.seed), .is_prose = true});
  if (ui.button("quiz.new_seed", rect)) quiz.seed = fresh_seed();
  if (quiz == ui.model.quiz && seed.edited.value_or("").empty()) return;
  ui.send_checked([&] {
    if (seed.edited) quiz.seed = read_number(*seed.edited, 0, kLargestSeed, ui.words("quiz.seed"));
    quiz.serial = 0;
    return act::SetQuiz{quiz};
  });
}

void draw_quiz_card(Ui& ui, const Rect& card) {
  constexpr double kPadding = 12;
  constexpr double kKeysHeight = 38;  // two lines
  constexpr double kScoreShare = 0.25;
  Pen& pen = ui.pen();
  pen.card(card);
  Rect rest = card.inset(kPadding, kPadding);
  Quiz quiz = ui.model.quiz;
  if (ui.choice("activity", rest.take_top(kControlHeight, kControlGap), kActivityNames,
                activities_for(ui.model.algorithm()), quiz.activity))
    quiz.serial = 0;
  const Rect source = rest.take_top(kControlHeight, kControlGap);
  if (quiz.activity == Activity::Construct) {
    pen.fit(source, Align::Centre, ui.words("quiz.always_generated"), kNoteStyle);
  } else if (ui.segments("source", source, {ui.words("quiz.own"), ui.words("quiz.generated")},
                         quiz.wants_own_input ? 0 : 1)) {
    quiz.wants_own_input = !quiz.wants_own_input;
  }
  if (quiz != ui.model.quiz) ui.send(act::SetQuiz{quiz});

  rest = rest.inset(space::kSmall, 0);
  pen.paragraph(rest.take_bottom(kKeysHeight), ui.words("quiz.keys"),
                {text_size::kSmall, Ink::Muted}, Standing::Middle);
  const double height = std::min(row_height::kTable, rest.height / (kAskNames.size() + 1));
  pen.rule(rest);
  pen.fit(rest.take_top(height), Align::Left, ui.words("quiz.score"), kHeadingStyle);
  for (const Ask ask : kAskNames.values()) {
    if (!ui.model.algorithm().asks(ask) || is_position(ask)) continue;
    const Tally tally = quiz.tally(ask);
    Rect row = rest.take_top(height);
    if (ui.model.exercise && ui.model.exercise->question.ask == ask)
      pen.box(row.inset(-space::kSmall, stroke::kHair), Ink::Well, Ink::None, corner::kControl);
    const Ink ink = tally.owed > 0 ? Ink::Unequal : Ink::Equal;
    pen.fit(row.take_right(row.width * kScoreShare), Align::Right,
            tally.asked == 0 ? "–" : fmt::format("{}/{}", tally.right, tally.asked),
            {text_size::kLabel, tally.asked == 0 ? Ink::Muted : ink, Font::MonoBold});
    pen.fit(row, Align::Left, ui.words("kind." + kAskNames[ask]), kControlStyle);
  }
}

}  // namespace kmpviz
