#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void start_position_panel(Ui& ui, const Screen& screen) {
  const Problem& problem = ui.model.view.problem;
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

  form.finish();
}

}  // namespace kmpviz
