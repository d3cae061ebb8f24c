#include "core/view/option.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/algorithms/list.hpp"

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
