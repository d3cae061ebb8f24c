#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>

#include "core/model/code_language.hpp"
#include "core/scene/columns.hpp"
#include "core/scene/sizes.hpp"
#include "core/trace/pace.hpp"

namespace kmpviz {

// At the smallest, the longest text fits in the stage.
inline constexpr int kSmallestZoom = -12;
inline constexpr int kLargestZoom = 3;

// One that the tables do not have is taken as no selection.
struct TablesCell {
  std::string row;  // a stable name, such as "next1"
  int index = 0;    // counted from 0 in either base

  bool operator==(const TablesCell&) const = default;
};

// What a picture needs to know to draw one frame: the step, and how it is shown.
struct Frame {
  int step = 0;
  int glides_from = 0;  // a step
  double motion = 1;    // how much of the glide from there is done

  int zoom = 0;
  std::optional<double> pan;  // the first column, in place of following the pointer
  std::optional<int> scroll;  // likewise the first row of a list

  std::optional<CodeLanguage> code;  // none follows the book

  Pace pace = Pace::Statements;
  bool why = false;     // at a jump, show the proof that it is safe
  bool large = false;   // no controls share the screen, so the cells grow into the room
  bool narrow = false;  // the picture is about as wide as a phone

  bool exported = false;     // nothing answers a click or the wheel, so nothing offers to
  bool bare = false;         // the figure alone, with no legend, title or definition
  bool hides_table = false;  // a lesson's page has not introduced the table yet

  bool conceal = false;  // leave out whatever foretells the next steps, and the legend
  bool asks = false;     // the student is being asked what comes next
  bool passes = false;   // the figure of all passes, in place of the stage
  bool diagram = false;  // likewise the whole state diagram, alone
  std::optional<TablesCell> selected;

  // The user's program as it now stands, which may be ahead of the one that was run.
  struct Draft {
    std::string source;
    bool is_open = false;  // it is being edited
    int caret = 0;
    int anchor = 0;  // the other end of the selection

    bool operator==(const Draft&) const = default;
  };
  std::optional<Draft> draft;

  double margin() const { return narrow ? space::kMedium : space::kMargin; }
  double heading_width() const {
    return narrow ? column_width::kNarrowHeading : column_width::kHeading;
  }
  int cell_zoom() const { return std::max(zoom, kSmallestCellZoom); }
  double glide(double from, double to) const {
    return std::lerp(from, to, motion * motion * (3 - 2 * motion));
  }

  bool operator==(const Frame&) const = default;
};

}  // namespace kmpviz
