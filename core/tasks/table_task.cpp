// The cells of a table are filled one by one. A wrong value is shown as the border that it claims.

#include <numeric>

#include "core/tasks/kinds.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

const kmp::Form& form_asked(TaskKind kind, const Options& options) {
  return kind == TaskKind::Lengths ? kmp::prefix_form() : form_for_task(options);
}

class TableTask : public BoardTask {
 public:
  TableTask(const TaskSpec& spec, const Problem& problem)
      : BoardTask(
            spec.kind, Input::Number,
            notation_of(form_asked(spec.kind, problem.options), problem.options, Phase::Search)),
        table_(problem, form_asked(spec.kind, problem.options)),
        source_(problem, table_.form.skips_hopeless ? kmp::next_form() : kmp::prefix_form()),
        cells_(spec.cells) {
    if (cells_.empty()) {
      cells_.resize(table_.entries());
      std::iota(cells_.begin(), cells_.end(), 0);
    }
    // The first entry is the least in every convention.
    const int least = table_.value(0);
    for (const int cell : cells_)
      parts_.push_back({least, least + table_.entries() - 1, table_.value(cell)});
  }

 private:
  const Text& pattern() const { return table_.problem.pattern; }
  int base() const { return table_.problem.options.base; }

  // The border that `value` stands for in that cell.
  Overlap claim(int cell, int value) const {
    const kmp::Form& form = table_.form;
    return {table_, form.length_of_entry(cell),
            form.border_at(value - (form.traits.table.holds_indices ? base() : 0))};
  }

  // The try, or before one is made the last cell that was filled.
  std::optional<Overlap> claim_on_show(const Attempt& attempt) const {
    if (attempt.value) return claim(cells_[attempt.part], *attempt.value);
    if (attempt.part == 0) return std::nullopt;
    return claim(cells_[attempt.part - 1], parts_[attempt.part - 1].answer);
  }

  // nextval also rules out a border that the symbol which has failed follows.
  bool is_hopeless(const Overlap& laid) const {
    return table_.form.skips_hopeless && laid.is_possible() && !laid.clash &&
           pattern().agrees(laid.length, pattern(), laid.prefix);
  }

  Board::Cell table_cell(const Attempt& attempt, int k) const {
    const auto order = std::ranges::find(cells_, k) - cells_.begin();
    if (order == std::ssize(cells_) || order < attempt.part)
      return {std::to_string(table_.value(k))};
    if (order > attempt.part) return {{""}, Look::Blank};
    if (!attempt.value) return {{"?"}, Look::Chosen, Weight::Strong};
    return {std::to_string(*attempt.value), is_right(attempt) ? Look::Border : Look::Unequal,
            Weight::Strong};
  }

  void add_strings(Board& board, const Attempt& attempt, const Words& words) const {
    const int cell = cells_[attempt.part];
    const Overlap laid =
        claim_on_show(attempt).value_or(Overlap(table_, table_.form.length_of_entry(cell), -1));
    const bool is_wrong = attempt.value && !is_right(attempt);
    const bool shows_next = table_.form.skips_hopeless && laid.is_possible() && !laid.clash;
    const Look following = is_hopeless(laid) ? Look::Chosen : Look::Plain;
    const auto tinted = [is_wrong](Look look) {
      return look == Look::Equal && !is_wrong ? Look::Border : look;
    };
    // The copy stands above the pattern, so that the table can stand right under it.
    board.rows = {
        row_of_symbols(
            words("entry.its_start"), pattern(),
            laid.is_possible() ? laid.length + (shows_next ? 1 : 0) : 0, laid.slide(),
            [=](int k) { return k < laid.length ? tinted(laid.look_in_copy(k)) : following; }),
        row_of_symbols(words("stage.pattern_row"), pattern(), pattern().size(), 0,
                       [=, this](int k) {
                         if (k == laid.prefix && is_hopeless(laid)) return following;
                         return k > cell ? Look::Unread : tinted(laid.look_in_string(k));
                       }),
        marks_below({{{0, laid.prefix}, excerpt(pattern(), 0, laid.prefix)}})};
  }

  Board board(const Attempt& attempt, const Frame& frame, const Words& words) const override {
    const int size = pattern().size();
    Board board{.columns = size,
                .letters = pattern().widest(),
                .base = base(),
                .in_view = {cells_[attempt.part], 0}};
    add_strings(board, attempt, words);
    board.rows.push_back(row_of_indices(size));
    const auto add_values = [&](std::string heading, std::function<Board::Cell(int)> cell) {
      board.rows.push_back({Board::Row::Kind::Values, std::move(heading), size, std::move(cell)});
    };
    if (!table_.table_is_lengths() && !frame.hides_table) {
      const Notation of_source = notation_of(source_.form, table_.problem.options, Phase::Search);
      add_values(
          table_.form.skips_hopeless ? std::string(of_source.table) : words("borders.lengths"),
          [this](int k) { return Board::Cell{std::to_string(source_.value(k))}; });
    }
    add_values(kind_ == TaskKind::Lengths ? words("borders.lengths") : std::string(notation_.table),
               [this, attempt](int k) { return table_cell(attempt, k); });
    return board;
  }

  std::string objection(const Overlap& laid, const Args& args, const Words& words) const {
    if (laid.prefix == 0) return words("task.table.first", args);
    if (laid.length < 0 && table_.form.skips_hopeless) return words("task.table.no_place", args);
    if (laid.length < 0) return words("task.table.only_first", args);
    if (is_hopeless(laid)) return words("task.table.hopeless", args);
    if (table_.form.skips_hopeless && laid.is_possible() && !laid.clash)
      return words("task.table.too_far", args);
    return words.joined(table_.table_is_lengths() ? "" : words("task.table.stands_for", args),
                        laid.objection(words));
  }

  const char* praise(const Overlap& laid) const {
    if (laid.prefix == 0) return "task.table.first";
    if (table_.form.skips_hopeless) {
      const bool is_copied = table_.value(laid.prefix) != source_.value(laid.prefix);
      return is_copied ? "task.table.right_copied" : "task.table.right_kept";
    }
    return laid.length == 0 ? "task.table.right_none" : "task.table.right";
  }

  Reply comment(const Attempt& attempt, const Words& words) const override {
    const auto laid = claim_on_show(attempt);
    if (!laid) return {};
    const int cell = table_.form.entry_about(laid->prefix);
    const int length = std::clamp(laid->length, 0, pattern().size() - 1);
    const Args args{{"part", excerpt(pattern(), 0, laid->prefix)},
                    {"border", excerpt(pattern(), 0, length)},
                    {"symbol", excerpt(pattern(), cell, cell + 1)},
                    {"k", cell + base()},
                    {"next", source_.value(cell)},
                    {"size", laid->length},
                    {"none", table_.value(0)},
                    {"value", attempt.value.value_or(table_.value(cell))}};
    if (attempt.value && !is_right(attempt)) return {objection(*laid, args, words), Ink::Unequal};
    return {
        words.joined(words(praise(*laid), args), attempt.value ? "" : words("task.table.go_on")),
        Ink::Equal};
  }

  kmp::Borders table_;
  kmp::Borders source_;  // the table that it is derived from
  std::vector<int> cells_;
};

}  // namespace

std::unique_ptr<Task> make_table_task(const TaskSpec& spec, const Problem& problem) {
  return std::make_unique<TableTask>(spec, problem);
}

}  // namespace kmpviz
