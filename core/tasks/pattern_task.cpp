// The pattern is dragged along the text: to a match, to the next place that could hold one, or
// through a whole search.

#include <algorithm>

#include "core/algorithms/list.hpp"
#include "core/tasks/kinds.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

// Only KMP and brute force have slides that the matched symbols alone explain. A slide is asked
// after a mismatch, which an algorithm that only reads its text never has.
const Algorithm& algorithm_to_drive(TaskKind kind, const Options& options) {
  const Algorithm& named = algorithm_of(options);
  const bool only_reads = named.traits.comparisons_a_symbol == 1;
  const bool suits = kind == TaskKind::Search ? !named.has_table() : !only_reads;
  return suits ? named : form_for_task(options);
}

class PatternTask : public BoardTask {
 public:
  PatternTask(TaskKind kind, const View& view, bool is_scored)
      : BoardTask(kind, Input::Drag,
                  notation_of(algorithm_to_drive(kind, view.problem.options), view.problem.options,
                              Phase::Search)),
        run_(record_run(algorithm_to_drive(kind, view.problem.options), view.problem)),
        is_scored_(is_scored) {
    if (kind == TaskKind::Find) ask_for_match();
    if (kind == TaskKind::Slide) ask_for_slide(view.step);
    if (kind == TaskKind::Search) ask_for_each_pass();
  }

 private:
  // What the picture shows of one attempt.
  struct Position {
    int place = 0;
    Span read;                 // the text that is not covered
    Span known;                // the text that the pattern is held against
    std::optional<Pass> pass;  // the one that has just ended, while the pattern still stands there
    std::optional<int> clash;  // a position in the text
    bool is_too_far = false;
  };

  int size() const { return run_.pattern.size(); }
  int pass_count() const { return run_.trace.totals(Phase::Search).passes; }
  static Span read_in(const Pass& pass) {
    return {pass.shift + pass.covered().begin, pass.shift + pass.covered().end};
  }

  std::optional<int> first_clash(int place, Span known) const {
    for (int k = std::max(place, known.begin); k < std::min(place + size(), known.end); k++) {
      if (!run_.text.agrees(k, run_.pattern, k - place)) return k;
    }
    return std::nullopt;
  }

  void ask_for_match() {
    const std::vector<int> matches = match_positions(run_.trace);
    const int from = run_.options.from;
    if (!matches.empty() && matches.front() > from)
      parts_.push_back({from, run_.text.size() - size(), matches.front()});
  }

  // The answer is the first place that agrees with all that the pass has read.
  void ask_for_slide(int step) {
    const State state = run_.trace.state_at(std::min(step, run_.trace.last().step));
    const int first = state.phase == Phase::Table ? 1 : std::max(1, state.counts.passes);
    for (int number = first; number <= pass_count() && parts_.empty(); number++) {
      const Pass pass = pass_at(run_.trace, number);
      if (!pass.failed) continue;
      int answer = pass.shift + 1;
      while (first_clash(answer, read_in(pass))) answer++;
      if (answer + size() > run_.text.size()) continue;
      passes_.push_back(pass);
      parts_.push_back({pass.shift, std::max(answer + 1, read_in(pass).end), answer});
    }
  }

  void ask_for_each_pass() {
    waits_for_enter_ = true;
    for (int number = 1; number <= pass_count(); number++) {
      const Pass pass = pass_at(run_.trace, number);
      if (number > 1) {
        const Pass& before = passes_.back();
        const int furthest = is_scored_ ? read_in(before).end + 1 : pass.shift + 1;
        parts_.push_back({before.shift, std::max(furthest, read_in(before).end), pass.shift});
      }
      passes_.push_back(pass);
    }
    if (const kmp::Form* form = kmp::as_form(*run_.algorithm)) table_.emplace(run_, *form);
  }

