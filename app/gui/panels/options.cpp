#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void options_panel(Ui& ui, const Screen& screen) {
  const Problem& problem = ui.model.slide.problem;
  Options options = problem.options;
  Form form(ui, screen, "options.title");
  std::string& from = form.forms.from;
  if (form.input("options.from", form.labelled("options.from"), from))
    ui.send(act::ShowPanel{Panel::None});
  if (from != ui.model.forms.from && !from.empty()) {
    ui.send_checked([&] {
      options.from = read_number(from, options.base, problem.text.size() + options.base,
                                 ui.words("options.from")) -
                     options.base;
      return act::SetOptions{options};
    });
  }
  if (ui.model.algorithm().traits.always_stops_early) return form.finish();
  form.check("options.stop_early", options.stop_early);
  if (options.stop_early != problem.options.stop_early) ui.send(act::SetOptions{options});
  form.note(ui.words("options.stop_early.why"));
  form.finish();
}

}  // namespace kmpviz
