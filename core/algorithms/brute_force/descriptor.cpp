#include "core/algorithms/brute_force/descriptor.hpp"

#include "core/algorithms/brute_force/brute_force.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace {

Narration narrate_backing_up(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const int again = moment.before.i - moment.now.i;
  narrator.with(
      {{"old_i", narrator.shown(moment.before.i)}, {"matched", narrator.head(moment.before.j)}});
  const char* what = again > 0 ? "what.back_up" : "what.back_up_i_stays";
  if (again < 0) what = "what.back_up_i_on";
  if (narrator.words.notation().has_shift()) what = "what.next_shift";
  if (moment.resumes()) return narrator.say(what, "why.back_up_after_match");
  return narrator.say(what, moment.before.j > 0 ? "why.back_up" : "why.back_up_nothing_lost");
}

class BruteForce : public Algorithm {
 public:
  BruteForce() : Algorithm({.name = "bf", .landing = Landing::I}, {}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    bf::search(problem.text.symbols(), p, problem.options, record);
    return {};
  }

  Narration narrate(Narrator& narrator) const override {
    switch (narrator.now.kind()) {
      case Kind::Start:
        return narrator.start_search("why.start_bf", narrator.words.notation().has_shift()
                                                         ? "what.next_shift"
                                                         : "what.start_search");
      case Kind::Compare: return narrator.comparison_from_left("why.mismatch_bf");
      case Kind::Advance: return narrator.advance_to_right();
      default: return narrate_backing_up(narrator);
    }
  }
};

}  // namespace

const Algorithm& brute_force() {
  static const BruteForce descriptor;
  return descriptor;
}

}  // namespace kmpviz
