#include "core/saved/history_json.hpp"

#include "core/view/view_json.hpp"

namespace kmpviz {
namespace {

Tally read_tally(JsonObject object) {
  const int asked = object.number("asked", 0, kMostAsked).value_or(0);
  const Tally tally{asked, object.number("right", 0, asked).value_or(0),
                    object.number("owed", 0, kMostOwed).value_or(0)};
  object.finish();
  return tally;
}

PastQuestion read_past_question(JsonObject object) {
  const QuestionKind kind =
      object.choice("question", kQuestionKindNames).value_or(QuestionKind::Table);
  object.require("question");
  // A view has an option of the same name, for My code.
  object.set_aside("question");
  // Format 2 wrote a missed question as a page, with an empty title and note.
  for (const char* key : {"title", "note"}) object.find(key);
  const View view = read_view(object);
  finish_view(object);
  return {view.problem, kind, view.step};
}

}  // namespace

PracticeHistory read_practice_history(JsonObject object) {
  PracticeHistory history;
  if (auto score = object.object("score")) {
    for (const QuestionKind kind : kQuestionKindNames.values()) {
      if (const auto tally = score->object(kQuestionKindNames[kind]))
        history.score[kind] = read_tally(*tally);
    }
    score->finish();
  }
  for (const JsonObject& missed : object.objects("missed"))
    history.missed.push_back(read_past_question(missed));
  object.finish();
  return history;
}

JsonValue practice_history_as_json(const PracticeHistory& history) {
  JsonValue score = JsonValue::object();
  for (const auto& [kind, tally] : history.score)
    score[kQuestionKindNames[kind]] = {
        {"asked", tally.asked}, {"right", tally.right}, {"owed", tally.owed}};
  JsonValue missed = JsonValue::array();
  for (const PastQuestion& past : history.missed) {
    missed.push_back(view_as_json({.problem = past.problem, .step = past.after}));
    missed.back()["question"] = kQuestionKindNames[past.kind];
  }
  return {{"score", score}, {"missed", missed}};
}

}  // namespace kmpviz
