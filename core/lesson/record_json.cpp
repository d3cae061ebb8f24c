#include "core/lesson/record_json.hpp"

#include "core/lesson/lesson_json.hpp"

namespace kmpviz {
namespace {

Tally read_tally(JsonObject object) {
  constexpr int kMostAsked = 1'000'000'000;
  const int asked = object.number("asked", 0, kMostAsked).value_or(0);
  const Tally tally{asked, object.number("right", 0, asked).value_or(0),
                    object.number("owed", 0, kMostOwed).value_or(0)};
  object.finish();
  return tally;
}

PastQuestion read_past_question(JsonObject object) {
  const Ask ask = object.choice("question", kAskNames).value_or(Ask::Table);
  object.require("question");
  const Slide slide = read_slide(object);
  return {slide.problem, ask, slide.step};
}

}  // namespace

Record read_record(JsonObject object) {
  Record record;
  if (auto score = object.object("score")) {
    for (const Ask ask : kAskNames.values()) {
      if (const auto tally = score->object(kAskNames[ask])) record.score[ask] = read_tally(*tally);
    }
    score->finish();
  }
  for (const JsonObject& missed : object.objects("missed"))
    record.missed.push_back(read_past_question(missed));
  object.finish();
  return record;
}

JsonValue record_as_json(const Record& record) {
  JsonValue score = JsonValue::object();
  for (const auto& [ask, tally] : record.score)
    score[kAskNames[ask]] = {{"asked", tally.asked}, {"right", tally.right}, {"owed", tally.owed}};
  JsonValue missed = JsonValue::array();
  for (const PastQuestion& past : record.missed) {
    missed.push_back(
        slide_as_json({.problem = past.problem, .mode = Mode::Practice, .step = past.after}));
    missed.back()["question"] = kAskNames[past.ask];
  }
  return {{"score", score}, {"missed", missed}};
}

}  // namespace kmpviz
