#include "core/algorithms/kmp/forms/form.hpp"

#include "core/algorithms/kmp/forms/minus_one.hpp"
#include "core/algorithms/kmp/forms/next.hpp"
#include "core/algorithms/kmp/forms/nextval.hpp"
#include "core/algorithms/kmp/forms/prefix.hpp"
#include "core/algorithms/kmp/forms/three_branch.hpp"
#include "core/trace/queries.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz::kmp {

Trace Form::record_table(const Text& pattern, const Options& options) const {
  Recorder record(0, pattern.size());
  build(pattern.symbols(), options, record);
  return std::move(record).finish();
}

bool skips_a_border(const Form& form, const Moment& jump) {
  return form.skips_hopeless && write_of(jump.run.trace, form.entry_read(jump)).is(kInherit);
}

const Form& prefix_form() {
  static const Form form{.traits = {.name = "prefix",
                                    .table = "next",
                                    .searches_as = "next",
                                    .comparisons_a_symbol = 2,
                                    .proves_jumps = true},
                         .build = build_prefix<Recorder>,
                         .search = search_with_prefix<Recorder>,
                         .entry_includes_own = true};
  return form;
}

const Form& next_form() {
  static const Form form{.traits = {.name = "next",
                                    .table = "next",
                                    .comparisons_a_symbol = 2,
                                    .proves_jumps = true,
                                    .table_holds_indices = true,
                                    .table_grows_for_all = true},
                         .build = build_next<Recorder>,
                         .search = search_with_next<Recorder>};
  return form;
}

const Form& nextval_form() {
  static const Form form{.traits = {.name = "nextval",
                                    .table = "nextval",
                                    .comparisons_a_symbol = 2,
                                    .proves_jumps = true,
                                    .table_holds_indices = true,
                                    .table_grows_for_all = true},
                         .build = build_nextval<Recorder>,
                         .search = search_with_next<Recorder>,
                         .skips_hopeless = true};
  return form;
}

const Form& minus_one_form() {
  static const Form form{.traits = {.name = "minus-one",
                                    .table = "next",
                                    .searches_as = "next",
                                    .j_lag = 1,
                                    .comparisons_a_symbol = 2,
                                    .proves_jumps = true,
                                    .table_holds_indices = true},
                         .build = build_minus_one<Recorder>,
                         .search = search_with_minus_one<Recorder>,
                         .entry_includes_own = true};
  return form;
}

const Form& three_branch_form() {
  static const Form form{.traits = {.name = "three-branch",
                                    .table = "next",
                                    .searches_as = "next",
                                    .comparisons_a_symbol = 2,
                                    .proves_jumps = true},
                         .build = build_three_branch<Recorder>,
                         .search = search_with_three_branch<Recorder>,
                         .entry_includes_own = true};
  return form;
}

}  // namespace kmpviz::kmp
