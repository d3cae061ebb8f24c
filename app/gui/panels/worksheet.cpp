#include "core/practice/worksheet.hpp"
#include "app/gui/panels/panels.hpp"
#include "app/os/files.hpp"

namespace kmpviz {

void worksheet_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "menu.worksheet");
  Forms& forms = form.forms;
  form.note(ui.words("worksheet.about"));
  WorksheetFormat format = kWorksheetFormatNames.find(extension_of(forms.worksheet_path))
                               .value_or(WorksheetFormat::Html);
  if (form.choice("worksheet.format", kWorksheetFormatNames, format)) {
    forms.worksheet_path = with_extension(forms.worksheet_path, kWorksheetFormatNames[format]);
  }
  form.input("worksheet.patterns", form.labelled("worksheet.patterns"), forms.worksheet_patterns,
             ui.words("worksheet.patterns_hint"));
  form.input("worksheet.count", form.labelled("worksheet.count"), forms.worksheet_count,
             std::to_string(usual_question_count(list_items(forms.worksheet_patterns).size())));
  form.input("worksheet.seed", form.labelled("worksheet.seed"), forms.worksheet_seed,
             std::to_string(ui.model.practice.place.seed));
  form.check("worksheet.answers", forms.worksheet_answers);
  form.path_row(PathUse::Worksheet, "worksheet.write");
  form.finish();
}

}  // namespace kmpviz
