#include <algorithm>
#include <array>

#include "core/code/library/library.hpp"
#include "core/code/numbers.hpp"

namespace kmpviz::code {
namespace c {
namespace {

Value null_pointer() { return handle(Kind::Pointer, nullptr); }

Value printf(const Arguments& a) {
  const int format = a[0].kind == Kind::Stream ? 1 : 0;
  a.require(format < a.size());
  const Cells text = a.machine.formatted(a.letters(format), a.values.subspan(format + 1), a.call);
  a.machine.print(text, a.call);
  return a.int_value(std::ssize(text));
}

Value puts(const Arguments& a) {
  Cells text = a.letters(0);
  if (a.size() == 1) text.push_back(a.machine.letter('\n'));
  a.machine.print(text, a.call);
  return a.int_value(0);
}

Value putchar(const Arguments& a) {
  a.machine.print({a.machine.letter(a.integer(0))}, a.call);
  return a[0];
}

Value getchar(const Arguments& a) {
  const std::optional<Value> read = a.machine.streams.symbol();
  return read ? value_of(Kind::Int, read->number, read->origin()) : a.int_value(-1);
}

// Reads for one directive of scanf into argument `k`. Returns whether it could.
bool scan_one(const Arguments& a, std::string_view directive, int k) {
  Machine& machine = a.machine;
  a.require(k < a.size());
  if (directive == "s" || directive == "[^\n]") {
    std::optional<Cells> letters = directive == "s" ? machine.streams.word() : Cells();
    while (directive != "s" && machine.streams.peek().value_or('\n') != '\n')
      letters->push_back(*machine.streams.symbol());
    if (!letters || letters->empty()) return false;
    machine.write_letters(a[k], *letters, a.node(k));
    return true;
  }
  a.require(directive == "c" || directive == "d" || directive == "u");
  const auto read = directive == "c" ? machine.streams.symbol() : machine.streams.integer();
  if (read) machine.store(machine.element(a[k], 0, a.node(k)), *read, a.node(k));
  return read.has_value();
}

Value scanf(const Arguments& a) {
  std::string format;
  for (const Value& letter : a.letters(0)) format += static_cast<char>(letter.number);
  int filled = 0;
  for (std::size_t at = 0, k = 1; at < format.size(); at++) {
    if (format[at] != '%') {
      a.require(is_blank(a.machine.letter(format[at])));
      a.machine.streams.skip_spaces();
      continue;
    }
    at = format.find_first_not_of("0123456789lzhI", at + 1);
    a.require(at < format.size());
    const std::size_t size = format[at] == '[' ? 4 : 1;
    const bool is_at_end = !a.machine.streams.has_word();
    if (!scan_one(a, std::string_view(format).substr(at, size), static_cast<int>(k++)))
      return a.int_value(filled == 0 && is_at_end ? -1 : filled);
    // scanf_s is given the size of each buffer too.
    if (k < a.values.size() && is_integer(a.values[k].kind)) k++;
    at += size - 1;
    filled++;
  }
  return a.int_value(filled);
}

Value gets(const Arguments& a) {
  std::optional<Cells> line = a.machine.streams.line();
  if (!line) return null_pointer();
  if (a.size() == 3) line->push_back(a.machine.letter('\n'));
  a.machine.write_letters(a[0], *line, a.node(0));
  return a[0];
}

Value strlen(const Arguments& a) { return value_of(Kind::UnsignedLong, std::ssize(a.letters(0))); }

Value strcpy(const Arguments& a) {
  a.machine.write_letters(a[0], a.letters(a.size() - 1), a.node(0));
  return a[0];
}

Value moved_by(const Arguments& a, Integer distance) {
  return a.machine.binary(Operator::Add, a[0], value_of(Kind::Long, distance), a.call);
}

Value strcat(const Arguments& a) {
  a.machine.write_letters(moved_by(a, std::ssize(a.letters(0))), a.letters(1), a.node(0));
  return a[0];
}

Value strcmp(const Arguments& a) {
  return a.int_value(a.machine.order_cells(a.letters(0), a.letters(1), a.call));
}

// This serves memcmp too, since the cases hold no end mark.
Value strncmp(const Arguments& a) {
  for (Integer k = 0; k < a.integer(2); k++) {
    const Value one = a.machine.read_element(a[0], k, a.node(0), nullptr);
    const Value other = a.machine.read_element(a[1], k, a.node(1), nullptr);
    a.require(one.kind == Kind::Char || one.kind == Kind::UnsignedChar);
    if (!a.machine.equal(one, other, a.call))
      return a.int_value(a.machine.order(one, other, a.call));
    if (one.number == 0) break;
  }
  return a.int_value(0);
}

Value strstr(const Arguments& a) {
  const Integer at = a.machine.find_cells(a.letters(0), a.letters(1), 0, a.call);
  return at < 0 ? null_pointer() : moved_by(a, at);
}

Value strcspn(const Arguments& a) {
  const Cells letters = a.letters(0);
  const Cells stops = a.letters(1);
  a.machine.heap.spend(std::ssize(letters) * std::ssize(stops));
  const auto is_same = [](Value one, Value other) { return one.number == other.number; };
  return value_of(Kind::UnsignedLong, std::find_first_of(letters.begin(), letters.end(),
                                                         stops.begin(), stops.end(), is_same) -
                                          letters.begin());
}

Value malloc(const Arguments& a) {
  const Integer count = a.size() == 2 ? narrowed(a.integer(1), Kind::Int) : 1;
  const Value block = a.machine.heap.make(Kind::Array, narrowed(a.integer(0), Kind::Int) * count,
                                          {Kind::Void, a.size() == 2});
  return handle(Kind::Pointer, block.object);
}

Value realloc(const Arguments& a) {
  if (a[0].kind != Kind::Pointer || a[0].object == nullptr)
    return malloc({a.machine, a.call, a.values.subspan(1)});
  Object& block = a.object(0);
  a.require(block.kind == Kind::Array && is_number(block.blank.kind));
  a.machine.heap.resize(block, a.integer(1) / a.machine.bytes_of(block.blank),
                        unset_value(block.blank.kind));
  return a[0];
}

// How many whole cells of the first argument the third counts in bytes.
Integer cells_counted(const Arguments& a) {
  const Value first = a.machine.heap.cell(a.machine.element(a[0], 0, a.node(0)));
  const Integer count = a.integer(2) / std::max<Integer>(a.machine.bytes_of(first), 1);
  if (count != 0) a.machine.element(a[0], count - 1, a.node(0));
  return count;
}

void set_bytes(const Arguments& a, Object& object, Integer begin, Integer end) {
  const Value model = a.machine.heap.cell({&object, begin});
  if (is_number(model.kind)) {
    const auto bytes = static_cast<std::uint8_t>(a.integer(1)) * std::uint64_t{0x0101010101010101};
    const Value value = value_of(model.kind, narrowed(static_cast<Integer>(bytes), model.kind));
    return a.machine.heap.fill(object, begin, end, value);
  }
  a.require(model.kind == Kind::Array);
  for (Integer k = begin; k < end; k++) {
    a.machine.heap.spend(1);
    Object& row = *a.machine.heap.cell({&object, k}).object;
    if (row.size > 0) set_bytes(a, row, 0, row.size);
  }
}

Value memset(const Arguments& a) {
  if (a.integer(2) == 0) return a[0];
  const Integer count = cells_counted(a);
  const Place first = a.machine.element(a[0], 0, a.node(0));
  a.require(first.object->blank.kind != Kind::Null);
  set_bytes(a, *first.object, first.index, first.index + count);
  return a[0];
}

Value copy_cells(const Arguments& a, bool stops_at_end_mark) {
  Machine& machine = a.machine;
  const Integer count = a.integer(2) == 0 ? 0 : cells_counted(a);
  Cells cells;
  for (Integer k = 0; k < count; k++) {
    machine.heap.spend(1);
    cells.push_back(machine.heap.cell(machine.element(a[1], k, a.node(1))));
    a.require(is_number(cells.back().kind));
    if (stops_at_end_mark && cells.back().number == 0) break;
  }
  machine.heap.spend(count - std::ssize(cells));
  cells.resize(as_index(count), machine.letter(0));
  for (int k = 0; k < std::ssize(cells); k++) {
    Value& cell = machine.heap.cell(machine.element(a[0], k, a.node(0)));
    a.require(machine.bytes_of(cell) == machine.bytes_of(cells[k]) && is_number(cell.kind));
    cell = cells[k];
  }
  return a[0];
}

Value is_within(const Arguments& a, Integer code, char first, char last) {
  return a.int_value(code >= first && code <= last ? 1 : 0);
}

Value assert_true(const Arguments& a) {
  if (!a.machine.truth(a[0], a.call)) throw raised("assert");
  return {};
}

constexpr auto kLibrary = std::to_array<Builtin>({
    {"printf printf_s fprintf", 1, kMostArguments, printf},
    {"puts fputs", 1, 2, puts},
    {"putchar", 1, 1, putchar},
    {"getchar", 0, 0, getchar},
    {"scanf scanf_s", 1, kMostArguments, scanf},
    {"gets gets_s fgets", 1, 3, gets},
    {"strlen", 1, 1, strlen},
    {"strcpy strcpy_s", 2, 3, strcpy},
    {"strcat", 2, 2, strcat},
    {"strcmp", 2, 2, strcmp},
    {"strncmp memcmp", 3, 3, strncmp},
    {"strstr", 2, 2, strstr},
    {"strcspn", 2, 2, strcspn},
    {"malloc calloc alloca", 1, 2, malloc},
    {"realloc", 2, 2, realloc},
    {"memset", 3, 3, memset},
    {"memcpy memmove", 3, 3, [](const Arguments& a) { return copy_cells(a, false); }},
    {"strncpy", 3, 3, [](const Arguments& a) { return copy_cells(a, true); }},
    {"isdigit", 1, 1, [](const Arguments& a) { return is_within(a, a.integer(0), '0', '9'); }},
    {"isalpha", 1, 1,
     [](const Arguments& a) { return is_within(a, a.integer(0) | ' ', 'a', 'z'); }},
    {"abs", 1, 1, shared::absolute},
    {"assert", 1, 1, assert_true},
    {"exit", 1, 1, shared::exit},
    // These change nothing that a program's answer depends on.
    {"free system freopen fclose fflush setbuf setvbuf getch _getch clock", 0, 4, shared::nothing},
});

}  // namespace
}  // namespace c

std::span<const Builtin> c_library() { return c::kLibrary; }

}  // namespace kmpviz::code
