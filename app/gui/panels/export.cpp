#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

void choose_scope(Form& form) {
  Ui& ui = form.ui;
  Forms& forms = form.forms;
  const std::vector<ExportScope> offered = ui.model.export_scopes();
  if (offered.size() > 1 && ui.choice("export.scope", form.labelled("export.scope"),
                                      kExportScopeNames, offered, forms.export_scope)) {
    form.changed = true;
    forms.choose_scope(forms.export_scope);
  }
  if (forms.export_scope != ExportScope::Range) return;
  const auto places = split(form.labelled("export.first"), 3);
  form.input("export.first", places[0], forms.export_first);
  ui.pen().fit(places[1], Align::Centre, ui.words("export.last"), kNoteStyle);
  form.input("export.last", places[2], forms.export_last);
  const Forms& before = ui.model.forms;
  if (forms.export_first != before.export_first || forms.export_last != before.export_last)
    forms.has_own_range = true;
  if (const Pace pace = ui.model.shown_frame().pace; pace != Pace::Statements)
    form.note(ui.words("export.at_pace", {{"pace", ui.words("pace." + kPaceNames[pace])}}));
}

void choose_format(Form& form) {
  Forms& forms = form.forms;
  if (forms.export_scope == ExportScope::Lesson)
    return form.note(form.ui.words("export.about.lesson"));
  if (form.choice("export.format", kExportFormatNames, forms.export_format))
    forms.choose_format(forms.export_format);
  form.note(form.ui.words("export.about." + kExportFormatNames[forms.export_format]));
}

void choose_parts(Form& form) {
  Forms& forms = form.forms;
  if (forms.export_scope == ExportScope::Diagram) return;
  const bool is_page = forms.export_format == ExportFormat::Html;
  if (!is_page) form.check("export.bare", forms.export_bare);
  // A figure has a size of its own, and no cards to choose.
  if (forms.export_scope == ExportScope::Passes || (forms.export_bare && !is_page)) return;
  form.check("export.listing", forms.export_listing);
  form.check("export.narration", forms.export_narration);
  if (!is_page) form.input("export.size", form.labelled("export.size"), forms.export_size);
}

}  // namespace

void export_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "menu.export");
  choose_scope(form);
  choose_format(form);
  choose_parts(form);

  form.path_row(PathUse::Export, "export.write");
  form.finish();
}

}  // namespace kmpviz
