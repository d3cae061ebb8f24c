#include "core/algorithms/by_symbol/picture.hpp"
#include "core/algorithms/boyer_moore/descriptor.hpp"
#include "core/algorithms/boyer_moore/rules.hpp"
#include "core/picture/table_band.hpp"
#include "core/picture/text_picture.hpp"

namespace kmpviz::bm {
namespace {

// The pattern where one rule would put it.
void draw_proposal(const Stage& stage, const Rect& row, const std::string& rule, int slide,
                   const std::function<Look(int)>& look_of) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  const bool wins = slide == moment.slide();
  const TextStyle style{text_size::kNote, wins ? Ink::Text : Ink::Muted};
  stage.heading(row, pen.words("bm.rule." + rule), style);
  const int shift = moment.before.shift + slide;
  const int size = slide > 0 ? moment.run.pattern.size() : 0;
  for (int k = columns.begin(shift); k < columns.end(size, shift); k = columns.after(k, shift))
    draw_imagined_cell(pen, columns.cell(shift + k, row), {moment.run.pattern, k}, look_of(k));
  draw_continuations(pen, columns, row, size, shift);

  const char* key = wins ? "bm.proposes.wins" : "bm.proposes";
  const std::string text = pen.words(slide > 0 ? key : "bm.proposes.nothing", {{"slide", slide}});
  const double width = pen.width(text, style);
  const double before = columns.clamped_x(shift) - space::kMedium - width;
  const double after =
      columns.clamped_x(size > 0 ? shift + size : moment.before.shift) + space::kMedium;
  const bool fits_before = size > 0 && before >= columns.left;
  if (fits_before || after + width <= row.right())
    pen.text({fits_before ? before : after, row.centre().y}, Align::Left, text, style);
}

void draw_proposals(const Stage& stage) {
  const Moment& moment = stage.moment;
  const int m = moment.run.pattern.size();
  draw_row_before(stage, [&](int k) { return look_at(moment.before, k); });
  Rect rest = stage.rows.between;
  const auto& good = moment.run.built<ShiftTables>().good;
  const double height = good.empty() ? rest.height : rest.height / 2;
  const auto row = [&] { return rest.take_top(height).inset(0, space::kHair); };
  const auto draw_good = [&](const char* rule, int failed, int slide) {
    draw_proposal(stage, row(), rule, slide, [&](int k) {
      return k + slide > failed && k + slide < m ? Look::Equal : Look::Blank;
    });
  };
  if (moment.now.is(kResume)) {
    if (!good.empty()) draw_good("period", -1, good.front());
    return;
  }
  const Proposals rules(moment);
  draw_proposal(stage, row(), "bad", rules.bad,
                [&](int k) { return k == rules.last ? Look::Border : Look::Blank; });
  if (rules.good) draw_good("good", rules.failed, *rules.good);
}

void draw_good_building(const Stage& stage) {
  const State& now = stage.moment.now;
  const int overlap = stage.moment.run.pattern.size() - now.shift;
  const Words& words = stage.pen.words;
  draw_alignment(stage, {words("stage.pattern_row"), words("stage.slide", {{"slide", now.shift}})},
                 [&](int k) {
                   if (k == now.j && k >= 0 && now.is(kWriteCopy)) return Look::Unequal;
                   return k > now.j && k < overlap ? Look::Equal : look_at(now, k);
                 });
}

Rect draw_good_band(const Stage& stage, const Rect& rect) {
  const Moment& moment = stage.moment;
  const Run& run = moment.run;
  const int writes = static_cast<int>(run.trace.table(moment.now).size());
  std::optional<int> in_use;
  if (moment.now.is(kWriteCopy) || moment.now.is(kWritePeriod)) in_use = index_written(moment);
  if (moment.now.is(kSlide)) in_use = moment.before.j;
  if (moment.now.is(kResume)) in_use = 0;
  const auto cell = [&](int k) -> TableBand::Cell {
    const int write = write_of_good(run, k);
    if (write >= writes) return {.write = write};
    return {run.built<ShiftTables>().good[k], write, k == in_use ? Look::Chosen : Look::Plain};
  };
  return draw_band(
      stage, rect,
      {.head_name = stage.pen.words("bm.failed_at"),
       .name = std::string(stage.pen.words.notation().table),
       .size = run.pattern.size(),
       .focus = in_use.value_or(std::max(0, moment.in_table() ? moment.now.i : moment.now.j)),
       .cell = cell});
}

class BadCharacterPicture : public by_symbol::SymbolPicture {
 public:
  static constexpr double kProposalHeight = 30;

  explicit BadCharacterPicture(int rules)
      : SymbolPicture({.amber_meaning = "bm.legend",
                       .greys_unread_text = true,
                       .reason_height = rules * kProposalHeight}) {}

  // The text keeps the colours of the pass that has ended, which the rules go by.
  Look look_in_search(const Moment& moment, int k) const override { return look_at(moment.now, k); }

  void draw_reason(const Stage& stage) const override { draw_proposals(stage); }
};

class BothRulesPicture : public BadCharacterPicture {
 public:
  BothRulesPicture() : BadCharacterPicture(2) {}

  void draw_building(const Stage& stage) const override {
    if (builds_good(stage.moment.now)) return draw_good_building(stage);
    SymbolPicture::draw_building(stage);
  }

  Rect draw_table(const Stage& stage, Rect rect) const override {
    stage.pen.rule(rect.take_top(stroke::kHair, space::kTight));
    Rect rest = rect;
    const Rect upper = by_symbol::draw_symbol_band(
        stage, rest.take_top(2 * row_height::kCompact + space::kHair, space::kTight));
    const Rect lower =
        draw_good_band(stage, rest.take_top(row_height::kIndex + row_height::kCompact));
    return rect.take_right(std::min(upper.width, lower.width));
  }

  std::string as_text(const Moment& moment) const override {
    return (builds_good(moment.now) ? alignment_as_text(moment) : SymbolPicture::as_text(moment));
  }
};

}  // namespace

const Picture& bad_character_picture() {
  static const BadCharacterPicture part(1);
  return part;
}

const Picture& both_rules_picture() {
  static const BothRulesPicture part;
  return part;
}

}  // namespace kmpviz::bm
