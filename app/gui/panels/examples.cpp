#include "app/gui/panels/panels.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {

void examples_panel(Ui& ui, const Screen& screen) {
  constexpr double kEntryHeight = 46;
  constexpr double kEntryOverhang = 3;  // into the gap between two rows
  Form form(ui, screen, "menu.examples", Form::Width::Full);
  const Language language = ui.words.language();
  const auto& slides = examples().slides;
  std::vector<Rect> places;
  for (std::size_t k = 0; k < slides.size(); k++) {
    if (k % 2 == 0) places = split(form.row(kEntryHeight), 2);
    const Rect place = places[k % 2].inset(0, -kEntryOverhang);
    const MouseState state = ui.track_mouse("example." + std::to_string(k), place);
    if (state.hovered) ui.pen().box(place, Ink::Well, Ink::None, corner::kControl);
    Rect rest = place.inset(space::kMedium, space::kTight);
    Rect title = rest.take_top(rest.height / 2);
    title.take_left(
        ui.pen().fit(title, Align::Left, slides[k].title.in(language), {text_size::kLabel}).width,
        space::kWide);
    ui.pen().fit(title, Align::Left, excerpt(slides[k].problem.pattern),
                 {text_size::kNote, Ink::Muted, Font::Mono});
    ui.pen().fit(rest, Align::Left, slides[k].note.in(language), {text_size::kSmall, Ink::Muted});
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
