#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void hashing_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "hashing.title");
  const auto edit = [&](const char* key, std::string& typed, std::optional<int> Options::*number,
                        int most) {
    const std::string before = typed;
    const bool entered = form.input(key, form.labelled(key), typed, ui.words("hashing.usual"));
    // 1 is too small, but it is also how 13 begins.
    if (!entered && (typed == before || typed == "1")) return;
    ui.send_checked([&] {
      Options options = ui.model.view.problem.options;
      options.*number =
          typed.empty() ? std::nullopt
                        : std::optional(read_number(typed, kLeastHashNumber, most, ui.words(key)));
      if (entered) ui.send(act::ShowPanel{Panel::None});
      return act::SetOptions{options};
    });
  };
  edit("hashing.radix", form.forms.radix, &Options::radix, kLargestRadix);
  edit("hashing.modulus", form.forms.modulus, &Options::modulus, kLargestModulus);
  form.note(ui.words("hashing.note"));
  form.finish();
}

}  // namespace kmpviz
