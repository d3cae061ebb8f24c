// A question with the choices A to D, for a room to vote on.

#include <fmt/format.h>

#include "core/answers/verdict.hpp"
#include "core/questions/prompt.hpp"
#include "core/questions/quiz.hpp"
#include "core/tasks/kinds.hpp"
#include "core/tasks/question_figure.hpp"
#include "core/tasks/room_choices.hpp"

namespace kmpviz {
namespace {

constexpr int kLastChoice = static_cast<int>(kChoices) - 1;

std::string letter_of(int choice) { return {static_cast<char>('A' + choice)}; }

struct Posed {
  Question question;
  RoomChoices choices;
};

// In one row if they fit there at full size, and otherwise in two rows or four. Takes their room
// off `card`.
std::vector<Rect> choice_places(const Pen& pen, Rect& card, const std::vector<std::string>& faces,
                                const TextStyle& style) {
  double widest = 0;
  for (const std::string& face : faces) widest = std::max(widest, pen.width(face, style));
  const double height = std::max(kFingerHeight, 1.7 * style.size);
  int across = static_cast<int>(kChoices);
  while (across > 1 &&
         widest * (across == 2 ? Pen::kLeastShare : 1) + 2 * height > card.width / across)
    across /= 2;
  const int rows = static_cast<int>(kChoices) / across;
  const Rect room = card.take_bottom(rows * (height + space::kMedium)).inset(space::kTight, 0);
  std::vector<Rect> places;
  for (int row = 0; row < rows; row++) {
    for (int column = 0; column < across; column++) {
      places.push_back(Rect{room.x + column * room.width / across,
                            room.y + row * (height + space::kMedium), room.width / across, height}
                           .inset(space::kTight, 0));
    }
  }
  return places;
}

void draw_choice(Pen& pen, Rect place, int choice, const std::string& face, Look look,
                 const TextStyle& style) {
  draw_cell(pen, place, look, strong_if(look == Look::Equal));
  const Ink ink = look == Look::Blank ? Ink::Muted : Ink::Text;
  place = place.inset(space::kMedium, 0);
  pen.fit(place.take_left(style.size, space::kTight), Align::Centre, letter_of(choice),
          {style.size, look == Look::Plain ? Ink::I : ink, Font::MonoBold});
  const Rect sign = place.take_right(style.size);
  if (look == Look::Equal) pen.fit(sign, Align::Centre, "✓", {style.size, Ink::Equal});
  if (look == Look::Unequal) pen.fit(sign, Align::Centre, "✕", {style.size, Ink::Unequal});
  draw_squeezed(pen, place, face, {style.size, ink, style.font});
}

// Each question is a part. Between two of them stands a part that only shows the first's answer.
class ChoiceTask : public Task {
 public:
  ChoiceTask(const TaskSpec& spec, const View& view)
      : Task(TaskKind::Choose, Input::Choice, {}),
        replay_(make_replay(problem_to_ask(spec.question, view.problem))),
        pace_(view.pace),
        shows_why_(view.why.value_or(false)) {
    notation_ = run().notation(Phase::Search);
    if (run().pattern.empty()) return;
    for (auto next = pose(spec.question, run(), view.step); next;
         next = pose(spec.question, run(), next->deciding_step)) {
      if (!posed_.empty()) parts_.push_back({0, 0, 0});
      posed_.push_back({*next, room_choices(*next, run())});
      parts_.push_back({0, kLastChoice, posed_.back().choices.right});
      if (spec.question != QuestionKind::Predict || next->deciding_step >= spec.asks_until ||
          std::ssize(posed_) == kMostInSeries)
        break;
    }
  }

  std::string question(const Words& words, const Attempt& attempt) const override {
    return printed_prompt(posed(attempt).question, run(), words).what;
  }

 private:
  static constexpr int kMostInSeries = 500;

  const Run& run() const { return *replay_->searched(); }
  const Posed& posed(const Attempt& attempt) const { return posed_.at(attempt.part / 2); }
  bool is_revealed(const Attempt& attempt) const {
    return attempt.part % 2 == 1 || is_right(attempt);
  }

