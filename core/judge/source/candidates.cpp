#include "core/judge/source/candidates.hpp"

#include <algorithm>
#include <cctype>

#include "core/judge/rubric.hpp"
#include "core/text/lines.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz::source {
namespace {

using code::Function;
using code::Program;
using Pieces = std::initializer_list<std::string_view>;

constexpr std::size_t kMostCalls = 600;

bool mentions(const std::string& name, Pieces pieces) {
  return std::ranges::any_of(pieces, [own = lowered(name)](std::string_view piece) {
    return own.find(piece) != std::string::npos;
  });
}

bool names_table(const std::string& name) {
  return mentions(name, {"next", "nxt", "lps", "prefix", "fail", "table", "pmt", "border"}) ||
         lowered(name) == "pi";
}

bool names_search(const std::string& name) {
  return mentions(name, {"kmp", "strstr", "str_str", "search", "index", "find", "match", "knuth"});
}

// Most names only decide what is tried first, except where there are no types.
std::vector<Role> roles_for(const Program& program, const code::Declared& parameter) {
  using code::Kind;
  const code::Type& type = behind(program, parameter.type);
  const std::string name = lowered(parameter.name);
  const bool is_pattern_first = name.starts_with('p') || mentions(name, {"pat", "needle", "sub"});
  const std::vector<Role> numbers{Role::TextLength, Role::PatternLength, Role::Start};
  // A bug must not be excused by a call that goes against such plain names.
  const bool is_pattern = name == "pattern" || name == "needle" || name == "pat";
  const bool is_text = name == "text" || name == "haystack" || name == "txt";
  std::vector<Role> strings{Role::Text, Role::Pattern};
  if (is_pattern_first || is_pattern) std::ranges::reverse(strings);
  if (is_pattern) strings.pop_back();
  if (parameter.fallback && (type.kind == Kind::Any || is_integer(type.kind)))
    return {Role::Omitted};
  if (is_integer(type.kind) ||
      (type.kind == Kind::Any &&
       (name == "n" || name == "m" || mentions(name, {"len", "pos", "start"}))))
    return name == "pos" || name == "start" ? std::vector{Role::Start} : numbers;
  if (type.kind == Kind::Any && (is_pattern || is_text)) return strings;
  if (type.kind == Kind::Any)
    return names_table(name) ? std::vector{Role::Table}
                             : std::vector{strings[0], strings[1], Role::Table};
  const auto is_string = [&](const code::Declared& field) {
    return holds_letters(program, program.types[field.type]);
  };
  if (holds_letters(program, type) ||
      (type.record != nullptr && std::ranges::any_of(type.record->fields, is_string)))
    return strings;
  const bool holds_numbers = is_integer(program.types[type.element].kind) ||
                             (type.kind == Kind::List && type.element == 0);
  return holds_numbers && type.kind != Kind::Map ? std::vector{Role::Table, Role::Results}
                                                 : std::vector<Role>();
}

// Every way to give the function's parameters different roles.
std::vector<Invocation> invocations_of(const Program& program, const Function& function) {
  constexpr std::size_t kMostParameters = 7;
  if (function.parameters.size() > kMostParameters) return {};
  std::vector<Invocation> all{{&function}};
  for (const code::Declared& parameter : function.parameters) {
    std::vector<Invocation> longer;
    for (const Invocation& start : all) {
      for (const Role role : roles_for(program, parameter)) {
        if (role == Role::Omitted || !start.has(role))
          longer.emplace_back(start).roles.push_back(role);
      }
    }
    all = std::move(longer);
  }
  return all;
}

bool is_constructor(const Function& function) {
  return function.owner != nullptr &&
         std::ranges::count(function.owner->constructors, &function) > 0;
}

bool can_be_called(const Program& program, const Function& function) {
  return function.number != 0 && &function != program.main && !function.is_nested &&
         !function.name.empty();
}

bool reaches(const Program& program, const Function& from, const Function& to) {
  std::set<std::string> names = from.calls;
  for (std::size_t before = 0; before != names.size();) {
    before = names.size();
    for (const Function& each : program.functions) {
      if (names.contains(each.name)) names.insert(each.calls.begin(), each.calls.end());
    }
  }
  return names.contains(to.name);
}

// The function's invocations, each after one of a constructor if it needs an object.
std::vector<Call> bare_calls(const Program& program, const Function& function) {
  std::vector<Call> openings;
  if (function.takes_self && !is_constructor(function)) {
    for (const Function* constructor : function.owner->constructors) {
      for (const Invocation& step : invocations_of(program, *constructor))
        openings.push_back({{step}});
    }
  }
  if (openings.empty()) openings.emplace_back();
  std::vector<Call> calls;
  for (const Invocation& step : invocations_of(program, function)) {
    for (const Call& opening : openings) calls.emplace_back(opening).steps.push_back(step);
  }
  return calls;
}

bool uses(const Call& call, Role role) {
  return std::ranges::any_of(call.steps, [&](const Invocation& step) { return step.has(role); });
}

// The same search after each function that might build its table, or with the table supplied.
std::vector<Call> with_tables(const Program& program, const Call& bare) {
  const Invocation& search = bare.steps.back();
  std::vector<Call> calls;
  bool builds_own = false;
  for (const Function& builder : program.functions) {
    const bool is_at_hand = !builder.takes_self || builder.owner == search.function->owner;
    if (!can_be_called(program, builder) || &builder == search.function ||
        is_constructor(builder) || !is_at_hand)
      continue;
    const bool is_called = reaches(program, *search.function, builder);
    builds_own = builds_own || is_called;
    for (const Invocation& step :
         is_called ? std::vector<Invocation>() : invocations_of(program, builder)) {
      const bool knows_pattern =
          step.has(Role::Pattern) || (bare.steps.size() > 1 && builder.takes_self);
      if (!knows_pattern || step.has(Role::Text) || step.has(Role::TextLength) ||
          step.has(Role::Start) || step.has(Role::Results))
        continue;
      Call& call = calls.emplace_back(bare);
      call.steps.insert(call.steps.end() - 1, step);
    }
  }
  // A search that is given a table may also fill it.
  const bool has_builder = !calls.empty() || builds_own;
  calls.insert(search.has(Role::Table) ? calls.end() : calls.begin(), bare);
  if (!search.has(Role::Table) || has_builder) return calls;
  for (const Rubric& rubric : table_rubrics()) {
    for (const int first : {0, 1}) calls.emplace_back(bare).supplied = {rubric.convention, first};
  }
  return calls;
}

// Adds the call with each layout of strings, start and size of table that could matter to it.
void add_variants(const Program& program, std::vector<Call>& calls, Call call,
                  FirstCell first_cell) {
  constexpr int kRoomy = 10;
  std::vector<std::optional<int>> sizes{kRoomy};
  for (const Invocation& step : call.steps) {
    const auto table = std::ranges::find(step.roles, Role::Table);
    if (table != step.roles.end() &&
        behind(program, step.function->parameters[table - step.roles.begin()].type).kind !=
            code::Kind::Pointer)
      sizes = {0, 1, kRoomy, std::nullopt};
  }
  call.first_cell = first_cell;
  for (const int start : {0, 1}) {
    for (const std::optional<int> spare : sizes) {
      call.start = start == (first_cell == FirstCell::Letter ? 0 : 1) ? 0 : 1;
      call.spare_cells = spare;
      if ((start == 0 || uses(call, Role::Start)) && calls.size() < kMostCalls)
        calls.push_back(call);
    }
  }
}

Entry entry_for(const Program& program, const Function& function, bool searches) {
  Entry entry{function.name, &function, searches,
              searches ? names_search(function.name)
                       : names_table(function.name) || mentions(function.name, {"kmp"})};
  std::vector<Call> plans;
  for (const Call& bare : bare_calls(program, function)) {
    if (!uses(bare, Role::Pattern) || uses(bare, Role::Text) != searches) continue;
    if (!searches &&
        (uses(bare, Role::TextLength) || uses(bare, Role::Start) || uses(bare, Role::Results)))
      continue;
    std::ranges::copy(searches ? with_tables(program, bare) : std::vector{bare},
                      std::back_inserter(plans));
  }
  entry.is_named_kmp =
      searches && mentions(function.name, {"kmp", "strstr"}) && !names_table(function.name);
  entry.is_leetcode = searches && function.name == "strStr" && function.parameters.size() == 2 &&
                      (function.parameters[0].name == "haystack" ||
                       (function.owner != nullptr && function.owner->name == "Solution" &&
                        function.owner->constructors.empty()));
  if (entry.is_leetcode) {
    entry.calls = {{{{&function, {Role::Text, Role::Pattern}}}}};
    return entry;
  }
  for (const FirstCell first_cell : {FirstCell::Letter, FirstCell::Padding, FirstCell::Length}) {
    if (first_cell == FirstCell::Length && program.family != code::Family::C) break;
    for (const Call& plan : plans) add_variants(program, entry.calls, plan, first_cell);
  }
  return entry;
}

Entry whole_program(bool searches) {
  Entry entry{"main", nullptr, searches};
  // AcWing 831 and HDU 1711 have the fifth and the last of these.
  const std::vector<const char*> layouts =
      searches ? std::vector{"t/p",     "p/t",     "t p",     "p t",     "m/p/n/t",
                             "n/t/m/p", "n m/t/p", "m n/p/t", "t/p/0",   "t/p/1",
                             "1/t/p",   "1/p/t",   "1/t p",   "n m/T/P", "1/n m/T/P"}
               : std::vector{"p", "m/p", "1/p"};
  for (const char* layout : layouts) entry.calls.push_back({.input = layout});
  return entry;
}

}  // namespace

