#pragma once

#include <limits>
#include <vector>

#include "core/scene/scene.hpp"

namespace kmpviz {

// Cuts away the empty room around pictures, and closes up tall gaps within them. Pictures that are
// cut alike keep their parts in the same places, so that they can follow each other on slides.
class Crop {
 public:
  // Keeps the room that the scene draws in. A rule does not count: it is cut to the rest's width.
  void keep(const Scene& scene);

  Size size() const;
  // The scene within (0, 0) and size().
  Scene cut(Scene scene) const;

 private:
  struct Band {
    double top = 0;
    double bottom = 0;
  };

  void keep(const Rect& drawn);
  // How far up to move what is drawn at `y`.
  double lift(double y) const;

  double left_ = std::numeric_limits<double>::max();
  double right_ = std::numeric_limits<double>::lowest();
  std::vector<Band> bands_;  // from the top, with a tall gap between any two
};

}  // namespace kmpviz
