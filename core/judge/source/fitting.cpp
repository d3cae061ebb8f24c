// Finds the call. A verdict is only as true as the call is, so where the signs are weak none is
// chosen.
#include <algorithm>
#include <climits>
#include <tuple>

#include "core/judge/printed.hpp"
#include "core/judge/right_answer.hpp"
#include "core/judge/source/candidates.hpp"
#include "core/judge/source/subject.hpp"

namespace kmpviz::source {
namespace {

using code::Fault;

// Nearly any search, however wrong, is right on some of the first few. Each of those has one match,
// at a position that no count or flag could give.
constexpr int kEasyProbes = 5;

std::vector<JudgeCase> probes_for(bool searches) {
  const ProgramTask task = searches ? ProgramTask::Position : ProgramTask::Table;
  std::vector<JudgeCase> probes{{"cccabcc", "ab"},      {"ccaacabacc", "aba"}, {"ccccabc", "abc"},
                                {"cbcbccaabac", "aab"}, {"ccbac", "ba"},       {"abcababcc", "ab"},
                                {"cacac", "ab"},        {"abababa", "aba"}};
  if (!searches)
    probes = {{"", "abab"}, {"", "abcab"}, {"", "aabaa"}, {"", "abaab"}, {"", "ababa"}};
  std::ranges::copy(chosen_cases(task), std::back_inserter(probes));
  std::ranges::copy(short_cases(task, 5), std::back_inserter(probes));
  return probes;
}

enum class Standing : std::uint8_t {
  Unrelated,
  Unsupported,  // it may be the search, but cannot be run
  Plausible,    // it searches, and is never right
  Understood    // it is right on easy cases, or always wrong by the same distance
};

// One way to read a call's answers, and how it has fared.
struct Guess {
  Fit fit;
  int right = 0;
  int easy = 0;   // how many of the easy probes it is right on
  int alike = 0;  // the entries of tables that are right
  std::map<int, int> shifts;

  bool is_understood(int probes) const {
    if (!fit.rubric.gives_positions() && fit.rubric.task != ProgramTask::Table)
      return easy >= 2 && 4 * right >= 3 * probes;
    return easy >= 2 ||
           std::ranges::any_of(shifts, [](const auto& shift) { return shift.second >= 4; });
  }
};

struct Finding {
  Standing standing = Standing::Unrelated;
  Fit fit;
  int misses = 0;
  int alike = 0;
  bool uses_table = false;
  std::optional<Fault> refusal;

  bool sees_whole_pattern = false;

  // A program whose strings start at cell 1 can be right by luck on strings that start at 0.
  auto rank() const {
    return std::tuple(standing >= Standing::Plausible && sees_whole_pattern, standing, -misses,
                      alike);
  }
};

void note_answer(Guess& guess, const JudgeCase& input, const Numbers& expected,
                 const Numbers& given, bool is_easy) {
  const Rubric& rubric = guess.fit.rubric;
  const bool is_correct = is_right(rubric, input, expected, given);
  guess.right += static_cast<int>(is_correct);
  guess.easy += static_cast<int>(is_correct && is_easy);
  if (rubric.task == ProgramTask::Table) {
    guess.alike += std::max(0, static_cast<int>(expected.size()) - differences(expected, given));
  } else if (is_easy && given.size() == 1 && expected.size() == 1 && rubric.gives_positions()) {
    // The second is the distance from the match's end.
    constexpr int kFromEnd = 100;
    const long long shift = static_cast<long long>(given[0]) - expected[0];
    if (shift < -2 || shift > kFromEnd) return;
    guess.shifts[static_cast<int>(shift)]++;
    guess.shifts[2 * kFromEnd + static_cast<int>(shift - std::ssize(input.pattern))]++;
  }
}

bool compares_cells(const code::Node& node) {
  const auto is_cell = [](const code::Node& side) {
    return side.op == code::Op::Index || side.op == code::Op::CallMethod;
  };
  if (node.op == code::Op::Compare && node.how <= code::Operator::Unequal &&
      std::ranges::all_of(node.kids, is_cell))
    return true;
  return std::ranges::any_of(node.kids, compares_cells);
}

// A program that reads only a pattern takes two strings on one line for one, and seems to search.
bool reads_two_lines(const Call& call) {
  return !call.input.empty() && call.input.find("t p") == std::string::npos &&
         call.input.find("p t") == std::string::npos;
}

class Fitting {
 public:
  Fitting(Subject& subject, const Wishes& wishes, Progress& progress)
      : subject_(subject), program_(subject.program()), wishes_(wishes), progress_(progress) {}

