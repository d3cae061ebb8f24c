#include "core/algorithms/list.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/algorithms/aho_corasick/aho_corasick.hpp"
#include "core/algorithms/automaton/descriptor.hpp"
#include "core/algorithms/boyer_moore/descriptor.hpp"
#include "core/algorithms/brute_force/descriptor.hpp"
#include "core/algorithms/horspool/descriptor.hpp"
#include "core/algorithms/kmp/forms/form.hpp"
#include "core/algorithms/rabin_karp/descriptor.hpp"
#include "core/algorithms/sunday/descriptor.hpp"
#include "core/algorithms/z/descriptor.hpp"

namespace kmpviz {

std::span<const Algorithm* const> algorithms() {
  static const std::vector<const Algorithm*> list{
      &brute_force(),                //
      &kmp::prefix_form(),           //
      &kmp::next_form(),             //
      &kmp::nextval_form(),          //
      &kmp::minus_one_form(),        //
      &kmp::three_branch_form(),     //
      &kmp_automaton(),              //
      &z_algorithm(),                //
      &boyer_moore(),                //
      &boyer_moore_bad_character(),  //
      &horspool_algorithm(),         //
      &sunday_algorithm(),           //
      &rabin_karp(),                 //
      &aho_corasick(),               //
  };
  return list;
}

std::vector<std::string> algorithm_names() {
  std::vector<std::string> names;
  for (const Algorithm* algorithm : algorithms()) names.push_back(algorithm->name());
  return names;
}

std::vector<std::string> names_for_one_pattern() {
  std::vector<std::string> names = algorithm_names();
  std::erase(names, kForManyPatterns);
  return names;
}

bool is_kmp(const Algorithm& algorithm) { return kmp::as_form(algorithm) != nullptr; }

bool are_lanes(const std::vector<std::string>& names) {
  const auto listed = std::ranges::count_if(names_for_one_pattern(), [&](const std::string& name) {
    return std::ranges::count(names, name) > 0;
  });
  return listed == std::ssize(names) && listed >= kFewestLanes && listed <= kMostLanes;
}

const Algorithm& algorithm_named(std::string_view name) {
  for (const Algorithm* algorithm : algorithms()) {
    if (algorithm->traits.name == name) return *algorithm;
  }
  throw std::logic_error("no algorithm " + std::string(name));
}

}  // namespace kmpviz
