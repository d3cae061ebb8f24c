// The borders that are tried for one entry: those that have failed, this one, and those to come.
#include <fmt/format.h>
#include <deque>
#include "core/algorithms/kmp/picture/pieces.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

constexpr double kChainArrow = 30;
constexpr TextStyle kLinkStyle{text_size::kLabel, Ink::Text, Font::Mono};
// More than any row has room for.
constexpr int kMostLinksASide = 8;

struct Chain {
  std::deque<int> borders;
  bool is_cut_before = false;
  bool is_cut_after = false;
};

Chain chain_around(const Form& form, const Moment& moment, int current) {
  const Trace& trace = moment.run.trace;
  const State arrival =
      trace.first_state(Phase::Table, [&](const State& state) { return state.i >= moment.now.i; });
  Chain chain;
  int to_come = 0;
  for (int border = arrival.under_i();; border = form.kept_of(border, trace.table())) {
    chain.borders.push_back(border);
    if (border > current && std::ssize(chain.borders) > kMostLinksASide) {
      chain.borders.pop_front();
      chain.is_cut_before = true;
    }
    if (form.entry_about(border) < 0) return chain;
    chain.is_cut_after = border < current && ++to_come == kMostLinksASide;
    if (chain.is_cut_after) return chain;
  }
}

std::string describe_border(const Form& form, const Stage& stage, int border) {
  constexpr int kMostSymbols = 7;
  std::string symbols = excerpt(stage.moment.run.pattern, 0, border, kMostSymbols);
  if (border <= 0)
    symbols = stage.pen.words(border == 0 ? "stage.empty_border" : "stage.no_border");
  return fmt::format("{}={} {}", stage.pen.words.notation().j,
                     stage.shown(border - form.traits.j_lag), symbols);
}

Look look_of_link(const State& now, int border) {
  if (border > now.under_i()) return Look::Unequal;
  if (border < now.under_i()) return Look::Blank;
  if (now.pass == PassSoFar::Failed) return Look::Unequal;
  return now.matched.contains(border) ? Look::Equal : Look::Chosen;
}

}  // namespace

void draw_fallback_chain(const Form& form, const Stage& stage, const Rect& rect) {
  Pen& pen = stage.pen;
  const State& now = stage.moment.now;
  const int current = now.under_i();
  Rect row = rect;
  stage.heading(row, pen.words("stage.chain"));
  row.take_left(stage.columns.left - row.x + space::kHair);

  Chain chain = chain_around(form, stage.moment, current);
  const auto width_of = [&](int border) {
    return pen.width(describe_border(form, stage, border), kLinkStyle) + 2 * space::kMargin;
  };
  double width = kChainArrow;  // for the dots at both ends
  for (const int border : chain.borders) width += width_of(border) + kChainArrow;
  // What is still to come gives way first.
  while (width > row.width && chain.borders.size() > 1) {
    const bool from_end = chain.borders.back() < current;
    width -= width_of(from_end ? chain.borders.back() : chain.borders.front()) + kChainArrow;
    (from_end ? chain.is_cut_after : chain.is_cut_before) = true;
    chain.borders.erase(from_end ? chain.borders.end() - 1 : chain.borders.begin());
  }

  if (chain.is_cut_before) pen.fit(row.take_left(kChainArrow), Align::Centre, "…", kLinkStyle);
  for (const int border : chain.borders) {
    if (border != chain.borders.front()) {
      const Rect arrow = row.take_left(kChainArrow).inset(space::kTight, 0);
      pen.arrow({arrow.x, arrow.centre().y}, {arrow.right(), arrow.centre().y}, Ink::Muted);
    }
    const Rect link = row.take_left(width_of(border));
    draw_cell(pen, link, look_of_link(now, border), strong_if(border == current));
    draw_sign(pen, link, look_of_link(now, border));
    pen.text(link.centre(), Align::Centre, describe_border(form, stage, border), kLinkStyle);
  }
  if (chain.is_cut_after) pen.fit(row.take_left(kChainArrow), Align::Centre, "…", kLinkStyle);
}

}  // namespace kmpviz::kmp
