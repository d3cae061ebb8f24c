#include "app/gui/widgets/source_editor.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "core/code/lower/parse.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

constexpr std::string_view kOneIndent = "    ";

bool is_in_name(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_' || !is_ascii(byte);
}

}  // namespace

void SourceEditor::load(const std::string& text) {
  if (text == now_.text) return;
  const bool is_first = now_.text.empty() && past_.empty();
  select_all();
  replace_selection(text);
  if (is_first) past_.clear();
  place(0);
  has_moved = false;
}

void SourceEditor::place(int offset, bool selects) {
  now_.caret = offset;
  if (!selects) now_.anchor = offset;
  has_moved = true;
  is_in_word_ = false;
}

void SourceEditor::select_word() {
  while (now_.anchor > 0 && is_in_name(now_.text[now_.anchor - 1])) now_.anchor--;
  while (is_in_name(now_.text[now_.caret])) now_.caret++;
}

void SourceEditor::select_all() {
  now_.anchor = static_cast<int>(now_.text.size());
  now_.caret = 0;
}

std::string SourceEditor::selection() const {
  const auto [from, to] = std::minmax(now_.caret, now_.anchor);
  return now_.text.substr(from, to - from);
}

int SourceEditor::line_start(int offset) const {
  return offset == 0 ? 0 : static_cast<int>(now_.text.rfind('\n', offset - 1) + 1);
}

int SourceEditor::line_end(int offset) const {
  return static_cast<int>(std::min(now_.text.find('\n', offset), now_.text.size()));
}

int SourceEditor::neighbour(int direction, bool by_word) const {
  const std::string& text = now_.text;
  const int size = static_cast<int>(text.size());
  int at = now_.caret;
  if (direction > 0 && at < size) at += static_cast<int>(cluster_at(text, at).size());
  // Symbols can be told apart only from the left.
  for (int next = line_start(std::max(at - 1, 0)); direction < 0 && next < now_.caret;
       next += static_cast<int>(cluster_at(text, next).size()))
    at = next;
  while (by_word && at > 0 && at < size && is_in_name(text[direction > 0 ? at : at - 1]))
    at += direction;
  return at;
}

int SourceEditor::in_next_line(int direction) const {
  const int start = line_start(now_.caret);
  const int edge = direction > 0 ? line_end(now_.caret) : start;
  if (edge == (direction > 0 ? std::ssize(now_.text) : 0)) return edge;
  int at = line_start(edge + direction);
  const int end = line_end(at);
  for (auto left = std::ssize(
           split_clusters(std::string_view(now_.text).substr(start, now_.caret - start)));
       left > 0 && at < end; left--)
    at += static_cast<int>(cluster_at(now_.text, at).size());
  return at;
}

int SourceEditor::destination(const KeyPress& press) const {
  const bool leaves_selection = !press.shift && now_.caret != now_.anchor;
  switch (press.key) {
    case Key::Left:
      return leaves_selection ? std::min(now_.caret, now_.anchor) : neighbour(-1, press.control);
    case Key::Right:
      return leaves_selection ? std::max(now_.caret, now_.anchor) : neighbour(1, press.control);
    case Key::Up: return in_next_line(-1);
    case Key::Down: return in_next_line(1);
    case Key::Home: return press.control ? 0 : line_start(now_.caret);
    default: return press.control ? static_cast<int>(now_.text.size()) : line_end(now_.caret);
  }
}

void SourceEditor::replace_selection(std::string_view with, bool joins_last) {
  constexpr std::size_t kMostUndone = 200;
  const int from = std::min(now_.caret, now_.anchor);
  std::string text =
      code::checked_source(std::string(now_.text).replace(from, selection().size(), with));
  if (text == now_.text) return place(from + static_cast<int>(with.size()));
  if (!joins_last || !is_in_word_) past_.push_back(now_);
  if (past_.size() > kMostUndone) past_.erase(past_.begin());
  future_.clear();
  const std::size_t after = now_.text.size() - from - selection().size();
  now_.text = std::move(text);
  place(static_cast<int>(now_.text.size() - after));
  is_in_word_ = joins_last;
}

void SourceEditor::type(std::string_view utf8) {
  replace_selection(utf8, is_in_name(utf8.front()));
}

// The new line is indented as the old one is, and further after what opens a block.
void SourceEditor::break_line() {
  const int from = std::min(now_.caret, now_.anchor);
  const std::string before = now_.text.substr(line_start(from), from - line_start(from));
  const std::string indent = before.substr(0, before.find_first_not_of(" \t"));
  const bool opens = before.ends_with('{') || before.ends_with(':');
  replace_selection("\n" + indent +
                    std::string(opens ? (indent.ends_with('\t') ? "\t" : kOneIndent) : ""));
}

void SourceEditor::undo(std::vector<State>& from, std::vector<State>& to) {
  if (from.empty()) return;
  to.push_back(std::exchange(now_, from.back()));
  from.pop_back();
  place(now_.caret);
}

bool SourceEditor::command(const KeyPress& press, Surface& clipboard) {
  const bool copies =
      (press.character == 'c' || press.character == 'x') && now_.caret != now_.anchor;
  if (copies) clipboard.set_clipboard(selection());
  switch (press.character) {
    case 'a': select_all(); break;
    case 'c': break;
    case 'x': replace_selection(""); break;
    case 'v': replace_selection(clipboard.clipboard()); break;
    case 'y': undo(future_, past_); break;
    case 'z': press.shift ? undo(future_, past_) : undo(past_, future_); break;
    default: return false;
  }
  return true;
}

bool SourceEditor::press(const KeyPress& press, Surface& clipboard) {
  if (press.alt) return false;
  switch (press.key) {
    case Key::Character: return press.control && command(press, clipboard);
    case Key::Left:
    case Key::Right:
    case Key::Up:
    case Key::Down:
    case Key::Home:
    case Key::End: place(destination(press), press.shift); return true;
    case Key::Backspace:
    case Key::Delete:
      if (now_.caret == now_.anchor)
        now_.anchor = neighbour(press.key == Key::Delete ? 1 : -1, press.control);
      replace_selection("");
      return true;
    case Key::Enter:
      if (!press.control) break_line();
      return !press.control;
    case Key::Tab:
      if (!press.shift) replace_selection(kOneIndent);
      return !press.shift;
    default: return false;
  }
}

}  // namespace kmpviz