std::vector<Entry> entries_of(const Program& program, bool reads_input) {
  constexpr std::size_t kMostFunctions = 100;
  std::vector<Entry> entries;
  for (const bool searches : {true, false}) {
    std::vector<std::pair<int, Entry>> ranked;
    for (const Function& function : program.functions) {
      if (std::cmp_greater(function.number, kMostFunctions) || !can_be_called(program, function))
        continue;
      if (Entry entry = entry_for(program, function, searches); !entry.calls.empty())
        ranked.emplace_back(0, std::move(entry));
    }
    for (auto& [rank, entry] : ranked) {
      const bool is_inner =
          std::ranges::any_of(ranked, [&, own = entry.function](const auto& other) {
            return other.second.function != own && reaches(program, *other.second.function, *own);
          });
      rank = (is_inner ? 4 : 0) + (entry.has_telling_name ? 0 : 2) +
             (mentions(entry.name, {"kmp", "strstr"}) ? 0 : 1);
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& each) { return each.first; });
    if (reads_input) entries.push_back(whole_program(searches));
    for (auto& [rank, entry] : ranked) entries.push_back(std::move(entry));
  }
  return entries;
}

std::vector<Call> replacements_in(const Program& program, bool searches) {
  constexpr std::size_t kMostLiterals = 10;
  std::vector<int> fixed;
  for (int k = 0; k < std::ssize(program.literals) && fixed.size() < kMostLiterals; k++) {
    const std::string& literal = program.literals[k];
    if (literal.size() > 1 && leading_ascii(literal) == literal.size() &&
        literal.find_first_of("%:{\n_") == std::string::npos)
      fixed.push_back(k);
  }
  std::vector<Call> calls;
  for (const int pattern : program.main == nullptr ? std::vector<int>() : fixed) {
    const std::string& written = program.literals[pattern];
    const Call call{
        .pattern_literal = pattern,
        .first_cell = std::isalpha(written[0]) != 0 ? FirstCell::Letter : FirstCell::Padding};
    if (!searches) calls.push_back(call);
    for (const int text : fixed) {
      if (searches && program.literals[text].size() > written.size())
        calls.emplace_back(call).text_literal = text;
    }
  }
  return calls;
}

}  // namespace kmpviz::source
