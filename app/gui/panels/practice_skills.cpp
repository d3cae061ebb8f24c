// The first screen of Practice: the skills, what to do next, and the other rounds.

#include "app/gui/panels/lists.hpp"
#include "app/gui/panels/panels.hpp"
#include "core/model/titles.hpp"

namespace kmpviz {
namespace {

constexpr double kSkillHeight = 76;
constexpr double kSkillsButtonHeight = 52;

const Book& book_to_practise(const Model& model) {
  return book_named(model.readers_book().value_or(model.view.problem.options.book));
}

Action start_set(const Model& model, const std::optional<Skill>& skill) {
  const PracticePlace& place = model.practice.place;
  const Book& book = book_to_practise(model);
  return act::SetPractice{
      place.starting(skill ? set_of_five(*skill, book, place.seed) : mock_paper(book, place.seed))};
}

Action take_up_round(const Model& model, Round round) {
  if (round.kind == RoundKind::Set)
    round.at = static_cast<int>(std::ranges::find(round.questions, Result::Open, &Asked::result) -
                                round.questions.begin());
  return act::SetPractice{model.practice.place.opening(round, PracticePage::Question)};
}

ListLine note_line(Ui& ui, const std::string& text, int lines) {
  return {lines * text_size::kLabel * kLineSpacing + 1,
          [&ui, text](const Rect& rect) { ui.pen().paragraph(rect, text, kHeadingStyle); }};
}

// Returns whether it was clicked, and leaves in `rect` the room within it.
bool draw_list_button(Ui& ui, const std::string& id, Rect& rect, bool is_suggested = false) {
  const ControlState state = ui.track(id, rect);
  ui.pen().box(rect, state.hovered ? Ink::Well : Ink::Card, is_suggested ? Ink::I : Ink::Edge,
               corner::kControl, is_suggested ? stroke::kNormal : stroke::kHair);
  rect = rect.inset(space::kWide, space::kSmall);
  return state.clicked;
}

void draw_skill(Ui& ui, Rect rect, const Skill& skill, bool is_suggested) {
  constexpr double kStateWidth = 110;
  const Book& book = book_to_practise(ui.model);
  const SkillRecord record = ui.model.practice.history.record_of(skill, book);
  const std::string id = "skill." + kQuestionKindNames[skill.kind] +
                         (skill.algorithm.empty() ? "" : "." + skill.algorithm);
  if (draw_list_button(ui, id, rect, is_suggested)) ui.send(start_set(ui.model, skill));
  // Where there is room for only one column, the marks stand under the title.
  Rect marks = ui.style.forms.columns == 1
                   ? rect.take_bottom(rect.height / 2)
                   : rect.take_right(kStateWidth + kRecentTries * kResultPitch);
  ui.pen().fit(rect, Align::Left, skill_title(skill, book, ui.words), {text_size::kTitle});
  const char* unmastered = record.recent.empty() ? "skill.new" : "skill.learning";
  ui.pen().fit(marks.take_right(kStateWidth), Align::Right,
               ui.words(record.is_mastered() ? "skill.mastered" : unmastered),
               {text_size::kLabel, record.is_mastered() ? Ink::Equal : Ink::Muted});
  for (int k = 0; k < kRecentTries; k++) {
    Result result = Result::Open;
    if (k < std::ssize(record.recent))
      result = record.recent[k].is_right ? Result::Right : Result::Wrong;
    draw_result(ui, marks.take_left(kResultPitch).centre(), result);
  }
}

// Those that have been asked for, and those that have been tried.
std::vector<Skill> further_skills(const Model& model) {
  const std::string& more = model.practice.place.more;
  std::vector<Skill> skills =
      more.empty() ? std::vector<Skill>() : skills_of(algorithm_named(more));
  for (const FirstTry& each : model.practice.history.tries) {
    if (std::ranges::count(skills, each.skill) == 0) skills.push_back(each.skill);
  }
  const std::vector<Skill> listed = skills_of(book_to_practise(model));
  std::erase_if(skills, [&](const Skill& skill) { return std::ranges::count(listed, skill) > 0; });
  return skills;
}

void offer_more_skills(Ui& ui, const Rect& rect) {
  const Options options = Options().in_book(book_to_practise(ui.model));
  std::vector<MenuCommand> commands;
  for (const Algorithm* algorithm : ui.model.offered_algorithms()) {
    PracticePlace place = ui.model.practice.place;
    const bool is_listed = place.more == algorithm->name();
    place.more = is_listed ? "" : algorithm->name();
    commands.push_back({{.text = algorithm_title(*algorithm, options, ui.words),
                         .note = algorithm == &books_kmp(options) ? ui.words("skill.more.kmp") : "",
                         .ticked = is_listed,
                         .id = "more." + algorithm->name()},
                        act::SetPractice{place}});
  }
  command_menu(ui, "skill.more", rect, ui.words("skill.more"), commands, MenuLabel::Hidden);
}

void choose_seed(Ui& ui, Rect rect) {
  ui.leading_label(rect, "quiz.seed");
  PracticePlace place = ui.model.practice.place;
  const FieldResult typed =
      ui.field(rect, {.id = "seed", .value = std::to_string(place.seed), .is_prose = true});
  if (typed.edited.value_or("").empty()) return;
  ui.send_checked([&] {
    place.seed = read_number(typed.edited.value_or(""), 0, kLargestSeed, ui.words("quiz.seed"));
    return act::SetPractice{place};
  });
}

void list_skills(Ui& ui, ListColumn& lines) {
  const PracticeHistory& history = ui.model.practice.history;
  const Book& book = book_to_practise(ui.model);
  const std::vector<Skill> skills = skills_of(book);
  const auto mastered = std::ranges::count_if(
      skills, [&](const Skill& skill) { return history.record_of(skill, book).is_mastered(); });
  lines.push_back(list_heading(
      ui, ui.words("skill.count", {{"mastered", mastered}, {"count", skills.size()}})));
  lines.push_back(note_line(ui, ui.words("skill.rule"), 3 - ui.style.forms.columns));
  const auto add = [&, next = history.unfinished.empty() ? history.next_skill(book)
                                                         : std::nullopt](const Skill& skill) {
    lines.push_back({kSkillHeight, [&ui, skill, next](const Rect& rect) {
                       draw_skill(ui, rect, skill, skill == next);
                     }});
  };
  for (const Skill& skill : skills) add(skill);
  lines.push_back({ui.control_height, [&ui](const Rect& rect) { offer_more_skills(ui, rect); }});
  for (const Skill& skill : further_skills(ui.model)) add(skill);
}

void list_suggestion(Ui& ui, ListColumn& lines) {
  const PracticeHistory& history = ui.model.practice.history;
  const Book& book = book_to_practise(ui.model);
  const std::optional<Skill> next = history.next_skill(book);
  std::string title = next ? skill_title(*next, book, ui.words) : ui.words("round.mock");
  std::string reason = ui.words(next ? "suggest.unmastered" : "suggest.ready");
  const char* verb = next ? "suggest.set" : "suggest.mock";
  if (const auto mistake = next ? history.record_of(*next, book).recurring_mistake() : std::nullopt)
    reason = ui.words.joined(ui.words("suggest.recurs"), mistake->say(ui.words));
  if (!history.unfinished.empty()) {
    title = history.unfinished.begin()->second.title(ui.words);
    reason = ui.words("suggest.unfinished");
    verb = "suggest.continue";
  }
  lines.push_back(list_heading(ui, ui.words("suggest.next", {{"title", title}})));
  lines.push_back(note_line(ui, reason, 3));
  lines.push_back(
      {kSkillsButtonHeight, [&ui, verb](const Rect& rect) {
         if (ui.button("suggest.start", rect, Emphasis::Primary, ui.words(verb), text_size::kTitle))
           ui.send(take_suggestion(ui.model));
       }});
}

Action open_round(const Model& model, RoundKind kind) {
  const auto& unfinished = model.practice.history.unfinished;
  if (unfinished.contains(kind)) return take_up_round(model, unfinished.at(kind));
  if (kind == RoundKind::Mock) return start_set(model, std::nullopt);
  const std::vector<Asked>& missed = model.practice.history.missed;
  Round round{.kind = kind, .questions = {missed.rbegin(), missed.rend()}};
  if (kind == RoundKind::Papers) round = past_papers();
  if (kind == RoundKind::Own) round = own_questions(model.view.problem);
  for (Asked& asked : round.questions) {
    const auto miss = std::ranges::find(missed, asked.question, &Asked::question);
    if (miss != missed.end()) asked = *miss;
  }
  return act::SetPractice{model.practice.place.opening(round, PracticePage::List)};
}

void list_rounds(Ui& ui, ListColumn& lines) {
  for (const RoundKind kind :
       {RoundKind::Mock, RoundKind::Papers, RoundKind::Missed, RoundKind::Own}) {
    lines.push_back({kSkillHeight, [&ui, kind](Rect rect) {
                       const std::string id = "round." + kRoundKindNames[kind];
                       if (draw_list_button(ui, id, rect)) ui.send(open_round(ui.model, kind));
                       ui.pen().fit(rect.take_top(rect.height / 2), Align::Left, ui.words(id),
                                    {text_size::kTitle});
                       ui.pen().fit(rect, Align::Left,
                                    ui.words(id + ".note",
                                             {{"count", ui.model.practice.history.missed.size()}}),
                                    kNoteStyle);
                     }});
  }
  lines.push_back({ui.control_height, [&ui](const Rect& rect) {
                     const std::vector<Rect> halves = split(rect, 2);
                     choose_seed(ui, halves[0]);
                     if (ui.model.practice.history != PracticeHistory() &&
                         ui.button("quiz.clear", halves[1]))
                       ui.send(act::SetMenu{OpenMenu{"quiz.clearing"}});
                   }});
}

}  // namespace

Action take_suggestion(const Model& model) {
  const PracticeHistory& history = model.practice.history;
  return history.unfinished.empty() ? start_set(model, history.next_skill(book_to_practise(model)))
                                    : take_up_round(model, history.unfinished.begin()->second);
}

void draw_skills(Ui& ui, const Screen& screen) {
  constexpr double kSkillsShare = 0.6;
  if (question_card(ui, "quiz.clearing",
                    {{ui.words("quiz.clearing.no")}, {ui.words("quiz.clear")}}) == 1)
    ui.send(act::ClearPracticeHistory{});
  std::vector<ListColumn> columns(ui.style.forms.columns);
  list_suggestion(ui, columns.back());
  list_skills(ui, columns.front());
  list_rounds(ui, columns.back());
  draw_lists(ui, screen.body, columns, kSkillsShare);
}

}  // namespace kmpviz
