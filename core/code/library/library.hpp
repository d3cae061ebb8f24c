// The parts of each language's library that programs about strings use.
#pragma once

#include <span>
#include <string_view>

#include "core/code/builtin.hpp"

namespace kmpviz::code {

// Null if the family has no such function. A method's name is given with a dot before it.
const Builtin* find_builtin(Family family, std::string_view name);

std::span<const Builtin> c_library();
std::span<const Builtin> cpp_library();
std::span<const Builtin> java_library();
std::span<const Builtin> python_library();

// What several languages share.
namespace shared {

Value nothing(const Arguments& arguments);
Value first_argument(const Arguments& arguments);
Value exit(const Arguments& arguments);
Value least(const Arguments& arguments);
Value most(const Arguments& arguments);
Value absolute(const Arguments& arguments);
Value length(const Arguments& arguments);
Value is_empty(const Arguments& arguments);
Value has_key(const Arguments& arguments);
Value clear(const Arguments& arguments);
Value reverse(const Arguments& arguments);
Value find(const Arguments& arguments);
Value starts_with(const Arguments& arguments);
Value ends_with(const Arguments& arguments);
Value join(const Arguments& arguments);

// Cells [begin, end) of the first argument. Throws Fault unless it has them all.
Cells stretch(const Arguments& arguments, Integer begin, Integer end);
// Without the `unwanted` letters at its ends, or without white space if none are given.
Cells stripped(Cells letters, bool at_start, bool at_end, const Cells& unwanted = {});
// The pieces between separators, as strings. With no separator they are the words.
Cells split(const Arguments& arguments, const Cells& letters, const Cells& separator);
// The number that the letters spell. Raises `error` if they spell none.
Value parsed(const Cells& letters, const char* error);

}  // namespace shared

}  // namespace kmpviz::code
