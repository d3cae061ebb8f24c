#include "app/storage/text_file.hpp"

#include "app/os/files.hpp"
#include "core/code/lower/parse.hpp"
#include "core/input/fields.hpp"
#include "core/input/problem_file.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

std::string use_decoded(const std::string& path, const std::string& encoding,
                        const std::function<void(std::string_view)>& use, Progress& progress) {
  const LargeVector<char> bytes = read_large_file(path, progress);
  try {
    const Decoded decoded = decode({bytes.data(), bytes.size()}, encoding);
    use(decoded.utf8);
    return decoded.guessed ? decoded.encoding : "";
  } catch (InputError& error) {
    error.add_place(printable(path));
    throw;
  }
}

FileNotes load_field(Problem& problem, Field field, const std::string& path,
                     const std::string& encoding, Progress& progress) {
  return {use_decoded(
      path, encoding,
      [&](std::string_view utf8) {
        write_field(problem, field, without_final_line_ends(utf8),
                    content_of(utf8, extension_of(path)), progress);
      },
      progress)};
}

FileNotes load_both_fields(Problem& problem, const std::string& path, const std::string& encoding,
                           Progress& progress) {
  WrittenProblem written;
  const std::string guessed = use_decoded(
      path, encoding,
      [&](std::string_view utf8) {
        written = read_problem_file(utf8);
        write_field(problem, Field::Text, written.text, Content::Other, progress);
        write_field(problem, Field::Pattern, written.pattern, Content::Other, progress);
      },
      progress);
  return {guessed, written.notes};
}

FileNotes load_source(std::string& source, const std::string& path, const std::string& encoding) {
  return {use_decoded(path, encoding,
                      [&](std::string_view utf8) { source = code::checked_source(utf8); })};
}

}  // namespace kmpviz
