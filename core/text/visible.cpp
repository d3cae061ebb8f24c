#include "core/text/visible.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

struct Mark {
  char32_t code_point;
  std::string_view text;
  bool is_name;
};

constexpr std::array kMarks{
    Mark{U' ', "␣", false},     Mark{U'\t', "⇥", false},    Mark{U'\n', "↵", false},
    Mark{0x0000, "NUL", true},  Mark{0x00A0, "NBSP", true}, Mark{0x00AD, "SHY", true},
    Mark{0x200B, "ZWSP", true}, Mark{0x200C, "ZWNJ", true}, Mark{0x200D, "ZWJ", true},
    Mark{0x2060, "WJ", true},   Mark{0xFEFF, "BOM", true},
};

// Cyrillic, Greek and typographic twins that compatibility folding leaves apart, over their twins.
constexpr std::u32string_view kTwins =
    U"аеорсухіјѕԁһԛԝАВЕКМНОРСТХУІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧονɑɡ“”„‘’。、␣⇥↵";
constexpr std::u32string_view kOriginals =
    U"aeopcyxijsdhqwABEKMHOPCTXYIJSABEZHIKMNOPTYXovag\"\"\"''., \t\n";
static_assert(kTwins.size() == kOriginals.size());

constexpr char32_t kJoiner = 0x200D;
constexpr char32_t kNonJoiner = 0x200C;
constexpr char32_t kEmojiStyle = 0xFE0F;

const utf8proc_property_t& property(char32_t code_point) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(code_point));
}

bool is_blank(char32_t code_point) {
  constexpr char32_t kBrailleBlank = 0x2800;
  const auto& about = property(code_point);
  return about.ignorable != 0 || code_point == kBrailleBlank ||
         about.category == UTF8PROC_CATEGORY_CN ||
         (about.category >= UTF8PROC_CATEGORY_ZS && about.category <= UTF8PROC_CATEGORY_CS);
}

bool is_combining(char32_t code_point) {
  const auto category = property(code_point).category;
  return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

bool is_pictograph(char32_t code_point) {
  return property(code_point).boundclass == UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC;
}

Face face_of_blank(char32_t code_point) {
  const auto* mark = std::ranges::find(kMarks, code_point, &Mark::code_point);
  if (mark != kMarks.end()) return {std::string(mark->text), mark->is_name};
  return {code_points(to_utf8(code_point)), true};
}

// A joiner clings to the letter before it and leaves no trace there, unless it builds an emoji.
bool hides_a_joiner(const std::u32string& points) {
  if (points.size() < 2) return false;
  if (points.back() == kJoiner || points.back() == kNonJoiner) return true;
  return points[0] < 0x80 && is_blank(points.back()) && points.back() != kEmojiStyle;
}

std::u32string skeleton(std::string_view symbol) {
  std::u32string points = to_code_points(to_plain_form(symbol));
  for (char32_t& point : points) {
    if (const auto twin = kTwins.find(point); twin != std::u32string_view::npos) {
      point = kOriginals[twin];
    }
  }
  return points;
}

Face face_of_cluster(std::string_view symbol) {
  if (symbol.size() == 1 && symbol[0] > ' ' && symbol[0] <= '~') return {std::string(symbol)};
  const std::u32string points = to_code_points(symbol);
  if (points.empty()) return {};
  if (is_blank(points[0]) && !is_pictograph(points[0])) {
    return points.size() == 1 ? face_of_blank(points[0]) : Face{code_points(symbol), true};
  }
  if (hides_a_joiner(points)) {
    const auto rest = symbol.substr(0, symbol.size() - to_utf8(points.back()).size());
    return {(hides_a_joiner(to_code_points(rest)) ? code_points(rest) : std::string(rest)) + "+" +
                face_of_blank(points.back()).text,
            true};
  }
  if (is_combining(points[0])) return {"◌" + std::string(symbol)};
  return {std::string(symbol)};
}

std::string in_prose(const Face& face) { return face.is_name ? "⟨" + face.text + "⟩" : face.text; }

}  // namespace

Face face_of(std::string_view symbol) {
  if (symbol.size() <= 1 || cluster_at(symbol, 0).size() == symbol.size())
    return face_of_cluster(symbol);
  std::string word;
  for (const std::string_view cluster : split_clusters(symbol))
    word += in_prose(face_of_cluster(cluster));
  return {word};
}

std::string visible_symbol(std::string_view symbol) { return in_prose(face_of(symbol)); }

std::string excerpt(const Text& text, int begin, int end, int most) {
  const std::string gap = text.is_words() ? " " : "";
  const auto spelled = [&](int from, int to) {
    std::string shown;
    for (int k = from; k < to; k++) shown += (k > from ? gap : "") + visible_symbol(text.at(k));
    return shown;
  };
  // Words get twice the room of as many letters, and at least the first and the last are shown.
  if (text.is_words()) most = std::min(most, std::max(3, 2 * most / (text.widest() + 1)));
  if (end - begin <= most) return spelled(begin, end);
  const int side = (most - 1) / 2;
  return spelled(begin, begin + side) + gap + "…" + gap + spelled(end - side, end);
}

std::string printable(std::string_view bytes) {
  std::string shown;
  for (const std::string_view cluster : split_clusters(bytes)) {
    if (first_invalid_byte(cluster)) {
      shown += fmt::format("\\x{:02X}", static_cast<unsigned char>(cluster[0]));
    } else if (cluster == " " || cluster == "\u3000") {
      shown += cluster;
    } else {
      shown += visible_symbol(cluster);
    }
  }
  return shown;
}

std::string printable_start(std::string_view bytes, std::size_t most_bytes) {
  std::size_t end = 0;
  while (end < std::min(bytes.size(), most_bytes)) read_code_point(bytes, end);
  return printable(bytes.substr(0, end)) + (end < bytes.size() ? "…" : "");
}

std::string code_points(std::string_view symbol) {
  std::string list;
  for (const char32_t point : to_code_points(symbol)) {
    list += fmt::format("{}U+{:04X}", list.empty() ? "" : " ", static_cast<std::uint32_t>(point));
  }
  return list;
}

bool look_alike(std::string_view first, std::string_view second) {
  if (first == second || (first.size() == 1 && second.size() == 1)) return false;
  const std::u32string one = skeleton(first);
  const std::u32string other = skeleton(second);
  // Emoji that start alike differ only in a skin tone or a family member.
  return one == other ||
         (!one.empty() && !other.empty() && one[0] == other[0] && is_pictograph(one[0]));
}

bool is_wrapping(std::string_view symbol) {
  constexpr std::u32string_view kWrappers = U" \t\n\"'`«»「」『』";
  const std::u32string plain = skeleton(symbol);
  return plain.empty() || kWrappers.find(plain[0]) != std::u32string_view::npos;
}

int terminal_width(std::string_view utf8) {
  int width = 0;
  for (const std::string_view cluster : split_clusters(utf8)) {
    const std::u32string points = to_code_points(cluster);
    const bool flag = property(points[0]).boundclass == UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR;
    const bool emoji = (flag && points.size() > 1) || points.find(kEmojiStyle) != points.npos;
    width += emoji ? 2 : std::max(1, utf8proc_charwidth(static_cast<utf8proc_int32_t>(points[0])));
  }
  return width;
}

}  // namespace kmpviz
