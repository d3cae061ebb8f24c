#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <cstdint>
#include "core/model/moment.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

struct Narration {
  std::string what;  // what happened, with the real values
  std::string why;   // with the real substrings
};

// Proof is for a reader who has Why on, and sees the rows that it adds.
enum class Reasons : std::uint8_t { Brief, Proof };

Narration narrate(const Moment& moment, const Words& words, Reasons reasons = Reasons::Brief);

// Words one step. An algorithm chooses the keys of its two sentences, and adds the values that
// they need to those which every sentence has: i, j, m, pattern and position.
class Narrator {
 public:
  Narrator(const Moment& told, const Words& language);

  // An index, counted from the run's base.
  int shown(int index) const { return index + moment.run.options.base; }
  // The pattern's first `length` symbols.
  std::string head(int length) const;
  void with(const Args& more) { args_.insert(args_.end(), more.begin(), more.end()); }
  Narration say(std::string_view what, std::string_view why) const {
    return {words(what, args_), words(why, args_)};
  }

  // Sentences for steps that many algorithms take. `why` gives way where the input is odd.
  Narration start_search(std::string_view why, std::string_view what = "what.start_search");
  // `why` may use a and b, the two symbols, and matched and length, the part that agrees so far.
  Narration comparison(std::string_view why, std::string_view what = "");
  // For a search that compares from the left. `why_mismatch` is for after the first symbol.
  Narration comparison_from_left(std::string_view why_mismatch);
  Narration advance(std::string_view why);
  Narration advance_to_right();
  Narration write(std::string_view what, std::string_view why);
  Narration match();
  Narration end();

  const Moment& moment;
  const State& now;
  const Words words;
  Reasons reasons = Reasons::Brief;

 private:
  // Why the search cannot succeed, if that is plain before it starts.
  std::optional<std::string_view> why_hopeless();
  void with_matched();

  Args args_;
};

// A number that follows a minus sign.
inline std::string subtracted(int number) {
  return number < 0 ? "(" + std::to_string(number) + ")" : std::to_string(number);
}

// Whether nothing was found and the pattern starts or ends with a space or a quote.
bool may_be_wrapped_by_accident(const Run& run);

}  // namespace kmpviz