  Fit find() {
    if (program_.main != nullptr) {
      const std::unique_ptr<Trial> trial = subject_.attempt({.input = "t/p"}, {"ab", "b"});
      reads_input_ = trial->machine.streams.has_asked;
      if (trial->fault && trial->fault->cause == Fault::Cause::Unsupported) refusal_ = trial->fault;
    }
    std::vector<Entry> entries = entries_of(program_, reads_input_);
    for (const bool searches : {true, false}) {
      if (wishes_.task && searches == (wishes_.task == ProgramTask::Table)) continue;
      // A verdict on a table alone would pass for one on a search that stands in main.
      if (!searches && !wishes_.task && wishes_.entry.empty() && program_.main != nullptr &&
          compares_cells(program_.main->body))
        std::erase_if(entries, [](const Entry& entry) { return entry.function != nullptr; });
      probes_ = probes_for(searches);
      const Entry script{"main", nullptr, searches, false,
                         reads_input_ ? std::vector<Call>() : replacements_in(program_, searches)};
      if (const std::optional<Fit> fit = choose_among(entries, script)) return *fit;
      if (searches && wishes_.entry.empty()) refuse_unread_search(entries);
    }
    if (refusal_) throw Fault(*refusal_);
    throw Fault(Fault::Cause::Unsupported,
                wishes_.entry.empty() ? "source.no_call" : "source.no_entry",
                {{"name", wishes_.entry}});
  }

 private:
  // A verdict on its table alone would pass for one on the search.
  void refuse_unread_search(const std::vector<Entry>& entries) const {
    if (has_main_searched_) throw Fault(Fault::Cause::Unsupported, "source.no_position");
    const auto search = std::ranges::find_if(entries, &Entry::is_named_kmp);
    if (search != entries.end())
      throw refusal_.value_or(
          Fault(Fault::Cause::Unsupported, "source.no_entry", {{"name", search->name}}));
  }

  // Whether the whole program searches, yet prints the same with a match as without one, however
  // its input is laid out. A program that answers in words alone is told apart by this.
  bool is_deaf(const Entry& entry) {
    return std::ranges::all_of(entry.calls, [&](const Call& call) {
      const auto with_match = subject_.attempt(call, {"cccabcc", "ab"});
      const auto without = subject_.attempt(call, {"cccbacc", "ab"});
      return with_match->fault ||
             with_match->machine.streams.all_printed() == without->machine.streams.all_printed();
    });
  }

  std::optional<Fit> choose_among(const std::vector<Entry>& entries, const Entry& script) {
    Finding chosen;
    for (const Entry& entry : entries) {
      if (entry.searches != script.searches ||
          (!wishes_.entry.empty() && entry.name != wishes_.entry))
        continue;
      const Finding found = best_call(entry);
      const bool is_understood = found.standing == Standing::Understood;
      if (found.standing > chosen.standing) chosen = found;
      // A file often has brute force beside its KMP, and it is the KMP that is meant.
      const bool is_meant =
          is_understood ? found.uses_table || !entry.searches || entry.is_leetcode
                        : found.standing != Standing::Unrelated && is_surely_meant(entry, found);
      if (!is_meant) continue;
      chosen = found;
      break;
    }
    // The program's own main may know something about the call that no guess did.
    if ((wishes_.entry.empty() || wishes_.entry == "main") &&
        (chosen.standing != Standing::Understood || chosen.misses > 0 || !chosen.uses_table)) {
      const Finding found = best_call(script);
      const bool is_better =
          found.uses_table && (found.misses == 0 || chosen.standing < Standing::Understood);
      if (found.standing == Standing::Understood &&
          (is_better || chosen.standing == Standing::Unrelated))
        chosen = found;
    }
    if (chosen.standing == Standing::Unsupported) throw Fault(*chosen.refusal);
    if (chosen.standing == Standing::Unrelated) return std::nullopt;
    include_table_after(chosen.fit);
    return chosen.fit;
  }

  // Whether an entry that is never right should be judged, though a later one may be right.
  static bool is_surely_meant(const Entry& entry, const Finding& found) {
    if (entry.function == nullptr) return found.standing == Standing::Plausible;
    return entry.has_telling_name &&
           (found.standing == Standing::Unsupported || found.refusal ||
            (found.uses_table && found.fit.channel.from == Channel::From::Result));
  }

