#include "core/saved/history_json.hpp"

#include "core/algorithms/list.hpp"
#include "core/random.hpp"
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

QuestionKind read_kind(JsonObject& object) {
  const auto kind = object.choice("question", kQuestionKindNames);
  object.require("question");
  // A view has an option of the same name, for My code.
  object.set_aside("question");
  return kind.value_or(QuestionKind::Table);
}

Mistake read_mistake(JsonObject& object) {
  return {object.text("mistake"), object.text("convention")};
}

void write_mistake(JsonValue& json, const Mistake& mistake) {
  if (!mistake.name.empty()) json["mistake"] = mistake.name;
  if (!mistake.convention.empty()) json["convention"] = mistake.convention;
}

Asked read_asked(JsonObject object) {
  constexpr int kLatestYear = 9999;
  const QuestionKind kind = read_kind(object);
  Asked asked{{},
              object.text("answer"),
              object.choice("result", kResultNames).value_or(Result::Wrong),
              read_mistake(object),
              object.number("year", 0, kLatestYear).value_or(0),
              object.flag("seen", false)};
  // Format 2 wrote a missed question as a page, with an empty title and note.
  for (const char* key : {"title", "note"}) object.find(key);
  const View view = read_view(object);
  finish_view(object);
  asked.question = {view.problem, kind, view.step};
  return asked;
}

JsonValue asked_as_json(const std::vector<Asked>& questions) {
  JsonValue all = JsonValue::array();
  for (const auto& [question, answer, result, mistake, year, is_seen] : questions) {
    JsonValue json =
        view_as_json({.problem = question.problem, .step = std::max(0, question.after)});
    json["question"] = kQuestionKindNames[question.kind];
    json["answer"] = answer;
    json["result"] = kResultNames[result];
    write_mistake(json, mistake);
    if (year > 0) json["year"] = year;
    if (is_seen) json["seen"] = true;
    all.push_back(json);
  }
  return all;
}

FirstTry read_first_try(JsonObject object) {
  FirstTry first_try{
      {read_kind(object), object.choice("algorithm", algorithm_names()).value_or("")},
      object.flag("right", false),
      read_mistake(object),
      object.number("id", 0, kLargestSeed).value_or(0)};
  object.finish();
  return first_try;
}

Round read_round(JsonObject object) {
  Round round{object.flag("mock", false) ? RoundKind::Mock : RoundKind::Set,
              object.number("seed", 0, kLargestSeed).value_or(0)};
  for (const JsonObject& asked : object.objects("questions"))
    round.questions.push_back(read_asked(asked));
  round.at =
      object.number("at", 0, std::max(0, static_cast<int>(round.questions.size()) - 1)).value_or(0);
  object.finish();
  return round;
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
    history.missed.push_back(read_asked(missed));
  // Settings format 2 has neither of these lists.
  const auto list = [&](const char* key) {
    return object.find(key) == nullptr ? std::vector<JsonObject>() : object.objects(key);
  };
  for (const JsonObject& each : list("tries")) history.add(read_first_try(each));
  for (const JsonObject& each : list("unfinished")) {
    const Round round = read_round(each);
    if (round.count(Result::Open) > 0) history.unfinished[round.kind] = round;
  }
  object.finish();
  return history;
}

JsonValue practice_history_as_json(const PracticeHistory& history) {
  JsonValue json{{"score", JsonValue::object()},
                 {"missed", asked_as_json(history.missed)},
                 {"tries", JsonValue::array()}};
  for (const auto& [kind, tally] : history.score)
    json["score"][kQuestionKindNames[kind]] = {
        {"asked", tally.asked}, {"right", tally.right}, {"owed", tally.owed}};
  for (const auto& [skill, is_right, mistake, id] : history.tries) {
    JsonValue each{{"question", kQuestionKindNames[skill.kind]}, {"right", is_right}, {"id", id}};
    if (!skill.algorithm.empty()) each["algorithm"] = skill.algorithm;
    write_mistake(each, mistake);
    json["tries"].push_back(each);
  }
  for (const auto& [kind, round] : history.unfinished)
    json["unfinished"].push_back({{"mock", kind == RoundKind::Mock},
                                  {"seed", round.seed},
                                  {"at", round.at},
                                  {"questions", asked_as_json(round.questions)}});
  return json;
}

}  // namespace kmpviz
