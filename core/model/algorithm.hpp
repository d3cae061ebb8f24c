#pragma once

#include <any>
#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/model/narration.hpp"
#include "core/names.hpp"

namespace kmpviz {

class Picture;
class Quiz;
class Recorder;
class Tables;

enum class Extreme : std::uint8_t { Worst, Best, Random };
inline constexpr Names<Extreme> kExtremeNames{
    {Extreme::Worst, "worst"}, {Extreme::Best, "best"}, {Extreme::Random, "random"}};

// A match of one among several patterns. Both numbers count from 0.
struct Found {
  int pattern = 0;
  int position = 0;
};

// What `kmpviz search` prints.
struct SearchReport {
  std::vector<Found> found;
  std::vector<Span> patterns;  // where each lies in the problem's pattern, if there can be several
  int comparisons = 0;
  int table_comparisons = 0;
  int passes = 0;
  int steps = 0;
  // The algorithm's own lists of positions. The catalogue words each as search.KEY.
  std::map<std::string, std::vector<int>> lists;
  bool may_be_wrapped = false;  // as may_be_wrapped_by_accident()
};

// An algorithm runs, and says what each of its steps did. Shared code asks this class and names no
// algorithm. How it is drawn, tabulated and asked about is left to its parts.
class Algorithm {
 public:
  // What a jump moves: i, j, the pattern as a whole, or the state in a trie. Predict asks for that
  // value.
  enum class Landing : std::uint8_t { I, J, Slide, State };
  // Whether the search ends as soon as the pattern would overhang the text.
  enum class EarlyStop : std::uint8_t { Optional, Always, Never };

  struct Table {
    std::string_view name;  // as the listing spells it; empty if the algorithm builds no table
    // The names of i and j while the table is built. If they are empty, the book's names are used.
    std::string_view i;
    std::string_view j;
    bool is_by_position = false;      // it has an entry for each position of the pattern
    bool holds_indices = false;       // its values are indices, and so follow the base
    bool grows_for_all = false;       // it has one more entry when all matches are wanted
    bool is_built_in_search = false;  // a whole program has no function of its own for it
  };

  // A number that only this algorithm takes. Its value is in Options::own.
  struct OwnOption {
    const char* name;
    const char* placeholder;  // what the command line's help shows for its value
    int least;
    int most;
    const char* form;  // as Option::form
  };

  struct Traits {
    std::string_view name;  // on the command line and in saved files
    Table table;
    // Algorithms that make the same comparisons in the search give the same name, and share a lane.
    std::string_view searches_as = name;
    Landing landing = Landing::J;
    EarlyStop early_stop = EarlyStop::Optional;
    int j_lag = 0;                 // how far j stands left of the symbol that is compared
    int comparisons_a_symbol = 0;  // the most that the search needs; 0 if that grows with m
    bool looks_ahead = false;      // a slide reads the symbol after the window
    bool always_finds_all = false;
    std::span<const OwnOption> options;

    // Whether one pattern moves along the text, so that there are passes and skipped slides.
    bool slides() const { return landing != Landing::State; }
  };

  // Each part may be null. Ask picture_of() and quiz_of(), which then give the plain one.
  struct Parts {
    const Picture* picture = nullptr;
    const Tables* tables = nullptr;
    const Quiz* quiz = nullptr;
  };

  // The entry that a write step fills, as it is printed.
  struct Entry {
    std::optional<int> index;
    std::optional<std::string> symbol;  // for a table that is looked up by symbol
    int value = 0;
  };

  Algorithm(const Traits& its_traits, const Parts& its_parts)
      : traits(its_traits), parts(its_parts) {}
  Algorithm(const Algorithm&) = delete;
  Algorithm& operator=(const Algorithm&) = delete;
  virtual ~Algorithm() = default;

  std::string name() const { return std::string(traits.name); }
  bool has_table() const { return !traits.table.name.empty(); }

  // Builds any table, and searches. `p` is the pattern in the text's numbering, and is not empty.
  // The result is kept as Run::tables.
  virtual std::any run(const Problem& problem, Symbols p, Recorder& record) const = 0;
  // The sentences for every step but a match and the end, which all algorithms that slide
  // share. The catalogue may reword the end as why.totals.NAME and why.end.NAME.
  virtual Narration narrate(Narrator& narrator) const = 0;

  // By default the write steps fill the table from left to right.
  virtual Entry entry_written(const Moment& moment) const;
  // The best or the worst case, of about these lengths. The default suits a search from the left.
  virtual Problem extreme_input(Extreme kind, int n, int m, Options options) const;
  // The values for the algorithm's own blanks in its listings and its definition.
  virtual Args listing_values(const Run& /*run*/) const { return {}; }
  // Where match `number`, counted from 1, starts. By default that is where the pattern then stands.
  virtual int match_start(const Run& run, int number) const;
  // Adds keys to the JSON of `kmpviz trace`.
  virtual void add_step_keys(const Moment& /*moment*/, nlohmann::ordered_json& /*json*/) const {}
  // By default it is read from a recorded run.
  virtual SearchReport report(const Problem& problem) const;

  const Traits traits;
  const Parts parts;
};

SearchReport report_of(const Run& run);

// A text of `n` symbols, all a but for the pattern at its end.
Problem after_a_run_of_a(const std::string& pattern, int n, Options options);

}  // namespace kmpviz