  Reply comment(const Attempt& attempt, const Words& words) const override {
    const auto& [question, choices] = posed(attempt);
    if (!is_revealed(attempt)) {
      if (!attempt.value) return {};
      return {words("room.wrong", {{"letter", letter_of(*attempt.value)}}), Ink::Unequal};
    }
    std::string reason = breakdown(question, run(), words);
    if (question.kind == QuestionKind::Predict || question.kind == QuestionKind::Mismatch)
      reason = replay_->narration({.step = question.deciding_step}, words).what;
    return {words.joined(words("room.right", {{"letter", letter_of(choices.right)}}), reason)};
  }

  void draw_strings(Pen& pen, const Rect& rect, const Question& question, bool is_filled,
                    const Frame& frame) const {
    // The figure is laid out for a student's own screen, and grows for the back row.
    constexpr Size kNatural{760, 240};
    constexpr int kMostEnlarged = 20;  // symbols in a row
    const bool is_long = std::max(run().text.size(), run().pattern.size()) > kMostEnlarged;
    const double scale = std::min(rect.width / kNatural.width, rect.height / kNatural.height);
    std::string filled = fmt::format("{}", fmt::join(question.key, " "));
    if (question.kind == QuestionKind::Construct) filled = run().pattern.source();
    const Verdict right{.correct = true, .given = question.key};
    pen.scaled(rect, is_long || frame.narrow ? 1 : std::max(1.0, scale),
               [&](Pen& inner, const Rect& area) {
                 draw_question_figure(inner, area.inset(frame.margin(), space::kMedium), question,
                                      run(), is_filled ? filled : "", is_filled ? &right : nullptr,
                                      frame);
               });
  }

  void draw_picture(Pen& pen, const Rect& rect, const Attempt& attempt, Frame frame) const {
    const Question& question = posed(attempt).question;
    const bool answers = is_revealed(attempt);
    if (question.kind != QuestionKind::Predict && (!answers || !is_about_search(question.kind)))
      return draw_strings(pen, rect, question, answers, frame);
    frame.step = frame.glides_from = answers ? question.deciding_step : question.shown_step;
    frame.motion = 1;
    frame.pace = pace_;
    frame.why = answers && shows_why_;
    frame.conceal = frame.asks = !answers;
    frame.passes = is_count(question.kind) || question.kind == QuestionKind::Starts;
    frame.large = !frame.narrow;
    frame.bare = frame.exported = true;
    replay_->draw_stage(pen, rect, frame);
  }

  void paint(Pen& pen, const Rect& card, const Attempt& attempt,
             const Frame& frame) const override {
    constexpr double kChoiceSize = 32;
    const TextStyle style{frame.narrow ? text_size::kTitle : kChoiceSize, Ink::Text, Font::Mono};
    const auto& [question, choices] = posed(attempt);
    std::vector<std::string> faces;
    faces.reserve(kChoices);
    for (const auto& choice : choices.all)
      faces.push_back(choice.pattern.empty()
                          ? choice_in_words(choice.numbers, question, run(), pen.words)
                          : printable(choice.pattern));
    Rect rest = card;
    const std::vector<Rect> places = choice_places(pen, rest, faces, style);
    draw_picture(pen, rest, attempt, frame);
    // The only answers are the choices, whatever the picture offers.
    pen.scene.hotspots.clear();
    for (int k = 0; k <= kLastChoice; k++) {
      Look look = attempt.value == k ? Look::Unequal : Look::Plain;
      if (is_revealed(attempt)) look = k == choices.right ? Look::Equal : Look::Blank;
      draw_choice(pen, places[k], k, faces[k], look, style);
      if (!is_revealed(attempt)) pen.hotspot(places[k], Hotspot::Target::Answer, k);
    }
  }

  std::shared_ptr<const Replay> replay_;
  Pace pace_;
  bool shows_why_;
  std::vector<Posed> posed_;
};

}  // namespace

std::unique_ptr<Task> make_choice_task(const TaskSpec& spec, const View& view) {
  return std::make_unique<ChoiceTask>(spec, view);
}

}  // namespace kmpviz
