#include "core/view/option.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/algorithms/list.hpp"
#include "core/modes/compare/race.hpp"

namespace kmpviz {

std::string Option::key() const {
  std::string spelt = name;
  std::ranges::replace(spelt, '-', '_');
  return spelt;
}

bool Option::applies_to_any(std::span<const Algorithm* const> running) const {
  return !applies_to ||
         std::ranges::any_of(running, [&](const Algorithm* each) { return applies_to(*each); });
}

std::pair<int, int> Option::range(const View& view) const {
  const int base = view.problem.options.base;
  return type == Type::Position ? std::pair(base, view.problem.text.size() + base)
                                : std::pair(least, most);
}

const Option& option_named(std::string_view name) {
  const auto option = std::ranges::find(declared_options(), name, &Option::name);
  if (option == declared_options().end()) throw std::logic_error("no option " + std::string(name));
  return *option;
}

std::vector<const Option*> idle_options(const View& view) {
  const Options& options = view.problem.options;
  const bool has_lanes = info_of(view.mode).has_lanes;
  const auto running =
      has_lanes ? lanes_for(options, view.lane) : std::vector{&algorithm_of(options)};
  std::vector<const Option*> idle;
  for (const Option& option : declared_options()) {
    bool applies = option.type == Option::Type::Lanes ? has_lanes : option.applies_to_any(running);
    if (option.is_of_own_code) applies = info_of(view.mode).runs_own_code;
    if (!applies && option.get(view) != option.get(View())) idle.push_back(&option);
  }
  return idle;
}

View without_idle_options(View view) {
  for (const Option* option : idle_options(view)) option->set(view, option->get(View()));
  return view;
}

void set_options(View& view, Option::Scope scope, const GivenValue& given) {
  for (const Option& option : declared_options()) {
    if (option.scope != scope) continue;
    const JsonValue value = given(option);
    if (value.is_null()) continue;
    option.set(view, value);
    // Lanes that come with no algorithm choose their last, so that no further lane is added.
    if (option.type == Option::Type::Lanes && given(option_named("algorithm")).is_null())
      view.problem.options.algorithm = value.back();
  }
}

}  // namespace kmpviz
