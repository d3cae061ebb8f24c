#include "core/algorithms/rabin_karp/descriptor.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/rabin_karp/sums.hpp"
#include "core/text/visible.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace rk {
namespace {

Narration narrate_window(Narrator& narrator) {
  const Run& run = narrator.moment.run;
  const State& now = narrator.now;
  const Wide hash = hash_at(run, now.shift);
  narrator.with({{"hash", hash}, {"window", excerpt(run.text, now.shift, now.i + 1)}});
  const char* why = hash == run.built<Hashes>().wanted ? "rk.hit" : "rk.miss";
  if (now.is(kFirstHash)) return narrator.say("rk.first", why);
  narrator.with({{"leaving", visible_symbol(run.text.at(now.shift - 1))},
                 {"entering", visible_symbol(run.text.at(now.i))}});
  return narrator.say("rk.roll", why);
}

constexpr std::array kHashOptions{
    Algorithm::OwnOption{"radix", "D", 2, kLargestRadix, "hashing"},
    Algorithm::OwnOption{"modulus", "Q", 2, kLargestModulus, "hashing"}};

class RabinKarp : public Algorithm {
 public:
  RabinKarp()
      : Algorithm({.name = "rabin-karp",
                   .table = {.name = "hash", .i = "i", .j = "j", .is_built_in_search = true},
                   .landing = Landing::Slide,
                   .early_stop = EarlyStop::Always,
                   .options = kHashOptions},
                  {&picture(), &tables(), &quiz()}) {}

  std::any run(const Problem& problem, Symbols p, Recorder& record) const override {
    Hashes hashes = hash_pattern(p, {problem, p}, record);
    search(problem.text.symbols(), p, hashes, problem.options, record);
    return hashes;
  }

  Problem extreme_input(Extreme kind, int n, int m, Options options) const override {
    if (kind == Extreme::Best) return Algorithm::extreme_input(kind, n, m, options);
    options.all = true;
    return after_a_run_of_a(std::string(m, 'a'), n, options);
  }

  Args listing_values(const Run& run) const override {
    const Hashing usual = run.pattern.empty() ? Hashing(run, {}) : Hashing();
    const Hashing& hashing = run.pattern.empty() ? usual : run.built<Hashes>().hashing;
    return {{"radix", hashing.radix},
            {"modulus", hashing.modulus},
            {"digits_radix", run.options.own_or("radix", kForDigits.first)},
            {"digits_modulus", run.options.own_or("modulus", kForDigits.second)},
            {"text_radix", run.options.own_or("radix", kForText.first)},
            {"text_modulus", run.options.own_or("modulus", kForText.second)},
            {"value of", hashing.zero == 0 ? "code" : "digit"}};
  }
  void add_step_keys(const Moment& moment, nlohmann::ordered_json& json) const override {
    if (moment.now.kind() == Kind::Hash) json["value"] = hash_at(moment.run, moment.now.shift);
  }
  SearchReport report(const Problem& problem) const override {
    const Run run = record_run(*this, problem);
    SearchReport made = report_of(run);
    made.lists["spurious"] = spurious_hits(run);
    return made;
  }

  Narration narrate(Narrator& narrator) const override {
    const State& now = narrator.now;
    const auto& hashes = narrator.moment.run.built<Hashes>();
    narrator.with({{"wanted", hashes.wanted},
                   {"radix", hashes.hashing.radix},
                   {"modulus", hashes.hashing.modulus}});
    if (now.is(kStartTable))
      return narrator.say("rk.start",
                          hashes.hashing.zero == 0 ? "rk.start.codes" : "rk.start.digits");
    if (now.is(kNextDigit)) return narrator.advance("rk.next");
    if (now.is(kWrite)) return narrate_write(narrator.moment.run, now.j, narrator.words);
    if (now.is(kStartSearch)) return narrator.start_search("rk.search.why", "rk.search");
    if (now.is(kVerify)) return narrator.say("rk.verify", "rk.verify.why");
    if (now.is(kSpurious)) return narrator.comparison("rk.spurious.why");
    if (now.is(kEqual)) return narrator.comparison_from_left("");
    if (now.is(kAdvance)) return narrator.advance_to_right();
    return narrate_window(narrator);
  }
};

}  // namespace
}  // namespace rk

const Algorithm& rabin_karp() {
  static const rk::RabinKarp descriptor;
  return descriptor;
}

std::vector<int> rk::spurious_hits(const Run& run) {
  std::vector<int> positions;
  for (State state; std::ssize(positions) < run.trace.totals(Phase::Search).noted;) {
    run.trace.advance(state);
    if (state.is(kSpurious)) positions.push_back(state.shift + run.options.base);
  }
  return positions;
}

}  // namespace kmpviz
