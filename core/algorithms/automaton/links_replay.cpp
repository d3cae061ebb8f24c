#include "core/algorithms/automaton/links_replay.hpp"

#include "core/algorithms/automaton/diagram.hpp"
#include "core/stage/algorithm.hpp"
#include "core/stage/titles.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::automaton {

LinksReplay::LinksReplay(const Algorithm& algorithm, const Problem& problem)
    : problem_(problem), run_(record_table(algorithm, problem)) {
  timeline_.last_step = problem.pattern.empty() ? 0 : problem.pattern.size() + 1;
  timeline_.sections.push_back({0, "links.timeline"});
}

Narration LinksReplay::tell(const View& view, const Words& words) const {
  const Text& pattern = run_.pattern;
  if (pattern.empty()) return {words("derive.empty"), ""};
  const Dfa& dfa = run_.built<Dfa>();
  const int m = pattern.size();
  const int state = std::min(view.step, m);
  const Args args{{"state", state},
                  {"restart", dfa.restart[state]},
                  {"m", m},
                  {"entries", grouped(std::int64_t{m + 1} * dfa.alphabet.size())},
                  {"symbol", state < m ? visible_symbol(pattern.at(state)) : ""}};
  if (view.step == 0) return {words("links.whole", args), words("links.whole.why")};
  if (view.step > m) return {words("links.only", args), words("links.only.why")};
  return {words(state < m ? "links.column" : "links.last_column", args),
          words("links.column.why", args)};
}

std::string LinksReplay::spell_out(const View& view, const Words& words) const {
  const Narration said = tell(view, words);
  return format_grid(run_.algorithm->table_grid(problem_, words), TableFormat::Text) + said.what +
         "\n" + said.why + "\n";
}

void LinksReplay::paint_stage(Pen& pen, const Rect& rect, const View& view) const {
  constexpr double kLinksHeight = 420;
  const int m = run_.pattern.size();
  if (m == 0) return;
  const bool is_about_one = view.step > 0 && view.step <= m;
  Shown shown{.run = run_,
              .current = is_about_one ? view.step : -1,
              .built = m + 1,
              .lights_column = is_about_one};
  if (view.step > 0) shown.linked = view.step;
  if (is_about_one) shown.restart = shown.dfa().restart[view.step];
  pen.scaled(rect, std::min(1.0, rect.height / kLinksHeight), [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(view.margin(), space::kWide);
    const Columns columns = state_columns(rest, shown, view, view.heading_width(), view.pan);
    inner.scene.columns = columns;
    const Rect links = rest.take_bottom(row_height::kTable, space::kMedium);
    draw_heading(inner, columns, links, inner.words("links.row"));
    for (int state = std::max(1, columns.begin()); state < columns.end(m + 1); state++) {
      const bool is_known = state <= view.step;
      const Look resting = is_known ? Look::Plain : Look::Blank;
      draw_value_cell(inner, columns.cell(state, links),
                      is_known ? std::to_string(shown.dfa().restart[state]) : "",
                      state == view.step ? Look::Chosen : resting, strong_if(state == view.step));
    }
    draw_transitions(inner, rest.take_bottom(table_height(shown)), columns, shown,
                     [](int /*row*/, int state) { return state; });
    draw_diagram(inner, rest, columns, shown);
  });
}

void LinksReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                             const View& /*view*/) const {
  Rect rest = rect.inset(space::kWide, space::kWide);
  const double share = rest.height / 3;
  const auto part = [&](const char* title, const std::string& text) {
    pen.fit(rest.take_top(row_height::kCompact), Align::Left, pen.words(title), {text_size::kBody});
    rest.take_top(
        pen.paragraph(Rect(rest).take_top(share - row_height::kPointer), text, kNoteStyle),
        space::kMedium);
  };
  part("links.table", definition(run_, pen.words));
  part("links.fewer", pen.words("links.fewer.rule", {{"m", run_.pattern.size()}}));
  part("links.row", pen.words("links.rule"));
}

}  // namespace kmpviz::automaton
