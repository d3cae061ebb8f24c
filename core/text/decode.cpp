#include "core/text/decode.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "core/text/converter.hpp"
#include "core/text/guess_encoding.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view bytes;
  std::string_view encoding;
};

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
constexpr std::array kSignatures{
    Signature{kByteOrderMark, "UTF-8"},      Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
    Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"}, Signature{"\xFF\xFE", "UTF-16LE"},
    Signature{"\xFE\xFF", "UTF-16BE"},       Signature{"\x84\x31\x95\x33", "GB18030"},
};

std::string marked_encoding(std::string_view bytes) {
  for (const Signature& signature : kSignatures) {
    if (bytes.starts_with(signature.bytes)) return std::string(signature.encoding);
  }
  return "";
}

std::string canonical_name(std::string name, std::string_view bytes) {
  std::ranges::transform(name, name.begin(),
                         [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
  if (name.starts_with("UTF") && !name.starts_with("UTF-")) name.insert(3, "-");
  if (name != "UTF-16" && name != "UTF-32") return name;
  const std::string marked = marked_encoding(bytes);
  return marked.starts_with(name) ? marked : name + "LE";
}

std::string_view without_mark(std::string_view utf8) {
  return utf8.substr(utf8.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
}

Decoded from_conversion(std::string utf8, const std::string& encoding) {
  Decoded decoded{.encoding = encoding,
                  .converted = std::make_unique<const std::string>(std::move(utf8))};
  decoded.utf8 = without_mark(*decoded.converted);
  return decoded;
}

// Pictures, PDF, and the archives that Word's files are, which people open by mistake.
bool is_known_binary(std::string_view bytes) {
  constexpr std::array kOpenings{"\x89PNG"sv, "\xFF\xD8\xFF"sv,     "GIF8"sv,    "%PDF-"sv,
                                 "PK\3\4"sv,  "\xD0\xCF\x11\xE0"sv, "\x1F\x8B"sv};
  return std::ranges::any_of(kOpenings,
                             [&](std::string_view each) { return bytes.starts_with(each); });
}

UndecodableError undecodable(const std::string& encoding, std::size_t offset) {
  return {encoding, offset};
}

Decoded decode_as(std::string_view bytes, const std::string& encoding) {
  if (encoding == "UTF-8") {
    if (const auto offset = first_invalid_byte(bytes)) throw undecodable(encoding, *offset);
    return {without_mark(bytes), encoding};
  }
  auto conversion = convert_to_utf8(bytes, encoding);
  if (!conversion) throw InputError("error.unknown_encoding", {{"encoding", printable(encoding)}});
  if (conversion->bad_offset) throw undecodable(encoding, *conversion->bad_offset);
  return from_conversion(std::move(conversion->utf8), encoding);
}

}  // namespace

Decoded decode(std::string_view bytes, const std::string& encoding) {
  if (!encoding.empty()) return decode_as(bytes, canonical_name(encoding, bytes));
  if (const std::string marked = marked_encoding(bytes); !marked.empty()) {
    return decode_as(bytes, marked);
  }
  const auto bad_byte = first_invalid_byte(bytes);
  if (bad_byte && is_known_binary(bytes)) throw InputError("error.not_text");
  // If no candidate decodes it all, the one that got furthest names the bad byte.
  std::string furthest = "UTF-8";
  std::size_t reached = bad_byte.value_or(0);
  for (const std::string& candidate : guess_encodings(bytes, bad_byte)) {
    auto conversion = convert_to_utf8(bytes, candidate);
    if (!conversion) continue;
    if (!conversion->bad_offset) {
      Decoded decoded = from_conversion(std::move(conversion->utf8), candidate);
      decoded.guessed = true;
      return decoded;
    }
    if (*conversion->bad_offset > reached) {
      reached = *conversion->bad_offset;
      furthest = candidate;
    }
  }
  if (!bad_byte && furthest == "UTF-8") return {bytes, furthest};
  return decode_as(bytes, furthest);
}

bool is_known_encoding(const std::string& encoding) {
  const std::string name = canonical_name(encoding, "");
  return name == "UTF-8" || convert_to_utf8("", name).has_value();
}

}  // namespace kmpviz
