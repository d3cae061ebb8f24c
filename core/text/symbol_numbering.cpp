#include "core/text/symbol_numbering.hpp"

#include <utf8proc.h>

#include <cstdint>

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
  if (const auto known = numbers_.find(normal); known != numbers_.end()) return known->second;
  const auto fresh = static_cast<char32_t>(kFirstCluster + clusters_.size());
  numbers_.emplace(clusters_.emplace_back(normal), fresh);
  return fresh;
}

}  // namespace kmpviz
