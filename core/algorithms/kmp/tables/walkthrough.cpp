#include "core/algorithms/kmp/tables/walkthrough.hpp"

#include <algorithm>
#include <string_view>
#include <utility>
#include "core/algorithms/kmp/tables/by_hand.hpp"

namespace kmpviz {
namespace {

constexpr double kRowNamesWidth = 156;
constexpr double kNarrowRowNamesWidth = 134;
constexpr double kWidestColumn = 58;
constexpr double kUnscaledStageHeight = 456;
constexpr double kAllRowsShare = 0.67;  // of the stage's height
constexpr double kGapAboveRule = 5;
constexpr Point kSidePadding{16, 10};

// Where a book has rows of its own, this tells those of all books from their namesakes.
constexpr std::string_view kAllBooksPrefix = "all.";

std::optional<ConventionEntry> entry_named(const Derivation& derivation, std::string_view name,
                                           int index) {
  for (const ConventionRow row : derivation.book_rows.rows()) {
    if (row_name(row) == name && index >= 0 && index < derivation.size(row))
      return ConventionEntry{row, index};
  }
  return std::nullopt;
}

std::vector<Walkthrough::Topic> topics_of(const Derivation& derivation) {
  using enum Derivation::Topic;
  const bool one_book = derivation.book_rows.is_one_book();
  std::vector<Walkthrough::Topic> topics;
  bool has_slides = false;
  for (const Derivation::Part& part : derivation.parts()) {
    const char* section = "";
    if (part.topic == Overview) section = one_book ? "tables.borders" : "tables.to_next";
    if (part.topic == Nextval && part.first > 1)
      section = one_book ? "tables.improving" : "tables.to_nextval";
    if (part.topic == Slides && !std::exchange(has_slides, true)) section = "tables.to_links";
    if (part.topic == Links && !has_slides) section = "tables.only_links";
    topics.push_back({part.first, section});
  }
  return topics;
}

}  // namespace

KmpWalkthrough::KmpWalkthrough(const Problem& problem, const kmp::Form& form)
    : derivation_(problem, BookRows(problem.options, form)),
      comparisons_by_hand_(
          comparisons_by_hand(problem.pattern.symbols(), derivation_.tables[Convention::Prefix])) {
  if (derivation_.book_rows.is_one_book())
    all_books_.emplace(problem, BookRows(problem.options.base));
  last_step = derivation_.last_step();
  topics = topics_of(derivation_);
}

std::vector<std::string> KmpWalkthrough::row_names() {
  const BookRows all(0);
  std::vector<std::string> names;
  for (const ConventionRow row : all.rows()) {
    names.push_back(row_name(row));
    names.push_back(std::string(kAllBooksPrefix) + row_name(row));
  }
  return names;
}

KmpWalkthrough::Shown KmpWalkthrough::shown(const Frame& frame) const {
  if (frame.selected) {
    std::string_view name = frame.selected->row;
    const int index = frame.selected->index;
    if (const auto own = entry_named(derivation_, name, index)) return {&derivation_, frame, *own};
    if (name.starts_with(kAllBooksPrefix)) name.remove_prefix(kAllBooksPrefix.size());
    const Derivation& all = all_books_ ? *all_books_ : derivation_;
    Frame overview = frame;
    overview.step = 0;
    if (const auto other = entry_named(all, name, index)) return {&all, overview, *other};
  }
  return {&derivation_, frame, derivation_.at(frame.step).entry};
}

TablesStage KmpWalkthrough::stage_of(Pen& pen, Rect rect, const Shown& now) const {
  rect.take_left(now.frame.narrow ? kNarrowRowNamesWidth : kRowNamesWidth);
  // Shifting right needs a column for the value that falls off the end.
  const Columns columns = Columns::fitted(rect, problem().pattern.size() + 1, kWidestColumn,
                                          now.frame.cell_zoom(), problem().pattern.widest());
  return {pen,
          *now.derivation,
          now.frame,
          now.derivation->at(now.frame.step),
          now.selected,
          columns.following(now.selected.index, now.frame.pan),
          now.derivation == &derivation_ ? "" : kAllBooksPrefix};
}

// A click on the switch goes between the book's own rows and those of all books.
void KmpWalkthrough::draw_switch(const TablesStage& stage, Rect rect) const {
  Pen& pen = stage.pen;
  const bool at_home = &stage.derivation == &derivation_;
  const Args args{{"book", pen.words("book." + problem().options.book)},
                  {"base", problem().options.base}};
  const std::string label = pen.words(at_home ? "tables.other_books" : "tables.own_book", args);
  const TextStyle style{text_size::kNote};
  const Rect button = rect.take_right(pen.width(label, style) + 2 * space::kWide);
  if (!stage.frame.bare)
    pen.fit(rect, Align::Left, pen.words(at_home ? "tables.book" : "tables.all_books", args),
            kNoteStyle);
  if (stage.frame.exported) return;
  pen.box(button, Ink::Page, Ink::Edge, corner::kControl);
  pen.text(button.centre(), Align::Centre, label, style);

  const ConventionRow row = at_home ? stage.selected.row : derivation_.book_rows.main_row();
  pen.hotspot(button, Hotspot::Target::TablesCell,
              std::min(stage.selected.index, derivation_.size(row) - 1),
              std::string(at_home ? kAllBooksPrefix : "") + row_name(row));
}

bool KmpWalkthrough::moves(int step) const {
  return derivation_.at(step).topic == Derivation::Topic::ShiftRight;
}

Narration KmpWalkthrough::narrate(const Frame& frame, const Words& words) const {
  const Shown now = shown(frame);
  Narration said = narrate_derivation(*now.derivation, now.frame.step, words);
  if (now.derivation != &derivation_) said.why = words("derive.overview.why_in_book");
  if (frame.exported && now.derivation->at(now.frame.step).topic == Derivation::Topic::Overview)
    said.why = words("derive.overview.why_exported");
  return said;
}

void KmpWalkthrough::draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  const Shown now = shown(frame);
  pen.scaled(rect, std::min(1.0, rect.height / kUnscaledStageHeight),
             [&](Pen& inner, const Rect& area) {
               Rect rest = area.inset(frame.margin(), space::kMedium);
               const TablesStage stage = stage_of(inner, rest, now);
               const bool one_book = stage.book_rows().is_one_book();
               inner.scene.columns = stage.columns;
               Rect upper = Rect(rest).take_top(rest.height * kAllRowsShare);
               if (all_books_) draw_switch(stage, upper.take_top(row_height::kLine));
               if (stage.step.topic == Derivation::Topic::Links) {
                 rest.take_top(upper.y - rest.y);
                 return draw_links(stage, rest);
               }
               (one_book ? draw_book_rows : draw_all_rows)(stage, upper);
               rest.take_top(upper.bottom() - rest.y, kGapAboveRule);
               inner.rule(rest.take_top(stroke::kHair, space::kTight));
               if (stage.step.topic != Derivation::Topic::Overview)
                 return draw_derivation_step(stage, rest);
               (one_book ? draw_formula : draw_links)(stage, rest);
             });
}

void KmpWalkthrough::draw_side(Pen& pen, const Rect& rect, const Frame& frame) const {
  const Shown now = shown(frame);
  draw_by_hand(stage_of(pen, rect, now), rect.inset(kSidePadding.x, kSidePadding.y),
               comparisons_by_hand_);
}

}  // namespace kmpviz
