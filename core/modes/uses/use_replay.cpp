#include "core/modes/uses/use_replay.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/algorithms/list.hpp"

namespace kmpviz::uses {

UseReplay::UseReplay(const Problem& problem, const char* title, int last_step)
    : Replay(problem, notation_of(algorithm_of(problem.options), problem.options, Phase::Search)) {
  timeline_.last_step = last_step;
  timeline_.sections.push_back({0, title});
  has_side_ = false;
}

void UseReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  Board shown = board(frame.step, pen.words);
  shown.letters = problem_.widest();
  shown.base = base();
  shown.is_only_read = true;
  if (shown.columns > 0) draw_board(pen, rect, shown, frame);
}

std::vector<int> joined_lengths(std::vector<Symbol> first, Symbols second) {
  constexpr Symbol kSeparator = 0xFFFF'FFFF;
  first.push_back(kSeparator);
  first.insert(first.end(), second.begin(), second.end());
  return border_lengths(first);
}

Board::Row row_of_values(std::string heading, std::span<const int> values, bool is_shown,
                         std::function<Look(int)> look_of) {
  return {.kind = Board::Row::Kind::Values,
          .heading = std::move(heading),
          .size = is_shown ? static_cast<int>(values.size()) : 0,
          .cell = [values, look = std::move(look_of)](int k) {
            return Board::Cell{std::to_string(values[k]), look(k)};
          }};
}

Board::Cell separator_cell() { return {.content = std::string("#"), .is_imagined = true}; }

}  // namespace kmpviz::uses
