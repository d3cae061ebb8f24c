// A prefix is a palindrome if it also ends the reversed string, and so is a border of both joined.

#include "core/modes/uses/use_replay.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::uses {
namespace {

std::vector<int> lengths_with_reverse(Symbols symbols) {
  return joined_lengths({symbols.begin(), symbols.end()},
                        std::vector<Symbol>(symbols.rbegin(), symbols.rend()));
}

class Palindrome : public UseReplay {
 public:
  explicit Palindrome(const Problem& problem)
      : UseReplay(problem, "figure.palindrome", problem.pattern.empty() ? kAsk : kAdd),
        size_(pattern().size()),
        lengths_(lengths_with_reverse(pattern().symbols())),
        kept_(lengths_.back()) {}

  nlohmann::ordered_json result() const override { return {{"palindrome", palindrome()}}; }
  std::string answer(const Words& words) const override {
    return words("palindrome.is", {{"palindrome", printable(palindrome())}});
  }

 private:
  static constexpr int kAsk = 0;
  static constexpr int kJoin = 1;
  static constexpr int kBorder = 2;
  static constexpr int kAdd = 3;

  std::string palindrome() const {
    std::string added;
    for (int k = size_ - 1; k >= kept_; k--)
      added.append(pattern().at(k)).append(pattern().is_words() ? " " : "");
    return added + pattern().utf8();
  }

  Narration tell(const Frame& frame, const Words& words) const override {
    if (size_ == 0) return {words("uses.empty")};
    const Args args{{"length", kept_},
                    {"start", excerpt(pattern(), 0, kept_)},
                    {"rest", excerpt(pattern(), kept_, size_)}};
    const auto say = [&](const std::string& key) {
      return Narration{words(key, args), words(key + ".why", args)};
    };
    switch (frame.step) {
      case kAsk: return say("palindrome.ask");
      case kJoin: return say("palindrome.join");
      case kBorder: return say("palindrome.border");
      default: return say(kept_ == size_ ? "palindrome.already" : "palindrome.add");
    }
  }

  Board::Row row_of_result(const Words& words, bool is_shown) const {
    const int added = size_ - kept_;
    return {.heading = words("palindrome.row"),
            .size = is_shown ? added + size_ : 0,
            .cell = [=, this](int k) {
              if (k < added) return Board::Cell{{pattern(), size_ - 1 - k}, Look::Chosen};
              return Board::Cell{{pattern(), k - added}, amber_if(k - added < kept_)};
            }};
  }

  Board board(int step, const Words& words) const override {
    if (size_ == 0) return {};
    const int columns = 2 * size_ + 1;
    const int added = size_ - kept_;
    const auto cell = [=, this](int k) {
      if (k == size_) return separator_cell();
      const bool is_in_border = step >= kBorder && (k < kept_ || k >= columns - kept_);
      return Board::Cell{{pattern(), k < size_ ? k : 2 * size_ - k}, amber_if(is_in_border)};
    };
    Board shown{
        .columns = columns,
        .in_view = step == kBorder ? std::vector{columns - 1, 0, kept_} : std::vector{0, added},
        .rows = {marks_above({}),
                 {.heading = words(step == kAsk ? "uses.string" : "joined.row"),
                  .size = step == kAsk ? size_ : columns,
                  .cell = cell},
                 row_of_values(words("borders.lengths"), lengths_, step >= kBorder,
                               [=](int k) { return amber_if(k == columns - 1); }),
                 marks_above({}),
                 row_of_result(words, step == kAdd)}};
    if (step >= kJoin)
      shown.rows[0].marks = {{{0, size_}, words("uses.string")},
                             {{size_ + 1, columns}, words("palindrome.mark.reversed")}};
    if (step == kAdd)
      shown.rows[3].marks = {{{0, added}, words("palindrome.mark.added")},
                             {{added, added + size_}, words("uses.string")}};
    return shown;
  }

  int size_;
  std::vector<int> lengths_;
  int kept_;  // the length of the longest prefix that is a palindrome
};

}  // namespace

std::shared_ptr<const UseReplay> make_palindrome(const Problem& problem) {
  return std::make_shared<Palindrome>(problem);
}

}  // namespace kmpviz::uses