  Finding best_call(const Entry& entry) {
    Finding best;
    for (const Call& call : entry.calls) {
      progress_.report(0);
      const Finding found = try_call(
          entry, call,
          best.standing == Standing::Understood && best.sees_whole_pattern ? best.misses : INT_MAX);
      if (found.rank() > best.rank()) best = found;
      if (best.standing == Standing::Understood && best.misses == 0) break;
    }
    // The easy probes have told nothing of what its answers mean, but others may.
    return best.standing == Standing::Plausible ? try_call(entry, best.fit.call, std::nullopt)
                                                : best;
  }

  std::vector<Guess> guesses_for(const Entry& entry, const Call& call,
                                 const std::vector<Channel>& channels, bool returns_bool) const {
    const bool is_fixed = entry.is_leetcode && !wishes_.task;
    std::vector<Guess> guesses;
    for (const Channel& channel : channels) {
      for (const Rubric& rubric : entry.searches ? search_rubrics() : table_rubrics()) {
        const bool is_wished = wishes_.task.value_or(rubric.task) == rubric.task;
        const bool can_say = !returns_bool || channel.from != Channel::From::Result ||
                             rubric.wording == Wording::Whether;
        if (is_wished && can_say) guesses.push_back({{call, channel, rubric}});
        if (!is_fixed) continue;
        if (!guesses.empty()) guesses[0].fit.channel.needs_number = true;
        return guesses;
      }
    }
    return guesses;
  }

  void run_probe(std::vector<Guess>& guesses, Trial& trial, int number) const {
    const JudgeCase& input = probes_[number];
    std::optional<Numbers> given;
    for (std::size_t k = 0; k < guesses.size(); k++) {
      Guess& guess = guesses[k];
      if (k == 0 || guess.fit.channel != guesses[k - 1].fit.channel)
        given = answer_in(trial, guess.fit.channel, input);
      if (given)
        note_answer(guess, input, right_answer(guess.fit.rubric, input), *given,
                    number < kEasyProbes);
    }
  }

  // Keeps the guesses that have made sense of the easy probes, in the most trusted channel. A
  // count, a flag or a list that is left behind is read only where no positions are given.
  static void narrow_down(std::vector<Guess>& guesses) {
    const auto trust = [](const Guess& guess) {
      const bool is_vague = guess.fit.rubric.wording >= Wording::Count ||
                            guess.fit.channel.from == Channel::From::Array;
      return std::tuple(!guess.is_understood(kEasyProbes), is_vague, guess.fit.channel.from);
    };
    const auto most = trust(*std::ranges::min_element(guesses, {}, trust));
    if (!std::get<0>(most))
      std::erase_if(guesses, [&](const Guess& guess) { return trust(guess) != most; });
  }

  // A program with a bug may not have reached the line that prints its answer.
  std::vector<Channel> channels_for(const Entry& entry, const Call& call, Trial& first,
                                    const Observer& observer) {
    std::vector<Channel> channels = channels_of(first, observer, entry.searches);
    if (!entry.searches || first.machine.streams.printed().empty()) return channels;
    const JudgeCase easiest{"abc", "ab"};
    Observer second_observer;
    Trial second(program_, call, easiest, subject_.usual_budget(easiest), &second_observer);
    for (const Channel& channel : channels_of(second, second_observer, true)) {
      if (channel.printer != nullptr && std::ranges::count(channels, channel) == 0)
        channels.push_back(channel);
    }
    return channels;
  }

  // 洛谷 P3375 asks for positions from 1, then the table, and no words. The table counts there.
  void include_table_after(Fit& fit) {
    if (fit.channel.printer == nullptr || fit.rubric.task != ProgramTask::Positions ||
        fit.rubric.options.base != 1 || fit.call.input.empty())
      return;
    const JudgeCase input{"ccaacabacc", "aba"};
    const auto trial = subject_.attempt(fit.call, input);
    const std::string printed = trial->machine.streams.all_printed();
    const Numbers numbers = numbers_printed(printed);
    if (printed.find_first_not_of("0123456789- \n") != std::string::npos ||
        numbers.size() < input.pattern.size() || numbers[0] != right_answer(fit.rubric, input)[0])
      return;
    fit.channel = {Channel::From::Output};
    fit.rubric.wording = Wording::TableAfter;
  }

