// The menu items and the form that are made from the declarations of the options.

#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/form.hpp"
#include "core/text/number.hpp"
#include "core/view/option.hpp"

namespace kmpviz {
namespace {

Action set_to(const Model& model, const Option& option, const JsonValue& value) {
  View view = model.view;
  option.set(view, value);
  return act::SetOptions{view.problem.options};
}

void edit_number(Form& form, const Option& option) {
  Ui& ui = form.ui;
  const std::string key = option.form + "." + option.key();
  const bool may_be_unset = option.get(View()).is_null();
  const std::pair range = option.range(ui.model.view);
  std::string& typed = form.forms.numbers[option.name];
  const std::string before = typed;
  const bool entered =
      form.input(key, form.labelled(key), typed, may_be_unset ? ui.words("form.automatic") : "");
  // A number that is too small may be the beginning of one that is not.
  const bool is_begun = whole_number(typed, 1, range.first - 1).has_value();
  if (!entered && (typed == before || is_begun)) return;
  if (typed.empty() && !may_be_unset) {
    if (entered) ui.send(act::ShowPanel{Panel::None});
    return;
  }
  ui.send_checked([&] {
    const JsonValue value =
        typed.empty() ? JsonValue()
                      : JsonValue(read_number(typed, range.first, range.second, ui.words(key)));
    if (entered) ui.send(act::ShowPanel{Panel::None});
    return set_to(ui.model, option, value);
  });
}

MenuCommand command_for(const Ui& ui, const Option& option) {
  const JsonValue value = option.get(ui.model.view);
  const std::string text =
      ui.words(option.label, {{"value", value.is_number() ? grouped(value.get<int>()) : ""}});
  if (option.type != Option::Type::Flag)
    return {{text}, act::ShowPanel{Panel::NumberForm, option.form}};
  const std::string note = option.label + ".note";
  return {
      {.text = text, .note = Words::has(note) ? ui.words(note) : "", .ticked = value.get<bool>()},
      set_to(ui.model, option, !value.get<bool>())};
}

}  // namespace

void offer_options(const Ui& ui, Option::Menu menu, std::span<const Algorithm* const> running,
                   std::vector<MenuCommand>& commands) {
  const Option* previous = nullptr;
  for (const Option& option : declared_options()) {
    if (option.menu != menu || (previous != nullptr && previous->label == option.label)) continue;
    if (option.is_offered ? !option.is_offered(ui.model.view) : !option.applies_to_any(running))
      continue;
    commands.push_back(command_for(ui, option));
    commands.back().item.starts_group = previous == nullptr || previous->scope != option.scope;
    previous = &option;
  }
}

void numbers_panel(Ui& ui, const Screen& screen) {
  const std::string& name = ui.model.forms.numbers_form;
  Form form(ui, screen, name + ".title");
  for (const Option& option : declared_options()) {
    if (option.form == name) edit_number(form, option);
  }
  if (Words::has(name + ".note")) form.note(ui.words(name + ".note"));
  form.finish();
}

}  // namespace kmpviz
