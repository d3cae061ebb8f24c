#include "core/algorithms/kmp/forms/form.hpp"

#include "core/algorithms/kmp/forms/minus_one.hpp"
#include "core/algorithms/kmp/forms/next.hpp"
#include "core/algorithms/kmp/forms/nextval.hpp"
#include "core/algorithms/kmp/forms/prefix.hpp"
#include "core/algorithms/kmp/forms/three_branch.hpp"
#include "core/trace/queries.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz::kmp {

Form::Form(const Traits& its_traits, const Loops& loops)
    : Algorithm(its_traits, {&picture(), &tables(), &quiz()}),
      entry_includes_own(loops.entry_includes_own),
      skips_hopeless(loops.skips_hopeless),
      build_(loops.build),
      search_(loops.search) {}

std::any Form::run(const Problem& problem, Symbols p, Recorder& record) const {
  const Options& options = problem.options;
  search_(problem.text.symbols(), p, build_(p, options, record), options, record);
  return {};
}

Trace Form::record_table(const Text& pattern, const Options& options) const {
  Recorder record(0, pattern.size());
  build_(pattern.symbols(), options, record);
  return std::move(record).finish();
}

bool skips_a_border(const Form& form, const Moment& jump) {
  return form.skips_hopeless && write_of(jump.run.trace, form.entry_read(jump)).is(kInherit);
}

const Form& prefix_form() {
  static const Form form({.name = "prefix",
                          .table = {.name = "next", .is_by_position = true},
                          .searches_as = "next",
                          .comparisons_a_symbol = 2},
                         {.build = build_prefix<Recorder>,
                          .search = search_with_prefix<Recorder>,
                          .entry_includes_own = true});
  return form;
}

const Form& next_form() {
  static const Form form({.name = "next",
                          .table = {.name = "next",
                                    .is_by_position = true,
                                    .holds_indices = true,
                                    .grows_for_all = true},
                          .comparisons_a_symbol = 2},
                         {.build = build_next<Recorder>, .search = search_with_next<Recorder>});
  return form;
}

const Form& nextval_form() {
  static const Form form({.name = "nextval",
                          .table = {.name = "nextval",
                                    .is_by_position = true,
                                    .holds_indices = true,
                                    .grows_for_all = true},
                          .comparisons_a_symbol = 2},
                         {.build = build_nextval<Recorder>,
                          .search = search_with_next<Recorder>,
                          .skips_hopeless = true});
  return form;
}

const Form& minus_one_form() {
  static const Form form({.name = "minus-one",
                          .table = {.name = "next", .is_by_position = true, .holds_indices = true},
                          .searches_as = "next",
                          .j_lag = 1,
                          .comparisons_a_symbol = 2},
                         {.build = build_minus_one<Recorder>,
                          .search = search_with_minus_one<Recorder>,
                          .entry_includes_own = true});
  return form;
}

const Form& three_branch_form() {
  static const Form form({.name = "three-branch",
                          .table = {.name = "next", .is_by_position = true},
                          .searches_as = "next",
                          .comparisons_a_symbol = 2},
                         {.build = build_three_branch<Recorder>,
                          .search = search_with_three_branch<Recorder>,
                          .entry_includes_own = true});
  return form;
}

}  // namespace kmpviz::kmp
