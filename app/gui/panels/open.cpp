#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void open_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "menu.open", Form::Width::Wide);
  FileChoice& file = form.forms.open;
  form.choice("open.as", kFileRoleNames, file.role);
  // A lesson says for itself how it is read, and a program is not read as symbols.
  const Read of_text = ui.model.view.problem.options.reading.read;
  Read read = file.read.value_or(file.role == FileRole::Pattern ? of_text : Read::Auto);
  if (file.role < FileRole::Lesson && form.choice("read", kReadNames, read)) file.read = read;

  const std::vector<std::string> encodings{"", "UTF-8", "UTF-16", "GBK", "Big5"};
  std::vector<std::string> labels = encodings;
  labels.front() = ui.words("open.detect");
  const int chosen =
      static_cast<int>(std::ranges::find(encodings, file.encoding) - encodings.begin());
  if (const auto picked =
          ui.segments("open.encoding", form.labelled("open.encoding"), labels, chosen)) {
    file.encoding = encodings[*picked];
    form.changed = true;
  }
  form.input("open.other", form.labelled("open.other"), file.encoding, ui.words("open.other.hint"));

  form.path_row(PathUse::Open, "open.open");
  file.suggest_role(ui.model.forms.open.path);
  form.note(ui.words("open.drop"));
  form.finish();
}

}  // namespace kmpviz
