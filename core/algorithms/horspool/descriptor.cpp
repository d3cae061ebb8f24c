#include "core/algorithms/horspool/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/horspool/horspool.hpp"
#include "core/stage/by_symbol.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace {

class Horspool : public BySymbol {
 public:
  Horspool()
      : BySymbol({.name = "horspool",
                  .table = "shift",
                  .amber = "legend.decides",
                  .landing = Landing::Slide,
                  .always_stops_early = true,
                  .skips_text = true,
                  .table_pointers = {"i", "j"}},
                 "horspool") {}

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

  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    json["shift"] = entries_as_json(record_table(*this, problem));
    json["shift_other"] = problem.pattern.size();
  }

 protected:
  std::optional<int> reach(int m) const override { return m - 1; }
};

}  // namespace

const Algorithm& horspool_algorithm() {
  static const Horspool descriptor;
  return descriptor;
}

}  // namespace kmpviz
