#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

// More wait their turn, or little would be left of the picture.
constexpr int kMostNotices = 2;

constexpr double kNoticeCorner = 10;
constexpr TextStyle kNoticeStyle{text_size::kLabel};
constexpr double kBusyLabelShare = 1.0 / 3;
constexpr double kProgressBarHeight = 10;

void draw_busy(Ui& ui, const Rect& card, const Busy& busy) {
  ui.pen().box(card, Ink::ITint, Ink::I, kNoticeCorner, stroke::kThin);
  auto [close, button, rest] = ui.layout.notice_places(card, /*closes=*/false, /*has_button=*/true);
  if (ui.button("busy.cancel", button)) ui.send(act::Cancel{});
  ui.pen().fit(rest.take_left(rest.width * kBusyLabelShare), Align::Left, ui.words(busy.key),
               kNoticeStyle);
  Rect bar = rest.inset(kControlGap, 0).middle(kProgressBarHeight);
  ui.pen().box(bar, Ink::Card, Ink::Edge, bar.height / 2);
  ui.pen().box(bar.take_left(bar.width * busy.fraction), Ink::I, Ink::None, bar.height / 2);
  ui.backdrop("busy.card", card);
}

void draw_advice(Ui& ui, const Rect& card, int index) {
  const Advice& advice = ui.model.advice.at(index);
  const std::string id = "advice." + std::to_string(index);
  ui.pen().box(card, Ink::Well, Ink::Muted, kNoticeCorner, stroke::kThin);
  const auto [close, button, rest] =
      ui.layout.notice_places(card, /*closes=*/true, /*has_button=*/true);
  if (ui.button(id + ".close", close, Emphasis::Normal, "✕")) ui.send(act::CloseAdvice{index});

  if (advice.remedy) {
    if (ui.button("remedy." + kRemedyNames[*advice.remedy], button, Emphasis::Primary))
      ui.send(act::TakeRemedy{*advice.remedy});
  } else if (ui.button(id + ".change", button, Emphasis::Normal, ui.words("reading.change"))) {
    ui.send(act::ShowPanel{Panel::Reading});
  }
  std::string text;
  for (const Message& sentence : advice.sentences) text = ui.words.joined(text, ui.words(sentence));
  ui.pen().paragraph(rest, text, kNoticeStyle, Standing::Middle);
  ui.backdrop(id + ".card", card);
}

void draw_notice(Ui& ui, const Rect& card, const Notice& notice) {
  const bool is_error = notice.kind == Notice::Kind::Error;
  ui.pen().box(card, is_error ? Ink::UnequalTint : Ink::Well, is_error ? Ink::Unequal : Ink::Muted,
               kNoticeCorner, stroke::kThin);
  const auto [close, button, rest] =
      ui.layout.notice_places(card, /*closes=*/true, notice.reopen || notice.offers_undo);
  if (ui.button("notice.close", close, Emphasis::Normal, "✕")) ui.send(act::Notify{});
  if (notice.reopen && ui.button("notice.encoding", button)) {
    Forms forms = ui.model.forms;
    forms.open = *notice.reopen;
    ui.send(act::SetForms{forms});
    ui.send(act::ShowPanel{Panel::Open});
  }
  if (notice.offers_undo && ui.button("notice.bring_back", button)) ui.send(act::Undo{-1});
  // A very long path is left out, so that the cause after it still shows.
  constexpr std::size_t kLongestMessage = 420;
  std::string text = notice.say(ui.words);
  if (text.size() > kLongestMessage) text = "…" + ui.words(notice.message);
  ui.pen().paragraph(rest,
                     ui.words.joined(text, notice.advice.empty() ? "" : ui.words(notice.advice)),
                     kNoticeStyle, Standing::Middle);
  ui.backdrop("notice.card", card);
}

}  // namespace

int notice_count(const Model& model) {
  // A generated question is not about the input that the advice is about.
  const bool heeds_advice = model.uses_own_input();
  return std::min(kMostNotices, (model.busy ? 1 : 0) + (model.notice ? 1 : 0) +
                                    (heeds_advice ? static_cast<int>(model.advice.size()) : 0));
}

void draw_notices(Ui& ui, const Screen& screen) {
  Rect rest = screen.notices;
  const auto place = [&] { return ui.layout.take_notice(rest); };
  if (ui.model.busy) draw_busy(ui, place(), *ui.model.busy);
  if (ui.model.notice && !rest.empty()) draw_notice(ui, place(), *ui.model.notice);
  for (int index = 0; index < std::ssize(ui.model.advice) && !rest.empty(); index++)
    draw_advice(ui, place(), index);
}

}  // namespace kmpviz
