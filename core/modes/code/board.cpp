#include <algorithm>

#include "core/modes/code/parts.hpp"

namespace kmpviz {
namespace {

using source::Comparison;
using source::Side;
using Sort = source::Blame::Sort;
using Row = Board::Row;

// The picture of one step.
class OwnPicture {
 public:
  OwnPicture(const source::Showing& showing, const Frame& frame, const Words& words)
      : showing_(showing),
        run_(showing.recording),
        frame_(frame),
        words_(words),
        blame_(showing.blame && showing.blame->step == frame.step ? &*showing.blame : nullptr) {
    const Comparison* shown = run_.comparison_at(frame.step);
    now_ = shown != nullptr ? *shown : Comparison{.step = -1, .j = {{Field::Pattern}}};
    if (shown == nullptr && showing.input.text.empty()) now_.i = now_.j;
    // A program may report a match where it has compared nothing.
    if (is_blamed_for(Sort::Report)) now_ = as_searched_at(blame_->at);
  }

  Board board() const {
    const Text& above = text_of(now_.i);
    const Comparison* before = run_.comparison_at(frame_.glides_from);
    const double shift = before != nullptr && before->phase == now_.phase
                             ? frame_.glide(before->shift(), now_.shift())
                             : now_.shift();
    Board made{.columns = column_count(),
               .letters = showing_.problem.widest(),
               .has_short_headings = true};
    made.in_view = {
        std::clamp(position(now_.i).value_or(now_.i.letter.position), 0, made.columns - 1),
        std::clamp(now_.shift(), 0, made.columns - 1)};
    Row indices = row_of_indices(above.size());
    indices.base = now_.i.base();
    made.rows = {pointer(now_.i, Row::Kind::PointerAbove, 0, Ink::I), indices,
                 symbols(now_.i, 0, 0), symbols(now_.j, shift, now_.shift()),
                 pointer(now_.j, Row::Kind::PointerBelow, now_.shift(), Ink::J)};
    add_table(made.rows, now_.i.letter.field == Field::Text ? shift : 0);
    if (showing_.blame) add_what_should_be(made.rows);
    return made;
  }

 private:
  bool is_blamed_for(Sort sort) const { return blame_ != nullptr && blame_->sort == sort; }
  const Text& text_of(const Side& side) const { return showing_.problem.field(side.letter.field); }
  const std::string& letters_of(const Side& side) const {
    return side.letter.field == Field::Text ? showing_.input.text : showing_.input.pattern;
  }

  Comparison as_searched_at(int shift) const {
    Comparison made{.step = -1, .phase = Phase::Search};
    const int m = showing_.problem.pattern.size();
    const int start = std::clamp(shift, -m, showing_.problem.text.size());
    const bool has_names = now_.phase == Phase::Search;
    made.i = {{Field::Text, start + m}, has_names ? now_.i.whole : nullptr};
    made.j = {{Field::Pattern, m}, has_names ? now_.j.whole : nullptr};
    return made;
  }

  // Enough for the whole phase, so that the cells keep their size.
  int column_count() const {
    const int m = text_of(now_.j).size();
    int count = std::max({text_of(now_.i).size(), now_.shift() + m, m + 1});
    for (const Comparison& each : run_.comparisons) {
      if (each.phase == now_.phase) count = std::max(count, each.shift() + m);
    }
    return count;
  }

  std::optional<int> position(const Side& side) const {
    return run_.position_of(side, now_, frame_.step);
  }

  Row pointer(const Side& side, Row::Kind kind, int offset, Ink ink) const {
    const std::optional<int> at = position(side);
    if (!at || side.index == nullptr) return {.kind = kind};
    const bool is_plain = side.variable != nullptr && side.index->op != code::Op::Binary;
    const std::string name = is_plain ? side.variable->text : side.index->text;
    return {.kind = kind,
            .marks = {{{*at + offset, *at + offset + 1},
                       name + " = " + std::to_string(*at + side.base()),
                       ink}}};
  }

  bool agrees_at(int column) const {
    const std::string& above = letters_of(now_.i);
    return column >= 0 && column < std::ssize(above) &&
           above[column] == letters_of(now_.j)[column - now_.shift()];
  }

