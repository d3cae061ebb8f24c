#include <fmt/format.h>

#include "core/algorithms/rabin_karp/descriptor.hpp"
#include "core/algorithms/rabin_karp/sums.hpp"
#include "core/picture/picture.hpp"
#include "core/picture/text_picture.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::rk {
namespace {

constexpr TextStyle kSumStyle{text_size::kLarge, Ink::Text, Font::Mono};
// The values of the symbols, the hashes, and the word under a spurious hit.
constexpr double kWindowsHeight = row_height::kCompact + row_height::kPointer + row_height::kIndex;

template <class ValueOf>
void draw_values(const Stage& stage, const Rect& row, int size, ValueOf value_of) {
  const Columns& columns = stage.columns;
  stage.heading(row, stage.pen.words("rk.values_row"), kNoteStyle);
  for (int k = columns.begin(); k < columns.end(size); k = columns.after(k))
    draw_squeezed(stage.pen, columns.cell(k, row), std::to_string(value_of(k)),
                  {text_size::kLabel, Ink::Muted, Font::Mono});
}

// A hit that has been verified is a match or spurious. Until then it is only a hit.
Look look_of_window(const Moment& moment, int position) {
  const State& now = moment.now;
  const Trace& trace = moment.run.trace;
  const State after =
      position < now.shift ? first_at_shift(trace, Phase::Search, position + 1) : now;
  if (after.counts.noted > counts_before_shift(trace, position).noted) return Look::Unequal;
  return after.counts.matches > counts_before_shift(trace, position).matches ? Look::Equal
                                                                             : Look::Border;
}

void draw_leaving_and_entering(const Stage& stage) {
  const State& now = stage.moment.now;
  const Columns& columns = stage.columns;
  const Rect& band = stage.rows.i_band;
  const auto tag = [&](int position, const char* key, Ink ink, const Rect& room) {
    if (columns.shows(position))
      draw_pointer(stage.pen, room, columns.centre(position), Pointing::Down, stage.pen.words(key),
                   ink);
  };
  // They share the band at the window's middle, so that a short window's tags do not overlap.
  Rect right = band;
  const Rect left = right.take_left(
      (columns.centre(now.shift - 1) + columns.centre(now.i)) / 2 - band.x, space::kHair);
  tag(now.shift - 1, "rk.leaves", Ink::Muted, columns.shows(now.i) ? left : band);
  tag(now.i, "rk.enters", Ink::I, columns.shows(now.shift - 1) ? right : band);
}

void draw_hashing(const Stage& stage) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const Text& pattern = moment.run.pattern;
  const auto& hashes = moment.run.built<Hashes>();
  Stage here = stage;
  const Columns& columns = here.columns = stage.columns.following(moment.now.j, stage.frame.pan);
  if (columns.is_strip()) return;
  Rect rest = stage.rows.i_band;
  rest.height = stage.rows.below.bottom() - rest.y;
  rest = rest.middle(row_height::kPointer + row_height::kIndex + stage.rows.subject.height +
                     2 * row_height::kPointer);
  draw_tag(here, rest.take_top(row_height::kPointer),
           {fmt::format("{} = {}", pen.words.notation().j, stage.shown(moment.now.j)), stage.j,
            Ink::J, Pointing::Down});
  draw_indices(pen, columns, rest.take_top(row_height::kIndex), pattern.size(),
               moment.run.options.base);
  const Rect symbols = rest.take_top(stage.rows.subject.height);
  here.heading(symbols, pen.words("stage.pattern_row"));
  draw_symbols(pen, columns, symbols, pattern, 0, plain_look);
  draw_values(here, rest.take_top(row_height::kPointer), pattern.size(),
              [&](int k) { return hashes.hashing.value(hashes.pattern[k]); });

  here.heading(rest, pen.words("row.hash_so_far"), kNoteStyle);
  const auto written = moment.run.trace.table(moment.now);
  for (int k = columns.begin(); k < columns.end(pattern.size()); k++) {
    const bool is_known = k < std::ssize(written);
    const bool is_new = moment.now.is(kWrite) && k == moment.now.j;
    const Look resting = is_known ? Look::Plain : Look::Blank;
    draw_value_cell(pen, columns.cell(k, rest), is_known ? std::to_string(written[k]) : "",
                    is_new ? Look::Chosen : resting, strong_if(is_new));
    if (!stage.frame.conceal) pen.hotspot(columns.cell(k, rest), Hotspot::Target::TableEntry, k);
  }
}

