#include "app/gui/model/advice.hpp"

#include "core/input/fields.hpp"
#include "core/input/hints.hpp"

namespace kmpviz {

std::vector<Advice> advise(const View& view, const Problem& before) {
  std::vector<Advice> advice;
  Problem shown = view.problem;
  // A hint about a search would be out of place beside the pattern's tables.
  const bool has_new_text = shown.text != before.text;
  if (!info_of(view.mode).uses_text && !has_new_text) shown.text = Text();
  if (auto hint = find_hint(shown)) advice.push_back({{std::move(hint->seen)}, hint->remedy});
  for (const Field field : kFieldNames.values()) {
    std::vector<Message> notes = reading_notes(view.problem, field);
    if (!notes.empty() && view.problem.field(field) != before.field(field))
      advice.push_back({std::move(notes)});
  }
  return advice;
}

}  // namespace kmpviz
