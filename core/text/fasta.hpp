#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace kmpviz {

// What there is to say about a text that was read as FASTA.
struct FastaFacts {
  int records = 0;     // a sequence with no header at all is one
  int record = 1;      // the one that was taken
  std::string header;  // its first line, without the >
  int stray_line = 0;  // its first line with something that is no letter, gap or stop; 0 if none
};

struct FastaRecord {
  std::string sequence;
  FastaFacts facts;
};

// Record `number`, or the first if there are fewer, without comments and white space. Throws
// InputError if a sequence comes before the first header.
FastaRecord read_fasta(std::string_view utf8, int number);

// The number of the first record whose sequence passes the test.
std::optional<int> first_record_with(std::string_view utf8,
                                     const std::function<bool(const std::string&)>& test);
// Whether a header comes first, blank lines and comments aside.
bool starts_with_header(std::string_view utf8);

// A header, and under it and any others nothing but nucleotides.
bool looks_like_fasta(std::string_view utf8);

}  // namespace kmpviz
