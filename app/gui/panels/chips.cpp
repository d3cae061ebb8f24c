// The choices that change a result without showing in the fields. Each has a chip beside the text
// for as long as it applies, and a click takes it away.

#include "app/gui/panels/panels.hpp"
#include "core/input/fields.hpp"

namespace kmpviz {
namespace {

struct Chip {
  std::string id;
  std::string label;
  std::optional<Options> without;  // none if there is nothing to take away, only to choose
};

void add_reading_chips(std::vector<Chip>& chips, const Problem& problem, const Words& words) {
  const Text& text = problem.field(field_with_records(problem));
  const Read read = text.reading().read;
  const bool looks_like_fasta =
      problem.text.content() == Content::Fasta || problem.pattern.content() == Content::Fasta;
  Options options = problem.options;
  options.reading.record = 1;
  if (text.fasta().records > 1) {
    chips.push_back({"chip.record",
                     words("chip.record", {{"record", grouped(text.fasta().record)},
                                           {"count", grouped(text.fasta().records)}}),
                     options == problem.options ? std::nullopt : std::optional(options)});
  }
  if (read == Read::Plain && !looks_like_fasta) return;
  options.reading.read = read == Read::Fasta && looks_like_fasta ? Read::Plain : Read::Auto;
  chips.insert(chips.begin(), {"chip.read", words("read." + kReadNames[read]), options});
}

std::vector<Chip> chips_for(const Model& model) {
  std::vector<Chip> chips;
  if (!model.page.has_steps() || !model.uses_own_input()) return chips;
  const Problem& problem = model.view.problem;
  const Words words = model.words();
  add_reading_chips(chips, problem, words);
  if (Options options = problem.options;
      std::exchange(options.from, 0) > 0 && model.mode().uses_text) {
    chips.push_back(
        {"chip.from",
         words("chip.from", {{"position", grouped(problem.options.from + options.base)}}),
         options});
  }
  // FASTA ignores case whatever is chosen.
  const bool is_fasta = problem.field(field_with_records(problem)).reading().read == Read::Fasta;
  if (Options options = problem.options;
      std::exchange(options.reading.ignore_case, false) && !is_fasta)
    chips.push_back({"chip.case", words("chip.case"), options});
  return chips;
}

std::string chip_face(const Chip& chip) { return chip.without ? chip.label + " ✕" : chip.label; }

constexpr TextStyle kChipStyle{text_size::kSmall};

double chip_width(Ui& ui, const Chip& chip) {
  return ui.pen().width(chip_face(chip), kChipStyle) + 2 * space::kMedium;
}

}  // namespace

bool has_chips(const Model& model) { return !chips_for(model).empty(); }

double width_of_chips(Ui& ui) {
  double width = 0;
  for (const Chip& chip : chips_for(ui.model)) width += chip_width(ui, chip) + space::kTight;
  return width;
}

void draw_chips(Ui& ui, Rect rect) {
  const double share = std::min(1.0, rect.width / std::max(1.0, width_of_chips(ui)));
  for (const Chip& chip : chips_for(ui.model)) {
    const Rect place = rect.take_left(share * chip_width(ui, chip), share * space::kTight);
    const ControlState state = ui.track(chip.id, place);
    ui.pen().box(place, state.hovered ? Ink::Card : Ink::Well, Ink::Muted, place.height / 2);
    ui.pen().fit(place.inset(space::kTight, 0), Align::Centre, chip_face(chip), kChipStyle);
    if (state.clicked)
      ui.send(chip.without ? Action(act::SetOptions{*chip.without})
                           : act::ShowPanel{Panel::Reading});
  }
}

}  // namespace kmpviz
