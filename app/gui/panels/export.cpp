#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

void choose_scope(Form& form) {
  Ui& ui = form.ui;
  Forms& forms = form.forms;
  if (ui.model.replay->searched() != nullptr) {
    form.choice("export.scope", kExportScopeNames, forms.export_scope);
  } else {
    form.choice("export.scope", kStepScopeNames, forms.export_scope);
  }
  if (forms.export_scope != ExportScope::Range) return;
  const auto places = split(form.labelled("export.first"), 3);
  form.input("export.first", places[0], forms.export_first);
  ui.pen().fit(places[1], Align::Centre, ui.words("export.last"), kNoteStyle);
  form.input("export.last", places[2], forms.export_last);
}

}  // namespace

void export_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "menu.export");
  Forms& forms = form.forms;
  if (form.choice("export.format", kExportFormatNames, forms.export_format)) {
    forms.export_path = with_extension(forms.export_path, kExportFormatNames[forms.export_format]);
    if (holds_many_steps(forms.export_format)) forms.export_scope = ExportScope::Range;
  }
  form.note(ui.words("export.about." + kExportFormatNames[forms.export_format]));
  choose_scope(form);
  const bool is_page = forms.export_format == ExportFormat::Html;
  if (!is_page) form.check("export.bare", forms.export_bare);
  // A figure has a size of its own, and no cards to choose.
  if (forms.export_scope != ExportScope::Passes && (is_page || !forms.export_bare)) {
    if (!is_page) form.input("export.size", form.labelled("export.size"), forms.export_size);
    form.check("export.listing", forms.export_listing);
    form.check("export.narration", forms.export_narration);
  }
  if (forms.export_scope == ExportScope::Range && ui.model.slide.mode == Mode::Steps)
    form.check("export.key_steps", forms.export_key_steps);
  form.path_row(PathUse::Export, "export.write");
  form.finish();
}

}  // namespace kmpviz
