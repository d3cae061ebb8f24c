#include "app/os/desktop.hpp"

#include "core/page_web.hpp"

namespace kmpviz {

bool has_file_dialog() { return true; }

// A page cannot wait, so the file comes later as an event.
std::optional<std::string> choose_file(const FileQuestion& /*question*/, Progress& /*progress*/) {
  page().call<void>("chooseFile");
  return std::nullopt;
}

void place_input_method(std::optional<Rect> caret) {
  if (caret) page().call<void>("placeCaret", caret->x, caret->y, caret->height);
}

}  // namespace kmpviz
