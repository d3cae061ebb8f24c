// What to practise and on what, and the score.
#include <fmt/format.h>

#include <cmath>

#include "app/gui/panels/panels.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {

namespace {

void draw_missed_bar(Ui& ui, const NextPlace& next) {
  constexpr double kWordsShare = 0.7;
  const PracticeSession& practice = ui.model.practice;
  const Rect rect = next(kWordsShare);
  const Rect place = next(1 - kWordsShare);
  if (practice.history != PracticeHistory() && ui.button("quiz.clear", place))
    ui.send(act::SetMenu{OpenMenu{"quiz.clearing"}});
  if (!ui.model.exercise) return;
  const Run& run = *ui.model.replay->searched();
  ui.pen().fit(rect, Align::Left,
               ui.words("quiz.missed", {{"count", practice.history.missed.size()},
                                        {"book", ui.words("book." + run.options.book)}}),
               kControlStyle);
}

void confirm_clearing(Ui& ui) {
  if (question_card(ui, "quiz.clearing",
                    {{ui.words("quiz.clearing.no")}, {ui.words("quiz.clear")}}) != 1)
    return;
  ui.send(act::ClearPracticeHistory{});
  ui.send(act::NextQuestion{});
}

void choose_activity(Ui& ui, const Rect& rect, PracticeSession& practice) {
  const std::vector<Activity> offered = activities_for(ui.model.algorithm());
  std::vector<std::string> labels(offered.size());
  std::ranges::transform(offered, labels.begin(), [&](Activity each) {
    return ui.words("activity." + kActivityNames[each]);
  });
  const auto chosen =
      static_cast<int>(std::ranges::find(offered, practice.activity) - offered.begin());
  if (const auto picked =
          ui.segments("activity", rect, labels, practice.only || practice.repeats() ? -1 : chosen))
    practice.take_up(offered.at(*picked));
}

// A click on a kind asks only that, and another goes back to the activity.
void draw_score(Ui& ui, Rect rect, PracticeSession& practice) {
  constexpr double kScoreShare = 0.22;
  std::vector<QuestionKind> kinds;
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    if (quiz_of(ui.model.algorithm()).asks(kind)) kinds.push_back(kind);
  }
  Pen& pen = ui.pen();

  pen.rule(rect);
  pen.fit(rect.take_top(row_height::kTable), Align::Left, ui.words("quiz.score"), kHeadingStyle);
  const auto places = ui.layout.score_places(rect, static_cast<int>(kinds.size()));
  auto next = places.begin();
  for (const QuestionKind kind : kinds) {
    auto [row, place] = *next++;
    const ControlState mouse = ui.track("kind." + kQuestionKindNames[kind], place);
    const bool is_only = practice.only == kind && !practice.repeats();
    if (mouse.hovered || is_only || (ui.model.exercise && ui.model.exercise->question.kind == kind))
      pen.box(place, Ink::Well, is_only ? Ink::Muted : Ink::None, corner::kControl);
    if (mouse.clicked)
      practice.take_up(practice.activity, is_only ? std::nullopt : std::optional(kind));

    const Tally tally = practice.history.tally(kind);
    const Ink ink = tally.owed > 0 ? Ink::Unequal : Ink::Equal;
    pen.fit(row.take_right(row.width * kScoreShare), Align::Right,
            tally.asked == 0 ? "–" : fmt::format("{}/{}", tally.right, tally.asked),
            {text_size::kLabel, tally.asked == 0 ? Ink::Muted : ink, Font::MonoBold});
    pen.fit(row, Align::Left, ui.words("kind." + kQuestionKindNames[kind]), kControlStyle);
  }
}

}  // namespace

void draw_question_source(Ui& ui, const NextPlace& next) {
  if (ui.model.practice.repeats()) {
    confirm_clearing(ui);
    return draw_missed_bar(ui, next);
  }
  constexpr double kLevelShare = 0.44;
  constexpr double kSeedShare = 0.32;
  PracticeSession practice = ui.model.practice;
  const auto labelled = [&](const char* key, double share) {
    Rect rect = next(share);
    ui.leading_label(rect, key);
    return rect;
  };
  const std::vector<std::string> levels{ui.words("level.1"), ui.words("level.2"),
                                        ui.words("level.3")};
  practice.level =
      ui.segments("level", labelled("quiz.level", kLevelShare), levels, practice.level - 1)
          .value_or(practice.level - 1) +
      1;
  const FieldResult seed =
      ui.field(labelled("quiz.seed", kSeedShare),
               {.id = "seed", .value = std::to_string(practice.seed), .is_prose = true});
  if (ui.button("quiz.new_seed", next(1 - kLevelShare - kSeedShare))) practice.seed = fresh_seed();
  if (practice == ui.model.practice && seed.edited.value_or("").empty()) return;
  ui.send_checked([&] {
    if (seed.edited)
      practice.seed = read_number(*seed.edited, 0, kLargestSeed, ui.words("quiz.seed"));
    practice.serial = 0;
    return act::SetPractice{practice};
  });
}

void draw_practice_card(Ui& ui, const Rect& card) {
  constexpr double kPadding = 12;
  const Model& model = ui.model;
  ui.pen().card(card);
  Rect rest = card.inset(kPadding, kPadding);
  PracticeSession practice = model.practice;
  choose_activity(ui, rest.take_top(ui.control_height, kControlGap), practice);
  std::vector<QuestionSource> sources{QuestionSource::Own, QuestionSource::Generated,
                                      QuestionSource::Missed};
  QuestionSource source = practice.source;
  if (practice.only_constructs() && !practice.repeats()) {
    std::erase(sources, QuestionSource::Own);
    source = QuestionSource::Generated;
  }
  if (ui.choice("source", rest.take_top(ui.control_height, kControlGap), kQuestionSourceNames,
                sources, source))
    practice.draw_from(source);

  rest = rest.inset(space::kSmall, 0);
  const Rect foot = rest.take_bottom(ui.control_height);
  if (model.exercise && is_exam_question(model.exercise->question.kind)) {
    ui.checkbox("quiz.choices", foot, practice.wants_choices);
  } else if (ui.style.has_keyboard && !model.page_address) {
    ui.pen().fit(foot, Align::Left, ui.words("quiz.keys"), {text_size::kSmall, Ink::Muted});
  }
  draw_score(ui, rest, practice);
  if (practice != model.practice) ui.send(act::SetPractice{practice});
}

}  // namespace kmpviz
