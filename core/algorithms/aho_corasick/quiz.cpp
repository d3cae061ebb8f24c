#include "core/questions/quiz.hpp"

#include "core/algorithms/aho_corasick/aho_corasick.hpp"
#include "core/random.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::ac {
namespace {

// The state whose link decides the step.
int state_asked(const Moment& moment) {
  return moment.run.built<Machine>().state_at(moment.now.is(kFall) ? moment.before : moment.now);
}

// Each pattern but the first starts with a piece of an earlier one, so that links cross the trie.
std::string invent_patterns(Random& random, int level) {
  std::vector<std::string> patterns;
  while (std::ssize(patterns) < 2 + (level + 1) / 2) {
    std::string pattern;
    if (!patterns.empty()) {
      const std::string& earlier = patterns[random.below(static_cast<int>(patterns.size()))];
      pattern = earlier.substr(random.between(1, static_cast<int>(earlier.size()) - 2), 2);
    }
    for (const int size = random.between(3, 2 + level); std::ssize(pattern) < size;)
      pattern += "abc"[random.below(3)];
    if (std::ranges::count(patterns, pattern) == 0) patterns.push_back(pattern);
  }
  return joined(patterns, "\n");
}

class LinkQuiz : public Quiz {
 public:
  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Predict || kind == QuestionKind::Table;
  }

  std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const override {
    if (run.pattern.empty()) return std::nullopt;
    const Trie& trie = run.built<Machine>().trie;
    Numbers links(trie.size());
    for (int state = 0; state < trie.size(); state++) links[state] = trie[state].fail;
    return table_question(kind, run, links);
  }

  std::optional<TableHeads> table_heads(const Run& run, const Words& words) const override {
    TableHeads heads{.corner = words("automaton.state_row"), .down = {"fail"}};
    const Trie& trie = run.built<Machine>().trie;
    for (int state = 0; state < trie.size(); state++) {
      const Span string = trie.string_of(state);
      heads.across.push_back(std::to_string(state));
      heads.strings.push_back(excerpt(run.pattern, string.begin, string.end));
    }
    return heads;
  }

  // Every state but the root has a write that makes it, and later one that links it.
  int write_of_entry(const Run& run, int entry) const override {
    const Trie& trie = run.built<Machine>().trie;
    return entry == 0 ? -1 : trie.size() - 2 + trie[entry].rank;
  }

  std::vector<std::string> row_labels(QuestionKind /*kind*/, const Run& /*run*/) const override {
    return {"fail"};
  }

  std::optional<Prediction> prediction(const Moment& moment) const override {
    if (!moment.now.is(kLink) && !moment.now.is(kFall)) return std::nullopt;
    const auto& machine = moment.run.built<Machine>();
    const int state = state_asked(moment);
    if (moment.now.is(kLink) && machine.trie[state].parent == 0) return std::nullopt;
    // The picture stops before the tries, which would give the link away.
    int shown = moment.now.step - 1;
    while (moment.in_table() && machine.building[shown - 1].state == state) shown--;
    return Prediction{machine.trie[state].fail, {"ac.ask", state_values(moment.run, state)}, shown};
  }

  std::optional<Problem> invent(const Algorithm& algorithm, Random& random, int level,
                                const Options& options) const override {
    const std::string patterns = invent_patterns(random, level);
    std::string text = patterns;
    std::erase(text, '\n');
    return Problem{Text(text.substr(1)),
                   Text(patterns),
                   {.algorithm = algorithm.name(), .base = options.base, .book = options.book}};
  }

  std::vector<WrongAnswer> wrong_answers(const Question& question, const Run& run) const override {
    if (question.kind == QuestionKind::Table) {
      Numbers from_minus_one = question.key;
      from_minus_one.front() = -1;
      return {{"root_left_out", {question.key.begin() + 1, question.key.end()}},
              {"root_as_minus_one", from_minus_one}};
    }
    const Trie& trie = run.built<Machine>().trie;
    const Trie::Node& node = trie[state_asked(Moment(run, question.deciding_step))];
    return {{"link_to_root", {0}},
            {"link_too_short", {trie[node.fail].fail}},
            {"link_of_parent", {trie[node.parent].fail}},
            {"link_to_parent", {node.parent}}};
  }
};

}  // namespace

const Quiz& quiz() {
  static const LinkQuiz part;
  return part;
}

}  // namespace kmpviz::ac
