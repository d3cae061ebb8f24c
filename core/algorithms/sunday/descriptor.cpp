#include "core/algorithms/sunday/descriptor.hpp"

#include "core/algorithms/by_symbol/by_symbol.hpp"
#include "core/algorithms/sunday/sunday.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace {

class Sunday : public BySymbol {
 public:
  Sunday()
      : BySymbol({.name = "sunday",
                  .table = {.name = "shift", .i = "i", .j = "j"},
                  .landing = Landing::Slide,
                  .early_stop = EarlyStop::Always,
                  .looks_ahead = true},
                 by_symbol::parts(), "sunday") {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    SymbolTable shift = sunday::build_shift(p, record);
    sunday::search(problem.text.symbols(), p, shift, problem.options, record);
    return shift;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best || m < 2) return BySymbol::extreme_input(kind, n, m, options);
    return after_a_run_of_a(std::string(m - 2, 'a') + "ba", n, options);
  }

  Narration narrate(Narrator& narrator) const override {
    if (narrator.moment.in_table()) return narrate_building(narrator);
    switch (narrator.now.kind()) {
      case Kind::Start: return narrator.start_search("sunday.search");
      case Kind::Compare: return narrator.comparison_from_left("sunday.mismatch");
      case Kind::Advance: return narrator.advance_to_right();
      default: return narrate_slide(narrator);
    }
  }

  std::optional<int> reach(int m) const override { return m; }
};

}  // namespace

const Algorithm& sunday_algorithm() {
  static const Sunday descriptor;
  return descriptor;
}

}  // namespace kmpviz
