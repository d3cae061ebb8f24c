#include "app/gui/panels/panels.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {

void generate_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "generate.title");
  form.input("generate.size", form.labelled("generate.size"), form.forms.generated_size);
  const auto places = split(form.row(), kExtremeNames.size());
  for (const Extreme kind : kExtremeNames.values()) {
    if (!ui.button("generate." + kExtremeNames[kind], places[kExtremeNames.index_of(kind)]))
      continue;
    ui.send_checked([&] {
      const int size =
          read_number(form.forms.generated_size, 1, kMaxTextSymbols, ui.words("generate.size"));
      ui.send(act::ShowPanel{Panel::None});
      return act::MakeInput{{kind, size}};
    });
  }
  form.note(ui.words("generate.why"));
  form.finish();
}

}  // namespace kmpviz
