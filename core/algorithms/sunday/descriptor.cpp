#include "core/algorithms/sunday/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/sunday/sunday.hpp"
#include "core/stage/by_symbol.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace {

class Sunday : public BySymbol {
 public:
  Sunday()
      : BySymbol({.name = "sunday",
                  .table = "shift",
                  .amber = "legend.decides",
                  .landing = Landing::Slide,
                  .always_stops_early = true,
                  .skips_text = true,
                  .looks_ahead = true,
                  .table_pointers = {"i", "j"}},
                 "sunday") {}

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

  void add_table_keys(const Problem& problem, nlohmann::ordered_json& json) const override {
    json["shift"] = entries_as_json(record_table(*this, problem));
    json["shift_other"] = problem.pattern.size() + 1;
  }

 protected:
  std::optional<int> reach(int m) const override { return m; }
};

}  // namespace

const Algorithm& sunday_algorithm() {
  static const Sunday descriptor;
  return descriptor;
}

}  // namespace kmpviz
