// An iterator is a list of all that it would give. A name that begins with @ is one that only the
// lowering uses.
#include <algorithm>
#include <array>

#include "core/code/library/library.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {
namespace python {
namespace {

Value list_of(const Arguments& a, Cells cells) {
  return a.machine.heap.make(Kind::List, std::move(cells));
}

// Its arguments are a tuple of what is printed, sep and end.
Value print(const Arguments& a) {
  const Cells values = a.items(0);
  const Cells separator = a.letters(1);
  Cells text;
  for (const Value& value : values) {
    if (&value != values.data()) text.insert(text.end(), separator.begin(), separator.end());
    for (const Value& letter : a.machine.spelling(value, a.call)) text.push_back(letter);
    a.machine.heap.spend(std::ssize(separator));
  }
  for (const Value& letter : a.letters(2)) text.push_back(letter);
  a.machine.print(text, a.call);
  return {};
}

Value write(const Arguments& a) {
  a.machine.print(a.letters(0), a.call);
  return {};
}

Value input(const Arguments& a) {
  if (a.size() == 1) a.machine.print(a.spelling(0), a.call);
  const std::optional<Cells> line = a.machine.streams.line();
  if (!line) throw raised("EOFError");
  return a.machine.string(*line);
}

Value read_line(const Arguments& a) {
  std::optional<Cells> line = a.machine.streams.line();
  if (line) line->push_back(a.machine.letter('\n'));
  return a.machine.string(line.value_or(Cells()));
}

Value read_lines(const Arguments& a) {
  Cells lines;
  a.machine.streams.has_asked = true;
  while (a.machine.streams.peek()) lines.push_back(read_line(a));
  return list_of(a, std::move(lines));
}

Value read_all(const Arguments& a) {
  const std::array both{a.machine.string({}), read_lines(a)};
  return shared::join({a.machine, a.call, both});
}

Value range(const Arguments& a) {
  for (int k = 0; k < a.size(); k++) a.require(a.integer(k) == narrowed(a.integer(k), Kind::Int));
  const Integer first = a.size() == 1 ? 0 : a.integer(0);
  const Integer stride = a.integer_or(2, 1);
  if (stride == 0) throw raised("ValueError");
  const Integer span = a.integer(a.size() == 1 ? 0 : 1) - first + stride - (stride > 0 ? 1 : -1);
  const Value made =
      a.machine.heap.make(Kind::List, std::max<Integer>(span / stride, 0), a.int_value(first));
  made.object->stride = stride;
  return made;
}

// Its arguments are the whole, and the three parts of the slice, each of which may be None.
Value slice(const Arguments& a) {
  Object& whole = a.sequence(0);
  const Integer stride = a[3].kind == Kind::Null ? 1 : narrowed(a.integer(3), Kind::Int);
  if (stride == 0) throw raised("ValueError");
  const Integer lowest = stride > 0 ? 0 : -1;
  const auto bound = [&](int k, bool is_low) {
    if (a[k].kind == Kind::Null) return is_low ? lowest : lowest + whole.size;
    const Integer at = a.integer(k) < 0 ? a.integer(k) + whole.size : a.integer(k);
    return std::clamp(at, lowest, lowest + whole.size);
  };
  Cells cells;
  const Integer end = bound(2, stride < 0);
  for (Integer k = bound(1, stride > 0); stride > 0 ? k < end : k > end; k += stride)
    cells.push_back(a.machine.heap.cell({&whole, k}));
  a.machine.heap.spend(std::ssize(cells));
  return whole.kind == Kind::String ? a.machine.string(std::move(cells))
                                    : a.machine.heap.make(whole.kind, std::move(cells));
}

Value to_int(const Arguments& a) {
  if (a.size() == 0) return a.int_value(0);
  if (is_number(a[0].kind)) return cast_number(a[0], Kind::Long);
  return shared::parsed(shared::stripped(a.letters(0), true, true), "ValueError");
}

Value ord(const Arguments& a) {
  a.require(a[0].kind == Kind::Letter);
  return value_of(Kind::Long, a[0].number, a[0].origin());
}

Value set(const Arguments& a) {
  const Value made = a.machine.heap.make(Kind::Set, Cells());
  for (const Value& key : a.size() == 0 ? Cells() : a.items(0))
    a.machine.entry(*made.object, key, a.call, true);
  return made;
}

Value map(const Arguments& a) {
  Cells cells = a.items(1);
  for (Value& cell : cells) cell = a.machine.call_value(a[0], {cell}, a.call);
  return list_of(a, std::move(cells));
}

Value pairs(const Arguments& a, const Cells& firsts, const Cells& seconds) {
  Cells cells;
  for (std::size_t k = 0; k < std::min(firsts.size(), seconds.size()); k++)
    cells.push_back(a.machine.heap.make(Kind::Tuple, {firsts[k], seconds[k]}));
  return list_of(a, std::move(cells));
}

Value enumerate(const Arguments& a) {
  const Cells items = a.items(0);
  Cells numbers;
  while (numbers.size() < items.size())
    numbers.push_back(a.int_value(narrowed(a.integer_or(1, 0), Kind::Int) + std::ssize(numbers)));
  return pairs(a, numbers, items);
}

Value reversed(const Arguments& a) {
  Cells cells = a.items(0);
  std::ranges::reverse(cells);
  return list_of(a, std::move(cells));
}

Value sum(const Arguments& a) {
  Value total = a.int_value(0);
  for (const Value& item : a.items(0)) total = a.machine.binary(Operator::Add, total, item, a.call);
  return total;
}

Value has_item_that_is(const Arguments& a, bool truth) {
  return bool_value(std::ranges::any_of(a.items(0), [&](Value item) {
                      return a.machine.truth(item, a.call) == truth;
                    }) == truth);
}

Value take_item(const Arguments& a, Integer at) {
  const Place place = a.machine.element(a[0], at, a.node(0));
  const Value item = a.machine.heap.cell(place);
  a.machine.heap.splice(a.object(0, Kind::List), place.index, place.index + 1, {});
  return item;
}

Value pop(const Arguments& a) {
  if (a[0].kind != Kind::Set) return take_item(a, a.integer_or(1, -1));
  // Which of several items a set gives up changes from one run of Python to the next.
  const Cells keys = a.items(0);
  a.require(keys.size() == 1);
  *a[0].object = {.kind = Kind::Set};
  return keys.front();
}

Value next(const Arguments& a) {
  if (a.object(0, Kind::List).size > 0) return take_item(a, 0);
  if (a.size() == 1) throw raised("StopIteration");
  return a[1];
}

Value append(const Arguments& a) {
  if (a[0].kind == Kind::Set) {
    a.machine.entry(a.object(0), a[1], a.call, true);
  } else {
    a.machine.append(a.object(0, Kind::List), a[1], a.node(0));
  }
  return {};
}

Value extend(const Arguments& a) {
  for (const Value& item : a.items(1)) a.machine.append(a.object(0, Kind::List), item, a.node(0));
  return {};
}

Value insert(const Arguments& a) {
  Object& list = a.object(0, Kind::List);
  const Integer at =
      std::clamp<Integer>(a.integer(1) + (a.integer(1) < 0 ? list.size : 0), 0, list.size);
  a.machine.heap.splice(list, at, at, {a[2]});
  return {};
}

Value get(const Arguments& a) {
  if (const auto place = a.machine.entry(a.object(0, Kind::Map), a[1], a.call, false))
    return a.machine.heap.cell(*place);
  return a.size() == 3 ? a[2] : Value();
}

Value strip(const Arguments& a, bool at_start, bool at_end) {
  if (a.size() == 2) a.machine.heap.spend(std::ssize(a.letters(0)) * std::ssize(a.letters(1)));
  return a.machine.string(
      shared::stripped(a.letters(0), at_start, at_end, a.size() == 2 ? a.letters(1) : Cells()));
}

// Of a format's specification only a width is understood, since only that parts two numbers.
Cells padded(const Arguments& a, Value value, const std::string& specification) {
  const std::size_t digits = specification.find_first_not_of("<>^");
  a.require(specification.find_first_not_of("<>^0123456789ds") == std::string::npos);
  const bool pads_right = specification.starts_with('<') || (digits == 0 && is_string(value.kind));
  const std::string width = digits == std::string::npos ? "" : specification.substr(digits);
  const std::string directive =
      (pads_right ? "%-" : "%") + width.substr(0, width.find_first_of("ds")) + "s";
  return a.machine.formatted(a.machine.letters(directive), {&value, 1}, a.call);
}

Value format(const Arguments& a) {
  const Cells layout = a.letters(0);
  Cells text;
  int next_argument = 1;
  for (std::size_t at = 0; at < layout.size(); at++) {
    const Integer code = layout[at].number;
    const bool is_doubled = at + 1 < layout.size() && layout[at + 1].number == code;
    if (code != '{' || is_doubled) {
      text.push_back(layout[at]);
      if (is_doubled && (code == '{' || code == '}')) at++;
      continue;
    }
    std::string field;
    while (++at < layout.size() && layout[at].number != '}')
      field += static_cast<char>(layout[at].number);
    const std::size_t colon = std::min(field.find(':'), field.size());
    a.require(colon <= 1);
    const int k = colon == 0 ? next_argument++ : field[0] - '0' + 1;
    a.require(k >= 1 && k < a.size());
    for (const Value& letter : padded(a, a[k], field.substr(std::min(colon + 1, field.size()))))
      text.push_back(letter);
  }
  return a.machine.string(std::move(text));
}

constexpr auto kLibrary = std::to_array<Builtin>({
    {"@print", 3, 3, print},
    {"@slice", 4, 4, slice},
    {"sys.stdout.write stdout.write", 1, 1, write},
    {"input", 0, 1, input},
    {"sys.stdin.readline stdin.readline", 0, 0, read_line},
    {"sys.stdin.readlines stdin.readlines @stdin", 0, 0, read_lines},
    {"sys.stdin.read stdin.read", 0, 0, read_all},
    {"len .__len__", 1, 1, shared::length},
    {"range", 1, 3, range},
    {"int", 0, 1, to_int},
    {"str", 1, 1, [](const Arguments& a) { return a.machine.string(a.spelling(0)); }},
    {"bool", 1, 1, [](const Arguments& a) { return bool_value(a.machine.truth(a[0], a.call)); }},
    {"ord", 1, 1, ord},
    {"chr", 1, 1, [](const Arguments& a) { return a.machine.letter(a.integer(0), a[0].origin()); }},
    {"list iter .copy", 0, 1, [](const Arguments& a) { return list_of(a, a.size() == 0 ? Cells() : a.items(0)); }},
    {"tuple", 1, 1, [](const Arguments& a) { return a.machine.heap.make(Kind::Tuple, a.items(0)); }},
    {"set", 0, 1, set},
    {"dict", 0, 0, [](const Arguments& a) { return a.machine.heap.make(Kind::Map, Cells()); }},
    {"defaultdict collections.defaultdict", 1, 1, [](const Arguments& a) { return a.machine.heap.make(Kind::Map, 0, a.machine.call_value(a[0], {}, a.call)); }},
    {"map", 2, 2, map},
    {"zip", 2, 2, [](const Arguments& a) { return pairs(a, a.items(0), a.items(1)); }},
    {"enumerate", 1, 2, enumerate},
    {"reversed", 1, 1, reversed},
    {"sum", 1, 1, sum},
    {"any", 1, 1, [](const Arguments& a) { return has_item_that_is(a, true); }},
    {"all", 1, 1, [](const Arguments& a) { return has_item_that_is(a, false); }},
    {"next", 1, 2, next},
    {"min", 1, kMostArguments, shared::least},
    {"max", 1, kMostArguments, shared::most},
    {"abs", 1, 1, shared::absolute},
    {"exit quit sys.exit", 0, 1, shared::exit},
    {"sys.setrecursionlimit sys.stdout.flush time.time", 0, 1, shared::nothing},
    {".append .add", 2, 2, append},
    {".extend", 2, 2, extend},
    {".insert", 3, 3, insert},
    {".pop", 1, 2, pop},
    {".clear", 1, 1, shared::clear},
    {".reverse", 1, 1, shared::reverse},
    {".get", 2, 3, get},
    {".strip", 1, 2, [](const Arguments& a) { return strip(a, true, true); }},
    {".lstrip", 1, 2, [](const Arguments& a) { return strip(a, true, false); }},
    {".rstrip", 1, 2, [](const Arguments& a) { return strip(a, false, true); }},
    {".split", 1, 2,
     [](const Arguments& a) { return list_of(a, shared::split(a, a.letters(0), a.size() == 2 ? a.letters(1) : Cells())); }},
    {".splitlines", 1, 1,
     [](const Arguments& a) {
       return list_of(a, shared::split(a, shared::stripped(a.letters(0), false, true), {a.machine.letter('\n')}));
     }},
    {".join", 2, 2, shared::join},
    {".format", 1, kMostArguments, format},
    {".find", 2, 3, shared::find},
    {".startswith", 2, 3, shared::starts_with},
    {".endswith", 2, 2, shared::ends_with},
});

}  // namespace
}  // namespace python

std::span<const Builtin> python_library() { return python::kLibrary; }

}  // namespace kmpviz::code
