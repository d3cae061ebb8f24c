#include <algorithm>

#include "core/code/lower/parse.hpp"
#include "core/judge/source/sentences.hpp"
#include "core/modes/code/parts.hpp"

namespace kmpviz {
namespace {

constexpr double kVariablesHeight = 48;

// The function starts at the top, and the rows turn a page only when the lit line would leave them.
int first_row_for(const SourceLayout& layout, int function_line, int line) {
  constexpr int kRowsKept = 3;
  const int start = layout.row_of_line(std::min(function_line, line));
  const int page = std::max(1, layout.rows_in_view() - kRowsKept);
  const int lit = layout.row_of_line(line + 1) - 1;
  if (lit < layout.rows_in_view() - 1 && start < kRowsKept) return 0;
  return lit - start < layout.rows_in_view() ? start : start + (lit - start - 1) / page * page;
}

void draw_draft(Pen& pen, const SourceLayout& layout, int number, const Rect& place,
                const Frame::Draft& draft) {
  const SourceLayout::Row& row = layout.rows()[number];
  const auto [from, to] = std::minmax(draft.caret, draft.anchor);
  if (from <= row.end && to > row.begin && from != to) {
    const double left = layout.x_of(row, from);
    pen.box({left, place.y, layout.x_of(row, to) - left + (to > row.end ? space::kTight : 0),
             place.height},
            Ink::ITint);
  }
  if (layout.row_of_offset(draft.caret) == number)
    pen.box(
        {layout.x_of(row, draft.caret) - stroke::kThin / 2, place.y, stroke::kThin, place.height},
        Ink::Text);
}

// The pointers come first, in their colours.
void draw_variables(Pen& pen, Rect rect, const source::Showing& showing, int step) {
  const source::Step& now = showing.recording.steps[step];
  const source::Comparison* comparison = showing.recording.comparison_at(step);
  pen.rule(rect.take_top(stroke::kHair, space::kHair));
  const Rect below = rect.take_bottom(row_height::kIndex);
  if (now.function->number != 0) {
    pen.fit(below, Align::Left,
            pen.words(now.calling_line > 0 ? "mine.called_from" : "mine.in",
                      {{"name", now.function->name}, {"line", now.calling_line}}),
            kFootnoteStyle);
  }
  std::vector<std::pair<Ink, std::string>> variables;
  for (const source::Shown& each : now.variables) {
    const auto is_of = [&](const source::Side& side) {
      return side.variable != nullptr && side.variable->owner == each.owner &&
             side.variable->slot == each.slot;
    };
    Ink ink = comparison != nullptr && is_of(comparison->j) ? Ink::J : Ink::Text;
    if (comparison != nullptr && is_of(comparison->i)) ink = Ink::I;
    const code::Program& program = showing.subject.program();
    variables.emplace_back(ink, program.functions[each.owner].variables[each.slot].name + " = " +
                                    source::value_in_words(each.value, program, showing.problem));
  }
  std::ranges::stable_sort(variables, {}, [](const auto& each) {
    return std::pair(each.first == Ink::Text, each.first);
  });
  for (const auto& [ink, text] : variables) {
    const TextStyle style{text_size::kLabel, ink, Font::Mono};
    if (pen.width(text, style) > rect.width) continue;
    rect.take_left(pen.text({rect.x, rect.centre().y}, Align::Left, text, style).width,
                   space::kMargin);
  }
}

void draw_heading(Pen& pen, const Rect& card, const Rect& corner, const SourceCard& shown,
                  CodeLanguage language, const Frame& frame) {
  const Rect place = language_place(card, corner);
  if (frame.exported || frame.large)
    pen.fit(place.inset(space::kSmall, 0), Align::Left,
            pen.words("code." + kCodeLanguageNames[language]), kHeadingStyle);
  const double left = place.right() + space::kMedium;
  const Rect rest{left, place.y, corner.x - space::kMedium - left, place.height};
  if (shown.showing == nullptr) return;
  const source::Call& call = shown.showing->subject.fit().call;
  const source::Call last{
      .steps = {call.steps.end() - (call.steps.empty() ? 0 : 1), call.steps.end()},
      .start = call.start};
  const std::string text = call.steps.empty()
                               ? pen.words("mine.whole")
                               : pen.words("mine.calls", {{"call", source::call_as_code(last)}});
  if (pen.width(text, kFootnoteStyle) <= rest.width)
    pen.fit(rest, Align::Left, text, kFootnoteStyle);
}

}  // namespace

Rect source_area(const Rect& card, const Rect& corner) {
  Rect rest = card.inset(space::kSmall, 0);
  rest.take_top(corner.bottom() - card.y, space::kSmall);
  rest.take_bottom(kVariablesHeight, space::kSmall);
  rest.take_right(space::kMedium);
  return rest;
}

Rect language_place(const Rect& card, const Rect& corner) {
  constexpr double kWidth = 112;
  return {card.x + card.right() - corner.right(), corner.y, kWidth, corner.height};
}

void draw_source_card(Pen& pen, const Rect& card, const Rect& corner, const SourceCard& shown,
                      const Frame& frame) {
  const CodeLanguage language = shown.showing != nullptr ? shown.showing->subject.program().language
                                                         : code::guess_language(shown.source);
  const SourceLayout layout(pen, shown.source, source_area(card, corner));
  const source::Step* now =
      shown.showing != nullptr ? &shown.showing->recording.steps[frame.step] : nullptr;
  const int lit_line = now != nullptr ? now->line : shown.marked_line;
  const int start = now != nullptr ? now->function->line : lit_line - layout.rows_in_view() / 2;
  const int first = std::clamp(frame.scroll.value_or(first_row_for(layout, start, lit_line)), 0,
                               layout.last_first_row());
  draw_heading(pen, card, corner, shown, language, frame);
  Rect rest = layout.area;
  for (int k = first;
       k < std::min<int>(first + layout.rows_in_view(), static_cast<int>(layout.rows().size()));
       k++) {
    const SourceLayout::Row& row = layout.rows()[k];
    const Rect place = rest.take_top(layout.row_height);
    const bool is_marked = row.line == shown.marked_line;
    if (is_marked || row.line == lit_line) pen.box(place, is_marked ? Ink::UnequalTint : Ink::Well);
    if (now != nullptr && row.line == lit_line)
      pen.box(Rect(place).take_left(space::kTight), Ink::Text);
    if (is_marked && row.begin == row.line_start)
      pen.disc({place.x + space::kMedium + space::kHair, place.centre().y}, space::kTight,
               Ink::Unequal);
    if (frame.draft && frame.draft->is_open) draw_draft(pen, layout, k, place, *frame.draft);
    layout.draw_row(pen, row, place.centre().y, language);
  }
  pen.scene.list = layout.area;
  pen.scene.list_first = first;
  pen.scene.list_limit = layout.last_first_row();
  pen.scene.list_rows = layout.rows_in_view();
  if (now != nullptr)
    draw_variables(pen, card.inset(space::kWide, space::kTight).take_bottom(kVariablesHeight),
                   *shown.showing, frame.step);
}

}  // namespace kmpviz
