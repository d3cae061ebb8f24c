#include <nlohmann/json.hpp>

#include "core/algorithms/automaton/descriptor.hpp"
#include "core/algorithms/automaton/picture.hpp"
#include "core/model/titles.hpp"
#include "core/tables/tables.hpp"
#include "core/tables/walkthrough.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::automaton {
namespace {

// Step 0 is the whole automaton, step j gives state j one failure link in place of its column, and
// the last step has links alone: the table next.
class LinksWalkthrough : public Walkthrough {
 public:
  explicit LinksWalkthrough(const Run& run) : run_(run) {
    topics = {{0, "links.timeline"}};
    last_step = run.pattern.size() + 1;
  }

  Narration narrate(const Frame& frame, const Words& words) const override;
  void draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void draw_side(Pen& pen, const Rect& rect, const Frame& frame) const override;

 private:
  const Run& run_;
};

Narration LinksWalkthrough::narrate(const Frame& frame, const Words& words) const {
  const Text& pattern = run_.pattern;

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

void LinksWalkthrough::draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  constexpr double kLinksHeight = 420;
  const int m = run_.pattern.size();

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

void LinksWalkthrough::draw_side(Pen& pen, const Rect& rect, const Frame& /*frame*/) const {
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

class AutomatonTables : public Tables {
 public:
  // A row for each symbol of the pattern, with an entry for each state.
  std::vector<TableRow> rows(const Run& run) const override {
    const Dfa& dfa = run.built<Dfa>();
    const TableRow::Heads states{"automaton.state_row", [](int state, const Words& /*words*/) {
                                   return std::to_string(state);
                                 }};
    std::vector<TableRow> all;
    for (int row = 0; row < dfa.alphabet.size(); row++) {
      const std::string symbol = run.pattern.at(dfa.alphabet.first_at(row));
      // The quotes tell a digit from an entry.
      const auto title = [symbol](const Words& /*words*/) {
        return "'" + visible_symbol(symbol) + "'";
      };
      all.push_back(
          {.key = symbol, .heads = states, .own_title = title, .is_titled_by_symbol = true});
      for (int state = 0; state <= run.pattern.size(); state++)
        all.back().values.push_back(dfa.at(row, state));
    }
    return all;
  }

  TableGrid grid(const Run& run, const Words& words, WhichRows which) const override {
    if (!run.pattern.empty()) return Tables::grid(run, words, which);
    // The empty pattern has one state, though no row to name it.
    return {.symbols = {words("automaton.state_row"), "0"}, .footer = footer(run, words)};
  }

  void add_keys(const Run& run, nlohmann::ordered_json& json) const override {
    auto& delta = json["delta"] = nlohmann::ordered_json::object();
    for (const TableRow& row : rows(run)) delta[row.key] = row.values;
  }

  std::unique_ptr<const Walkthrough> walkthrough(const Run& run) const override {
    return std::make_unique<LinksWalkthrough>(run);
  }
};

}  // namespace

const Tables& tables() {
  static const AutomatonTables part;
  return part;
}

}  // namespace kmpviz::automaton
