#include "core/modes/entry/last_entry.hpp"

#include <array>

#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

using Idea = LastEntry::Idea;

constexpr std::array kIdeasOfATry{Idea::Compare, Idea::Shorter, Idea::Inside, Idea::LookUp};
constexpr int kStepsOfATry = kIdeasOfATry.size();

// A piece at the two ends of a string of `size` symbols.
Look look_of_ends(int k, int piece, int size) {
  return k < piece || (k >= size - piece && k < size) ? Look::Border : Look::Plain;
}

// Where two brackets would overlap, the one at the end is left to the row under it.
std::vector<Board::Mark> border_marks(const LastEntry& entry, int border, int size,
                                      const Words& words) {
  const Args args{{"part", excerpt(entry.pattern(), 0, border)}};
  std::vector<Board::Mark> marks{{{0, border}, words("entry.at_start", args), Ink::Border}};
  if (2 * border <= size)
    marks.push_back({{size - border, size}, words("entry.at_end", args), Ink::Border});
  return marks;
}

// The start of the pattern lies under the border's place at the end.
void show_growing(Board& board, const LastEntry& entry, const LastEntry::Step& step,
                  const Words& words) {
  const int old = entry.old_size();
  const int border = step.border;
  const bool is_written = step.idea == Idea::Write;
  const int size = is_written ? old + 1 : old;
  const int piece = is_written ? entry.value() : border;
  Look last = entry.grows(border) ? Look::Equal : Look::Unequal;
  if (step.idea == Idea::Known) last = Look::Unread;
  board.rows[0].marks = border_marks(entry, piece, size, words);
  board.rows[LastEntry::kTopRow] =
      row_of_symbols(words("entry.string"), entry.pattern(), old + 1, 0,
                     [=](int k) { return k == size ? last : look_of_ends(k, piece, size); });
  board.rows[LastEntry::kCopyRow] = row_of_symbols(
      words("entry.its_start"), entry.pattern(), step.idea == Idea::Compare ? piece + 1 : piece,
      size - piece, [=](int k) { return k < piece ? Look::Border : last; });
}

// The border's second copy comes away from the end, and moves under the first.
void show_falling_back(Board& board, const LastEntry& entry, const LastEntry::Step& step,
                       const Words& words, double glide) {
  const int old = entry.old_size();
  const int border = step.border;
  const int shorter = entry.borders.longest(border);
  const bool is_apart = step.idea == Idea::Shorter;
  board.rows[0].marks = border_marks(entry, border, old, words);
  for (Board::Mark& mark : board.rows[0].marks) mark.ink = Ink::Muted;
  board.rows[LastEntry::kTopRow] = row_of_symbols(
      words("entry.string"), entry.pattern(), old + 1, 0,
      [=](int k) { return k == old ? Look::Unread : look_of_ends(k, shorter, old); });
  double offset = is_apart ? old - border : 0;
  if (step.idea == Idea::Inside) offset = (old - border) * (1 - glide);
  board.rows[LastEntry::kCopyRow] =
      row_of_symbols(words("entry.old_border"), entry.pattern(), border, offset, [=](int k) {
        return is_apart && k < border - shorter ? Look::Plain : look_of_ends(k, shorter, border);
      });
}

}  // namespace

LastEntry::LastEntry(const Problem& problem)
    : borders(problem, prefix_form()), tried_{borders.longest(old_size())} {
  while (tried_.back() > 0 && !grows(tried_.back()))
    tried_.push_back(borders.longest(tried_.back()));
}

int LastEntry::last_step() const { return 2 + kStepsOfATry * static_cast<int>(tried_.size() - 1); }

LastEntry::Step LastEntry::step(int number) const {
  if (number <= 0) return {Idea::Known, tried_.front()};
  if (number >= last_step()) return {Idea::Write, tried_.back()};
  return {kIdeasOfATry.at((number - 1) % kStepsOfATry), tried_.at((number - 1) / kStepsOfATry)};
}

Narration LastEntry::tell(const Step& step, const Words& words) const {
  const int shorter = step.border > 0 ? borders.longest(step.border) : 0;
  const int old = old_size();
  const Args args{
      {"old", excerpt(pattern(), 0, old)},
      {"whole", excerpt(pattern())},
      {"border", excerpt(pattern(), 0, step.idea == Idea::Write ? value() : step.border)},
      {"shorter", excerpt(pattern(), 0, shorter)},
      {"symbol", excerpt(pattern(), old, old + 1)},
      {"following", excerpt(pattern(), step.border, step.border + 1)},
      {"size", step.idea == Idea::Write ? value() : shorter}};
  const auto say = [&](const std::string& key, bool has_border) {
    const std::string whole = key + (has_border ? "" : ".none");
    return Narration{words(whole, args), words(whole + ".why", args)};
  };
  switch (step.idea) {
    case Idea::Known: return say("entry.known", step.border > 0);
    case Idea::Compare:
      return say(grows(step.border) ? "entry.grows" : "entry.fails", step.border > 0);
    case Idea::Shorter: return say("entry.shorter", shorter > 0);
    case Idea::Inside: return say("entry.inside", shorter > 0);
    case Idea::LookUp: return say("entry.look_up", shorter > 0);
    case Idea::Write: break;
  }
  return say("entry.write", value() > 0);
}

Board LastEntry::board(const Step& step, const Words& words, double glide) const {
  const int old = old_size();
  const auto [idea, border] = step;
  Board board{.columns = old + 1,
              .letters = pattern().widest(),
              .base = borders.problem.options.base,
              .in_view = {old, border, 0, old - border},
              .rows = {marks_above({}), {}, {}, marks_below({}), row_of_indices(old + 1), {}}};
  if (idea == Idea::Known || idea == Idea::Compare || idea == Idea::Write) {
    show_growing(board, *this, step, words);
  } else {
    show_falling_back(board, *this, step, words, glide);
  }
  int read = idea == Idea::Known ? old - 1 : -1;
  if (idea == Idea::LookUp) {
    read = border - 1;
    board.rows[kCopyRow + 1].marks = {
        {{0, border}, words("entry.read", {{"part", excerpt(pattern(), 0, border)}}), Ink::J}};
  }
  const bool is_written = idea == Idea::Write;
  board.rows[kTableRow] = {.kind = Board::Row::Kind::Values,
                           .heading = words("borders.lengths"),
                           .size = old + 1,
                           .cell = [this, old, read, is_written](int k) -> Board::Cell {
                             if (k == old && !is_written) return {{"?"}, Look::Blank};
                             const Look look = k == old ? Look::Border : Look::Plain;
                             return {std::to_string(borders.longest(k + 1)),
                                     k == read ? Look::Chosen : look,
                                     strong_if(k == read || k == old)};
                           }};
  return board;
}

}  // namespace kmpviz::kmp
