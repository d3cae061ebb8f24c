// The wrong tables that students bring: those of other books, and those of faulty programs.
#include <algorithm>
#include "core/algorithms/kmp/quiz/faulty_programs.hpp"
#include "core/algorithms/kmp/quiz/pieces.hpp"
#include "core/algorithms/kmp/tables/conventions.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz::kmp {
namespace {

// The form's own kind of table, derived rightly from a wrong prefix table.
Numbers derive_from(Numbers table, const Form& form, const Run& run) {
  if (!form.entry_includes_own) table.insert(table.begin(), -1);
  table.resize(run.trace.table().size());
  const Symbols p = run.pattern.symbols();
  for (int k = 1; form.skips_hopeless && k < std::ssize(p); k++) {
    if (p[k] == p[table[k]]) table[k] = table[table[k]];
  }
  for (int& value : table) value = run.shown_value(value - form.traits.j_lag);
  return table;
}

void add_next_conventions(std::vector<WrongAnswer>& wrong, const Form& form, int own_base,
                          const Conventions& tables) {
  const bool is_shifted = !form.entry_includes_own;
  for (const Convention convention : {Convention::Next, Convention::Nextval}) {
    const bool is_nextval = convention == Convention::Nextval;
    for (const int base : {0, 1}) {
      const Numbers table = tables.shown(convention, base);
      if (is_shifted && is_nextval != form.skips_hopeless) {
        wrong.push_back({is_nextval ? "nextval_for_next" : "next_for_nextval", table});
      }
      if (is_shifted && base == own_base) continue;
      wrong.push_back({kOtherConvention, table,
                       kConventionNames[convention] + "_from_" + std::to_string(base)});
    }
  }
}

void add_zero_first(std::vector<WrongAnswer>& wrong, const Conventions& tables) {
  Numbers zero_first = tables[Convention::Next];
  zero_first.front() = 0;
  wrong.push_back({kOtherConvention, zero_first, "next_with_0_first"});
}

void add_other_conventions(std::vector<WrongAnswer>& wrong, const Conventions& tables) {
  for (const Convention convention : {Convention::Prefix, Convention::PrefixMinusOne}) {
    wrong.push_back({kOtherConvention, tables[convention], kConventionNames[convention]});
  }
  add_zero_first(wrong, tables);
  // Gusfield's sp' is the longest border that goes on with another symbol than the prefix does.
  Numbers sp_prime = tables[Convention::Prefix];
  for (std::size_t k = 0; k + 1 < sp_prime.size(); k++)
    sp_prime[k] = std::max(0, tables[Convention::Nextval][k + 1]);
  wrong.push_back({kOtherConvention, sp_prime, "sp_prime"});
}

// Right borders, wrongly turned into next or nextval.
void add_faulty_derivations(std::vector<WrongAnswer>& wrong, const Form& form, int base,
                            const Conventions& tables) {
  if (&form == &next_form() && base == 1) {
    Numbers unshifted = tables[Convention::Prefix];
    for (int& value : unshifted) value++;
    wrong.push_back({"not_shifted", unshifted});
  }
  if (!form.skips_hopeless) return;
  const Numbers& next = tables[Convention::Next];
  Numbers one_step = tables.shown(Convention::Next, base);
  for (int k = 0; k < std::ssize(next); k++) {
    if (tables[Convention::Nextval][k] != next[k]) one_step[k] = next[next[k]] + base;
  }
  wrong.push_back({"nextval_one_step", one_step});
}

// Short patterns make many faults agree, so these are named only where no likelier one fits.
void add_rare_faults(std::vector<WrongAnswer>& wrong, const Form& form, const Run& run,
                     const Conventions& tables) {
  const auto add = [&](const std::string& mistake, Numbers table) {
    if (std::ranges::count(wrong, table, &WrongAnswer::answer) == 0)
      wrong.push_back({mistake, std::move(table)});
  };
  const auto in_base = [&](Numbers table) {
    for (int& value : table) value = run.shown_value(value);
    return table;
  };
  const Symbols p = run.pattern.symbols();
  if (form.skips_hopeless) {
    add("nextval_no_loop",
        in_base(nextval_without_loop(p, static_cast<int>(run.trace.table().size()))));
  } else if (!form.entry_includes_own) {
    Numbers unshifted = tables[Convention::Prefix];
    unshifted.front() = -1;
    add("first_entry_only", in_base(unshifted));
  }
  for (const WrongAnswer& faulty : rare_prefix_faults(p))
    add(faulty.mistake, derive_from(faulty.answer, form, run));
}

}  // namespace

std::vector<WrongAnswer> wrong_tables(const Form& form, const Run& run) {
  std::vector<WrongAnswer> wrong;
  if (run.pattern.empty()) return wrong;
  const int base = run.options.base;
  const Conventions tables(run.pattern, run.options);
  add_next_conventions(wrong, form, base, tables);
  add_other_conventions(wrong, tables);
  const Conventions other_length(run.pattern, {.all = !run.options.all});
  add_next_conventions(wrong, form, base, other_length);
  add_zero_first(wrong, other_length);

  for (const WrongAnswer& faulty : classic_prefix_faults(run.pattern.symbols()))
    wrong.push_back({faulty.mistake, derive_from(faulty.answer, form, run)});
  add_faulty_derivations(wrong, form, base, tables);
  if (const auto slides = pose(QuestionKind::Slides, run); slides && !form.entry_includes_own)
    wrong.push_back({"slide_for_value", slides->key});
  add_rare_faults(wrong, form, run, tables);
  return wrong;
}

}  // namespace kmpviz::kmp
