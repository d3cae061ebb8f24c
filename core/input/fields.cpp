#include "core/input/fields.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

Reading reading_beside(const Text& other, Reading wanted) {
  if (reading_for(wanted, other.content()).ignore_case) wanted.ignore_case = true;
  return wanted;
}

// The line ends between many patterns do not count, so their algorithm checks the limit itself.
Field limited_as(Field field, const Options& options) {
  return options.has_many_patterns() ? Field::Text : field;
}

// A header's first word is the record's name.
std::string record_name(std::string_view header) {
  constexpr std::size_t kMostBytes = 32;
  return printable_start(header.substr(0, header.find_first_of(" \t")), kMostBytes);
}

}  // namespace

Content content_of(std::string_view utf8, std::string_view extension) {
  constexpr std::array<std::string_view, 4> kFastaExtensions{"fa", "fasta", "fna", "faa"};
  const bool is_named = std::ranges::count(kFastaExtensions, extension) > 0;
  return is_named || looks_like_fasta(utf8) ? Content::Fasta : Content::Other;
}

void write_field(Problem& problem, Field field, std::string_view utf8, Content content,
                 Progress& progress) {
  const Text& other = field == Field::Text ? problem.pattern : problem.text;
  problem.field(field) = Text(utf8, limited_as(field, problem.options),
                              reading_beside(other, problem.options.reading), content, progress);
}

void settle_reading(Problem& problem, Progress& progress) {
  const Reading& asked = problem.options.reading;
  const Reading wanted = reading_beside(problem.pattern, reading_beside(problem.text, asked));
  const auto read_as = [&](Field field, int record) {
    Text& text = problem.field(field);
    const Reading reading = reading_for({wanted.read, record, wanted.ignore_case}, text.content());
    if (text.reading() != reading)
      text = Text(text.source(), limited_as(field, problem.options), reading, text.content(),
                  progress);
  };
  // Only once they are read is it known which has records.
  for (const Field field : kFieldNames.values())
    read_as(field, problem.field(field).reading().record);
  const Field chosen = field_with_records(problem);
  const int records = problem.field(chosen).fasta().records;
  if (asked.record > std::max(records, 1)) {
    throw InputError(records == 0 ? "fasta.no_records" : "fasta.no_such_record",
                     {{"record", asked.record}, {"count", grouped(records)}});
  }
  for (const Field field : kFieldNames.values()) read_as(field, field == chosen ? asked.record : 1);
}

Field field_with_records(const Problem& problem) {
  const int in_text = problem.text.fasta().records;
  return in_text > 1 || in_text >= problem.pattern.fasta().records ? Field::Text : Field::Pattern;
}

std::vector<Message> reading_notes(const Problem& problem, Field field) {
  const Text& text = problem.field(field);
  const FastaFacts& fasta = text.fasta();
  const bool is_whole = std::cmp_equal(text.source_size(), text.size());
  if (fasta.records == 0 || (is_whole && text.content() != Content::Fasta)) return {};
  const Args args{{"size", grouped(text.size())},
                  {"record", fasta.record},
                  {"count", grouped(fasta.records)},
                  {"name", record_name(fasta.header)},
                  {"line", fasta.stray_line}};
  std::vector<Message> notes{{"fasta.read." + kFieldNames[field], args}};
  if (fasta.records > 1) notes.push_back({"fasta.record", args});
  if (fasta.stray_line > 0) notes.push_back({"fasta.stray", args});
  return notes;
}

}  // namespace kmpviz
