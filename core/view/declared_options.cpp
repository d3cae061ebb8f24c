// Every option is declared here, or else among the traits of the one algorithm that takes it.
// A name that has been released never goes, and never changes its meaning.

#include <algorithm>
#include <climits>

#include "core/algorithms/list.hpp"
#include "core/input/fields.hpp"
#include "core/listing/program.hpp"
#include "core/text/limits.hpp"
#include "core/view/option.hpp"

namespace kmpviz {
namespace {

using Type = Option::Type;
using Scope = Option::Scope;
using Written = Option::Written;
using Menu = Option::Menu;

auto& holder_of(auto& view, auto View::* /*member*/) { return view; }
auto& holder_of(auto& view, auto Options::* /*member*/) { return view.problem.options; }
auto& holder_of(auto& view, auto Reading::* /*member*/) { return view.problem.options.reading; }

// The option, kept in a member of the view, its options or its reading. An empty string or list
// means that it is not set.
template <class Value, class Holder>
Option kept_in(Value Holder::*member, Option option) {
  option.get = [member](const View& view) {
    const JsonValue value = holder_of(view, member).*member;
    return value.empty() || value == JsonValue("") ? JsonValue() : value;
  };
  option.set = [member](View& view, const JsonValue& value) {
    holder_of(view, member).*member = value.is_null() ? Value() : value.get<Value>();
  };
  return option;
}

template <class Enum, class Holder>
Option kept_in(Enum Holder::*member, const Names<Enum>& names, Option option) {
  option.type = Type::Name;
  option.names = names.spellings();
  option.get = [member, &names](const View& view) {
    return JsonValue(names[holder_of(view, member).*member]);
  };
  option.set = [member, &names](View& view, const JsonValue& value) {
    holder_of(view, member).*member = names.find(value.get<std::string>()).value();
  };
  return option;
}

bool offers_early_stop(const View& view) {
  const ModeInfo& mode = info_of(view.mode);
  // Beside other lanes it is offered for their sake.
  return mode.uses_text &&
         (info_of(mode.tab).has_lanes ||
          algorithm_of(view.problem.options).traits.early_stop == Algorithm::EarlyStop::Optional);
}

// FASTA ignores case whatever is chosen.
bool can_heed_case(const View& view) {
  return view.problem.field(field_with_records(view.problem)).reading().read != Read::Fasta;
}

std::vector<Option> options_of_the_search() {
  return {
      {.name = "book",
       .type = Type::Name,
       .get = [](const View& view) { return JsonValue(view.problem.options.book); },
       .set =
           [](View& view, const JsonValue& name) {
             view.problem.options =
                 view.problem.options.in_book(book_named(name.get<std::string>()));
           },
       .names = book_names(),
       .written = Written::InFiles},
      kept_in(&Options::algorithm, {.name = "algorithm",
                                    .type = Type::Name,
                                    .names = algorithm_names(),
                                    .written = Written::Everywhere}),
      kept_in(&Options::base, {.name = "base",
                               .type = Type::Number,
                               .most = 1,
                               .placeholder = "0|1",
                               .written = Written::Everywhere}),
      kept_in(&Options::all, {.name = "all", .written = Written::InFiles}),
      {.name = "from",
       .type = Type::Position,
       .get =
           [](const View& view) {
             return JsonValue(view.problem.options.from + view.problem.options.base);
           },
       .set =
           [](View& view, const JsonValue& position) {
             view.problem.options.from = position.get<int>() - view.problem.options.base;
           },
       .written = Written::InFiles,
       .menu = Menu::Find,
       .label = "find.start",
       .form = "options",
       .is_offered = [](const View& view) { return info_of(view.mode).uses_text; }},
      kept_in(&Options::stop_early, {.name = "stop-early",
                                     .written = Written::InFiles,
                                     .applies_to =
                                         [](const Algorithm& each) {
                                           return each.traits.early_stop !=
                                                  Algorithm::EarlyStop::Never;
                                         },
                                     .menu = Menu::Find,
                                     .label = "find.stop_early",
                                     .is_offered = offers_early_stop}),
  };
}

std::vector<Option> options_of_the_reading() {
  return {
      kept_in(&Reading::read, kReadNames, {.name = "read", .scope = Scope::Reading}),
      kept_in(&Reading::record, {.name = "record",
                                 .type = Type::Number,
                                 .scope = Scope::Reading,
                                 .least = 1,
                                 .most = INT_MAX}),
      kept_in(&Reading::ignore_case, {.name = "ignore-case",
                                      .scope = Scope::Reading,
                                      .menu = Menu::Find,
                                      .label = "find.ignore_case",
                                      .is_offered = can_heed_case}),
  };
}

Option option_of_an_algorithm(const Algorithm::OwnOption& declared) {
  const std::string name = declared.name;
  const auto get = [name](const View& view) {
    const auto& own = view.problem.options.own;
    return own.contains(name) ? JsonValue(own.at(name)) : JsonValue();
  };
  const auto set = [name](View& view, const JsonValue& value) {
    view.problem.options.own.erase(name);
    if (!value.is_null()) view.problem.options.own[name] = value;
  };
  const auto applies_to = [name](const Algorithm& each) {
    return std::ranges::count(each.traits.options, name, &Algorithm::OwnOption::name) > 0;
  };
  return {.name = name,
          .type = Type::Number,
          .get = get,
          .set = set,
          .least = declared.least,
          .most = declared.most,
          .placeholder = declared.placeholder,
          .applies_to = applies_to,
          .menu = Menu::Algorithm,
          .label = std::string(declared.form) + ".open",
          .form = declared.form};
}

std::vector<Option> options_of_the_showing() {
  return {
      kept_in(&View::mode, kModeNames,
              {.name = "mode", .scope = Scope::Showing, .written = Written::InFiles}),
      kept_in(&Options::lanes, {.name = "lanes", .type = Type::Lanes, .placeholder = "A,B"}),
      kept_in(&View::lane, {.name = "lane",
                            .type = Type::Name,
                            .scope = Scope::Showing,
                            .names = names_for_one_pattern()}),
      kept_in(&View::passes, {.name = "passes", .scope = Scope::Showing}),
      kept_in(&View::pace, kPaceNames,
              {.name = "pace", .scope = Scope::Showing, .written = Written::InFiles}),
      {.name = "why",
       .scope = Scope::Showing,
       .get = [](const View& view) { return view.why ? JsonValue(*view.why) : JsonValue(); },
       .set = [](View& view, const JsonValue& value) { view.why = value.get<bool>(); }},
      kept_in(&Options::question, {.name = "question",
                                   .type = Type::Name,
                                   .scope = Scope::Showing,
                                   .names = kProgramTaskNames.spellings(),
                                   .is_of_own_code = true}),
      kept_in(&Options::code, {.name = "code",
                               .type = Type::Program,
                               .scope = Scope::Showing,
                               .placeholder = "FILE",
                               .is_of_own_code = true}),
      // This comes last, since punctuation after a link would be taken for part of a program.
      kept_in(&View::step, {.name = "step",
                            .type = Type::Number,
                            .scope = Scope::Showing,
                            .most = kMaxSteps,
                            .placeholder = "K",
                            .written = Written::Everywhere}),
  };
}

std::vector<Option> declare_options() {
  std::vector<Option> all = options_of_the_search();
  std::ranges::move(options_of_the_reading(), std::back_inserter(all));
  for (const Algorithm* algorithm : algorithms()) {
    for (const Algorithm::OwnOption& own : algorithm->traits.options) {
      if (std::ranges::count(all, own.name, &Option::name) == 0)
        all.push_back(option_of_an_algorithm(own));
    }
  }
  std::ranges::move(options_of_the_showing(), std::back_inserter(all));
  return all;
}

}  // namespace

const std::vector<Option>& declared_options() {
  static const std::vector<Option> all = declare_options();
  return all;
}

}  // namespace kmpviz
