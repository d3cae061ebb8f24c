#include "core/text/fasta.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "core/text/lines.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// One bit each, so that all that a line holds can be gathered with |.
constexpr std::uint8_t kBase = 1;
constexpr std::uint8_t kAmbiguousBase = 2;
constexpr std::uint8_t kAminoAcid = 4;
constexpr std::uint8_t kGapInLine = 8;
constexpr std::uint8_t kStray = 16;

constexpr std::array<std::uint8_t, 256> kResidueKinds = [] {
  std::array<std::uint8_t, 256> kinds{};
  kinds.fill(kStray);
  const auto mark = [&](std::string_view bytes, std::uint8_t kind) {
    for (const char byte : bytes) kinds.at(byte) = kind;
  };
  mark("ACGTUNacgtun", kBase);
  mark("RYKMSWBDHVrykmswbdhv-", kAmbiguousBase);
  mark("EFIJLOPQXZefijlopqxz*.", kAminoAcid);
  mark(" \t", kGapInLine);
  return kinds;
}();

struct Residues {
  std::uint8_t kinds = 0;
  std::size_t bases = 0;
};

Residues residues_in(std::string_view line) {
  Residues found;
  for (const unsigned char byte : line) {
    found.kinds |= kResidueKinds[byte];
    found.bases += kResidueKinds[byte] & kBase;
  }
  return found;
}

// The next line that is neither blank nor a comment, or nothing at the end.
std::string_view next_fasta_line(Lines& lines) {
  while (!lines.at_end()) {
    std::string_view line = lines.next();
    // Files that were joined keep their marks.
    if (line.starts_with(kByteOrderMark)) line.remove_prefix(kByteOrderMark.size());
    line = trimmed(line);
    if (!line.empty() && line.front() != ';') return line;
  }
  return {};
}

void add_sequence_line(FastaRecord& record, std::string_view line, int line_number) {
  const std::uint8_t kinds = residues_in(line).kinds;
  if ((kinds & kStray) != 0 && record.facts.stray_line == 0) record.facts.stray_line = line_number;
  if ((kinds & kGapInLine) == 0) {
    record.sequence += line;
    return;
  }
  for (const char byte : line) {
    if (byte != ' ' && byte != '\t') record.sequence += byte;
  }
}

FastaRecord find_record(std::string_view utf8, int number) {
  FastaRecord record{.facts = {.record = number}};
  record.sequence.reserve(utf8.size());
  int& headers = record.facts.records;
  int first_bare_line = 0;
  Lines lines(utf8);
  for (auto line = next_fasta_line(lines); !line.empty(); line = next_fasta_line(lines)) {
    if (line.front() == '>') {
      if (first_bare_line > 0) throw InputError("fasta.no_header", {{"line", first_bare_line}});
      if (++headers == number) record.facts.header = trimmed(line.substr(1));
      continue;
    }
    if (headers == 0 && first_bare_line == 0) first_bare_line = lines.number();
    if (std::max(headers, 1) == number) add_sequence_line(record, line, lines.number());
  }
  // With no header it may be any text, whose line ends and spaces are to be skipped.
  if (headers == 0) record.facts.stray_line = 0;
  headers = std::max(headers, 1);
  return record;
}

}  // namespace

FastaRecord read_fasta(std::string_view utf8, int number) {
  FastaRecord record = find_record(utf8, number);
  if (number > record.facts.records) return find_record(utf8, 1);
  return record;
}

std::optional<int> first_record_with(std::string_view utf8,
                                     const std::function<bool(const std::string&)>& test) {
  Lines lines(utf8);
  std::string_view line = next_fasta_line(lines);
  for (int number = 1; line.starts_with('>'); number++) {
    FastaRecord record;
    for (line = next_fasta_line(lines); !line.empty() && line.front() != '>';
         line = next_fasta_line(lines))
      add_sequence_line(record, line, lines.number());
    if (test(record.sequence)) return number;
  }
  return std::nullopt;
}

bool starts_with_header(std::string_view utf8) {
  Lines lines(utf8);
  return next_fasta_line(lines).starts_with('>');
}

bool looks_like_fasta(std::string_view utf8) {
  Lines lines(utf8);
  if (!next_fasta_line(lines).starts_with('>')) return false;
  std::size_t letters = 0;
  std::size_t bases = 0;
  bool has_gaps = false;
  for (auto line = next_fasta_line(lines); !line.empty(); line = next_fasta_line(lines)) {
    if (line.front() == '>') continue;
    const Residues found = residues_in(line);
    if ((found.kinds & (kAminoAcid | kStray)) != 0) return false;
    has_gaps = has_gaps || (found.kinds & kGapInLine) != 0;
    letters += line.size();
    bases += found.bases;
  }
  // The codes for ambiguous bases spell English too: "that was bad" under a quoted line of mail.
  return bases > 0 && (has_gaps ? 4 * bases >= 3 * letters : 2 * bases >= letters);
}

}  // namespace kmpviz
