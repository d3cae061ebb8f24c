#include <fmt/format.h>

#include "core/algorithms/automaton/descriptor.hpp"
#include "core/algorithms/automaton/picture.hpp"
#include "core/picture/framing.hpp"
#include "core/picture/picture.hpp"
#include "core/picture/text_picture.hpp"

namespace kmpviz::automaton {
namespace {

constexpr double kRunningHeight = 466;
constexpr double kTextCellHeight = 42;

Shown shown_building(const Moment& moment) {
  const State& now = moment.now;
  const Dfa& dfa = moment.run.built<Dfa>();
  const bool is_started = !now.is(kStartTable) && !now.is(kNextColumn);
  Shown shown{.run = moment.run, .current = now.i, .built = now.i + (is_started ? 1 : 0)};
  if (now.i > 0) shown.restart = now.is(kWriteRestart) ? moment.written_value() : now.j;
  shown.ends_in_copy = shown.lights_column = now.is(kCopyColumn);
  if (now.is(kWriteFirst) || now.is(kWriteForward) || now.is(kWriteRestart)) {
    int row = 0;
    while (dfa.at(row, now.i) <= now.i) row++;
    shown.taken = {now.is(kWriteRestart) ? now.j : now.i, row};
  }
  return shown;
}

Shown shown_searching(const Moment& moment) {
  const State& now = moment.now;
  const Run& run = moment.run;
  Shown shown{.run = run, .current = now.j, .built = run.pattern.size() + 1};
  if (now.compares())
    shown.taken = {moment.before.j, run.built<Dfa>().alphabet[run.text.symbols()[now.i]]};
  return shown;
}

// Under each symbol read, the state that it led to. While the table is built that is X, which
// reads the pattern from its second symbol on.
void draw_states_so_far(const Stage& stage, const Rect& row) {
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Run& run = moment.run;
  const Columns& columns = stage.columns;
  const int first = std::max(columns.begin(), moment.in_table() ? 1 : run.options.from);
  const bool has_read_i = moment.in_table() ? now.is(kWriteRestart) : now.counts.comparisons > 0;
  const int end = columns.end(now.i + (has_read_i ? 1 : 0));
  stage.heading(
      row, stage.pen.words(moment.in_table() ? "automaton.restart_row" : "automaton.state_row"),
      kNoteStyle);
  if (first >= end) return;
  State state = moment.in_table() ? now
                                  : run.trace.when(Phase::Search, &Counts::comparisons,
                                                   first - run.options.from + 1);
  for (int k = first; k < end; k++) {
    while (!moment.in_table() && state.i < k) run.trace.advance(state);
    const Look latest = moment.in_table() ? Look::Border : Look::Chosen;
    const bool is_latest = k == now.i - (has_read_i ? 0 : 1);
    draw_value_cell(stage.pen, columns.cell(k, row),
                    std::to_string(moment.in_table() ? run.built<Dfa>().restart[k + 1] : state.j),
                    is_latest ? latest : Look::Blank, strong_if(is_latest));
  }
}

void draw_text(const Stage& stage, Rect rect) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Columns& columns = stage.columns;
  const Rect band = rect.take_top(row_height::kTable);
  // A column's number is a state, and states count from 0 in either base.
  const int pointer = moment.in_table() ? now.i : stage.shown(now.i);
  draw_tag(stage, band,
           {fmt::format("{} = {}", pen.words.notation().i, pointer), stage.i,
            moment.in_table() ? Ink::J : Ink::I, Pointing::Down});
  draw_indices(pen, columns, rect.take_top(row_height::kIndex), moment.subject().size(),
               moment.run.options.base);
  const Rect row = rect.take_top(kTextCellHeight, space::kWide - space::kHair);
  stage.heading(row, pen.words(moment.in_table() ? "stage.pattern_row" : "stage.text_row"));
  if (columns.is_strip()) return draw_strips(stage, row, rect);
  draw_symbols(
      pen, columns, row, moment.subject(), 0,
      [&](int k) { return now.matched.contains(k - now.shift) ? Look::Equal : Look::Plain; },
      now.compares() ? now.i : -1);
  draw_found(stage, row.bottom());
  draw_states_so_far(stage, rect);
}

// The text with the state after each symbol, the diagram, and the table.
void draw_running(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                  std::span<const int> matches) {
  constexpr double kTextPart =
      row_height::kTable + row_height::kIndex + kTextCellHeight + space::kWide + row_height::kLine;
  constexpr double kLargestScale = 1.15;
  const double note_height = frame.narrow ? row_height::kTable : row_height::kIndex;
  // It grows into spare height, but not so far that states which fit would have to scroll.
  const double for_states = 2 * space::kMargin + frame.heading_width() +
                            kNarrowestState * (moment.run.pattern.size() + 1);
  pen.scaled(
      rect,
      std::min(std::clamp(rect.width / for_states, 1.0, kLargestScale),
               rect.height / (kRunningHeight - (frame.bare ? note_height : 0))),
      [&](Pen& inner, const Rect& area) {
        const State& now = moment.now;
        const State from = frame.motion < 1 ? moment.run.trace.state_at(frame.glides_from) : now;
        Rect rest = area.inset(frame.margin(), space::kSmall);
        const Columns columns =
            showing_match(columns_for(moment, rest, frame).following(now.i, frame.pan), now, frame);
        const Stage stage{.pen = inner,
                          .moment = moment,
                          .frame = frame,
                          .columns = columns,
                          .i = from.phase == now.phase ? frame.glide(from.i, now.i) : now.i,
                          .j = 0,
                          .shift = static_cast<double>(now.shift)};
        inner.scene.columns = columns;
        if (columns.scrolls()) draw_overview(stage, rest.take_top(row_height::kLine), matches);
        draw_text(stage, rest.take_top(kTextPart, space::kSmall));
        inner.rule(rest.take_top(stroke::kHair, space::kHair));

        const Shown shown = moment.in_table() ? shown_building(moment) : shown_searching(moment);
        // On a phone the headings give way, so that the states of a book's example all fit.
        const bool is_tight =
            frame.narrow && shows_all_rows(shown) && moment.run.pattern.widest() == 1;
        const Columns states =
            state_columns(rest, shown, frame, is_tight ? kSymbolHeading : frame.heading_width());
        if (!frame.bare)
          inner.fit(rest.take_bottom(note_height), Align::Left, inner.words("automaton.note"),
                    kFootnoteStyle);
        std::function<int(int, int)> target_of;
        if (!frame.conceal)
          target_of = [&](int row, int state) {
            return write_of_transition(shown.dfa(), row, state);
          };
        if (moment.in_table() || !frame.hides_table)
          draw_transitions(inner, rest.take_bottom(table_height(shown)), states, shown, target_of);
        draw_diagram(inner, rest, states, shown);
      });
}

void draw_whole_diagram(Pen& pen, const Rect& rect, const Run& run, const Frame& frame) {
  const Shown shown{.run = run, .current = -1, .built = run.pattern.size() + 1};
  const Rect room = rect.inset(frame.margin(), 0);
  pen.scene.columns = state_columns(room, shown, frame, 0);
  draw_diagram(pen, room, pen.scene.columns, shown);
}

class AutomatonPicture : public Picture {
 public:
  AutomatonPicture() : Picture({.has_diagram = true}) {}

  void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                 std::span<const int> matches) const override {
    if (frame.diagram) return draw_whole_diagram(pen, rect, moment.run, frame);
    draw_running(pen, rect, moment, frame, matches);
  }

  std::vector<Counter> counters(const Moment& moment) const override {
    const State& now = moment.now;
    if (moment.in_table())
      return {{"automaton.count.columns", now.i + (now.kind() == Kind::Write ? 1 : 0)}};
    return {{"automaton.count.reads", now.counts.comparisons},
            {"count.matches", now.counts.matches}};
  }

  std::string as_text(const Moment& moment) const override {
    return moment.in_table() ? "" : alignment_as_text(moment);
  }
};

}  // namespace

const Picture& picture() {
  static const AutomatonPicture part;
  return part;
}

}  // namespace kmpviz::automaton
