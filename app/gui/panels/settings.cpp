#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void settings_panel(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  Form form(ui, screen, "menu.settings");
  Preferences chosen = model.preferences;

  // Each language is named in itself, so that anyone can find their own.
  const auto language = model.forced_language ? model.forced_language : chosen.language;
  const std::vector<std::string> languages{ui.words("settings.system"),
                                           Words(Language::English)("settings.own_name"),
                                           Words(Language::Chinese)("settings.own_name")};
  if (const auto picked = ui.segments("settings.language", form.labelled("settings.language"),
                                      languages, language ? static_cast<int>(*language) + 1 : 0)) {
    ui.send(act::SetLanguage{*picked == 0 ? std::nullopt
                                          : std::optional(static_cast<Language>(*picked - 1))});
  }
  form.choice("theme", kThemeNames, chosen.theme);

  const auto places = split(form.labelled("settings.zoom"), 3);
  if (ui.button("settings.zoom_out", places[0])) ui.send(change_zoom(model, -1, ui.columns));
  if (ui.button("settings.zoom_fit", places[1],
                chosen.zoom == 0 ? Emphasis::Disabled : Emphasis::Normal))
    chosen.zoom = 0;
  if (ui.button("settings.zoom_in", places[2],
                chosen.zoom == kLargestZoom ? Emphasis::Disabled : Emphasis::Normal)) {
    ui.send(change_zoom(model, 1, ui.columns));
  }
  form.check("settings.motion", chosen.motion);
  form.check("settings.present_listing", chosen.present_listing);
  if (chosen != model.preferences) ui.send(act::SetPreferences{chosen});
  form.finish();
}

}  // namespace kmpviz
