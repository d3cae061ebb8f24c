// Reading a problem's text and pattern so that they suit each other.
#pragma once

#include <string_view>
#include <vector>

#include "core/model/run.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

// By its file's extension, in lower case, or else by its looks.
Content content_of(std::string_view utf8, std::string_view extension = "");

// Replaces one field, in the reading of the problem's options. Call settle_reading() afterwards.
void write_field(Problem& problem, Field field, std::string_view utf8, Content content,
                 Progress& progress = Progress::unwatched());

// Reads again whichever field is not yet read as the options say. If one is FASTA, both ignore
// case. Throws InputError if there is no such record.
void settle_reading(Problem& problem, Progress& progress = Progress::unwatched());

// The field whose record is chosen: the text, unless only the pattern has several.
Field field_with_records(const Problem& problem);

// What the user must be told about how the field was read. Most readings need no word.
std::vector<Message> reading_notes(const Problem& problem, Field field);

}  // namespace kmpviz
