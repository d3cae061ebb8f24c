#pragma once

#include <string>
#include <string_view>
#include <vector>
#include "core/listing/rewriting.hpp"
#include "core/model/code_language.hpp"
#include "core/model/run.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

// The rows under [heading] in a language's own file.
std::string_view language_section(CodeLanguage language, const std::string& heading);

// Puts the neutral code of assets/listings into one language, for one algorithm with its options.
// docs/architecture.md describes the files.
class CodeWriter {
 public:
  // `more_facts` are conditions that hold, beside those that the options and the language give.
  CodeWriter(const Run& run, CodeLanguage language, std::vector<std::string_view> more_facts);

  // Whether each word holds, or after ! does not. Throws std::logic_error for an unknown word.
  bool holds(std::string_view conditions) const;

  // One statement, without indentation or braces. It may become several lines.
  std::string statement(std::string_view neutral, Phase phase) const;
  // With whatever stands between backquotes filled in.
  std::string filled(std::string_view code, Phase phase) const;

  // The rows of the language's whole program.
  std::string_view program_rows() const { return program_rows_; }

  const Algorithm& algorithm;
  const Options options;

 private:
  std::string in_base(std::string_view code) const;
  std::string rewritten(std::string_view neutral) const;

  std::vector<std::string_view> facts_;
  Args values_;
  std::vector<Rewriting> statements_;
  std::vector<Rewriting> phrases_;
  std::vector<Rewriting> names_;
  std::string_view program_rows_;
};

}  // namespace kmpviz
