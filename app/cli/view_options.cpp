#include "app/cli/view_options.hpp"

#include <climits>

#include "app/cli/own_code.hpp"
#include "core/algorithms/list.hpp"
#include "core/modes/compare/race.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

bool names_mode_with_lanes(const Call& call) {
  const auto mode = kModeNames.find(call.text("--mode"));
  return mode && info_of(*mode).has_lanes;
}

std::vector<std::string> lanes_in(const Call& call, const std::string& flag) {
  if (!names_mode_with_lanes(call)) throw UsageError("usage.lanes_mode");
  const std::string list = call.text(flag) + ",";
  std::vector<std::string> lanes;
  for (std::string_view rest = list; !rest.empty();) lanes.emplace_back(take_until(rest, ","));
  if (!are_lanes(lanes))
    throw UsageError("error.lanes", {{"names", joined(names_for_one_pattern(), ", ")}});
  return lanes;
}

JsonValue value_in(const Call& call, const Option& option, const View& so_far) {
  const std::string flag = "--" + option.name;
  if (!call.has(flag)) return nullptr;
  if (option.type == Option::Type::Flag) return true;
  if (option.type == Option::Type::Name) return call.choice(flag, option.names, "");
  if (option.type == Option::Type::Program) return read_source(call, call.text(flag));
  if (option.type == Option::Type::Lanes) return lanes_in(call, flag);
  const auto [least, most] = option.range(so_far);
  // The text has not been read yet, so a position beyond its end is refused when it is run.
  return call.number(flag, least, option.type == Option::Type::Position ? INT_MAX : most, 0);
}

}  // namespace

OptionSpec flag_for(std::string_view name, const std::string& help) {
  const Option& option = option_named(name);
  std::string value =
      option.type == Option::Type::Name ? joined(option.names, "|") : option.placeholder;
  if (option.type == Option::Type::Flag) value.clear();
  return {"--" + option.name, value, help.empty() ? "cli." + option.key() : help};
}

void read_given(const Call& call, Option::Scope scope, View& view) {
  set_options(view, scope, [&](const Option& option) { return value_in(call, option, view); });
}

Options read_options(const Call& call, Options fallback) {
  View view{{.options = std::move(fallback)}};
  read_given(call, Option::Scope::Run, view);
  read_given(call, Option::Scope::Reading, view);
  const Options& options = view.problem.options;
  const auto running =
      names_mode_with_lanes(call) ? lanes_for(options) : std::vector{&algorithm_of(options)};
  for (const Option& option : declared_options()) {
    if (const std::string flag = "--" + option.name;
        call.has(flag) && !option.applies_to_any(running))
      throw UsageError("usage.not_for", {{"option", flag}, {"algorithm", options.algorithm}});
  }
  return options;
}

}  // namespace kmpviz
