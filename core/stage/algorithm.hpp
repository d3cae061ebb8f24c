#pragma once

#include <any>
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
#include "core/stage/table_row.hpp"
#include "core/stage/table_text.hpp"

namespace kmpviz {

class Recorder;

enum class Extreme : std::uint8_t { Worst, Best, Random };
inline constexpr Names<Extreme> kExtremeNames{
    {Extreme::Worst, "worst"}, {Extreme::Best, "best"}, {Extreme::Random, "random"}};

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
    bool never_stops_early = false;
    bool skips_text = false;   // so the picture greys what it has not read
    bool looks_ahead = false;  // a slide reads the symbol after the window
    bool hashes = false;       // so it takes a radix and a modulus
    // Its table is no row of numbers, so a whole program builds it within the search.
    bool builds_in_search = false;
    // The names of i and j while the table is built, in place of the book's, which are for KMP.
    struct {
      std::string_view i;
      std::string_view j;
    } table_pointers;
    double reason_height = 34;  // the room that draw_reason needs between the two rows
  };

  // The entry that a write step fills, as it is printed.
  struct Entry {
    std::optional<int> index;
    std::optional<std::string> symbol;  // for a table that is looked up by symbol
    int value = 0;
  };

  // A catalogue key that agrees with {n}, and the count.
  using Counter = std::pair<const char*, int>;

  explicit Algorithm(Traits given) : traits(given) {}
  Algorithm(const Algorithm&) = delete;
  Algorithm& operator=(const Algorithm&) = delete;
  virtual ~Algorithm() = default;

  std::string name() const { return std::string(traits.name); }
  bool has_table() const { return !traits.table.empty(); }

  // The run: it builds any table, and searches. `p` is the pattern, which is not empty, in the
  // text's numbering. Returns Run::tables.
  virtual std::any run(const Problem& problem, Symbols p, Recorder& record) const = 0;
  // The best or the worst case, of about these lengths. By default, for a search from the left.
  virtual Problem extreme_input(Extreme kind, int n, int m, Options options) const;
  // What fills its own blanks in the listings and the definition, such as `modulus`.
  virtual Args listing_values(const Run& /*run*/) const { return {}; }
  // The keys that it adds to the JSON of `kmpviz trace` and of `kmpviz search`. The catalogue heads
  // each of the latter, a list, as search.KEY.
  virtual void add_step_keys(const Moment& /*moment*/, nlohmann::ordered_json& /*json*/) const {}
  virtual void add_search_keys(const Run& /*run*/, nlohmann::ordered_json& /*json*/) const {}

  // The sentences for every step but a match and the end, which all algorithms share. The
  // catalogue may reword the end as why.totals.NAME and why.end.NAME.
  virtual Narration narrate(Narrator& narrator) const = 0;

  // The picture. By default it is the two rows and the table, with the parts that follow here.
  virtual void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                         std::span<const int> matches) const {
    draw_two_rows(pen, rect, moment, frame, matches);
  }
  virtual std::vector<Counter> counters(const Moment& moment) const;
  virtual bool shows_pointers(const State& /*state*/) const { return true; }
  // In the search, what stands under the two rows.
  virtual void draw_below(const Stage& stage) const { draw_earlier_passes(stage); }
  // In the search, the look of pattern cell k and of the text cell above it.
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
  // The table in every form that books print. `run` outlives the rows.
  virtual std::vector<TableRow> sheet(const Run& /*run*/) const { return {}; }
  // What `kmpviz table` prints, by default the sheet, and the keys that it adds to the JSON.
  virtual TableGrid table_grid(const Problem& problem, const Words& words) const;
  virtual void add_table_keys(const Problem& /*problem*/, nlohmann::ordered_json& /*json*/) const {}
  // Tables mode, by default the sheet; its view of borders; and why a phase is linear. Null leaves
  // one to the usual algorithm.
  virtual std::shared_ptr<const Replay> explain_tables(const Problem& problem) const;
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
  virtual bool asks(QuestionKind kind) const {
    return is_about_search(kind) || kind == QuestionKind::Predict;
  }
  // Empty if the run has no answer, as with no mismatch. Predict is about what follows step
  // `after`.
  virtual std::optional<Question> pose(QuestionKind kind, const Run& run, int after) const;
  // Empty unless Predict asks about this step. By default it asks at each jump and write.
  virtual std::optional<Prediction> prediction(const Moment& moment) const {
    return usual_prediction(moment);
  }
  // For a table that does not have one entry for each symbol of the pattern, from left to right.
  virtual std::optional<TableHeads> table_heads(const Run& /*run*/, const Words& /*words*/) const {
    return std::nullopt;
  }
  // The write step, counted from 0, that settles an entry of the answer to Table.
  virtual int write_of_entry(const Run& /*run*/, int entry) const { return entry; }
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
  virtual std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const {
    return {};
  }
  // A problem worth working by hand, at a level from 1. Empty leaves it to the usual algorithm.
  virtual std::optional<Problem> invent(Random& /*random*/, int /*level*/,
                                        const Options& /*options*/) const {
    return std::nullopt;
  }

  const Traits traits;
};

// A text of `n` symbols, all a but for the pattern at its end.
Problem after_a_run_of_a(const std::string& pattern, int n, Options options);

inline std::optional<Question> pose(QuestionKind kind, const Run& run, int after = -1) {
  return run.algorithm->asks(kind) ? run.algorithm->pose(kind, run, after) : std::nullopt;
}

inline std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) {
  return run.algorithm->wrong_answers(question, run);
}

}  // namespace kmpviz
