#include "core/text/symbol_row.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/text/limits.hpp"
#include "core/text/readers.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr std::size_t kAsciiBlock = 16;

std::size_t most_symbols(Field field) {
  return field == Field::Text ? kMaxTextSymbols : kMaxPatternSymbols;
}

InputError too_many_symbols(Field field) {
  return InputError(field == Field::Text ? "error.text_too_long" : "error.pattern_too_long",
                    {{"limit", grouped(static_cast<int>(most_symbols(field)))}});
}

// Reports now and then how far `offset` has come.
struct Milestones {
  Progress& progress;
  std::size_t size;
  std::size_t next = 0;

  void pass(std::size_t offset) {
    constexpr std::size_t kBytesPerReport = 1 << 16;
    if (offset < next) return;
    progress.report(static_cast<double>(offset) / static_cast<double>(size));
    next = offset + kBytesPerReport;
  }
};

// Most long texts are ASCII, where a byte is a symbol and a block can be copied at once. Returns
// false, and copies nothing, if the block at the start of `utf8` needs the rules for clusters: it
// holds a CR or more than ASCII, or what follows could be a mark on its last letter.
bool copy_ascii_block(std::string_view utf8, std::span<Symbol> symbols) {
  if (utf8.size() <= kAsciiBlock || symbols.size() < kAsciiBlock) return false;
  if (!is_ascii(utf8[kAsciiBlock])) return false;
  // Compilers turn these loops into vector instructions, as they have a fixed length and no exit.
  std::array<char, kAsciiBlock> block{};
  std::memcpy(block.data(), utf8.data(), kAsciiBlock);
  std::uint8_t exceptions = 0;
  for (const char byte : block) {
    exceptions |= static_cast<std::uint8_t>(!is_ascii(byte));
    exceptions |= static_cast<std::uint8_t>(byte == '\r');
  }
  if (exceptions != 0) return false;
  for (std::size_t k = 0; k < kAsciiBlock; k++) symbols[k] = static_cast<unsigned char>(block[k]);
  return true;
}

}  // namespace

SymbolRow cut_into_clusters(std::string_view utf8, Field field, SymbolNumbering& number,
                            Progress& progress) {
  std::size_t offset = 0;
  while (utf8.substr(offset).starts_with(kByteOrderMark)) offset += kByteOrderMark.size();
  SymbolRow row;
  row.resize(std::min(utf8.size(), most_symbols(field)));
  std::span<Symbol> unfilled = row;
  for (Milestones milestones{progress, utf8.size()}; offset < utf8.size();) {
    milestones.pass(offset);
    if (copy_ascii_block(utf8.substr(offset), unfilled)) {
      offset += kAsciiBlock;
      unfilled = unfilled.subspan(kAsciiBlock);
      continue;
    }
    const std::string_view cluster = cluster_at(utf8, offset);
    const Symbol symbol = number(cluster);
    if (symbol == kInvalidByte) throw InputError("error.not_utf8", {{"offset", offset}});
    if (unfilled.empty()) throw too_many_symbols(field);
    unfilled.front() = symbol;
    offset += cluster.size();
    unfilled = unfilled.subspan(1);
  }
  row.resize(row.size() - unfilled.size());
  return row;
}

SymbolRow cut_into_words(std::string_view utf8, Field field, SymbolNumbering& number,
                         Progress& progress) {
  SymbolRow row;
  Milestones milestones{progress, utf8.size()};
  std::size_t offset = 0;
  for (auto word = next_word(utf8, offset); !word.empty(); word = next_word(utf8, offset)) {
    milestones.pass(offset);
    if (row.size() == most_symbols(field)) throw too_many_symbols(field);
    row.push_back(number(word));
  }
  return row;
}

SymbolRow caseless_row(Symbols row, const std::deque<std::string>& clusters,
                       SymbolNumbering& number) {
  // Numbering adds to the clusters, and what it adds has no case to lose.
  std::vector<Symbol> of_cluster(clusters.size());
  for (std::size_t k = 0; k < of_cluster.size(); k++)
    of_cluster[k] = number.of_normal(without_case(clusters[k]));
  std::array<Symbol, 0x80> of_ascii{};
  for (Symbol symbol = 0; symbol < of_ascii.size(); symbol++)
    of_ascii[symbol] = without_case(symbol);
  const auto caseless = [&](Symbol symbol) {
    if (symbol < of_ascii.size()) return of_ascii[symbol];
    return symbol < kFirstCluster ? without_case(symbol) : of_cluster[symbol - kFirstCluster];
  };
  SymbolRow changed;
  if (std::ranges::all_of(row, [&](Symbol symbol) { return caseless(symbol) == symbol; }))
    return changed;
  changed.resize(row.size());
  std::ranges::transform(row, changed.begin(), caseless);
  return changed;
}

}  // namespace kmpviz