  Position position(const Attempt& attempt) const {
    const int answer = part(attempt).answer;
    Position now{.place = place(attempt), .read = {0, run_.text.size()}};
    now.known = now.read;
    if (kind_ != TaskKind::Find) {
      const bool has_gone_on = kind_ == TaskKind::Search && is_right(attempt);
      const int number = attempt.part + (has_gone_on ? 1 : 0);
      now.read = now.known = read_in(passes_.at(number));
      if (has_gone_on || !attempt.value) now.pass = passes_.at(number);
      for (int earlier = 0; earlier < number; earlier++)
        now.read = now.read.with(read_in(passes_[earlier]).end - 1).with(passes_[earlier].shift);
    }
    // Brute force keeps nothing. KMP compares the symbol that failed again, so that symbol
    // counts only against a place which KMP passes over.
    if (kind_ == TaskKind::Search && !now.pass) {
      if (table_ && now.place >= answer) now.known.end--;
      if (!table_ || (is_scored_ && !attempt.is_final)) now.known = {};
    }
    if (!now.pass) now.clash = first_clash(now.place, now.known);
    now.is_too_far = attempt.is_final && now.place > answer && kind_ != TaskKind::Find;
    return now;
  }

  // The look of the text's symbol k, and of the pattern's symbol under it.
  Look look(const Position& now, int k) const {
    if (!now.known.contains(k) || k < now.place || k >= now.place + size()) return Look::Plain;
    if (now.pass) {
      if (k - now.place < now.pass->carried) return Look::Border;
      return k - now.place == now.pass->failed ? Look::Unequal : Look::Equal;
    }
    if (k == now.clash) return Look::Unequal;
    return k < now.clash.value_or(now.known.end) ? Look::Equal : Look::Plain;
  }

  Board::Cell text_cell(const Position& now, int missed, int k) const {
    if (now.read.contains(k)) return {{run_.text, k}, now.is_too_far ? Look::Plain : look(now, k)};
    // The covered text could go on as the pattern does.
    if (now.is_too_far && kind_ == TaskKind::Slide && Span{missed, missed + size()}.contains(k))
      return {.content = {run_.pattern, k - missed}, .look = Look::Blank, .is_imagined = true};
    return {{""}, Look::Unread};
  }

  std::vector<Board::Mark> text_marks(const Attempt& attempt, const Position& now,
                                      const Words& words) const {
    if (kind_ == TaskKind::Find || (kind_ == TaskKind::Search && is_right(attempt))) return {};
    const Board::Mark unread{{now.read.end, run_.text.size()}, words("task.mark.unread")};
    // Earlier passes may have read some of the covered text.
    if (kind_ == TaskKind::Slide && passes_.front().number > 1)
      return {{now.read, words("task.mark.read_in_pass")}};
    if (!table_) return {{now.read, words("task.mark.read")}, unread};
    const Span matched = read_in(passes_.at(attempt.part));
    return {{{matched.begin, matched.end - 1}, words("task.mark.matched")}, unread};
  }

  Board::Row missed_row(const Position& now, int missed, const Words& words) const {
    return {.heading = words(kind_ == TaskKind::Slide ? "task.row.missed" : "task.row.skipped"),
            .size = now.is_too_far ? size() : 0,
            .cell =
                [this, missed, known = now.known](int k) {
                  const bool fits = kind_ == TaskKind::Slide || known.contains(missed + k);
                  return Board::Cell{.content = {run_.pattern, k},
                                     .look = fits ? Look::Equal : Look::Plain,
                                     .is_imagined = true};
                },
            .offset = 1.0 * missed};
  }

