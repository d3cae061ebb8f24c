#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <string_view>
#include "core/model/options.hpp"
#include "core/text/text.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

inline constexpr int kMostWorksheetQuestions = 200;

struct WorksheetSpec {
  int seed = 1;
  int count = 0;  // 0 is usual_question_count
  int level = 0;  // 0 rises from the first level to the last
  Options options;
  bool answers = false;
  std::vector<Text> patterns;  // the lecturer's own; with none, they are made from the seed
};

int usual_question_count(std::size_t own_patterns);
// Throws InputError for one that is empty, or too long for a row of cells on paper.
Text worksheet_pattern(std::string_view typed);

// A sheet before it is given a file format.
struct Worksheet {
  struct Grid {
    std::vector<std::vector<std::string>> rows;  // each starts with its heading
  };
  struct Item {
    std::string heading;
    std::string given;  // what the grid does not show
    Grid grid;
    std::string blank;  // for an answer that does not go in the grid
    std::vector<std::string> working;
  };
  struct Part {
    std::string title;
    std::string blanks;  // for the name and the date
    std::string terms;   // what all its items take as known
    std::vector<Item> items;
  };

  Language language = Language::English;
  std::vector<Part> parts;  // the questions, and the key if it was asked for
};

// Throws InputError if some of the patterns would get no question.
Worksheet make_worksheet(const WorksheetSpec& spec, const Words& words);

enum class WorksheetFormat : std::uint8_t { Html, Markdown };
inline constexpr Names<WorksheetFormat> kWorksheetFormatNames{{WorksheetFormat::Html, "html"},
                                                              {WorksheetFormat::Markdown, "md"}};
std::string format_worksheet(const Worksheet& sheet, WorksheetFormat format);

}  // namespace kmpviz
