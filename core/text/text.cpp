#include "core/text/text.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <unordered_map>

#include "core/text/limits.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr Symbol kFirstCluster = 0x110000;
constexpr std::size_t kBytesPerReport = 1 << 16;
constexpr std::size_t kAsciiBlock = 16;

// Gives each distinct cluster its Symbol. NFC never moves a cluster boundary, so clusters are
// normalised one at a time and the whole text is never copied.
class SymbolNumbering {
 public:
  explicit SymbolNumbering(std::vector<std::string>& clusters) : clusters_(clusters) {}

  // A bad byte, which is a cluster of its own, gives kInvalidByte.
  Symbol operator()(std::string_view cluster) {
    if (cluster.front() == '\r') return '\n';
    std::size_t end = 0;
    const char32_t first = read_code_point(cluster, end);
    if (end == cluster.size() && (end == 1 || !decomposes(first))) return first;
    if (const auto seen = spellings_.find(cluster); seen != spellings_.end()) return seen->second;
    const Symbol symbol = number(cluster);
    if (spellings_.size() < kRememberedSpellings) spellings_.emplace(cluster, symbol);
    return symbol;
  }

 private:
  static constexpr std::size_t kRememberedSpellings = 1 << 16;
  static constexpr std::size_t kMaxBytesInCodePoint = 4;

  static bool decomposes(char32_t code_point) {
    const auto* property = utf8proc_get_property(static_cast<utf8proc_int32_t>(code_point));
    return property->decomp_seqindex != UINT16_MAX;
  }

  Symbol number(std::string_view cluster) {
    const auto start = cluster.substr(0, kMaxBytesInCodePoint * kMaxCodePointsInSymbol + 1);
    if (to_code_points(start).size() > kMaxCodePointsInSymbol) {
      throw InputError("error.symbol_too_long", {{"limit", kMaxCodePointsInSymbol}});
    }
    std::string normal = to_nfc(cluster);
    std::size_t end = 0;
    const char32_t first = read_code_point(normal, end);
    if (end == normal.size()) return first;
    const auto fresh = static_cast<Symbol>(kFirstCluster + clusters_.size());
    const auto [entry, added] = numbers_.try_emplace(normal, fresh);
    if (added) clusters_.push_back(std::move(normal));
    return entry->second;
  }

  std::vector<std::string>& clusters_;
  std::unordered_map<std::string, Symbol> numbers_;
  std::unordered_map<std::string_view, Symbol> spellings_;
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

Text::Text() : data_(std::make_shared<Data>()) {}

Text::Text(std::string_view utf8, Field field, Progress& progress) {
  const std::size_t limit = field == Field::Text ? kMaxTextSymbols : kMaxPatternSymbols;
  std::size_t offset = 0;
  while (utf8.substr(offset).starts_with(kByteOrderMark)) offset += kByteOrderMark.size();

  auto data = std::make_shared<Data>();
  data->symbols.resize(std::min(utf8.size(), limit));
  std::span<Symbol> unfilled = data->symbols;
  SymbolNumbering number(data->clusters);
  for (std::size_t next_report = 0; offset < utf8.size();) {
    if (offset >= next_report) {
      progress.report(static_cast<double>(offset) / static_cast<double>(utf8.size()));
      next_report = offset + kBytesPerReport;
    }
    if (copy_ascii_block(utf8.substr(offset), unfilled)) {
      offset += kAsciiBlock;
      unfilled = unfilled.subspan(kAsciiBlock);
      continue;
    }
    const std::string_view cluster = cluster_at(utf8, offset);
    const Symbol symbol = number(cluster);
    if (symbol == kInvalidByte) throw InputError("error.not_utf8", {{"offset", offset}});
    if (unfilled.empty()) {
      throw InputError(field == Field::Text ? "error.text_too_long" : "error.pattern_too_long",
                       {{"limit", grouped(static_cast<int>(limit))}});
    }
    unfilled.front() = symbol;
    offset += cluster.size();
    unfilled = unfilled.subspan(1);
  }
  data->symbols.resize(data->symbols.size() - unfilled.size());
  data_ = std::move(data);
}

std::string Text::slice(int begin, int end) const {
  std::string utf8;
  for (int k = begin; k < end; k++) {
    const Symbol symbol = data_->symbols.at(k);
    if (symbol < kFirstCluster) {
      append_utf8(utf8, symbol);
    } else {
      utf8 += data_->clusters[symbol - kFirstCluster];
    }
  }
  return utf8;
}

std::vector<Symbol> Text::comparable_with(const Text& other) const {
  std::vector<Symbol> symbols(data_->symbols.begin(), data_->symbols.end());
  if (data_->clusters.empty()) return symbols;

  const auto& ours = data_->clusters;
  const auto& theirs = other.data_->clusters;
  std::unordered_map<std::string_view, Symbol> numbers;
  for (std::size_t k = 0; k < ours.size(); k++) {
    numbers[ours[k]] = static_cast<Symbol>(kFirstCluster + theirs.size() + k);
  }
  for (std::size_t k = 0; k < theirs.size(); k++) {
    if (const auto shared = numbers.find(theirs[k]); shared != numbers.end()) {
      shared->second = static_cast<Symbol>(kFirstCluster + k);
    }
  }
  for (Symbol& symbol : symbols) {
    if (symbol >= kFirstCluster) symbol = numbers[ours[symbol - kFirstCluster]];
  }
  return symbols;
}

bool Text::operator==(const Text& other) const {
  return data_ == other.data_ ||
         (data_->symbols == other.data_->symbols && data_->clusters == other.data_->clusters);
}

std::string_view without_final_line_ends(std::string_view utf8) {
  return utf8.substr(0, utf8.find_last_not_of("\r\n") + 1);
}

}  // namespace kmpviz
