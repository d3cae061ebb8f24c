#include "core/text/text.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/text/lines.hpp"
#include "core/text/readers.hpp"
#include "core/text/symbol_row.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::string as_source(std::string_view utf8) {
  if (const auto bad = first_invalid_byte(utf8))
    throw InputError("error.not_utf8", {{"offset", *bad}});
  while (utf8.starts_with(kByteOrderMark)) utf8.remove_prefix(kByteOrderMark.size());
  return with_line_feeds(utf8);
}

int widest_word(const std::deque<std::string>& words) {
  int widest = 1;
  for (const std::string& word : words) {
    if (std::ssize(word) > widest) widest = std::max(widest, terminal_width(visible_symbol(word)));
  }
  return widest;
}

}  // namespace

Text::Text() : data_(std::make_shared<Data>()) {}

Text::Text(std::string_view utf8, Field field, Progress& progress)
    : Text(utf8, field, {.read = Read::Plain}, Content::Other, progress) {}

Text::Text(std::string_view utf8, Field field, Reading reading, Content content,
           Progress& progress) {
  auto data = std::make_shared<Data>();
  data->content = content;
  data->reading = reading = reading_for(reading, content);
  if (reading.read != Read::Plain) {
    data->source = as_source(utf8);
    utf8 = data->source;
  }
  std::string rewritten;
  if (reading.read == Read::Unwrapped) utf8 = rewritten = unwrapped(utf8);
  if (reading.read == Read::Fasta) {
    FastaRecord record = read_fasta(utf8, reading.record);
    data->reading.record = record.facts.record;
    data->fasta = std::move(record.facts);
    utf8 = rewritten = std::move(record.sequence);
  }
  SymbolNumbering number(data->clusters);
  if (reading.read == Read::Words) {
    data->written = cut_into_words(without_brackets(utf8), field, number, progress);
    data->widest = widest_word(data->clusters);
  } else {
    data->written = cut_into_clusters(utf8, field, number, progress);
  }
  if (reading.ignore_case) data->caseless = caseless_row(data->written, data->clusters, number);
  data_ = std::move(data);
}

std::string Text::spelling(Symbol symbol) const {
  return symbol < kFirstCluster ? to_utf8(symbol) : data_->clusters.at(symbol - kFirstCluster);
}

std::string Text::slice(int begin, int end) const {
  std::string utf8;
  for (int k = begin; k < end; k++) {
    if (k > begin && is_words()) utf8 += ' ';
    const Symbol symbol = data_->written.at(k);
    if (symbol < kFirstCluster) {
      append_utf8(utf8, symbol);
    } else {
      utf8 += data_->clusters[symbol - kFirstCluster];
    }
  }
  return utf8;
}

bool Text::agrees(int index, const Text& other, int other_index) const {
  const Symbol ours = symbols()[index];
  const Symbol theirs = other.symbols()[other_index];
  return ours < kFirstCluster ? ours == theirs : spelling(ours) == other.spelling(theirs);
}

std::vector<Symbol> Text::comparable_with(const Text& other) const {
  std::vector<Symbol> renumbered(symbols().begin(), symbols().end());
  if (data_->clusters.empty()) return renumbered;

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
  for (Symbol& symbol : renumbered) {
    if (symbol >= kFirstCluster) symbol = numbers[ours[symbol - kFirstCluster]];
  }
  return renumbered;
}

bool Text::operator==(const Text& other) const {
  const Data& ours = *data_;
  const Data& theirs = *other.data_;
  return data_ == other.data_ ||
         (ours.reading == theirs.reading && ours.content == theirs.content &&
          ours.source == theirs.source && ours.written == theirs.written &&
          ours.clusters == theirs.clusters);
}

Reading reading_for(Reading wanted, Content content) {
  if (wanted.read == Read::Auto)
    wanted.read = content == Content::Fasta ? Read::Fasta : Read::Plain;
  if (wanted.read == Read::Fasta) {
    wanted.ignore_case = true;
  } else {
    wanted.record = 1;
  }
  return wanted;
}

std::string_view without_final_line_ends(std::string_view utf8) {
  return utf8.substr(0, utf8.find_last_not_of("\r\n") + 1);
}

}  // namespace kmpviz
