// An iterator is a pointer.
#include <algorithm>
#include <array>

#include "core/code/library/library.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {
namespace cpp {
namespace {

Object& container(const Arguments& a) {
  a.require(a[0].kind == Kind::String || a[0].kind == Kind::List);
  return a.object(0);
}

Value begin(const Arguments& a) { return handle(Kind::Pointer, &a.sequence(0)); }
Value end(const Arguments& a) {
  return handle(Kind::Pointer, &a.sequence(0), 0, a.sequence(0).size);
}

// Where an iterator, or a position in a string, stands within the container.
Integer position(const Arguments& a, int k) {
  const bool is_iterator = a[k].kind == Kind::Pointer && a[k].object == &container(a);
  const Integer at = is_iterator ? a[k].offset : a.integer(k);
  if (at < 0 || at > container(a).size) throw raised("out_of_range");
  return at;
}

// The end of the stretch that starts at `begin`, and is as long as argument `k` if there is one.
Integer stretch_end(const Arguments& a, Integer begin, int k) {
  const Integer left = container(a).size - begin;
  const Integer wanted = a.integer_or(k, -1);
  return begin + (wanted < 0 ? left : std::min(wanted, left));
}

Value substr(const Arguments& a) {
  const Integer begin = a.size() > 1 ? position(a, 1) : 0;
  return a.machine.string(shared::stretch(a, begin, stretch_end(a, begin, 2)));
}

Value compare(const Arguments& a) {
  a.require(a.size() != 3);
  const Cells own = a.size() == 2
                        ? a.letters(0)
                        : shared::stretch(a, position(a, 1), stretch_end(a, position(a, 1), 2));
  return a.int_value(a.machine.order_cells(own, a.letters(a.size() - 1), a.call));
}

// The cells that the arguments from `k` on stand for: one item, a string, or so many of an item.
Cells added(const Arguments& a, int k) {
  const Object& object = container(a);
  const Value last = a[a.size() - 1];
  if (object.kind == Kind::String && !is_number(last.kind) && k + 1 == a.size())
    return a.letters(k);
  const Integer count = k + 1 < a.size() ? a.integer(k) : 1;
  a.require(count >= 0);
  a.machine.heap.spend(count);
  Cells cells;
  while (std::ssize(cells) < count)
    cells.push_back(a.machine.converted_like(last, object.blank, a.call));
  return cells;
}

Value append(const Arguments& a) {
  for (const Value& cell : added(a, 1)) a.machine.append(container(a), cell, a.node(0));
  return a[0];
}

Value insert(const Arguments& a) {
  a.machine.heap.splice(container(a), position(a, 1), position(a, 1), added(a, 2));
  return a[0];
}

Value erase(const Arguments& a) {
  const Integer begin = position(a, 1);
  Integer end = begin + 1;
  if (a[1].kind != Kind::Pointer) end = stretch_end(a, begin, 2);
  if (a[1].kind == Kind::Pointer && a.size() == 3) end = position(a, 2);
  a.require(begin <= end && end <= container(a).size);
  a.machine.heap.splice(container(a), begin, end, {});
  return a[0];
}

Value pop_back(const Arguments& a) {
  Object& object = container(a);
  a.machine.element(a[0], object.size - 1, a.node(0));
  a.machine.heap.resize(object, object.size - 1, object.blank);
  return {};
}

Value resize(const Arguments& a) {
  Object& object = container(a);
  Value zero = is_number(object.blank.kind) ? Value{object.blank.kind} : object.blank;
  // The blank row is the one that the constructor was given, and new rows start empty.
  if (zero.kind == Kind::List || zero.kind == Kind::String)
    zero = a.machine.heap.make(zero.kind, 0, zero.object->blank, zero.type);
  a.machine.heap.resize(object, a.integer(1),
                        a.size() == 3 ? a.machine.converted_like(a[2], zero, a.call) : zero);
  return {};
}

Value assign(const Arguments& a) {
  shared::clear(a);
  return resize(a);
}

// The cells between the first two arguments.
std::pair<Place, Integer> range_of(const Arguments& a) {
  const Integer count =
      a.machine.integer(a.machine.binary(Operator::Subtract, a[1], a[0], a.call), a.call);
  if (count == 0) return {{&a.object(0), 0}, 0};
  a.require(count > 0);
  a.machine.element(a[0], count - 1, a.node(0));
  return {a.machine.element(a[0], 0, a.node(0)), count};
}

Value fill(const Arguments& a) {
  const auto [first, count] = range_of(a);
  a.require(is_number(first.object->blank.kind));
  a.machine.heap.fill(*first.object, first.index, first.index + count,
                      a.machine.converted_like(a[2], first.object->blank, a.call));
  return {};
}

Value reverse(const Arguments& a) {
  const auto [first, count] = range_of(a);
  Cells& cells = a.machine.heap.cells(*first.object);
  a.require(first.index + count <= std::ssize(cells));
  std::ranges::reverse(std::span(cells).subspan(as_index(first.index), as_index(count)));
  return {};
}

// The lowering passes the addresses of swap's arguments.
Value swap_places(const Arguments& a) {
  const Place one = a.machine.element(a[0], 0, a.call);
  const Place other = a.machine.element(a[1], 0, a.call);
  const Value kept = a.machine.heap.copy(a.machine.load(one, a.call));
  a.machine.store(one, a.machine.load(other, a.call), a.call);
  a.machine.store(other, kept, a.call);
  return {};
}

Value getline(const Arguments& a) {
  a.require(a[0].kind == Kind::Stream);
  const std::optional<Cells> line = a.machine.streams.line();
  if (a[1].kind == Kind::String) {
    a.require(a.size() == 2);
    *a[1].object = *a.machine.string(line.value_or(Cells())).object;
  } else if (line) {
    a.machine.write_letters(a[1], *line, a.node(1));
  }
  return a[0];
}

// Takes one symbol, or with a delimiter the rest of the line.
Value take_symbol(const Arguments& a) {
  a.require(a[0].kind == Kind::Stream && a.size() != 2);
  if (a.size() == 3) a.machine.streams.line();
  return a.size() == 3 ? a[0] : a.machine.streams.symbol().value_or(a.int_value(-1));
}

Value last_cell(const Arguments& a) {
  return handle(Kind::Pointer, &container(a), 0, container(a).size - 1);
}

constexpr auto kLibrary = std::to_array<Builtin>({
    {".size .length size", 1, 1, shared::length},
    {".empty", 1, 1, shared::is_empty},
    {".clear", 1, 1, shared::clear},
    {".count .contains", 2, 2, shared::has_key},
    {".starts_with", 2, 2, shared::starts_with},
    {".ends_with", 2, 2, shared::ends_with},
    {".find", 2, 3,
     [](const Arguments& a) { return cast_number(shared::find(a), Kind::UnsignedLong); }},
    // The lowering puts a * before front and back, so that they can be assigned to.
    {".begin .cbegin begin .c_str .data .front", 1, 1, begin},
    {".end .cend end", 1, 1, end},
    {".back", 1, 1, last_cell},
    {".substr", 1, 3, substr},
    {".compare", 2, 4, compare},
    {".push_back .emplace_back .append", 2, 2, append},
    {".insert", 3, 4, insert},
    {".erase", 2, 3, erase},
    {".pop_back", 1, 1, pop_back},
    {".resize", 2, 3, resize},
    {".assign", 3, 3, assign},
    {"fill", 3, 3, fill},
    {"reverse", 2, 2, reverse},
    {"swap", 2, 2, swap_places},
    {"min", 1, 2, shared::least},
    {"max", 1, 2, shared::most},
    {"move", 1, 1, shared::first_argument},
    {"to_string", 1, 1,
     [](const Arguments& a) {
       return a.machine.string(a.machine.spelling(a.int_value(a.integer(0)), a.call));
     }},
    {"stoi atoi", 1, 1,
     [](const Arguments& a) {
       return cast_number(shared::parsed(a.letters(0), "invalid_argument"), Kind::Int);
     }},
    {"getline .getline", 2, 3, getline},
    {".get .ignore", 1, 3, take_symbol},
    // A width only keeps numbers apart, and so does one space.
    {"setw", 1, 1, [](const Arguments& a) { return a.machine.letter(' '); }},
    {".tie .sync_with_stdio .flush .reserve .shrink_to_fit", 1, 2, shared::first_argument},
    {"sync_with_stdio", 0, 1, shared::nothing},
});

}  // namespace
}  // namespace cpp

std::span<const Builtin> cpp_library() { return cpp::kLibrary; }

}  // namespace kmpviz::code
