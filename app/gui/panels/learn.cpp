// The guided lesson and the examples.
#include "app/gui/panels/panels.hpp"
#include "core/lesson/editing.hpp"
#include "core/lesson/guided.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {

namespace {

const Book& book_for_lessons(const Model& model) {
  return book_named(model.readers_book().value_or(Options().book));
}

Action start_guided_lesson(const Model& model) {
  return act::TakeLesson{{guided_lesson(book_for_lessons(model))}};
}

}  // namespace

void offer_lesson(Ui& ui) {
  const auto answer = [&](const std::string& key) {
    return MenuItem{.text = ui.words(key), .note = ui.words(key + ".note")};
  };
  if (question_card(ui, kLessonOffer,
                    {answer("offer_lesson.take"), answer("offer_lesson.leave")}) == 0)
    ui.send(start_guided_lesson(ui.model));
}

void learn_panel(Ui& ui, const Screen& screen) {
  const double entry_height = ui.style.forms.example_height;
  const int across = ui.style.forms.columns;
  constexpr double kEntryOverhang = 3;  // into the gap between two rows
  Form form(ui, screen, "mode.learn", Form::Width::Full);
  const std::vector<Rect> lessons = form.grid(2, 1);
  if (ui.button("learn.lesson", lessons[0], Emphasis::Primary))
    ui.send(start_guided_lesson(ui.model));
  if (ui.button("learn.rivals", lessons[1]))
    ui.send(act::TakeLesson{{in_notation_of(rivals_lesson(), book_for_lessons(ui.model))}});
  const Language language = ui.words.language();
  const auto& pages = examples().pages;
  std::vector<Rect> places;
  for (std::size_t k = 0; k < pages.size(); k++) {
    if (k % across == 0) places = split(form.row(entry_height), across);
    const Rect place = places[k % across].inset(0, -kEntryOverhang);
    const ControlState state = ui.track("example." + std::to_string(k), place);
    if (state.hovered) ui.pen().box(place, Ink::Well, Ink::None, corner::kControl);
    Rect rest = place.inset(space::kMedium, space::kTight);
    Rect title = rest.take_top(text_size::kLarge);
    title.take_left(
        ui.pen()
            .fit(title, Align::Left, pages[k].caption.title.in(language), {text_size::kLabel})
            .width,
        space::kWide);
    ui.pen().fit(title, Align::Left, excerpt(pages[k].view_page()->view.problem.pattern),
                 {text_size::kNote, Ink::Muted, Font::Mono});
    ui.pen().fit(rest, Align::Left, pages[k].caption.note.in(language),
                 {text_size::kSmall, Ink::Muted});
    if (!state.clicked) continue;
    ui.send(act::ShowPanel{Panel::None});
    ui.send(act::OpenPage{pages[k]});
  }
  form.finish();
}

}  // namespace kmpviz
