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

Narration LinksReplay::tell(const Frame& frame, const Words& words) const {
  const Text& pattern = run_.pattern;
  if (pattern.empty()) return {words("derive.empty"), ""};
  const Dfa& dfa = run_.built<Dfa>();
  const int m = pattern.size();
  const int state = std::min(frame.step, m);
  const Args args{{"state", state},
                  {"restart", dfa.restart[state]},
                  {"m", m},
                  {"entries", grouped(std::int64_t{m + 1} * dfa.alphabet.size())},
                  {"symbol", state < m ? visible_symbol(pattern.at(state)) : ""}};
  if (frame.step == 0) return {words("links.whole", args), words("links.whole.why")};
  if (frame.step > m) return {words("links.only", args), words("links.only.why")};
  return {words(state < m ? "links.column" : "links.last_column", args),
          words("links.column.why", args)};
}

std::string LinksReplay::spell_out(const Frame& frame, const Words& words) const {
  const Narration said = tell(frame, words);
  return format_grid(run_.algorithm->table_grid(problem_, words), TableFormat::Text) + said.what +
         "\n" + said.why + "\n";
}

void LinksReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  constexpr double kLinksHeight = 420;
  const int m = run_.pattern.size();
  if (m == 0) return;
  const bool is_about_one = frame.step > 0 && frame.step <= m;
  Shown shown{.run = run_,
              .current = is_about_one ? frame.step : -1,
              .built = m + 1,
              .lights_column = is_about_one};
  if (frame.step > 0) shown.linked = frame.step;
  if (is_about_one) shown.restart = shown.dfa().restart[frame.step];
  pen.scaled(rect, std::min(1.0, rect.height / kLinksHeight), [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(frame.margin(), space::kWide);
    const Columns columns = state_columns(rest, shown, frame, frame.heading_width(), frame.pan);
    inner.scene.columns = columns;
    const Rect links = rest.take_bottom(row_height::kTable, space::kMedium);
    draw_heading(inner, columns, links, inner.words("links.row"));
    for (int state = std::max(1, columns.begin()); state < columns.end(m + 1); state++) {
      const bool is_known = state <= frame.step;
      const Look resting = is_known ? Look::Plain : Look::Blank;
      draw_value_cell(inner, columns.cell(state, links),
                      is_known ? std::to_string(shown.dfa().restart[state]) : "",
                      state == frame.step ? Look::Chosen : resting, strong_if(state == frame.step));
    }
    draw_transitions(inner, rest.take_bottom(table_height(shown)), columns, shown,
                     [](int /*row*/, int state) { return state; });
    draw_diagram(inner, rest, columns, shown);
  });
}

void LinksReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                             const Frame& /*frame*/) const {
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
