#include "core/judge/source/observer.hpp"

#include <tuple>

namespace kmpviz::source {
namespace {

bool is_array_of(const code::Object& object, int maker) {
  return object.maker == maker &&
         (object.kind == code::Kind::Array || object.kind == code::Kind::List);
}

}  // namespace

const code::Object* array_named(const code::Machine& machine, ArrayId id) {
  for (const code::Object& object : machine.heap.objects()) {
    if (is_array_of(object, id.maker) && id.number-- == 0) return &object;
  }
  return nullptr;
}

ArrayId Observer::id_of(const code::Object& array) const {
  ArrayId id{array.maker};
  for (const code::Object& object : machine->heap.objects()) {
    if (&object == &array) break;
    id.number += static_cast<int>(is_array_of(object, id.maker));
  }
  return id;
}

Observer::Use* Observer::use_of(const code::Node& whole, code::Place place) {
  const code::Value value = machine->heap.cell(place);
  const bool is_count =
      value.kind >= code::Kind::Short && is_integer(value.kind) && value.origin() == 0 &&
      (value.kind != code::Kind::UnsignedShort || machine->family == code::Family::C);
  if (!is_count || !is_array_of(*place.object, place.object->maker)) return nullptr;
  Use& use = uses[place.object];
  if (use.name.empty()) use.name = whole.text;
  use.entries[place.index] = value.number;
  return &use;
}

void Observer::on_read(const code::Node& whole, const code::Node* index, code::Integer /*at*/,
                       code::Place place) {
  // A loop over all of an array only prints or copies it.
  if (Use* use = index == nullptr ? nullptr : use_of(whole, place))
    use->is_read_in_search = use->is_read_in_search || has_searched;
}

void Observer::on_write(const code::Node& whole, code::Place place) {
  Use* use = use_of(whole, place);
  if (use == nullptr) return;
  use->order = ++writes_;
  use->is_built_first = use->is_built_first || !has_searched;
}

void Observer::on_compare(code::Value left, code::Value right) {
  const code::Origin first = Letter{Field::Pattern, 0}.origin();
  has_compared = true;
  has_compared_first_letter =
      has_compared_first_letter || left.origin() == first || right.origin() == first;
  has_searched = has_searched || phase_of(left, right) == Phase::Search;
}

const code::Object* Observer::table() const {
  const code::Object* best = nullptr;
  // C++ copies a table that is returned, so the one that is read need not be the one to show.
  const auto rank = [](const Use& use) {
    return std::tuple(use.is_built_first, use.is_read_in_search, use.order);
  };
  for (const code::Object& object : machine->heap.objects()) {
    const auto found = uses.find(&object);
    if (found == uses.end() || (table_maker != 0 && object.maker != table_maker)) continue;
    const Use& use = found->second;
    const bool may_be_table = use.is_built_first || (use.is_read_in_search && use.order == 0);
    if (may_be_table && (best == nullptr || rank(use) > rank(uses.at(best)))) best = &object;
  }
  return best;
}

const code::Object* Observer::results() const {
  for (const code::Object& object : machine->heap.objects()) {
    const auto found = uses.find(&object);
    if (found != uses.end() && found->second.order > 0 && !found->second.is_built_first &&
        object.kind == code::Kind::List)
      return &object;
  }
  return nullptr;
}

}  // namespace kmpviz::source
