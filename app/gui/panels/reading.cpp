#include "app/gui/panels/panels.hpp"
#include "core/input/fields.hpp"

namespace kmpviz {
namespace {

void choose_record(Form& form, int records) {
  Ui& ui = form.ui;
  std::string& record = form.forms.numbers["record"];
  const std::vector<Rect> halves = split(form.labelled("reading.record"), 2);
  const std::string before = record;
  if (form.input("reading.record", halves.front(), record)) ui.send(act::ShowPanel{Panel::None});
  ui.pen().fit(halves.back(), Align::Left,
               ui.words("reading.records", {{"count", grouped(records)}}), kNoteStyle);
  if (record == before || record.empty()) return;
  ui.send_checked([&] {
    Options options = ui.model.view.problem.options;
    options.reading.record = read_number(record, 1, records, ui.words("reading.record"));
    return act::SetOptions{options};
  });
}

}  // namespace

void reading_panel(Ui& ui, const Screen& screen) {
  const Problem& problem = ui.model.view.problem;
  Options options = problem.options;
  Form form(ui, screen, "reading.title", Form::Width::Wide);
  if (form.choice("read", kReadNames, options.reading.read)) {
    options.reading.record = 1;
    form.forms.numbers["record"] = "1";
    ui.send(act::SetOptions{options});
  }
  form.note(ui.words("read." + kReadNames[options.reading.read] + ".note"));
  if (const int records = problem.field(field_with_records(problem)).fasta().records; records > 1)
    choose_record(form, records);
  form.finish();
}

}  // namespace kmpviz
