#include "app/platform/text_file.hpp"

#include "app/platform/files.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

TextFile load_text_file(const std::string& path, Field field, const std::string& encoding,
                        Progress& progress) {
  const LargeVector<char> bytes = read_large_file(path, progress);
  try {
    const Decoded decoded = decode({bytes.data(), bytes.size()}, encoding);
    return {Text(without_final_line_ends(decoded.utf8), field, progress), decoded.encoding,
            decoded.guessed};
  } catch (InputError& error) {
    error.add_place(printable(path));
    throw;
  }
}

}  // namespace kmpviz
