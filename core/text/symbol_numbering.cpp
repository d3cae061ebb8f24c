#include "core/text/symbol_numbering.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "core/text/limits.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

bool decomposes(char32_t code_point) {
  const auto* property = utf8proc_get_property(static_cast<utf8proc_int32_t>(code_point));
  return property->decomp_seqindex != UINT16_MAX;
}

void check_symbol_length(std::string_view cluster) {
  constexpr std::size_t kMaxBytesInCodePoint = 4;
  if (cluster.size() <= kMaxCodePointsInSymbol) return;
  const auto start = cluster.substr(0, kMaxBytesInCodePoint * kMaxCodePointsInSymbol + 1);
  if (to_code_points(start).size() > kMaxCodePointsInSymbol)
    throw InputError("error.symbol_too_long", {{"limit", kMaxCodePointsInSymbol}});
}

}  // namespace

char32_t SymbolNumbering::operator()(std::string_view cluster) {
  constexpr std::size_t kRememberedSpellings = 1 << 16;
  if (cluster.front() == '\r') return '\n';
  std::size_t end = 0;
  const char32_t first = read_code_point(cluster, end);
  if (end == cluster.size() && (end == 1 || !decomposes(first))) return first;
  check_symbol_length(cluster);
  if (leading_ascii(cluster) == cluster.size()) return of_normal(cluster);
  if (const auto seen = spellings_.find(cluster); seen != spellings_.end()) return seen->second;
  const char32_t symbol = of_normal(to_nfc(cluster));
  if (spellings_.size() < kRememberedSpellings) spellings_.emplace(cluster, symbol);
  return symbol;
}

char32_t SymbolNumbering::of_normal(std::string_view normal) {
  std::size_t end = 0;
  const char32_t first = read_code_point(normal, end);
  if (end == normal.size()) return first;
  if (2 * clusters_.size() >= slots_.size()) grow();
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(normal));
  Slot& slot = slot_for(hash, normal);
  if (slot.symbol == 0) {
    slot = {hash, static_cast<char32_t>(kFirstCluster + clusters_.size())};
    clusters_.emplace_back(normal);
  }
  return slot.symbol;
}

SymbolNumbering::Slot& SymbolNumbering::slot_for(std::uint32_t hash, std::string_view normal) {
  for (std::size_t place = hash;; place++) {
    Slot& slot = slots_[place & (slots_.size() - 1)];
    if (slot.symbol == 0 || (slot.hash == hash && clusters_[slot.symbol - kFirstCluster] == normal))
      return slot;
  }
}

void SymbolNumbering::grow() {
  constexpr std::size_t kFewestSlots = 16;
  const std::size_t size = std::bit_ceil(std::max(kFewestSlots, 4 * clusters_.size()));
  for (const Slot& old : std::exchange(slots_, std::vector<Slot>(size))) {
    // No symbol is spelt as nothing, so this finds a free slot.
    if (old.symbol != 0) slot_for(old.hash, "") = old;
  }
}

}  // namespace kmpviz
