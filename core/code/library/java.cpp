// A StringBuilder is a string that may change, and a StringTokenizer is a list of words. Whatever
// wraps System.in or System.out is that stream itself.
#include <algorithm>
#include <array>

#include "core/code/library/library.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {
namespace java {
namespace {

Streams& streams(const Arguments& a) {
  a.require(a[0].kind == Kind::Stream);
  return a.machine.streams;
}

Value wrap_stream(const Arguments& a) {
  streams(a);
  return a[0];
}

Value print_text(const Arguments& a, const char* ending) {
  streams(a);
  Cells text;
  if (a.size() > 1) text = a[1].kind == Kind::Array ? a.letters(1) : a.spelling(1);
  for (const Value& letter : a.machine.letters(ending)) text.push_back(letter);
  a.machine.print(text, a.call);
  return a[0];
}

// A Writer takes a number for the code of a letter.
Value write(const Arguments& a) {
  streams(a);
  a.machine.print(is_integer(a[1].kind) ? Cells{a.machine.letter(a.integer(1))} : a.letters(1),
                  a.call);
  return {};
}

Value format(const Arguments& a) {
  const int first = a[0].kind == Kind::Stream ? 1 : 0;
  a.require(first < a.size());
  const Cells text = a.machine.formatted(a.letters(first), a.values.subspan(first + 1), a.call);
  if (first == 1) a.machine.print(text, a.call);
  return a.machine.string(text);
}

template <class Read>
Read found(const std::optional<Read>& read) {
  if (!read) throw raised("NoSuchElementException");
  return *read;
}

Value next_word(const Arguments& a) {
  if (a[0].kind != Kind::List) return a.machine.string(found(streams(a).word()));
  if (a.object(0).size == 0) throw raised("NoSuchElementException");
  const Value last = a.machine.heap.cell({a[0].object, a.object(0).size - 1});
  a.machine.heap.resize(a.object(0), a.object(0).size - 1, {});
  return last;
}

Value tokenizer(const Arguments& a) {
  Cells words = shared::split(a, a.letters(0), {});
  std::ranges::reverse(words);
  return a.machine.heap.make(Kind::List, std::move(words));
}

Value has_next(const Arguments& a) {
  if (a[0].kind == Kind::List) return bool_value(a.object(0).size > 0);
  streams(a).has_asked = true;
  return bool_value(streams(a).has_word());
}

Value read_line(const Arguments& a) {
  const std::optional<Cells> line = streams(a).line();
  return line ? a.machine.string(*line) : Value();
}

Value get(const Arguments& a) {
  if (a[0].kind != Kind::Map)
    return a.machine.read_element(a[0], a.integer(1), a.node(0), &a.node(1));
  const auto place = a.machine.entry(a.object(0), a[1], a.call, false);
  if (place) return a.machine.heap.cell(*place);
  return a.size() == 3 ? a[2] : Value();
}

Value set(const Arguments& a) {
  const Place place = a[0].kind == Kind::Map ? *a.machine.entry(a.object(0), a[1], a.call, true)
                                             : a.machine.element(a[0], a.integer(1), a.node(0));
  const Value old = a.machine.heap.cell(place);
  a.machine.store(place, a[2], a.node(0));
  return old;
}

Value insert(const Arguments& a) {
  const Integer at = a.integer(1);
  Object& object = a.sequence(0);
  if (at < 0 || at > object.size) throw raised("IndexOutOfBoundsException");
  a.machine.heap.splice(object, at, at, a[0].kind == Kind::String ? a.spelling(2) : Cells{a[2]});
  return a[0];
}

Value append(const Arguments& a) {
  if (a[0].kind == Kind::Stream) return print_text(a, "");
  for (const Value& letter : a[1].kind == Kind::Array ? a.letters(1) : a.spelling(1))
    a.machine.heap.append(a.object(0, Kind::String), letter);
  return a[0];
}

// A StringJoiner is a string whose blank cell holds the delimiter.
Value joiner(const Arguments& a) { return a.machine.heap.make(Kind::String, 0, a[0]); }

Value add(const Arguments& a) {
  if (a.size() == 3) return insert(a);
  if (a[0].kind == Kind::String) {
    const std::array both{a[0], a.object(0).blank};
    if (a.object(0).size > 0) append({a.machine, a.call, both});
    return append(a);
  }
  a.machine.append(a.object(0, Kind::List), a[1], a.node(0));
  return bool_value(true);
}

Value substring(const Arguments& a) {
  const Integer size = a.object(0, Kind::String).size;
  if (a.integer(1) < 0 || a.integer(1) > size) throw raised("StringIndexOutOfBoundsException");
  return a.machine.string(shared::stretch(a, a.integer(1), a.integer_or(2, size)));
}

Value to_string(const Arguments& a) {
  if (a.size() == 2 && a[0].kind == Kind::Null) return a[1];
  return a.machine.string(a[0].kind == Kind::Array ? a.letters(0) : a.spelling(0));
}

Value new_string(const Arguments& a) {
  return a.size() == 0 || a[0].kind == Kind::Int ? a.machine.string({}) : to_string(a);
}

Value new_list(const Arguments& a) {
  return a.machine.heap.make(Kind::List,
                             a.size() == 0 || a[0].kind == Kind::Int ? Cells() : a.items(0));
}

Value equals(const Arguments& a) {
  if (a[0].kind == Kind::Null) a.object(0);
  if (!is_sequence(a[0].kind) || a[0].kind != a[1].kind)
    return bool_value(a.machine.equal(a[0], a[1], a.call));
  return bool_value(a.machine.equal_cells(a.items(0), a.items(1), a.call));
}

Value contains(const Arguments& a) {
  const Cells wanted = a[0].kind == Kind::String ? a.letters(1) : Cells{a[1]};
  return bool_value(a.machine.find_cells(a.items(0), wanted, 0, a.call) >= 0);
}

Value split(const Arguments& a) {
  Cells separator = a.letters(1);
  if (a.machine.equal_cells(separator, a.machine.letters("\\s+"), a.call)) separator.clear();
  a.require(a.object(1).size > 0 &&
            (separator.empty() || separator[0].number == ' ' || separator[0].number == ','));
  Cells pieces = shared::split(a, a.letters(0), separator);
  while (pieces.size() > 1 && pieces.back().object->size == 0) pieces.pop_back();
  return a.machine.heap.make(Kind::Array, std::move(pieces));
}

Value fill(const Arguments& a) {
  Object& array = a.object(0, Kind::Array);
  a.machine.heap.fill(array, 0, array.size, a.machine.converted_like(a[1], array.blank, a.call));
  return {};
}

Value copy_of(const Arguments& a) {
  const Object& array = a.object(0, Kind::Array);
  const Integer size = a.integer_or(1, array.size);
  const Value zero = is_number(array.blank.kind) ? Value{array.blank.kind} : Value();
  const Value copy =
      a.machine.heap.make(Kind::Array, shared::stretch(a, 0, std::min(size, array.size)), zero);
  a.machine.heap.resize(*copy.object, size, zero);
  return copy;
}

Value array_copy(const Arguments& a) {
  const Integer from = narrowed(a.integer(1), Kind::Int);
  Integer to = narrowed(a.integer(3), Kind::Int);
  for (const Value& cell : shared::stretch(a, from, from + narrowed(a.integer(4), Kind::Int)))
    a.machine.store(a.machine.element(a[2], to++, a.node(2)), cell, a.node(2));
  return {};
}

Value as_list(const Arguments& a) {
  return a.machine.heap.make(Kind::List, Cells(a.values.begin(), a.values.end()));
}

constexpr auto kLibrary = std::to_array<Builtin>({
    {"Scanner BufferedReader InputStreamReader BufferedInputStream PrintWriter BufferedWriter "
     "OutputStreamWriter BufferedOutputStream PrintStream .close .flush",
     1, 2, wrap_stream},
    {".print", 2, 2, [](const Arguments& a) { return print_text(a, ""); }},
    {".println .newLine", 1, 2, [](const Arguments& a) { return print_text(a, "\n"); }},
    {".write", 2, 2, write},
    {".printf .format String.format", 1, kMostArguments, format},
    {".next .nextToken", 1, 1, next_word},
    {".nextInt", 1, 1,
     [](const Arguments& a) { return cast_number(found(streams(a).integer()), Kind::Int); }},
    {".nextLine", 1, 1,
     [](const Arguments& a) { return a.machine.string(found(streams(a).line())); }},
    {".readLine", 1, 1, read_line},
    {".hasNext .hasNextInt .hasNextLine .hasMoreTokens .hasMoreElements", 1, 1, has_next},
    {"StringTokenizer", 1, 1, tokenizer},
    {"String StringBuilder StringBuffer", 0, 1, new_string},
    {"StringJoiner", 1, 1, joiner},
    {"ArrayList LinkedList Vector", 0, 1, new_list},
    {"HashMap", 0, 0, [](const Arguments& a) { return a.machine.heap.make(Kind::Map, Cells()); }},
    {"Arrays.asList List.of Collections.emptyList", 0, kMostArguments, as_list},
    {".length .size", 1, 1, shared::length},
    {".isEmpty", 1, 1, shared::is_empty},
    {".clear", 1, 1, shared::clear},
    {".reverse", 1, 1, shared::reverse},
    {".charAt .get .getOrDefault", 2, 3, get},
    {".set .put .setCharAt", 3, 3, set},
    {".add", 2, 3, add},
    {".append", 2, 2, append},
    {".insert", 3, 3, insert},
    {".substring", 2, 3, substring},
    {".toCharArray", 1, 1,
     [](const Arguments& a) {
       return a.machine.heap.make(Kind::Array, a.letters(0), a.machine.letter(0));
     }},
    {".toString String.valueOf Integer.toString", 1, 1, to_string},
    {"Objects.toString", 1, 2, to_string},
    {"Arrays.toString", 1, 1,
     [](const Arguments& a) { return a.machine.string(a.machine.spelling(new_list(a), a.call)); }},
    {".trim .strip", 1, 1,
     [](const Arguments& a) {
       return a.machine.string(shared::stripped(a.letters(0), true, true));
     }},
    {".split", 2, 2, split},
    {".equals Arrays.equals Objects.equals", 2, 2, equals},
    {".contains", 2, 2, contains},
    {".containsKey", 2, 2, shared::has_key},
    {".indexOf", 2, 3, shared::find},
    {".startsWith", 2, 3, shared::starts_with},
    {".endsWith", 2, 2, shared::ends_with},
    {"String.join", 2, 2, shared::join},
    {"Integer.parseInt Integer.valueOf", 1, 1,
     [](const Arguments& a) {
       if (is_integer(a[0].kind)) return a[0];
       return cast_number(shared::parsed(a.letters(0), "NumberFormatException"), Kind::Int);
     }},
    {".intValue .charValue Objects.requireNonNull", 1, 1, shared::first_argument},
    {"Arrays.fill", 2, 2, fill},
    {"Arrays.copyOf .clone", 1, 2, copy_of},
    {"System.arraycopy", 5, 5, array_copy},
    // A stream of a string's letters serves to find the size of an alphabet.
    {".chars", 1, 1, [](const Arguments& a) { return a.machine.heap.make(Kind::List, a.letters(0)); }},
    {".max", 1, 1, [](const Arguments& a) { return a.object(0).size == 0 ? Value() : shared::most(a); }},
    {".getAsInt", 1, 1, [](const Arguments& a) {
       if (a[0].kind == Kind::Null) throw raised("NoSuchElementException");
       return a.int_value(a.integer(0));
     }},
    {"Math.min", 2, 2, shared::least},
    {"Math.max", 2, 2, shared::most},
    {"Math.abs", 1, 1, shared::absolute},
    {"System.exit", 1, 1, shared::exit},
    {"System.currentTimeMillis System.nanoTime .printStackTrace", 0, 1, shared::nothing},
});

}  // namespace
}  // namespace java

std::span<const Builtin> java_library() { return java::kLibrary; }

}  // namespace kmpviz::code
