// bare_search FILE PATTERN: the plain program that the whole of `kmpviz search` is timed against.
// It reads bytes, records nothing, and prints every match and their number.
#include <cstdio>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  if (argc != 3 || *argv[2] == '\0') return 2;
  std::FILE* file = std::fopen(argv[1], "rb");
  if (file == nullptr) return 1;
  std::fseek(file, 0, SEEK_END);
  const long size = std::ftell(file);
  std::fseek(file, 0, SEEK_SET);
  std::string s(size > 0 ? size : 0, '\0');
  s.resize(std::fread(s.data(), 1, s.size(), file));
  std::fclose(file);

  const std::string p = argv[2];
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  std::vector<int> prefix(m);
  for (int i = 1, j = 0; i < m; i++) {
    while (j > 0 && p[i] != p[j]) j = prefix[j - 1];
    if (p[i] == p[j]) j++;
    prefix[i] = j;
  }

  int matches = 0;
  for (int i = 0, j = 0; i < n; i++) {
    while (j > 0 && s[i] != p[j]) j = prefix[j - 1];
    if (s[i] == p[j]) j++;
    if (j == m) {
      std::printf("%d ", i - m + 1);
      matches++;
      j = prefix[j - 1];
    }
  }
  std::printf("\n%d matches\n", matches);
  return 0;
}
