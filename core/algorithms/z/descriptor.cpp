#include "core/algorithms/z/descriptor.hpp"

#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace z {
namespace {

Narration narrate_arrival(Narrator& narrator) {
  const Moment& moment = narrator.moment;
  const State& now = moment.now;
  const Span box = box_of(moment);
  if (now.is(kOutside)) return narrator.say("z.outside", "z.outside.why");
  const int mirror = now.shift - box.begin;
  narrator.with({{"mirror", narrator.shown(mirror)},
                 {"value", moment.run.trace.table()[mirror]},
                 {"left", box.end - now.shift}});
  return narrator.say("z.copy", now.is(kCopy) ? "z.copy.inside" : "z.copy.edge");
}

std::string_view why_advance(const Moment& moment) {
  if (moment.now.j == moment.run.pattern.size()) return "why.all_matched";
  return moment.now.i == moment.subject().size() ? "z.advance.end" : "z.advance";
}

class Z : public Algorithm {
 public:
  Z()
      : Algorithm({.name = "z",
                   .table = {.name = "z", .i = "i", .j = "j", .is_by_position = true},
                   .landing = Landing::Slide,
                   .early_stop = EarlyStop::Never,
                   .comparisons_a_symbol = 2},
                  {&picture(), &tables(), &quiz()}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    search(problem.text.symbols(), p, build_z(p, record), problem.options, record);
    return {};
  }

  Narration narrate(Narrator& narrator) const override {
    const State& now = narrator.now;
    narrator.with(
        {{"length", now.j}, {"head", narrator.head(now.j)}, {"first", narrator.shown(0)}});
    if (now.is(kStartTable)) return narrator.say("z.start", "z.start.why");
    if (now.is(kStartSearch)) return narrator.start_search("z.search");
    if (now.is(kWriteFirst)) return narrator.write("z.first", "z.first.why");
    if (now.is(kWrite))
      return narrator.write("z.write", now.j > 0 ? "z.write.why" : "z.entry.none");
    if (now.is(kEqual)) return narrator.comparison("z.equal");
    if (now.is(kUnequal)) return narrator.comparison("z.unequal");
    if (now.is(kAdvance)) return narrator.advance(why_advance(narrator.moment));
    if (now.is(kNewBox)) return narrator.say("z.length", now.j > 0 ? "z.box" : "z.box.empty");
    return narrate_arrival(narrator);
  }
};

}  // namespace
}  // namespace z

const Algorithm& z_algorithm() {
  static const z::Z descriptor;
  return descriptor;
}

}  // namespace kmpviz
