// What to practise and on what, and the score.
#include <fmt/format.h>

#include <cmath>

#include "app/gui/panels/panels.hpp"

namespace kmpviz {

namespace {

void draw_missed_bar(Ui& ui, const NextPlace& next) {
  constexpr double kWordsShare = 0.7;
  const Quiz& quiz = ui.model.quiz;
  const Rect rect = next(kWordsShare);
  const Rect place = next(1 - kWordsShare);
  if (quiz.record != Record() && ui.button("quiz.clear", place))
    ui.send(act::SetMenu{OpenMenu{"quiz.clearing"}});
  if (!ui.model.exercise) return;
  const Run& run = *ui.model.replay->searched();
  ui.pen().fit(rect, Align::Left,
               ui.words("quiz.missed", {{"count", quiz.record.missed.size()},
                                        {"book", ui.words("book." + run.options.book)}}),
               kControlStyle);
}

void confirm_clearing(Ui& ui) {
  if (question_card(ui, "quiz.clearing",
                    {{ui.words("quiz.clearing.no")}, {ui.words("quiz.clear")}}) != 1)
    return;
  ui.send(act::ClearRecord{});
  ui.send(act::NextQuestion{});
}

void choose_activity(Ui& ui, const Rect& rect, Quiz& quiz) {
  const std::vector<Activity> offered = activities_for(ui.model.algorithm());
  std::vector<std::string> labels(offered.size());
  std::ranges::transform(offered, labels.begin(), [&](Activity each) {
    return ui.words("activity." + kActivityNames[each]);
  });
  const auto chosen = static_cast<int>(std::ranges::find(offered, quiz.activity) - offered.begin());
  if (const auto picked =
          ui.segments("activity", rect, labels, quiz.only || quiz.repeats() ? -1 : chosen))
    quiz.take_up(offered.at(*picked));
}

// A click on a kind asks only that, and another goes back to the activity.
void draw_score(Ui& ui, Rect rect, Quiz& quiz) {
  constexpr double kScoreShare = 0.22;
  std::vector<Ask> kinds;
  for (const Ask ask : kAskNames.values()) {
    if (ui.model.algorithm().asks(ask)) kinds.push_back(ask);
  }
  Pen& pen = ui.pen();
  const int across = ui.is_narrow ? 2 : 1;
  pen.rule(rect);
  pen.fit(rect.take_top(row_height::kTable), Align::Left, ui.words("quiz.score"), kHeadingStyle);
  const double height = std::min(
      ui.control_height, rect.height / std::ceil(static_cast<double>(kinds.size()) / across));
  std::vector<Rect> places;
  for (const Ask ask : kinds) {
    if (places.empty()) places = split(rect.take_top(height), across);
    Rect row = places.front();
    places.erase(places.begin());
    const Rect place =
        ui.is_narrow ? row.inset(-space::kHair, 0) : row.inset(-space::kSmall, stroke::kHair);
    const ControlState mouse = ui.track("kind." + kAskNames[ask], place);
    const bool is_only = quiz.only == ask && !quiz.repeats();
    if (mouse.hovered || is_only || (ui.model.exercise && ui.model.exercise->question.ask == ask))
      pen.box(place, Ink::Well, is_only ? Ink::Muted : Ink::None, corner::kControl);
    if (mouse.clicked) quiz.take_up(quiz.activity, is_only ? std::nullopt : std::optional(ask));
    if (ui.is_narrow) row.take_right(space::kWide);
    const Tally tally = quiz.record.tally(ask);
    const Ink ink = tally.owed > 0 ? Ink::Unequal : Ink::Equal;
    pen.fit(row.take_right(row.width * kScoreShare), Align::Right,
            tally.asked == 0 ? "–" : fmt::format("{}/{}", tally.right, tally.asked),
            {text_size::kLabel, tally.asked == 0 ? Ink::Muted : ink, Font::MonoBold});
    pen.fit(row, Align::Left, ui.words("kind." + kAskNames[ask]), kControlStyle);
  }
}

}  // namespace

void draw_quiz_source(Ui& ui, const NextPlace& next) {
  if (ui.model.quiz.repeats()) {
    confirm_clearing(ui);
    return draw_missed_bar(ui, next);
  }
  constexpr double kLevelShare = 0.44;
  constexpr double kSeedShare = 0.32;
  Quiz quiz = ui.model.quiz;
  const auto labelled = [&](const char* key, double share) {
    Rect rect = next(share);
    ui.leading_label(rect, key);
    return rect;
  };
  const std::vector<std::string> levels{ui.words("level.1"), ui.words("level.2"),
                                        ui.words("level.3")};
  quiz.level = ui.segments("level", labelled("quiz.level", kLevelShare), levels, quiz.level - 1)
                   .value_or(quiz.level - 1) +
               1;
  const FieldResult seed =
      ui.field(labelled("quiz.seed", kSeedShare),
               {.id = "seed", .value = std::to_string(quiz.seed), .is_prose = true});
  if (ui.button("quiz.new_seed", next(1 - kLevelShare - kSeedShare))) quiz.seed = fresh_seed();
  if (quiz == ui.model.quiz && seed.edited.value_or("").empty()) return;
  ui.send_checked([&] {
    if (seed.edited) quiz.seed = read_number(*seed.edited, 0, kLargestSeed, ui.words("quiz.seed"));
    quiz.serial = 0;
    return act::SetQuiz{quiz};
  });
}

void draw_quiz_card(Ui& ui, const Rect& card) {
  constexpr double kPadding = 12;
  const Model& model = ui.model;
  ui.pen().card(card);
  Rect rest = card.inset(kPadding, kPadding);
  Quiz quiz = model.quiz;
  choose_activity(ui, rest.take_top(ui.control_height, kControlGap), quiz);
  std::vector<QuizSource> sources{QuizSource::Own, QuizSource::Generated, QuizSource::Missed};
  QuizSource source = quiz.source;
  if (quiz.only_constructs() && !quiz.repeats()) {
    std::erase(sources, QuizSource::Own);
    source = QuizSource::Generated;
  }
  if (ui.choice("source", rest.take_top(ui.control_height, kControlGap), kQuizSourceNames, sources,
                source))
    quiz.draw_from(source);

  rest = rest.inset(space::kSmall, 0);
  const Rect foot = rest.take_bottom(ui.control_height);
  if (model.exercise && is_exam_question(model.exercise->question.ask)) {
    ui.checkbox("quiz.choices", foot, quiz.wants_choices);
  } else if (!ui.is_narrow && !model.page_address) {
    ui.pen().fit(foot, Align::Left, ui.words("quiz.keys"), {text_size::kSmall, Ink::Muted});
  }
  draw_score(ui, rest, quiz);
  if (quiz != model.quiz) ui.send(act::SetQuiz{quiz});
}

}  // namespace kmpviz
