#include <utility>

#include "app/gui/panels/panels.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr int kListedSlides = 8;
constexpr double kSlideRowHeight = 28;
constexpr double kSummaryShare = 0.42;  // of a row, for the pattern and the mode
constexpr int kSummarySymbols = 10;
constexpr std::size_t kLongestTitle = 400;  // in bytes; more than a row can show
constexpr double kAddButtonShare = 0.3;

void edit_prose(Form& form, const std::string& key, Prose& prose) {
  const Language language = form.ui.words.language();
  std::string text = prose.in(language);
  form.input(key, form.labelled(key), text);
  if (text == prose.in(language)) return;
  // JSON can hold only UTF-8, and a clipboard need not.
  prose.rewrite(language, first_invalid_byte(text) ? printable(text) : text);
}

void list_slides(Form& form, OpenLesson& lesson) {
  Ui& ui = form.ui;
  const auto& slides = lesson.content.slides;
  const int count = static_cast<int>(slides.size());
  Rect rest = form.row(kListedSlides * kSlideRowHeight + 2 * space::kTight);
  ui.pen().box(rest, Ink::Page, Ink::Edge, corner::kControl);
  if (slides.empty())
    ui.pen().fit(rest.inset(space::kWide, 0), Align::Centre, ui.words("lesson.empty"), kNoteStyle);
  if (ui.wheel && count > 0)
    lesson.selected = std::clamp(lesson.selected - ui.wheel->steps, 0, count - 1);
  rest = rest.inset(space::kTight, space::kTight);
  const int first = confine(lesson.selected - kListedSlides / 2, 0, count - kListedSlides);
  for (int k = first; k < std::min(count, first + kListedSlides); k++) {
    Rect row = rest.take_top(kSlideRowHeight);
    const MouseState state = ui.track_mouse("slide." + std::to_string(k), row);
    if (state.hovered || k == lesson.selected)
      ui.pen().box(row, k == lesson.selected ? Ink::ITint : Ink::Well, Ink::None, corner::kSmall);
    if (state.clicked) ui.send(open_lesson_slide(ui.model, k));
    row = row.inset(space::kMedium, 0);
    const Slide& slide = slides[k];
    ui.pen().fit(row.take_right(row.width * kSummaryShare), Align::Right,
                 excerpt(slide.problem.pattern, kSummarySymbols) + " · " +
                     ui.words("mode." + kModeNames[slide.mode]),
                 {text_size::kSmall, Ink::Muted});
    const Args args{
        {"number", k + 1},
        {"count", count},
        {"title", printable(slide.title.in(ui.words.language()).substr(0, kLongestTitle))}};
    ui.pen().fit(row, Align::Left, ui.words("lesson.place", args), kControlStyle);
  }
}

void arrange_slides(Form& form, OpenLesson& lesson) {
  Ui& ui = form.ui;
  auto& slides = lesson.content.slides;
  const int at = lesson.selected;
  const int count = static_cast<int>(slides.size());
  Rect rest = form.row();
  const bool adds = ui.button(
      "lesson.add", rest.take_left(rest.width * kAddButtonShare, kControlGap), Emphasis::Primary);
  const auto places = split(rest, 4);
  const auto button = [&](const char* key, int place, bool enabled) {
    return ui.button(key, places[place], enabled ? Emphasis::Normal : Emphasis::Disabled);
  };
  if (button("lesson.up", 0, at > 0)) std::swap(slides[at], slides[--lesson.selected]);
  if (button("lesson.down", 1, at >= 0 && at + 1 < count))
    std::swap(slides[at], slides[++lesson.selected]);
  if (button("lesson.remove", 2, at >= 0)) {
    slides.erase(slides.begin() + at);
    lesson.selected = std::min(at, count - 2);
  }
  if (button("lesson.new", 3, count > 0)) ui.send(act::TakeLesson{});
  if (adds) {
    slides.push_back(ui.model.current_slide());
    lesson.selected = count;
  }
  if (lesson.selected != at || std::ssize(slides) != count) lesson.playing = -1;
}

}  // namespace

void lesson_panel(Ui& ui, const Screen& screen) {
  const OpenLesson& before = ui.model.lesson;
  OpenLesson lesson = before;
  Form form(ui, screen, before.unsaved ? "lesson.unsaved" : "menu.lesson", Form::Width::Wide);
  edit_prose(form, "lesson.title", lesson.content.title);
  list_slides(form, lesson);
  arrange_slides(form, lesson);
  if (lesson.selected >= 0) {
    Slide& slide = lesson.content.slides.at(lesson.selected);
    edit_prose(form, "lesson.slide_title", slide.title);
    edit_prose(form, "lesson.slide_note", slide.note);
  }
  form.path_row(PathUse::SaveLesson, "lesson.save");
  form.finish();
  const bool edited = lesson.content != before.content;
  lesson.unsaved = lesson.unsaved || edited;
  if (edited || lesson.selected != before.selected)
    ui.actions.insert(ui.actions.begin(), act::SetLesson{lesson});
}

void discard_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "discard.title");
  form.note(ui.words("discard.why"));
  const auto places = split(form.row(), 2);
  if (ui.button("discard.keep", places[0], Emphasis::Primary))
    ui.send(act::ShowPanel{Panel::Lesson});
  if (ui.button("discard.discard", places[1]))
    ui.send(
        act::TakeLesson{.file = ui.model.lesson.waiting.value_or(LessonFile()), .discards = true});
  form.finish();
}

}  // namespace kmpviz
