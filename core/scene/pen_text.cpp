#include <algorithm>

#include "core/scene/pen.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

Rect text_box(Point anchor, Align align, double width, double size) {
  return {anchor.x - width * anchor_share(align), anchor.y - size / 2, width, size};
}

// Lines break after a space, and around Chinese characters but for their punctuation.
bool may_break_between(std::string_view before, std::string_view after) {
  constexpr std::string_view kClosing = "，。、；：？！）”’」》,.;:?!)";
  constexpr std::string_view kOpening = "（“‘「《(";
  const auto is_chinese = [](std::string_view symbol) { return symbol >= "\u2E80"; };
  if (after == " " || kClosing.find(after) != std::string_view::npos) return false;
  if (kOpening.find(before) != std::string_view::npos) return false;
  return before == " " || is_chinese(before) || is_chinese(after);
}

// "next[3] = 1" stays on one line.
bool splits_equation(std::string_view line, std::string_view next) {
  return next == "=" || next == "≠" || line.ends_with("= ") || line.ends_with("≠ ");
}

}  // namespace

std::string Pen::drawable(std::string_view text) const {
  if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) {
    return std::string(text);
  }
  std::string shown;
  for (const std::string_view symbol : split_clusters(text)) {
    if (metrics.can_draw(symbol)) {
      shown += symbol;
    } else {
      const std::string points = code_points(symbol);
      const bool is_long = std::ranges::count(points, ' ') > 1;
      shown += "⟨" + (is_long ? points.substr(0, points.find(' ')) + "…" : points) + "⟩";
    }
  }
  return shown;
}

double Pen::width(std::string_view text, const TextStyle& style) const {
  return metrics.width_at_size_one(drawable(text), style.font) * style.size;
}

Rect Pen::text(Point anchor, Align align, std::string_view text, const TextStyle& style) {
  // Text that is much smaller was made so to fit its room.
  const double size =
      style.size >= text_size::kTiny ? std::max(style.size, least_size) : style.size;
  return put(anchor, align, text, {size, style.ink, style.font});
}

void Pen::spans(Point start, std::span<const InkedSpan> pieces, const TextStyle& style) {
  const std::size_t first = scene.labels.size();
  for (const auto& [piece, ink] : pieces)
    start.x = text(start, Align::Left, piece, {style.size, ink, style.font}).right();
  for (std::size_t k = first + 1; k < scene.labels.size(); k++) scene.labels[k].continues = true;
}

Rect Pen::put(Point anchor, Align align, std::string_view text, const TextStyle& style) {
  const Rect box = text_box(anchor, align, width(text, style), style.size);
  if (!text.empty()) scene.labels.push_back({box, drawable(text), style, align});
  return box;
}

Rect Pen::fit(const Rect& rect, Align align, std::string_view text, TextStyle style,
              double least_share) {
  constexpr double kTightSpacing = 1.1;
  style.size = std::max(style.size, least_size);
  const TextStyle least{least_size, style.ink, style.font};
  const double line = least_size * kTightSpacing;
  if (least_size == 0 || least_share == 0 || rect.empty() || rect.height < 2 * line ||
      width(text, least) <= rect.width)
    return fit_line(rect, align, text, style, least_share);
  const std::vector<std::string> lines = wrap(text, rect.width, least);
  const double height = line * static_cast<double>(lines.size());
  if (height > rect.height) return fit_line(rect, align, text, style, least_share);
  Rect rest = rect.middle(height);
  for (const std::string& each : lines) fit_line(rest.take_top(line), align, each, least);
  return rect;
}

Rect Pen::fit_line(const Rect& rect, Align align, std::string_view text, TextStyle style,
                   double least_share) {
  if (rect.empty()) {
    if (!text.empty()) scene.lost.emplace_back(text);
    return rect;
  }
  std::string shown = drawable(text);
  style.size = std::min(style.size, rect.height);
  const double share = rect.width / std::max(width(shown, style), 1.0);
  style.size *= std::clamp(share, least_share, 1.0);
  const bool is_cut = share < least_share;
  if (is_cut) {
    scene.lost.emplace_back(text);
    std::string kept;
    double room = rect.width - width("…", style);
    if (room < 0) return rect;
    for (const std::string_view symbol : split_clusters(shown)) {
      room -= width(symbol, style);
      if (room < 0) break;
      kept += symbol;
    }
    shown = kept + "…";
  }
  const double x = rect.x + rect.width * anchor_share(align);
  const Rect box = put({x, rect.centre().y}, align, shown, style);
  if (is_cut && !shown.empty()) scene.labels.back().uncut = text;
  return box;
}

void Pen::text_where_free(std::initializer_list<Spot> spots, std::string_view text,
                          const TextStyle& style) {
  const double half = width(text, style) / 2;
  for (const Spot& spot : spots) {
    if (2 * half > spot.right - spot.left) continue;
    const Point centre{confine(spot.centre.x, spot.left + half, spot.right - half), spot.centre.y};
    const Rect box = text_box(centre, Align::Centre, 2 * half, style.size).inset(-space::kTight, 0);
    const auto touches = [&](const Label& label) { return label.box.overlaps(box); };
    if (std::ranges::any_of(scene.labels, touches)) continue;
    this->text(centre, Align::Centre, text, style);
    return;
  }
  scene.lost.emplace_back(text);
}

std::vector<std::string> Pen::wrap(std::string_view text, double room,
                                   const TextStyle& style) const {
  const std::string shown = drawable(text);
  std::vector<std::string> lines(1);
  std::size_t last_break = 0;
  std::string_view before;
  double used = 0;
  for (const std::string_view symbol : split_clusters(shown)) {
    if (!before.empty() && may_break_between(before, symbol) &&
        !splits_equation(lines.back(), symbol))
      last_break = lines.back().size();
    before = symbol;
    const double advance = width(symbol, style);
    if (used + advance > room && symbol != " " && !lines.back().empty()) {
      const std::size_t cut = last_break > 0 ? last_break : lines.back().size();
      std::string carried = lines.back().substr(cut);
      lines.back().erase(cut).erase(lines.back().find_last_not_of(' ') + 1);
      used = width(carried, style);
      lines.push_back(std::move(carried));
      last_break = 0;
    }
    lines.back() += symbol;
    used += advance;
  }
  return lines;
}

double Pen::paragraph(const Rect& rect, std::string_view text, TextStyle style, Standing standing) {
  constexpr double kShrinking = 0.95;
  if (text.empty()) return 0;
  style.size = std::max(style.size, least_size);
  const double least = style.size * kLeastShare;
  const auto capacity = [&] { return static_cast<int>(rect.height / (style.size * kLineSpacing)); };
  auto lines = wrap(text, rect.width, style);
  while (std::ssize(lines) > capacity() && style.size > least) {
    style.size = std::max(style.size * kShrinking, style.size > least_size ? least_size : 0);
    lines = wrap(text, rect.width, style);
  }
  const bool is_cut = std::ssize(lines) > capacity();
  if (is_cut) scene.lost.emplace_back(text);
  if (capacity() <= 0 || rect.empty()) return 0;
  if (is_cut) {
    lines.resize(capacity());
    lines.back() += "…";
  }
  const double height = static_cast<double>(lines.size()) * style.size * kLineSpacing;
  Rect rest = standing == Standing::Middle ? rect.middle(height) : rect;
  for (const std::string& line : lines) {
    fit_line(rest.take_top(style.size * kLineSpacing), Align::Left, line, style);
    if (is_cut && !scene.labels.empty()) scene.labels.back().uncut = text;
  }
  return height;
}

}  // namespace kmpviz
