// The pattern as a row of states, with next's fallback links above and nextval's below.
#include <cmath>

#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

double state_x(const Columns& columns, int state) {
  return std::max(columns.centre(state), columns.left - 22);
}

void draw_arcs(const TablesStage& stage, TableRow row, double y, double most_depth, Ink ink) {
  const Columns& columns = stage.columns;
  const int size = stage.derivation.size(row);
  const double widest = std::min<double>(size, columns.visible());
  for (int k = columns.begin(); k < columns.end(size); k++) {
    const int landing = stage.derivation.value(row, k);
    const double share = std::min(1.0, (k - landing) / widest);
    const double depth = std::lerp(std::copysign(17.0, most_depth), most_depth, share);
    // Links leave a state a little left of where they arrive, so the two can be told apart.
    stage.pen.arc({columns.centre(k) - columns.pitch * 0.2, y}, {state_x(columns, landing), y},
                  depth, ink, k == stage.selected_state() ? 2.6 : 1.2);
  }
}

}  // namespace

void draw_links(const TablesStage& stage, Rect rect) {
  Pen& pen = stage.pen;
  const Columns& columns = stage.columns;
  const Derivation& derivation = stage.derivation;
  const int base = derivation.problem.options.base;
  const int size = derivation.size(TableRow::Next0);
  const bool is_large = stage.step.topic == Derivation::Topic::Links;
  const std::string period = pen.words("table.period", {{"period", derivation.tables.period()}});
  if (is_large) {
    const Rect foot = rect.take_bottom(76, 8);
    const Rect row{foot.x, foot.y + 4, foot.width, 38};
    stage.heading(row, pen.words("stage.pattern_row"));
    draw_symbols(pen, columns, row, stage.pattern(), 0, plain_look);
    const int length = derivation.tables.period();
    for (int k = columns.begin() / length * length; k < columns.end(stage.pattern().size());
         k += length) {
      pen.bracket(columns.clamped_x(k) + 4,
                  columns.clamped_x(std::min(k + length, stage.pattern().size())) - 4,
                  row.bottom() + 9, 6, Ink::Text);
    }
    pen.fit({columns.left + 4, row.bottom() + 13, columns.width, 20}, Align::Left, period, {17});
  }

  const double state_height = is_large ? 56 : 26;
  const Rect states = rect.inset(0, (rect.height - state_height) / 2);
  const double depth = std::min(150.0, states.y - rect.y - 4);
  const Rect names{rect.x, 0, columns.left - rect.x - 44, 20};
  const auto name = [&](double y, const std::string& text, const TextStyle& style) {
    pen.fit({names.x, y - 10, names.width, names.height}, Align::Left, text, style);
  };
  name(states.y - depth * 0.6, pen.words("tables.next_links"), {16, Ink::J});
  name(states.bottom() + depth * 0.6, pen.words("tables.nextval_links"), {16, Ink::NextvalCurve});
  if (!is_large) name(states.centre().y, period, {14, Ink::Text});

  draw_arcs(stage, TableRow::Next0, states.y - 2, -depth, Ink::J);
  draw_arcs(stage, TableRow::Nextval0, states.bottom() + 2, depth, Ink::NextvalCurve);
  draw_value_cell(pen, {columns.left - 38, states.y, 32, states.height},
                  columns.begin() == 0 ? std::to_string(base - 1) : "…", Look::Blank);
  for (int k = columns.begin(); k < columns.end(size); k++) {
    const Rect cell = columns.cell(k, states);
    const bool chosen = k == stage.selected_state();
    draw_value_cell(pen, cell, std::to_string(k + base), chosen ? Look::Chosen : Look::Plain,
                    chosen);
    pen.hotspot(cell, Hotspot::Target::TablesCell, k, static_cast<int>(next_row(base)));
  }
}

}  // namespace kmpviz
