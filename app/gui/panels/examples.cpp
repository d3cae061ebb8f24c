#include "app/gui/panels/panels.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {

void examples_panel(Ui& ui, const Screen& screen) {
  constexpr double kEntryHeight = 46;
  Form form(ui, screen, "menu.examples", Form::Width::Full);
  const Language language = ui.words.language();
  const auto& slides = examples().slides;
  std::vector<Rect> places;
  for (std::size_t k = 0; k < slides.size(); k++) {
    if (k % 2 == 0) places = split(form.row(kEntryHeight), 2);
    const Rect place = places[k % 2].inset(0, -3);
    const MouseState state = ui.track_mouse("example." + std::to_string(k), place);
    if (state.hovered) ui.pen().box(place, Ink::Well, Ink::None, 7);
    Rect rest = place.inset(8, 4);
    Rect title = rest.take_top(rest.height / 2);
    title.take_left(ui.pen().fit(title, Align::Left, slides[k].title.in(language), {16}).width, 12);
    ui.pen().fit(title, Align::Left, excerpt(slides[k].problem.pattern),
                 {15, Ink::Muted, Font::Mono});
    ui.pen().fit(rest, Align::Left, slides[k].note.in(language), {13.5, Ink::Muted});
    if (!state.clicked) continue;
    ui.send(act::ShowPanel{Panel::None});
    ui.send(act::OpenSlide{slides[k]});
  }
  const std::string lesson =
      ui.words("examples.lesson", {{"title", shipped_lesson().title.in(language)}});
  if (ui.button("examples.lesson", form.row(), Emphasis::Primary, lesson))
    ui.send(act::TakeLesson{{shipped_lesson()}});
  form.finish();
}

}  // namespace kmpviz