  // A colour is given only to what is true. The symbols before j are coloured if they all do match,
  // or where the blame is that they do not.
  Row symbols(const Side& side, double drawn_offset, int offset) const {
    const int shift = now_.shift();
    const int compared = now_.i.letter.position;
    bool all_agree = true;
    for (int column = shift; column < compared; column++)
      all_agree = all_agree && agrees_at(column);
    const bool shows_each = is_blamed_for(Sort::Assumption) || is_blamed_for(Sort::Report);
    const bool is_made = now_.step >= 0 && frame_.step >= now_.step;
    const auto look_of = [=, *this](int k) {
      const int column = k + offset;
      if (column == compared && is_made) return now_.equal ? Look::Equal : Look::Unequal;
      if (column < shift || column >= compared || (!all_agree && !shows_each)) return Look::Plain;
      if (!agrees_at(column)) return Look::Unequal;
      return now_.phase == Phase::Table || !is_made ? Look::Border : Look::Equal;
    };
    const std::string name = side.whole != nullptr
                                 ? side.whole->text
                                 : words_("field." + kFieldNames[side.letter.field]);
    const bool has_phase =
        now_.step >= 0 || blame_ != nullptr || &side == &now_.j || side.letter.field == Field::Text;
    return row_of_symbols(name, text_of(side), has_phase ? text_of(side).size() : 0, drawn_offset,
                          look_of);
  }

  int first_cell() const { return showing_.subject.shape() ? showing_.subject.shape()->first : 0; }

  void add_table(std::vector<Row>& rows, double offset) const {
    if (run_.table_name.empty()) return;
    const int m = showing_.problem.pattern.size();
    std::map<code::Integer, code::Integer> entries = run_.unwritten;
    int size = m;
    for (const source::Write& write : run_.writes) {
      if (write.is_of_table && write.step <= frame_.step) entries[write.index] = write.value;
      if (write.is_of_table && write.index == m + first_cell()) size = m + 1;
    }
    const source::Write* write = run_.write_at(frame_.step);
    const code::Integer written =
        write != nullptr && write->is_of_table ? write->index - first_cell() : -1;
    const bool is_blamed = showing_.blame && showing_.blame->sort == Sort::Entry &&
                           frame_.step >= showing_.blame->step;
    const int wrong = is_blamed ? showing_.blame->at : -1;
    Row indices = row_of_indices(size, offset);
    indices.base = first_cell();
    const auto cell = [=, first = first_cell()](int k) {
      const auto found = entries.find(k + first);
      if (found == entries.end()) return Board::Cell{{"?"}, Look::Blank};
      const Look usual = k == written ? Look::Border : Look::Plain;
      return Board::Cell{std::to_string(found->second), k == wrong ? Look::Unequal : usual,
                         strong_if(k == written)};
    };
    rows.insert(rows.end(), {indices, {Row::Kind::Values, run_.table_name, size, cell, offset}});
  }

  // The row keeps its room until the step that goes wrong.
  void add_what_should_be(std::vector<Row>& rows) const {
    const source::Blame& blame = *showing_.blame;
    if (blame.sort == Sort::Entry) {
      const Numbers right = right_entries(showing_.subject, showing_.input);
      const auto cell = [right, at = blame.at](int k) {
        return Board::Cell{std::to_string(right[k]), k == at ? Look::Equal : Look::Blank};
      };
      const int size = frame_.step >= blame.step ? static_cast<int>(right.size()) : 0;
      rows.push_back({Row::Kind::Values, words_("mine.should_be"), size, cell, rows.back().offset});
    } else if ((blame.sort == Sort::Slide || blame.sort == Sort::Miss) && blame.at >= 0) {
      const Text& pattern = showing_.problem.pattern;
      const auto cell = [&pattern](int k) {
        return Board::Cell{{pattern, k}, Look::Equal, Weight::Normal, true};
      };
      const bool is_shown = blame_ != nullptr && now_.i.letter.field == Field::Text;
      rows.insert(rows.begin() + kRowsOfSymbols,
                  {Row::Kind::Letters, words_("mine.missed"), is_shown ? pattern.size() : 0, cell,
                   1.0 * blame.at});
    }
  }

  static constexpr int kRowsOfSymbols = 5;

  const source::Showing& showing_;
  const source::Recording& run_;
  const Frame& frame_;
  const Words& words_;
  const source::Blame* blame_;  // null except at its step
  Comparison now_;
};

}  // namespace

Board board_of(const source::Showing& showing, const Frame& frame, const Words& words) {
  return OwnPicture(showing, frame, words).board();
}

}  // namespace kmpviz
