#pragma once

#include <string>
#include <vector>

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// The open lesson as it was before each edit, for undo and redo.
class LessonHistory {
 public:
  struct Version {
    Lesson content;
    int playing = -1;
    int selected = -1;
  };

  // Edits that follow each other in the same `field` count as one. Buttons name no field.
  void note(Version before, const std::string& field);
  bool can_move(int direction) const { return !(direction < 0 ? earlier_ : later_).empty(); }
  // Takes `current` in exchange for the version before it or after it, which must exist.
  Version move(int direction, Version current);

 private:
  std::vector<Version> earlier_;
  std::vector<Version> later_;
  std::string last_field_;
};

}  // namespace kmpviz
