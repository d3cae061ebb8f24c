#include "core/text/guess_encoding.hpp"

#include <uchardet/uchardet.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>

#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

// Judging more than this adds time and no certainty.
constexpr std::size_t kSampleBytes = 1 << 16;
// uchardet is statistical, and is often wrong about fewer double-byte characters than this.
constexpr int kFewCharacters = 48;

int byte_at(std::string_view bytes, std::size_t offset) {
  return offset < bytes.size() ? static_cast<unsigned char>(bytes[offset]) : -1;
}

// How the bytes above 0x7F look when read as GBK.
struct GbkReading {
  int common = 0;  // GB2312's everyday characters and punctuation
  int rare = 0;    // the rest of GB2312
  int other = 0;

  int total() const { return common + rare + other; }
};

GbkReading read_as_gbk(std::string_view bytes) {
  GbkReading reading;
  for (std::size_t offset = 0; offset < bytes.size(); offset++) {
    const int lead = byte_at(bytes, offset);
    if (lead < 0x80) continue;
    const int trail = byte_at(bytes, ++offset);
    if (trail < 0xA1 || trail > 0xFE || lead < 0xA1 || lead > 0xF7) {
      reading.other++;
    } else if (lead <= 0xA3 || (lead >= 0xB0 && lead <= 0xD7)) {
      reading.common++;
    } else {
      reading.rare++;
    }
  }
  return reading;
}

struct Utf8Reading {
  int sequences = 0;
  int long_sequences = 0;  // of three or four bytes, which other encodings seldom form by chance
  int bad_bytes = 0;
  int neighbours = 0;  // pairs of adjacent letters beyond ASCII
  int script_changes = 0;
  int oddities = 0;  // see is_odd; none that follows an ASCII letter, as in a phonetic spelling
  int cyrillic = 0;
};

// Among two-byte characters: Latin, phonetic, marks, Greek, Cyrillic, Armenian, Hebrew, Arabic.
std::ptrdiff_t script_of(char32_t code_point) {
  constexpr std::array<char32_t, 8> kStarts{0x250, 0x300, 0x370, 0x400, 0x530, 0x590, 0x600, 0x700};
  return std::ranges::upper_bound(kStarts, code_point) - kStarts.begin();
}

// Phonetic letters, lone marks, Coptic, old Cyrillic and Hebrew chant: seldom typed, but what many
// everyday GBK characters turn into.
bool is_odd(char32_t point) {
  return (point >= 0x180 && point < 0x370) || (point >= 0x3DA && point < 0x400) ||
         (point >= 0x460 && point < 0x530) || (point >= 0x590 && point < 0x5D0);
}

bool is_sign(char32_t point) { return point < 0xC0 || point == U'×' || point == U'÷'; }

Utf8Reading read_as_utf8(std::string_view bytes) {
  Utf8Reading reading;
  char32_t last = 0;
  for (std::size_t offset = 0; offset < bytes.size();) {
    char32_t point = read_code_point(bytes, offset);
    if (point == kInvalidByte) {
      reading.bad_bytes++;
      point = 0;
    } else if (point >= 0x80) {
      reading.sequences++;
      if (point >= 0x800) reading.long_sequences++;
      if (!is_sign(last) && !is_sign(point)) {
        reading.neighbours++;
        if (script_of(last) != script_of(point)) reading.script_changes++;
      }
      if (is_odd(point) && (last < 'A' || last > 'z')) reading.oddities++;
      if (point >= 0x400 && point < 0x460) reading.cyrillic++;
    }
    last = point;
  }
  return reading;
}

// UTF-16 with no mark shows in zero bytes on one side, or in Chinese characters' high bytes.
std::optional<std::string> unmarked_utf16(std::string_view bytes, bool could_be_bytewise) {
  const std::size_t units = bytes.size() / 2;
  if (bytes.size() % 2 != 0 || units < 2) return std::nullopt;
  for (const std::size_t high : {1, 0}) {
    std::size_t latin = 0;
    std::size_t chinese = 0;
    for (std::size_t offset = 0; offset < bytes.size(); offset += 2) {
      const int top = byte_at(bytes, offset + high);
      const int low = byte_at(bytes, offset + 1 - high);
      if (top == 0 && low != 0) latin++;
      if ((top >= 0x4E && top <= 0x9F) || top == 0x30 || top == 0x20 || top == 0xFF) chinese++;
    }
    const bool mostly_latin = latin * 4 >= units * 3;
    if (mostly_latin || (!could_be_bytewise && (latin + chinese) * 20 >= units * 19)) {
      return high == 1 ? "UTF-16LE" : "UTF-16BE";
    }
  }
  return std::nullopt;
}

bool has_control_bytes(std::string_view bytes) {
  return std::ranges::any_of(bytes, [](unsigned char byte) {
    return byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r' && byte != '\f';
  });
}

std::string ask_uchardet(std::string_view bytes) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

}  // namespace

std::vector<std::string> guess_encodings(std::string_view bytes,
                                         std::optional<std::size_t> bad_byte) {
  const std::string_view head = bytes.substr(0, kSampleBytes);
  // A long ASCII opening says nothing, so the sample starts at its last character.
  const std::size_t sample_start = std::max<std::size_t>(leading_ascii(bytes), 1) - 1;
  const std::string_view sample = bytes.substr(sample_start, kSampleBytes);
  const GbkReading gbk = read_as_gbk(sample);
  const Utf8Reading utf8 = read_as_utf8(sample);

  const bool mostly_utf8 =
      utf8.sequences > 2 * utf8.bad_bytes ||
      (utf8.long_sequences > 0 && 2 * utf8.long_sequences >= utf8.bad_bytes && gbk.other > 0);
  const bool could_be_bytewise = !bad_byte || mostly_utf8 || !has_control_bytes(head);
  if (auto utf16 = unmarked_utf16(head, could_be_bytewise)) return {*utf16};

  // A few GBK characters can be valid UTF-8, but as a jumble of scripts: 模式 reads as ģʽ.
  const bool all_common = gbk.common > 0 && gbk.common == gbk.total();
  if (!bad_byte) {
    if (!all_common || utf8.long_sequences > 0) return {};
    if (2 * utf8.script_changes > utf8.neighbours || utf8.oddities > 0) return {"GBK"};
    // Nothing tells 谢谢 from лл, so that reading is owned to be a guess.
    return utf8.cyrillic > 0 ? std::vector<std::string>{"UTF-8"} : std::vector<std::string>{};
  }
  const bool few = gbk.total() < kFewCharacters;
  if (all_common && few) return {"GBK"};
  if (mostly_utf8) return {};

  const bool mostly_gb2312 = gbk.common > 0 && gbk.common >= gbk.rare + 3 * gbk.other;
  const std::string named = ask_uchardet(sample);
  if ((few && mostly_gb2312) || named == "GB18030") return {"GBK", "GB18030"};
  if (!named.empty() && named != "UTF-8" && named != "ASCII") return {named, "GBK", "GB18030"};
  // Too short for uchardet. High bytes that stand alone among ASCII are accented Latin letters.
  if (gbk.common + gbk.rare == 0 && !has_control_bytes(sample)) return {"WINDOWS-1252", "GBK"};
  return {"GBK", "GB18030"};
}

}  // namespace kmpviz
