#include "core/scene/scene.hpp"

#include <utility>

namespace kmpviz {

void Scene::append(Scene part, Point origin, double scale) {
  const auto place = [&](Rect& rect) {
    rect = {origin.x + rect.x * scale, origin.y + rect.y * scale, rect.width * scale,
            rect.height * scale};
  };
  for (auto& shape : part.shapes) {
    if (auto* box = std::get_if<Box>(&shape)) {
      place(box->rect);
      box->radius *= scale;
      box->thickness *= scale;
    } else if (auto* path = std::get_if<Path>(&shape)) {
      for (Point& p : path->points) p = {origin.x + p.x * scale, origin.y + p.y * scale};
      path->thickness *= scale;
    }
    shapes.push_back(std::move(shape));
  }
  for (Label& label : part.labels) {
    place(label.box);
    label.style.size *= scale;
    labels.push_back(std::move(label));
  }
  for (Hotspot& hotspot : part.hotspots) {
    place(hotspot.rect);
    hotspots.push_back(hotspot);
  }
  lost.insert(lost.end(), part.lost.begin(), part.lost.end());
  if (part.columns.count > 0) {
    columns = part.columns;
    columns.left = origin.x + columns.left * scale;
    columns.width *= scale;
    columns.pitch *= scale;
  }
  if (part.list_limit > 0) {
    place(part.list);
    list = part.list;
    list_first = part.list_first;
    list_limit = part.list_limit;
    list_rows = part.list_rows;
  }
}

}  // namespace kmpviz