  // Gives up once the call has missed as many probes as `to_beat`, if that is given.
  Finding try_call(const Entry& entry, const Call& call, std::optional<int> to_beat) {
    const std::set<code::Integer> fixed_sizes = subject_.fixed_sizes(call);
    Observer observer;
    Trial first(program_, call, probes_[1], subject_.usual_budget(probes_[1]), &observer);
    Finding found{.uses_table = observer.table() != nullptr,
                  .refusal = first.fault,
                  .sees_whole_pattern = observer.has_compared_first_letter};
    if (first.fault && first.fault->cause == Fault::Cause::Unsupported) {
      if (!refusal_ && entry.function == nullptr) refusal_ = first.fault;
      if (entry.has_telling_name || observer.has_compared) found.standing = Standing::Unsupported;
      return found;
    }
    const code::Streams& streams = first.machine.streams;
    const bool has_read_all = !streams.has_word() && (!streams.has_failed || !first.fault);
    const bool is_busy =
        entry.searches && !first.fault ? observer.has_searched : observer.has_compared;
    std::vector<Guess> guesses =
        guesses_for(entry, call, channels_for(entry, call, first, observer),
                    first.result.kind == code::Kind::Bool);
    has_main_searched_ =
        has_main_searched_ || (reads_two_lines(call) && has_read_all && observer.has_searched);
    // A search whose table nothing has built has not been called as its author would call it.
    const bool lacks_table = found.uses_table && observer.uses.at(observer.table()).order == 0 &&
                             !call.supplied && !entry.is_leetcode && entry.function != nullptr;
    if (guesses.empty() || !has_read_all || lacks_table) return found;
    const int tried = try_probes(guesses, fixed_sizes, to_beat);
    const Guess best = std::ranges::max(guesses, {}, [&](const Guess& guess) {
      const bool is_understood = guess.is_understood(tried);
      return std::tuple(is_understood, is_understood || guess.fit.rubric.wording < Wording::Count,
                        guess.right, guess.alike);
    });
    found.fit = best.fit;
    found.misses = static_cast<int>(probes_.size()) - best.right;
    found.alike = best.alike;
    if (best.is_understood(tried) && (best.easy >= 2 || !entry.searches || is_busy)) {
      found.standing = Standing::Understood;
    } else if (is_plausible(entry, first, is_busy, best)) {
      found.standing = Standing::Plausible;
    }
    return found;
  }

  bool is_plausible(const Entry& entry, const Trial& first, bool is_busy, const Guess& best) {
    if (entry.function == nullptr)
      return is_busy &&
             (first.fault || (entry.searches && reads_two_lines(best.fit.call) && is_deaf(entry)));
    if (entry.is_leetcode) return true;
    // An array that is missing may be one that main makes.
    const std::string stop = first.fault ? first.fault->message.key : "";
    if (!entry.has_telling_name ||
        (program_.main != nullptr && (stop == "fault.null" || stop == "fault.no_cells")))
      return false;
    if (!entry.searches)
      return (is_busy && best.alike > 0) || (first.fault && entry.function->parameters.size() <= 2);
    // A main that reads the input may also set what the function needs.
    return (is_busy || (entry.is_named_kmp && !reads_input_)) &&
           (first.fault || is_integer(first.result.kind) || first.result.kind == code::Kind::List);
  }

  // Returns how many were run.
  int try_probes(std::vector<Guess>& guesses, const std::set<code::Integer>& fixed_sizes,
                 std::optional<int> to_beat) {
    // A program that begins with a long loop leaves time for fewer probes.
    constexpr code::Integer kMostSteps = 2'000'000;
    code::Integer steps = 0;
    int number = 0;
    for (; number < std::ssize(probes_); number++) {
      if (number == kEasyProbes) narrow_down(guesses);
      const bool is_hopeless = std::ranges::none_of(guesses, [&](const Guess& guess) {
        return number < kEasyProbes || !to_beat ||
               (guess.is_understood(0) && number - guess.right < *to_beat);
      });
      if (is_hopeless || (number > 3 * kEasyProbes && steps > kMostSteps)) break;
      const std::unique_ptr<Trial> trial = subject_.attempt(guesses[0].fit.call, probes_[number]);
      steps += trial->machine.heap.steps();
      if (!trial->fault) run_probe(guesses, *trial, number);
      for (Guess& guess : guesses)
        guess.right += static_cast<int>(is_too_long(*trial, probes_[number], fixed_sizes));
    }
    return number;
  }

  Subject& subject_;
  const code::Program& program_;
  const Wishes& wishes_;
  Progress& progress_;
  std::vector<JudgeCase> probes_;
  bool reads_input_ = false;
  bool has_main_searched_ = false;
  std::optional<Fault> refusal_;  // what has stopped the whole program
};

}  // namespace

Fit find_fit(Subject& subject, const Wishes& wishes, Progress& progress) {
  return Fitting(subject, wishes, progress).find();
}

}  // namespace kmpviz::source
