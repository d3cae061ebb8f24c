#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <string_view>

#include "core/names.hpp"

namespace kmpviz {

enum class ReportFormat : std::uint8_t { Text, Json };
inline constexpr Names<ReportFormat> kReportFormatNames{{ReportFormat::Text, "text"},
                                                        {ReportFormat::Json, "json"}};

// The reader has gone, as `head` does. That ends the program quietly.
struct OutputClosed : std::exception {};

// To standard output. Throws OutputClosed, or InputError for any other failure.
void print(std::string_view text);

// Prints and empties `pending` once it is large enough to be worth a system call.
void print_when_full(std::string& pending);

// One line on standard error.
void remark(const std::string& sentence);

// A line on standard error that is written over, if that is a terminal. It leaves nothing behind.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  void show(const std::string& text);
  void clear() { show(""); }

 private:
  std::string shown_;
};

}  // namespace kmpviz
