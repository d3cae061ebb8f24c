#include "core/algorithms/horspool/descriptor.hpp"

#include "core/algorithms/by_symbol/by_symbol.hpp"
#include "core/algorithms/horspool/horspool.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace {

class Horspool : public BySymbol {
 public:
  Horspool()
      : BySymbol({.name = "horspool",
                  .table = {.name = "shift", .i = "i", .j = "j"},
                  .landing = Landing::Slide,
                  .early_stop = EarlyStop::Always},
                 by_symbol::parts(), "horspool") {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    SymbolTable shift = horspool::build_shift(p, record);
    horspool::search(problem.text.symbols(), p, shift, problem.options, record);
    return shift;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best) return BySymbol::extreme_input(kind, n, m, options);
    return after_a_run_of_a("b" + std::string(m - 1, 'a'), n, options);
  }

  Narration narrate(Narrator& narrator) const override {
    if (narrator.moment.in_table()) return narrate_building(narrator);
    if (narrator.now.is(kStartSearch)) return narrator.start_search("leftwards.search");
    if (narrator.now.is(horspool::kSlide)) return narrate_slide(narrator);
    return narrate_leftwards(narrator, "horspool.mismatch");
  }

  std::optional<int> reach(int m) const override { return m - 1; }
};

}  // namespace

const Algorithm& horspool_algorithm() {
  static const Horspool descriptor;
  return descriptor;
}

}  // namespace kmpviz
