#pragma once

#include <memory>
#include <nlohmann/json.hpp>
#include <span>
#include <vector>

#include "core/picture/board.hpp"
#include "core/screen/replay.hpp"
#include "core/text/borders.hpp"

namespace kmpviz::uses {

// One use of the table: a few steps, each a board and its sentences, that end on a result.
class UseReplay : public Replay {
 public:
  int next_landmark(int /*step*/, int direction) const override {
    return direction > 0 ? last_step() : 0;
  }
  // The keys of `kmpviz use`, and the same in sentences.
  virtual nlohmann::ordered_json result() const = 0;
  virtual std::string answer(const Words& words) const = 0;

 protected:
  // `title` is the catalogue key of the timeline's one section.
  UseReplay(const Problem& problem, const char* title, int last_step);
  virtual Board board(int step, const Words& words) const = 0;

  const Text& pattern() const { return problem_.pattern; }
  const Text& text() const { return problem_.text; }
  int base() const { return problem_.options.base; }

 private:
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
};

std::shared_ptr<const UseReplay> make_period(const Problem& problem);
std::shared_ptr<const UseReplay> make_rotation(const Problem& problem);
std::shared_ptr<const UseReplay> make_joined(const Problem& problem);
std::shared_ptr<const UseReplay> make_palindrome(const Problem& problem);
std::shared_ptr<const UseReplay> make_prefix_counts(const Problem& problem);

// The border lengths of `first`, a separator that equals no symbol, and `second`.
std::vector<int> joined_lengths(std::vector<Symbol> first, Symbols second);

// `values` must outlive the row. It keeps its room while it is not shown.
Board::Row row_of_values(std::string heading, std::span<const int> values, bool is_shown,
                         std::function<Look(int)> look_of = plain_look);
// What stands between two strings that are joined.
Board::Cell separator_cell();
constexpr Look amber_if(bool holds) { return holds ? Look::Border : Look::Plain; }
}  // namespace kmpviz::uses
