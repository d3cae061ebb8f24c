#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

// Each language is named in itself, so that anyone can find their own.
void choose_language(Form& form) {
  Ui& ui = form.ui;
  std::vector<std::optional<Language>> languages{std::nullopt};
  std::vector<std::string> labels{ui.words("settings.system")};
  for (const Language language : kLanguageNames.values()) {
    languages.emplace_back(language);
    labels.push_back(Words(language)("settings.own_name"));
  }
  const Model& model = ui.model;
  const auto current = model.forced_language ? model.forced_language : model.preferences.language;
  const int chosen = static_cast<int>(std::ranges::find(languages, current) - languages.begin());
  if (const auto picked =
          ui.segments("settings.language", form.labelled("settings.language"), labels, chosen))
    ui.send(act::SetLanguage{languages[*picked]});
}

}  // namespace

void settings_panel(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  Form form(ui, screen, "menu.settings");
  Preferences chosen = model.preferences;

  choose_language(form);
  form.choice("theme", kThemeNames, chosen.theme);

  const auto places = split(form.labelled("settings.zoom"), 3);
  if (ui.button("settings.zoom_out", places[0])) ui.send(change_zoom(model, -1, ui.columns));
  if (ui.button("settings.zoom_fit", places[1],
                model.zoom() == 0 ? Emphasis::Disabled : Emphasis::Normal))
    ui.send(act::SetZoom{0});
  if (ui.button("settings.zoom_in", places[2],
                model.zoom() == kLargestZoom ? Emphasis::Disabled : Emphasis::Normal)) {
    ui.send(change_zoom(model, 1, ui.columns));
  }
  draw_speed(ui, form.labelled("settings.speed"), "settings.speed");
  form.check("settings.motion", chosen.motion);
  form.check("settings.present_listing", chosen.present_listing);
  if (chosen != model.preferences) ui.send(act::SetPreferences{chosen});
  form.finish();
}

}  // namespace kmpviz
