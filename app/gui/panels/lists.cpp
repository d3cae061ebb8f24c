#include "app/gui/panels/lists.hpp"

#include "app/gui/widgets/form.hpp"

namespace kmpviz {

ListLine list_heading(Ui& ui, const std::string& text) {
  constexpr double kListHeadingHeight = 30;
  return {kListHeadingHeight, [&ui, text](const Rect& rect) {
            ui.pen().fit(rect, Align::Left, text, {text_size::kTitle});
          }};
}

void draw_lists(Ui& ui, const Rect& card, const std::vector<ListColumn>& columns,
                double first_share) {
  constexpr double kColumnGap = 32;
  Form form(ui, card);
  const Rect top = form.rest();
  Rect across = top;
  double bottom = top.y;
  for (const ListColumn& lines : columns) {
    Rect rest = &lines == &columns.back()
                    ? across
                    : across.take_left((top.width - kColumnGap) * first_share, kColumnGap);
    for (const auto& [height, draw] : lines) draw(rest.take_top(height, kControlGap));
    bottom = std::max(bottom, rest.y);
  }
  form.row(bottom - top.y - kControlGap);
  form.finish();
}

}  // namespace kmpviz