// The symbols that leave and enter, and the hash of each window so far.
void draw_windows(const Stage& stage) {
  const Moment& moment = stage.moment;
  const Run& run = moment.run;
  const State& now = moment.now;
  const Columns& columns = stage.columns;
  const auto& hashes = run.built<Hashes>();
  const Rect& text = stage.rows.subject;
  const double left = columns.clamped_x(stage.shift);
  stage.pen.box(
      Rect{left, text.y, columns.clamped_x(stage.shift + run.pattern.size()) - left, text.height}
          .inset(-stroke::kHair, -stroke::kBold),
      Ink::None, Ink::Text, corner::kControl + stroke::kBold, stroke::kNormal);
  if (now.is(kRoll)) draw_leaving_and_entering(stage);

  Rect rest = stage.rows.below;
  if (hashes.hashing.zero == 0)
    draw_values(stage, rest.take_top(row_height::kCompact), run.text.size(),
                [&](int k) { return hashes.hashing.value(run.text.symbols()[k]); });
  const Rect row = rest.take_top(std::min(row_height::kPointer, rest.height), space::kHair);
  stage.heading(row, stage.pen.words("rk.hashes_row"), kNoteStyle);
  if (now.counts.jumps == 0) return;
  double labelled = 0;
  for (int k = columns.after(std::max(columns.begin(), run.options.from) - 1);
       k < columns.end(now.shift + 1); k = columns.after(k)) {
    const Wide hash = hash_at(run, k);
    const Look look = hash == hashes.wanted ? look_of_window(moment, k) : Look::Plain;
    draw_value_cell(stage.pen, columns.cell(k, row), std::to_string(hash), look,
                    strong_if(k == now.shift));
    if (look != Look::Unequal || rest.height < text_size::kBody) continue;
    // Of neighbours, only the first has room for the word.
    const std::string word = stage.pen.words("rk.spurious");
    const double half = stage.pen.width(word, kFootnoteStyle) / 2;
    const double x = confine(columns.centre(k), columns.left, columns.right() - half);
    if (x - half > labelled)
      labelled = stage.pen
                     .text({x, rest.y + text_size::kBody / 2}, Align::Centre, word,
                           {kFootnoteStyle.size, Ink::Unequal})
                     .right() +
                 space::kSmall;
  }
}

void draw_arithmetic(const Stage& stage, Rect rect) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const Run& run = moment.run;
  const auto& hashes = run.built<Hashes>();
  const Args args{{"radix", hashes.hashing.radix},
                  {"modulus", hashes.hashing.modulus},
                  {"high", hashes.hashing.high},
                  {"power", run.pattern.size() - 1},
                  {"hash", hashes.wanted}};
  pen.rule(rect.take_top(stroke::kHair, space::kMedium));
  const auto line = [&](const char* heading, const std::string& text, const TextStyle& style) {
    Rect row = rect.take_top(row_height::kTable);
    stage.heading(row, pen.words(heading), kNoteStyle);
    row.take_left(stage.columns.left - row.x);
    pen.fit(row, Align::Left, text, style);
  };
  line("rk.numbers",
       pen.words(moment.in_table() ? "rk.numbers.are" : "rk.numbers.with_weight", args),
       {text_size::kBody, Ink::Muted});
  if (moment.now.is(kWrite)) line("rk.sum", horner_sum(run, moment.now.j), kSumStyle);
  if (moment.in_table()) return;
  line("rk.wanted", std::to_string(hashes.wanted), kSumStyle);
  if (moment.now.counts.jumps > 0) line("rk.window", window_sum(run, moment.now.shift), kSumStyle);
}

class HashPicture : public Picture {
 public:
  HashPicture() : Picture({.amber_meaning = "rk.legend", .below_height = kWindowsHeight}) {}

  bool shows_pointers(const State& state) const override {
    return state.compares() || state.kind() == Kind::Advance;
  }

  void draw_building(const Stage& stage) const override { draw_hashing(stage); }

  void draw_below(const Stage& stage) const override { draw_windows(stage); }

  Rect draw_table(const Stage& stage, Rect rect) const override {
    draw_arithmetic(stage, rect);
    return {};
  }

  std::vector<Counter> counters(const Moment& moment) const override {
    const Counts& counts = moment.now.counts;
    if (moment.in_table()) return {{"rk.count.symbols", counts.writes}};
    return {{"rk.count.windows", counts.jumps},
            {"count.comparisons", counts.comparisons},
            {"rk.count.spurious", counts.noted},
            {"count.matches", counts.matches}};
  }

  std::string as_text(const Moment& moment) const override {
    if (moment.in_table()) return "";
    const bool hashes = moment.now.kind() == Kind::Hash;
    return alignment_as_text(moment) +
           (hashes ? "  " + window_sum(moment.run, moment.now.shift) + "\n" : "");
  }
};

}  // namespace

const Picture& picture() {
  static const HashPicture part;
  return part;
}

}  // namespace kmpviz::rk