  Board board(const Attempt& attempt, const Frame& frame, const Words& words) const override {
    const Position now = position(attempt);
    const Part& asked = part(attempt);
    const double offset = column(attempt, frame);
    // Where there is room, a slide that goes a little too far still shows the whole pattern.
    const int overshoot = frame.narrow || kind_ != TaskKind::Slide ? 0 : 2;
    Board board{.columns = std::max(run_.text.size(), parts_.back().answer + size() + overshoot),
                .letters = run_.widest(),
                .base = run_.options.base};
    board.in_view = {now.place, std::min(now.place + size(), board.columns) - 1};
    board.in_view.front() = std::min(board.in_view.front(), board.in_view.back());
    board.rows = {marks_above(text_marks(attempt, now, words)),
                  {.heading = words("stage.text_row"),
                   .size = run_.text.size(),
                   .cell = [=, this](int k) { return text_cell(now, asked.answer, k); },
                   .takes_clicks = true},
                  row_of_symbols(words("stage.pattern_row"), run_.pattern, size(), offset,
                                 [=, this](int k) { return look(now, now.place + k); })};
    board.rows.back().is_dragged = true;
    if (table_ && !frame.hides_table) {
      board.rows.push_back(row_of_indices(size(), offset));
      board.rows.push_back({Board::Row::Kind::Values, std::string(notation_.table), size(),
                            [this](int k) { return Board::Cell{std::to_string(table_->value(k))}; },
                            offset});
    } else if (kind_ != TaskKind::Find) {
      board.rows.push_back(
          marks_below({{{asked.least, now.place},
                        words("stage.slide", {{"slide", now.place - asked.least}})}}));
    }
    if (kind_ != TaskKind::Find) board.rows.push_back(missed_row(now, asked.answer, words));
    return board;
  }

  std::string symbols_at(const char* key, int position, int place, const Words& words) const {
    return words(key, {{"a", excerpt(run_.text, position, position + 1)},
                       {"b", excerpt(run_.pattern, position - place, position - place + 1)}});
  }

  Reply comment_on_pass(const Attempt& attempt, const Pass& pass, const Words& words) const {
    if (kind_ == TaskKind::Slide) return {};
    if (is_right(attempt)) {
      const Counts& totals = run_.trace.totals(Phase::Search);
      return {words(pass.is_match ? "task.search.found" : "task.search.ended",
                    {{"passes", totals.passes}, {"count", totals.comparisons}}),
              Ink::Equal};
    }
    return {symbols_at(attempt.part == 0 ? "task.search.failed" : "task.search.failed_again",
                       pass.shift + pass.failed.value_or(0), pass.shift, words)};
  }

  // After a wrong place in a search, what the table says about the pass.
  std::string rule_for(const Attempt& attempt, const Words& words) const {
    if (!table_ || !attempt.is_final) return "";
    const int matched = passes_.at(attempt.part).failed.value_or(0);
    return words(matched == 0 ? "task.search.keeps_nothing" : "task.search.keeps",
                 {{"matched", matched}, {"kept", passes_.at(attempt.part + 1).carried}});
  }

  Reply comment(const Attempt& attempt, const Words& words) const override {
    const Position now = position(attempt);
    if (now.pass) return comment_on_pass(attempt, *now.pass, words);
    if (!attempt.value) return {};
    std::string objection;
    if (now.clash) objection = symbols_at("task.clash", *now.clash, now.place, words);
    if (now.is_too_far) {
      const char* of_search = table_ ? "task.search.too_far" : "task.search.every_place";
      objection = words(kind_ == TaskKind::Slide ? "task.slide.too_far" : of_search);
    }
    if (!objection.empty())
      return {words.joined(objection, rule_for(attempt, words)), Ink::Unequal};
    if (!attempt.is_final) return {words(attempt.is_held ? "task.let_go" : "task.press_enter")};
    if (!is_right(attempt)) return {words("task.find.later"), Ink::Unequal};
    return {words("task." + kTaskKindNames[kind_] + ".right",
                  {{"slide", now.place - part(attempt).least},
                   {"position", now.place + run_.options.base}}),
            Ink::Equal};
  }

  Run run_;
  bool is_scored_;
  std::vector<Pass> passes_;           // the one before each part, and in a search the last one too
  std::optional<kmp::Borders> table_;  // in a search by KMP
};

}  // namespace

std::unique_ptr<Task> make_pattern_task(const TaskSpec& spec, const View& view) {
  return std::make_unique<PatternTask>(spec.kind, view, spec.is_scored);
}

}  // namespace kmpviz
