// Each prefix's longest border, found as by hand: the prefix slides against itself until it fits.
#pragma once

#include <optional>
#include <vector>

#include <algorithm>
#include "core/algorithms/kmp/forms/form.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz::kmp {

// A prefix is given by its length. Every answer takes constant time.
class Borders {
 public:
  Borders(const Problem& given, const Form& chosen);

  int longest(int prefix) const { return longest_.at(prefix - 1); }
  // The first position at which the prefix differs from itself slid by `slide`. None if it fits.
  std::optional<int> clash(int prefix, int slide) const {
    const int position = slide + z_.at(slide);
    return position < prefix ? std::optional(position) : std::nullopt;
  }
  // The slides up to the first that fits, or else all that leave an overlap.
  int slides_tried(int prefix) const { return prefix - std::max(1, longest(prefix)); }
  // The prefix that shows best what a border is.
  int example() const { return example_; }

  // The form's own table, as it is printed.
  int entries() const { return static_cast<int>(table_.size()); }
  int value(int entry) const {
    return table_.at(entry) + (form.traits.table.holds_indices ? problem.options.base : 0);
  }
  // Whether that table is just the row of lengths.
  bool table_is_lengths() const {
    return form.entry_includes_own && form.traits.j_lag <= problem.options.base;
  }

  const Problem problem;
  const Form& form;

 private:
  std::vector<int> z_;
  std::vector<int> longest_;
  std::vector<int> table_;
  int example_ = 0;
};

// How many times their usual size the two pictures can be drawn in `rect`.
double growth_in(const Rect& rect, const Borders& borders);
// The definition on the example, and the working for one prefix.
void draw_border_example(Pen& pen, const Rect& rect, const Borders& borders, const Frame& frame);
void draw_slides(Pen& pen, const Rect& rect, const Borders& borders, const Frame& frame);

}  // namespace kmpviz::kmp
