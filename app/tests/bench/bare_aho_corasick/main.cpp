// bare_aho_corasick TEXT PATTERNS: the plain program that a search for many patterns is timed
// against. It reads small letters, looks each up in one table, and prints every match.

#include <array>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

namespace {

struct Automaton {
  std::vector<std::array<int, 26>> next{{}};
  std::vector<int> length{0};  // of the pattern that ends in the state, if any
  std::vector<int> output;

  void insert(const std::string& pattern) {
    int state = 0;
    for (const char letter : pattern) {
      if (next[state][letter - 'a'] == 0) {
        next[state][letter - 'a'] = static_cast<int>(next.size());
        next.emplace_back();
        length.push_back(0);
      }
      state = next[state][letter - 'a'];
    }
    length[state] = static_cast<int>(pattern.size());
  }

  void link() {
    std::vector<int> fail(next.size());
    output.resize(next.size());
    std::vector<int> queue{0};
    for (std::size_t head = 0; head < queue.size(); head++) {
      const int state = queue[head];
      output[state] = length[fail[state]] > 0 ? fail[state] : output[fail[state]];
      for (int letter = 0; letter < 26; letter++) {
        const int inherited = state == 0 ? 0 : next[fail[state]][letter];
        int& child = next[state][letter];
        if (child == 0) {
          child = inherited;
        } else {
          fail[child] = inherited;
          queue.push_back(child);
        }
      }
    }
  }
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::ifstream file(argv[1], std::ios::binary | std::ios::ate);
  if (!file) return 1;
  std::string text(file.tellg(), '\0');
  file.seekg(0).read(text.data(), static_cast<std::streamsize>(text.size()));

  Automaton automaton;
  std::ifstream patterns(argv[2]);
  for (std::string pattern; patterns >> pattern;) automaton.insert(pattern);
  automaton.link();

  int matches = 0;
  for (int i = 0, state = 0; i < static_cast<int>(text.size()); i++) {
    state = automaton.next[state][text[i] - 'a'];
    for (int at = automaton.length[state] > 0 ? state : automaton.output[state]; at != 0;
         at = automaton.output[at]) {
      std::printf("%d ", i - automaton.length[at] + 1);
      matches++;
    }
  }
  std::printf("\n%d matches\n", matches);
  return 0;
}
