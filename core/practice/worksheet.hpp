#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/stage/options.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

inline constexpr int kMostWorksheetQuestions = 200;

struct WorksheetSpec {
  int seed = 1;
  int count = 6;
  int level = 0;  // 0 rises from the first level to the last
  Options options;
  bool answers = false;
};

// A sheet before it is given a file format.
struct Worksheet {
  struct Grid {
    std::vector<std::vector<std::string>> rows;  // each starts with its heading
  };
  struct Item {
    std::string heading;
    std::vector<std::string> lines;
    Grid grid;
    std::vector<std::string> closing;
  };
  struct Part {
    std::string title;
    std::string subtitle;
    std::vector<Item> items;
  };

  Language language = Language::English;
  std::vector<Part> parts;  // the questions, and the key if it was asked for
};

Worksheet make_worksheet(const WorksheetSpec& spec, const Words& words);

enum class SheetFormat : std::uint8_t { Html, Markdown };
inline constexpr Names<SheetFormat> kSheetFormatNames{{SheetFormat::Html, "html"},
                                                      {SheetFormat::Markdown, "md"}};
std::string format_worksheet(const Worksheet& sheet, SheetFormat format);

}  // namespace kmpviz
