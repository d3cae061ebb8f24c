#include "app/gui/spoken.hpp"

#include "app/gui/widgets/tooltip.hpp"
#include "core/questions/prompt.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {

std::string spoken_view(const Gui& gui) try {
  const Model& model = gui.model();
  const Words words = model.words();
  std::string spoken;
  const auto add = [&](const Narration& said) {
    for (const std::string& line : {said.what, said.why}) {
      if (!line.empty()) spoken += line + "\n";
    }
  };
  if (model.busy) add({words(model.busy->key)});
  if (const auto& notice = model.notice; notice && !notice->is_old)
    add({notice->say(words), notice->advice.empty() ? "" : words(notice->advice)});
  if (model.room == Room::Learn) return spoken + words("mode.learn");
  if (model.shows_overview())
    return spoken + (model.practice.place.page == PracticePage::List ? round_summary(model)
                                                                     : words("mode.practice"));
  if (model.task) {
    if (model.is_at_edge_of_page(-1)) add({page_sentence(model)});
  } else if (model.frame.step == model.view.step) {
    add({model.page.caption.title.in(words.language()),
         model.page.caption.note.in(words.language())});
  }
  if (model.page.is_text) return spoken;
  if (!model.is_asking() || model.task) {
    add(page_reply(model));
    return spoken;
  }
  if (model.exercise)
    add({prompt(model.exercise->question, *model.replay->searched(), words).what});
  add(practice_feedback(model).said);
  return spoken;
} catch (const std::exception& failure) {
  return as_input_error(failure).say(gui.model().words());
}

std::string spoken_focus(const Gui& gui) {
  const std::string id = gui.model().menu ? gui.highlighted() : gui.focused();
  const auto control = std::ranges::find(gui.controls(), id, &Control::id);
  if (control == gui.controls().end()) return "";
  const Words words = gui.model().words();
  if (control->kind == Control::Kind::Field) {
    const std::string key = kFieldNames.find(id) ? "field." + id : id;
    return Words::has(key) ? words(key) : "";
  }
  std::string spoken;
  for (const Label& label : gui.scenes().at(static_cast<std::size_t>(control->layer)).labels) {
    if (id != "stage" && control->rect.contains(label.box.centre())) spoken += label.text + " ";
  }
  return spoken.empty() && !tip_key(*control).empty() ? words(tip_key(*control)) : spoken;
}

}  // namespace kmpviz
