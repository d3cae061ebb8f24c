// The pattern as a row of states, with one table's fallback links above and nextval's below.
#include <cmath>

#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

// The state before the first stands left of the columns, as do states that are scrolled away.
constexpr double kOuterStateWidth = 32;
constexpr double kOuterStateRoom = kOuterStateWidth + 2 * space::kSmall;
constexpr double kLinkLabelHeight = 20;

double state_x(const Columns& columns, int state) {
  return std::max(columns.centre(state), columns.left - kOuterStateRoom / 2);
}

// Entry k is read in state k, or in the one after it if the code looks up j - 1.
int states_ahead(const TablesStage& stage, ConventionRow row) {
  return (includes_own_symbol(row) ? 1 : 0) - stage.book_rows().j_lag(row);
}

int selected_state(const TablesStage& stage, ConventionRow linked) {
  return stage.selected_length() - stage.book_rows().j_lag(linked);
}

void draw_arcs(const TablesStage& stage, ConventionRow row, double y, double deepest, Ink ink) {
  constexpr double kShallowest = 17;
  constexpr double kDepartureOffset = 0.2;  // of a column
  constexpr double kSelectedThickness = 2.6;
  constexpr double kThickness = 1.2;
  const Columns& columns = stage.columns;
  const int ahead = states_ahead(stage, row);
  const int size = stage.derivation.size(row) + ahead;
  const auto& values = stage.derivation.tables[row.convention];
  // The prefix table holds lengths, and a j that lags stands on a border's last symbol.
  const int lag = row.convention == Convention::Prefix ? stage.book_rows().j_lag(row) : 0;
  const double widest = std::min<double>(size, columns.visible());
  for (int k = std::max(ahead, columns.begin()); k < columns.end(size); k++) {
    const int landing = values.at(k - ahead) - lag;
    const double share = std::min(1.0, (k - landing) / widest);
    const double depth = std::lerp(std::copysign(kShallowest, deepest), deepest, share);
    // Links leave a state a little left of where they arrive, so the two can be told apart.
    stage.pen.arc({columns.centre(k) - columns.pitch * kDepartureOffset, y},
                  {state_x(columns, landing), y}, depth, ink,
                  k == selected_state(stage, row) ? kSelectedThickness : kThickness);
  }
}

// The pattern, with a bracket under each repeat of its period.
void draw_periods(const TablesStage& stage, Rect rect, const std::string& caption) {
  constexpr double kPatternHeight = 38;
  constexpr double kBracketDrop = 9;
  Pen& pen = stage.pen;
  const Columns& columns = stage.columns;
  const int size = stage.pattern().size();
  rect.take_top(space::kTight);
  const Rect row = rect.take_top(kPatternHeight);
  stage.heading(row, pen.words("stage.pattern_row"));
  draw_symbols(pen, columns, row, stage.pattern(), 0, plain_look);
  const int period = stage.derivation.tables.period();
  const double y = row.bottom() + kBracketDrop;
  for (int k = columns.begin() / period * period; k < columns.end(size); k += period) {
    pen.bracket(columns.clamped_x(k) + space::kTight,
                columns.clamped_x(std::min(k + period, size)) - space::kTight, y, space::kSmall,
                Ink::Text);
  }
  pen.fit({columns.left + space::kTight, y + space::kTight, columns.width, kLinkLabelHeight},
          Align::Left, caption, {text_size::kBody});
}

}  // namespace

void draw_links(const TablesStage& stage, Rect rect) {
  constexpr double kPeriodsHeight = 76;
  constexpr double kLargeStateHeight = 56;
  constexpr double kDeepestArc = 150;
  constexpr double kLabelDepthShare = 0.6;
  Pen& pen = stage.pen;
  const Columns& columns = stage.columns;
  const Derivation& derivation = stage.derivation;
  const int base = derivation.problem.options.base;
  const BookRows& book_rows = stage.book_rows();
  const ConventionRow linked = derivation.parts().back().target;
  const ConventionRow nextval = book_rows.row_of(Convention::Nextval);
  const int ahead = states_ahead(stage, linked);
  const bool is_large = stage.step.topic == Derivation::Topic::Links;
  const std::string period = pen.words("table.period", {{"period", derivation.tables.period()}});
  if (is_large) draw_periods(stage, rect.take_bottom(kPeriodsHeight, space::kMedium), period);

  const double state_height = is_large ? kLargeStateHeight : row_height::kCompact;
  const Rect states = rect.inset(0, (rect.height - state_height) / 2);
  const double depth = std::min(kDeepestArc, states.y - rect.y - space::kTight);
  const double names_width = columns.left - rect.x - kOuterStateRoom;
  const auto name = [&](double y, const std::string& text, const TextStyle& style) {
    pen.fit(Rect{rect.x, y, names_width, 0}.middle(row_height::kTable), Align::Left, text, style);
  };
  const auto links = [&](ConventionRow row, double y, double deepest, Ink ink) {
    name(y + deepest * kLabelDepthShare, book_rows.define("tables.links", row, pen.words),
         {text_size::kLabel, ink});
    draw_arcs(stage, row, y + std::copysign(space::kHair, deepest), deepest, ink);
  };
  links(linked, states.y, -depth, Ink::J);
  const bool has_two = book_rows.has(Convention::Nextval) && linked != nextval;
  // A j that lags, or stands for a length, has other states than nextval's.
  if (has_two && !includes_own_symbol(linked))
    links(nextval, states.bottom(), depth, Ink::SecondCurve);
  if (!is_large) name(states.centre().y, period, {text_size::kSmall, Ink::Text});

  if (ahead == 0 || columns.begin() > 0) {
    draw_value_cell(pen,
                    {columns.left - kOuterStateWidth - space::kSmall, states.y, kOuterStateWidth,
                     states.height},
                    columns.begin() == 0 ? std::to_string(base - 1) : "…", Look::Blank);
  }
  for (int k = columns.begin(); k < columns.end(derivation.size(linked) + ahead); k++) {
    const Rect cell = columns.cell(k, states);
    const bool chosen = k == selected_state(stage, linked);
    draw_value_cell(pen, cell, std::to_string(k + base), chosen ? Look::Chosen : Look::Plain,
                    strong_if(chosen));
    if (k >= ahead) stage.make_selectable(cell, {linked, k - ahead});
  }
}

}  // namespace kmpviz
