#include "app/export/svg.hpp"

#include <fmt/format.h>

#include <cmath>

#include "app/export/series.hpp"
#include "core/words/markup.hpp"

namespace kmpviz {
namespace {

std::string decimal(double value) { return fmt::format("{}", std::round(value * 10) / 10 + 0.0); }

std::string stroke(Ink ink, double thickness, Theme theme) {
  return fmt::format(R"( stroke="{}" stroke-width="{}")", css_colour(ink, theme),
                     decimal(thickness));
}

std::string svg_element(const Box& box, Theme theme) {
  // SVG centres an outline on the edge; the window draws it inside.
  const double inset = box.outline == Ink::None ? 0 : box.thickness / 2;
  const Rect rect = box.rect.inset(inset, inset);
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}"{}/>)",
                     decimal(rect.x), decimal(rect.y), decimal(std::max(0.0, rect.width)),
                     decimal(std::max(0.0, rect.height)),
                     decimal(std::max(0.0, box.radius - inset)), css_colour(box.fill, theme),
                     inset > 0 ? stroke(box.outline, box.thickness, theme) : "");
}

std::string svg_element(const Path& path, Theme theme) {
  std::string points;
  for (const Point& point : path.points)
    points += (points.empty() ? "" : " ") + decimal(point.x) + "," + decimal(point.y);
  if (path.thickness == 0)
    return fmt::format(R"(<polygon points="{}" fill="{}"/>)", points, css_colour(path.ink, theme));
  return fmt::format(R"(<polyline points="{}" fill="none"{}/>)", points,
                     stroke(path.ink, path.thickness, theme));
}

// Some viewers draw != as ≠ whatever the style says. None does if the signs are in two elements.
std::string unjoined(std::string_view code) {
  constexpr std::array<std::string_view, 7> kOperators{"!=", "==", "<=", ">=", "++", "&&", "||"};
  std::string markup;
  std::size_t done = 0;
  for (std::size_t k = 1; k < code.size(); k++) {
    if (std::ranges::find(kOperators, code.substr(k - 1, 2)) == kOperators.end()) continue;
    markup += escape_xml(code.substr(done, k - done));
    markup += "<tspan>" + escape_xml(code.substr(k, 1)) + "</tspan>";
    done = k + 1;
  }
  return markup + escape_xml(code.substr(done));
}

double anchor_x(const Label& label) {
  if (label.align == Align::Left) return label.box.x;
  return label.align == Align::Centre ? label.box.centre().x : label.box.right();
}

std::string markup_of(const Label& label) {
  return label.style.font == Font::Interface ? escape_xml(label.text) : unjoined(label.text);
}

// `rest` is the markup of the labels that continue this one.
std::string svg_element(const Label& label, const std::string& rest, Theme theme) {
  constexpr Names<Font> kFontClasses{
      {Font::Interface, "ui"}, {Font::Mono, "mono"}, {Font::MonoBold, "mono bold"}};
  constexpr Names<Align> kAnchors{
      {Align::Left, "start"}, {Align::Centre, "middle"}, {Align::Right, "end"}};
  return fmt::format(
      R"(<text x="{}" y="{}" class="{}" font-size="{}" text-anchor="{}" fill="{}">{}</text>)",
      decimal(anchor_x(label)), decimal(label.baseline()), kFontClasses[label.style.font],
      decimal(label.style.size), kAnchors[label.align], css_colour(label.style.ink, theme),
      markup_of(label) + rest);
}

std::string svg_file(const Scene& scene, const Frames& frames) {
  const Theme theme = frames.spec.theme;
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="{}" xml:space="preserve" xml:lang="{}">)"
      "\n<style>{}</style>\n{}\n",
      frames.pixels.width, frames.pixels.height, svg_view_box(frames.screen.whole),
      html_language(frames.spec.language), svg_style(),
      frames.spec.frame.bare ? "" : svg_element(Box{frames.screen.whole, Ink::Page}, theme));
  for (const std::string& element : svg_elements(scene, theme)) svg += element + "\n";
  return svg + "</svg>\n";
}

}  // namespace

std::string css_colour(Ink ink, Theme theme) {
  return ink == Ink::None ? "none" : fmt::format("#{:06x}", colour_of(ink, theme));
}

std::vector<std::string> svg_elements(const Scene& scene, Theme theme) {
  std::vector<std::string> elements;
  elements.reserve(scene.shapes.size() + scene.labels.size());
  for (const auto& shape : scene.shapes) {
    elements.push_back(
        std::visit([&](const auto& held) { return svg_element(held, theme); }, shape));
  }
  for (auto label = scene.labels.begin(); label != scene.labels.end();) {
    const Label& first = *label;
    std::string rest;
    for (++label; label != scene.labels.end() && label->continues; ++label) {
      rest += fmt::format(R"(<tspan fill="{}">{}</tspan>)", css_colour(label->style.ink, theme),
                          markup_of(*label));
    }
    elements.push_back(svg_element(first, rest, theme));
  }
  return elements;
}

// No ligatures, or != would turn into ≠. No reordering, so that substrings read as their cells do.
std::string svg_style() {
  return "text{white-space:pre;font-variant-ligatures:none;unicode-bidi:bidi-override}"
         ".ui{font-family:'WenQuanYi Micro Hei','Segoe UI',Arial,'Microsoft YaHei','PingFang "
         "SC',sans-serif}"
         ".mono{font-family:'JetBrains Mono',Consolas,Menlo,'WenQuanYi Micro Hei','Microsoft "
         "YaHei',monospace}"
         ".bold{font-weight:bold}";
}

std::string svg_view_box(const Rect& rect) {
  return fmt::format("{} {} {} {}", decimal(rect.x), decimal(rect.y), decimal(rect.width),
                     decimal(rect.height));
}

std::unique_ptr<Writer> svg_writer(const Frames& frames) {
  return std::make_unique<SeriesWriter>(
      frames, [&frames](const Scene& scene) { return svg_file(scene, frames); });
}

}  // namespace kmpviz
