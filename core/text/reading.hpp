// The choices of how what was written becomes symbols.
#pragma once

#include <cstdint>

#include "core/names.hpp"

namespace kmpviz {

enum class Read : std::uint8_t { Auto, Plain, Fasta, Words, Unwrapped };
inline constexpr Names<Read> kReadNames{{Read::Auto, "auto"},
                                        {Read::Plain, "plain"},
                                        {Read::Fasta, "fasta"},
                                        {Read::Words, "words"},
                                        {Read::Unwrapped, "unwrapped"}};

struct Reading {
  Read read = Read::Auto;
  int record = 1;  // of FASTA, counted from 1 in either base
  bool ignore_case = false;

  bool operator==(const Reading&) const = default;
};

// What a file's name or a text's looks say it is, which Read::Auto goes by.
enum class Content : std::uint8_t { Other, Fasta };

}  // namespace kmpviz
