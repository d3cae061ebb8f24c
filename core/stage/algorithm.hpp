#pragma once

#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/random.hpp"
#include "core/stage/narration.hpp"
#include "core/stage/question.hpp"
#include "core/stage/replay.hpp"
#include "core/stage/stage.hpp"
#include "core/stage/table_text.hpp"

namespace kmpviz {

class Recorder;

// All that the rest of the program knows of an algorithm. Shared code asks this, and names none.
// The catalogues give it algorithm.NAME, lane.NAME and definition.NAME, and assets/listings its
// code.
class Algorithm {
 public:
  // What a student is asked to predict at a jump.
  enum class Landing : std::uint8_t { I, J, Slide };

  struct Traits {
    std::string_view name;   // on the command line and in saved files
    std::string_view table;  // its name in code; empty if there is no table
    // Algorithms that make the same comparisons in the search give the same name, and share a lane.
    std::string_view searches_as = name;
    std::string_view amber = "legend.border";  // the legend's entry for that colour
    Landing landing = Landing::J;
    int j_lag = 0;                     // how far j stands left of the symbol that is compared
    int comparisons_a_symbol = 0;      // the most that the search needs; 0 if that grows with m
    bool proves_jumps = false;         // Why adds to its picture
    bool table_holds_indices = false;  // so that its values follow the base
    bool table_grows_for_all = false;  // by one entry, for going on after a match
    bool always_stops_early = false;
  };

  // The entry that a write step fills, as it is printed.
  struct Entry {
    std::optional<int> index;
    std::optional<std::string> symbol;  // for a table that is looked up by symbol
    int value = 0;
  };

  explicit Algorithm(Traits given) : traits(given) {}
  Algorithm(const Algorithm&) = delete;
  Algorithm& operator=(const Algorithm&) = delete;
  virtual ~Algorithm() = default;

  std::string name() const { return std::string(traits.name); }
  bool has_table() const { return !traits.table.empty(); }

  // The run: it builds any table, and searches. The pattern is not empty.
  virtual void run(Symbols s, Symbols p, const Options& options, Recorder& record) const = 0;

  // The sentences for every step but a match and the end, which all algorithms share.
  virtual Narration narrate(Narrator& narrator) const = 0;

  // The picture. In the search, the look of pattern cell k and of the text cell above it.
  virtual Look look_in_search(const Moment& moment, int k) const { return look_at(moment.now, k); }
  // A jump that unfolds is drawn with the pattern on two rows, before and after. In the search,
  // draw_reason then fills the row before and the room under it, to show why the pattern slides.
  virtual bool unfolds(const Moment& /*jump*/) const { return false; }
  virtual void draw_reason(const Stage& /*stage*/) const {}
  // With a table: all that stands above it while it is built, and the table in either phase, which
  // returns the room that is left beside it. By default, that room holds the table's definition.
  virtual void draw_building(const Stage& /*stage*/) const {}
  virtual Rect draw_table(const Stage& /*stage*/, Rect /*rect*/) const { return {}; }
  virtual void draw_aside(const Stage& stage) const { draw_definition(stage); }
  virtual double table_height(const Moment& /*moment*/) const { return kTableHeight; }
  // The step's picture for a terminal. By default, the two rows and the table so far.
  virtual std::string picture_as_text(const Moment& moment) const;

  // The table. By default the writes fill it from left to right.
  virtual Entry entry_written(const Moment& moment) const;
  // What `kmpviz table` prints, and the keys that it adds to the JSON.
  virtual TableGrid table_grid(const Problem& /*problem*/, const Words& /*words*/) const {
    return {};
  }
  virtual void add_table_keys(const Problem& /*problem*/, nlohmann::ordered_json& /*json*/) const {}
  // Tables mode, its view of borders, and why a phase is linear. Null leaves one to the usual
  // algorithm.
  virtual std::shared_ptr<const Replay> explain_tables(const Problem& /*problem*/) const {
    return nullptr;
  }
  virtual std::shared_ptr<const Replay> explain_borders(const Problem& /*problem*/) const {
    return nullptr;
  }
  virtual std::shared_ptr<const Replay> explain_cost(const Problem& /*problem*/, Phase /*phase*/,
                                                     Progress& /*progress*/) const {
    return nullptr;
  }

  // The names by which a TablesCell may give its row there.
  virtual std::vector<std::string> table_rows() const { return {}; }

  // The questions. By default those of question.hpp and mistakes.hpp, which fit any search.
  virtual bool asks(Ask ask) const { return is_about_search(ask) || ask == Ask::Predict; }
  // Empty if the run has no answer, as with no mismatch. Predict is about what follows step
  // `after`.
  virtual std::optional<Question> pose(Ask ask, const Run& run, int after) const;
  // Likeliest first. A wrong way can lead to the right answer, where it makes no difference.
  virtual std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const;
  // For a wrong answer to Table. Empty if it is far from every convention.
  virtual std::optional<Nearest> nearest_convention(const Numbers& /*given*/,
                                                    const Run& /*run*/) const {
    return std::nullopt;
  }
  // The entry after the last symbol that books may add to Table or Slides, if the key lacks it.
  virtual std::optional<int> extra_entry(const Question& /*question*/, const Run& /*run*/) const {
    return std::nullopt;
  }
  // What the row that answers Table or Slides may be labelled in a paste, the most telling first.
  virtual std::vector<std::string> row_labels(Ask /*ask*/, const Run& /*run*/) const { return {}; }
  // A problem worth working by hand, at a level from 1. Empty leaves it to the usual algorithm.
  virtual std::optional<Problem> invent(Random& /*random*/, int /*level*/,
                                        const Options& /*options*/) const {
    return std::nullopt;
  }

  const Traits traits;
};

inline std::optional<Question> pose(Ask ask, const Run& run, int after = -1) {
  return run.algorithm->asks(ask) ? run.algorithm->pose(ask, run, after) : std::nullopt;
}

inline std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) {
  return run.algorithm->wrong_answers(question, run);
}

}  // namespace kmpviz
