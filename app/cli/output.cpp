#include "app/cli/output.hpp"

#include <cerrno>
#include <cstring>

#include "app/os/system.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

void print(std::string_view text) {
  if (write_to_terminal(stdout, text)) return;
  if (errno == EPIPE) throw OutputClosed();
  throw InputError("cli.output_failed", {{"reason", std::strerror(errno)}});
}

void print_when_full(std::string& pending) {
  constexpr std::size_t kFull = 1 << 16;
  if (pending.size() < kFull) return;
  print(pending);
  pending.clear();
}

void ProgressLine::show(const std::string& text) {
  if (text == shown_ || !is_terminal(stderr)) return;
  write_to_terminal(stderr, "\r" + std::string(terminal_width(shown_), ' ') + "\r" + text);
  shown_ = text;
}

void remark(const std::string& sentence) {
  write_to_terminal(stderr, "kmpviz: " + sentence + "\n");
}

}  // namespace kmpviz
