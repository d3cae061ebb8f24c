#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// A wrong call, as opposed to input that cannot be used.
struct UsageError : InputError {
  using InputError::InputError;
  explicit UsageError(const InputError& error) : InputError(error) {}
};

struct OptionSpec {
  std::string name;   // "--base", "-o,--output", or a bare word for a positional argument
  std::string value;  // what the help shows after the name; empty for a flag
  std::string help;   // a catalogue key
  bool repeats = false;
};

// The positional argument of a command that runs another program. It takes all that follows "--".
inline constexpr const char* kProgramArguments = "COMMAND";

// The options of one call, by their last name. The getters check values and throw UsageError.
class Call {
 public:
  using Values = std::map<std::string, std::vector<std::string>>;

  Call(Values values, Language language) : words(language), values_(std::move(values)) {}

  bool has(const std::string& option) const { return values_.contains(option); }
  std::string text(const std::string& option) const {
    return has(option) ? values_.at(option).back() : "";
  }
  // The values of an option that repeats, in the order given.
  std::vector<std::string> texts(const std::string& option) const {
    return has(option) ? values_.at(option) : std::vector<std::string>();
  }
  const Values& values() const { return values_; }
  int number(const std::string& option, int least, int most, int fallback) const;
  void require(const std::string& option) const {
    if (!has(option)) throw UsageError("usage.required", {{"option", option}});
  }

  std::string choice(const std::string& option, const std::vector<std::string>& names,
                     const std::string& fallback) const;
  template <class Enum, std::size_t Count>
  Enum choice(const std::string& option, const Names<Enum, Count>& names, Enum fallback) const {
    return names.find(choice(option, names.spellings(), "")).value_or(fallback);
  }

  Words words;

 private:
  Values values_;
};

// `text` as a whole number within [least, most]. Throws UsageError naming `option`.
int parse_number(const std::string& option, const std::string& text, int least, int most);

struct Command {
  std::string name;  // empty for the window
  std::string help;  // a catalogue key
  std::vector<OptionSpec> options;
  void (*run)(const Call&);
};

// Runs the command that `arguments` name, or else the first, and returns the exit status.
int run_command_line(std::span<const Command> commands, std::vector<std::string> arguments);

}  // namespace kmpviz
