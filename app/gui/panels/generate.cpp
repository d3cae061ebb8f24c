#include "app/gui/panels/panels.hpp"
#include "core/model/titles.hpp"
#include "core/modes/compare/race.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {
namespace {

const Algorithm& choose_whose_case(Form& form) {
  Ui& ui = form.ui;
  const Options& options = ui.model.view.problem.options;
  const std::vector<const Algorithm*> lanes = lanes_for(options, ui.model.view.lane);
  std::vector<std::string> labels;
  int chosen = 0;
  for (const Algorithm* lane : lanes) {
    if (lane->name() == form.forms.generated_for) chosen = static_cast<int>(labels.size());
    labels.push_back(lane_title(*lane, options, ui.words));
  }
  if (const auto picked =
          ui.segments("generate.for", form.labelled("generate.for"), labels, chosen)) {
    form.forms.generated_for = lanes.at(*picked)->name();
    form.changed = true;
  }
  return *lanes.at(chosen);
}

}  // namespace

void generate_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "generate.title", Form::Width::Wide);
  const Algorithm& algorithm = choose_whose_case(form);
  form.input("generate.size", form.labelled("generate.size"), form.forms.generated_size);
  const auto places = split(form.row(), kExtremeNames.size());
  for (const Extreme kind : kExtremeNames.values()) {
    if (!ui.button("generate." + kExtremeNames[kind], places[kExtremeNames.index_of(kind)]))
      continue;
    ui.send_checked([&] {
      const int size =
          read_number(form.forms.generated_size, 1, kMaxTextSymbols, ui.words("generate.size"));
      ui.send(act::ShowPanel{Panel::None});
      return act::MakeInput{{kind, size, algorithm.name()}};
    });
  }
  const std::string own = "extremes." + algorithm.name();
  form.note(ui.words(Words::has(own) ? own : "generate.why"));
  form.finish();
}

}  // namespace kmpviz
